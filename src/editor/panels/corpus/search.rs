//! Finds the symbols whose name or rules hold some text.

use crate::preset::Content;
use crate::shared::Shared;

/// What to look for, and where.
#[derive(Clone, PartialEq)]
pub struct SymbolSearch {
    content: Shared<Content>,
    /// Trimmed, and in lower case.
    query: String,
}

/// How well a symbol matches. The lowest is the best, and the first field counts most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct MatchRank {
    /// The text is in one of its rules, and not in its name.
    is_only_in_rules: bool,
    /// It comes with the program. People more often look for a symbol of their own.
    is_bundled: bool,
}

impl SymbolSearch {
    /// A search that ignores case. An empty one finds every symbol.
    pub fn new(content: Shared<Content>, typed: &str) -> Self {
        Self {
            content,
            query: typed.trim().to_lowercase(),
        }
    }

    /// The keys of the symbols that match, best first. Equal matches keep the grammar's order.
    pub fn matching_keys(&self) -> Vec<String> {
        let mut matches = Vec::new();
        for symbol in self.content.grammar.symbols.values() {
            let rules = &symbol.definition.rules;
            let is_in_name = self.occurs_in(&symbol.key);
            if is_in_name || rules.iter().any(|rule| self.occurs_in(&rule.text)) {
                // The grammar lists its bundled corpora before the user's files.
                let last_corpus = symbol.corpus_indices.last();
                let rank = MatchRank {
                    is_only_in_rules: !is_in_name,
                    is_bundled: last_corpus
                        .is_some_and(|&index| index < self.content.bundled_corpus_count),
                };
                matches.push((rank, symbol.key.clone()));
            }
        }
        matches.sort_by_key(|(rank, _key)| *rank);
        matches.into_iter().map(|(_rank, key)| key).collect()
    }

    fn occurs_in(&self, text: &str) -> bool {
        text.to_lowercase().contains(&self.query)
    }
}
