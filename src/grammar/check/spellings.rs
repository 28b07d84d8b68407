//! Lists every key that a term can name, by trying all the choices within a nested name.
//!
//! The *spellings* of a template are all the texts that it can come to: every spelling of its first
//! part, joined to every spelling of its second, and so on. Those of a term are the spellings of
//! all the rules that it can use. If GENDER is `f` or `m`, then `{GENDER} TITLE` has the spellings
//! `f TITLE` and `m TITLE`.
//!
//! Their number grows exponentially, and with recursion it is infinite. So there are limits, and at
//! any of them the answer is `None`, for "unknown". Raising one checks more names, more slowly.

use super::supplied::SuppliedKeys;
use crate::grammar::keys::symbol_key;
use crate::grammar::merged::Grammar;
use crate::grammar::template::{Template, TemplatePart, Term, TermName};

/// The most spellings that one template may have.
const MAX_SPELLINGS: usize = 5000;
/// The spellings that one check may build in all, so that many large names cannot stall it.
const SPELLING_BUDGET: usize = 2_000_000;
/// A text of this length is prose and not a name, and would be costly to copy for each spelling.
const MAX_SPELLING_BYTES: usize = 1000;
/// How many levels of names and rules are followed. This is what stops a recursive symbol.
const MAX_SPELLING_DEPTH: usize = 12;

/// Spells names, within one budget for the whole check.
pub struct NameSpeller<'a> {
    grammar: &'a Grammar,
    supplied: &'a SuppliedKeys<'a>,
    /// What is left of [`SPELLING_BUDGET`].
    budget: usize,
}

impl<'a> NameSpeller<'a> {
    /// A speller with its whole budget.
    pub fn new(grammar: &'a Grammar, supplied: &'a SuppliedKeys<'a>) -> Self {
        Self {
            grammar,
            supplied,
            budget: SPELLING_BUDGET,
        }
    }

    /// Every key that a term can name, if they are few enough to list.
    pub fn possible_keys(&mut self, term: &Term) -> Option<Vec<String>> {
        self.keys_of_term(term, 0)
    }

    fn keys_of_term(&mut self, term: &Term, depth: usize) -> Option<Vec<String>> {
        match &term.name {
            TermName::Fixed { key, .. } => Some(vec![key.clone()]),
            TermName::Built(name) => {
                let spellings = self.spell_template(name, depth + 1)?;
                Some(
                    spellings
                        .iter()
                        .map(|spelling| symbol_key(spelling))
                        .collect(),
                )
            }
        }
    }

    fn spell_template(&mut self, template: &Template, depth: usize) -> Option<Vec<String>> {
        let mut spellings = vec![String::new()];
        for part in &template.parts {
            let endings = self.spell_part(part, depth)?;
            let count = spellings.len() * endings.len();
            if count > MAX_SPELLINGS {
                return None;
            }
            // The part itself costs one more, so that even one with no spellings is not free.
            self.spend(count + 1)?;
            spellings = join_each_with_each(&spellings, &endings);
            if spellings.iter().any(|spelling| is_too_long(spelling)) {
                return None;
            }
        }
        Some(spellings)
    }

    fn spell_part(&mut self, part: &TemplatePart, depth: usize) -> Option<Vec<String>> {
        match part {
            TemplatePart::Text(text) if is_too_long(text) => None,
            TemplatePart::Text(text) => Some(vec![text.clone()]),
            TemplatePart::Term(_) if depth >= MAX_SPELLING_DEPTH => None,
            TemplatePart::Term(term) => self.spell_term(term, depth),
            // An action can change what the terms after it mean.
            TemplatePart::Action(_) => None,
        }
    }

    /// Every text that a term can come to, in order and without repeats.
    fn spell_term(&mut self, term: &Term, depth: usize) -> Option<Vec<String>> {
        let mut texts = Vec::new();
        for key in self.keys_of_term(term, depth)? {
            let own_rules = drawable_rules(self.grammar, &key, term);
            let recallable_rules = self.supplied.recallable_rules(&key, term.marker);
            for rule in own_rules.chain(recallable_rules.iter().copied()) {
                self.spend(1)?;
                for mut text in self.spell_template(rule, depth + 1)? {
                    for modifier in &term.modifiers {
                        text = modifier.apply(&text, MAX_SPELLING_BYTES)?;
                    }
                    texts.push(text);
                }
            }
        }
        texts.sort();
        texts.dedup();
        Some(texts)
    }

    /// Takes from the budget, or gives `None` and takes nothing if too little is left.
    fn spend(&mut self, amount: usize) -> Option<()> {
        self.budget = self.budget.checked_sub(amount)?;
        Some(())
    }
}

/// The rules that a term with this key can choose: its symbol's, and those of the variants.
fn drawable_rules<'a>(
    grammar: &'a Grammar,
    key: &str,
    term: &Term,
) -> impl Iterator<Item = &'a Template> + use<'a> {
    let plain_symbol = grammar.find_symbol(key);
    let variants: &[usize] = match plain_symbol {
        Some(index) if term.can_follow_ground() => &grammar.symbols[index].variants,
        Some(_) | None => &[],
    };
    let symbols = plain_symbol.into_iter().chain(variants.iter().copied());
    symbols.flat_map(|index| &grammar.symbols[index].templates)
}

fn is_too_long(spelling: &str) -> bool {
    spelling.len() >= MAX_SPELLING_BYTES
}

fn join_each_with_each(starts: &[String], endings: &[String]) -> Vec<String> {
    let mut joined = Vec::with_capacity(starts.len() * endings.len());
    for start in starts {
        for ending in endings {
            joined.push(format!("{start}{ending}"));
        }
    }
    joined
}
