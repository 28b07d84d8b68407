//! Suggests axioms: texts from which to start expanding a grammar when none is given.

use super::format::CorpusFormat;
use super::keys::is_tracery_key;
use super::merged::Grammar;
use super::template::TermName;
use std::cmp::Reverse;

/// Few enough to list in one line of a message, or in a short menu.
const MAX_LIKELY_AXIOMS: usize = 8;

/// How one symbol is tied to the others, by the names that rules write out in full.
#[derive(Clone, Copy, Default)]
struct References {
    is_used_by_another: bool,
    /// How many terms in its own rules name a symbol.
    outgoing: usize,
}

impl Grammar {
    /// The axiom to use when none is given, if a symbol has one of the customary names.
    pub fn usual_axiom(&self) -> Option<String> {
        let customary_keys: &[&str] = match self.format {
            CorpusFormat::Tracery => &["#origin#"],
            CorpusFormat::Native | CorpusFormat::Prototype => &["ORIGIN", "START"],
        };
        let key = customary_keys
            .iter()
            .find(|key| self.symbols.contains_key(**key))?;
        Some(Self::axiom_for(key))
    }

    /// Axioms for the symbols that no other symbol uses, those that use the most first. If every
    /// symbol is used, the one that uses the most is given alone. At most a few are listed.
    pub fn likely_axioms(&self) -> Vec<String> {
        let references = self.count_references();
        let is_used = |index: usize| references[index].is_used_by_another;

        // Only a symbol in the notation of axioms can be named by one.
        let axioms_are_tracery = self.format == CorpusFormat::Tracery;
        let is_tracery = |index: usize| self.symbols[index].format == CorpusFormat::Tracery;
        let mut ranked: Vec<usize> = (0..self.symbols.len())
            .filter(|&index| is_tracery(index) == axioms_are_tracery)
            .collect();
        ranked.sort_by_key(|&index| (is_used(index), Reverse(references[index].outgoing)));

        let unused_count = ranked.iter().filter(|&&index| !is_used(index)).count();
        ranked.truncate(unused_count.clamp(1, MAX_LIKELY_AXIOMS));
        ranked
            .into_iter()
            .map(|index| Self::axiom_for(&self.symbols[index].key))
            .collect()
    }

    /// The axiom that expands one symbol: `{BIRD}`, or `#bird#`.
    pub fn axiom_for(key: &str) -> String {
        if is_tracery_key(key) {
            key.to_owned()
        } else {
            format!("{{{key}}}")
        }
    }

    /// The references of each symbol, by index.
    fn count_references(&self) -> Vec<References> {
        let mut references = vec![References::default(); self.symbols.len()];
        for (referrer, symbol) in self.symbols.values().enumerate() {
            // A variant is used through its plain symbol.
            references[referrer].is_used_by_another |= symbol.variant.is_some();
            for template in &symbol.templates {
                template.visit_terms(|term| {
                    if let TermName::Fixed { symbol, .. } = term.name
                        && let Some(used) = symbol
                    {
                        references[referrer].outgoing += 1;
                        if used != referrer {
                            references[used].is_used_by_another = true;
                        }
                    }
                });
            }
        }
        references
    }
}
