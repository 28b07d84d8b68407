//! Finds the symbols that a template leads to, and reports the names in it that lead nowhere.

use super::problem_list::CappedProblems;
use super::spellings::NameSpeller;
use super::supplied::SuppliedKeys;
use crate::files::{Location, Problem, excerpt};
use crate::grammar::format::CorpusFormat;
use crate::grammar::merged::Grammar;
use crate::grammar::template::{Template, Term, TermName};

/// The symbols that one template leads to, by index. Each is listed once for each term that does.
#[derive(Default)]
pub struct SymbolLinks {
    /// Those that it always expands.
    pub certain: Vec<usize>,
    /// Those that it may expand, including the certain ones.
    pub possible: Vec<usize>,
    /// It has a name whose spellings could not be listed, and so may lead to any symbol at all.
    pub has_unknown_name: bool,
}

/// Works out the links of one template after another.
pub struct LinkFinder<'a> {
    grammar: &'a Grammar,
    supplied: &'a SuppliedKeys<'a>,
    speller: NameSpeller<'a>,
    /// For each symbol, whether a term met so far can name it outright, and not as a variant.
    pub is_named: Vec<bool>,
}

impl<'a> LinkFinder<'a> {
    /// A finder for one check of one grammar.
    pub fn new(grammar: &'a Grammar, supplied: &'a SuppliedKeys<'a>) -> Self {
        Self {
            grammar,
            supplied,
            speller: NameSpeller::new(grammar, supplied),
            is_named: vec![false; grammar.symbols.len()],
        }
    }

    /// The links of a template that was written in `format` at `place`. Each undefined name in it
    /// is added to `problems`.
    pub fn links_of(
        &mut self,
        template: &Template,
        format: CorpusFormat,
        place: &dyn Fn() -> Location,
        problems: &mut CappedProblems,
    ) -> SymbolLinks {
        let mut links = SymbolLinks::default();
        template.visit_terms(|term| {
            for key in self.link_term(term, &mut links) {
                problems.report(|| self.undefined_problem(term, &key, place(), format));
            }
        });
        links
    }

    /// Adds one term's links, and gives the keys that it can name which are undefined.
    fn link_term(&mut self, term: &Term, links: &mut SymbolLinks) -> Vec<String> {
        let Some(keys) = self.speller.possible_keys(term) else {
            links.has_unknown_name = true;
            return Vec::new();
        };
        let has_one_key = keys.len() == 1;
        let mut undefined_keys = Vec::new();
        for key in keys {
            let is_supplied = self.supplied.covers(&key, term.marker);
            if let Some(symbol_index) = self.grammar.find_symbol(&key) {
                self.is_named[symbol_index] = true;
                links.possible.push(symbol_index);
                if term.can_follow_ground() {
                    let variants = &self.grammar.symbols[symbol_index].variants;
                    links.possible.extend(variants);
                }
                if has_one_key && !is_supplied {
                    links.certain.push(symbol_index);
                }
            } else if !is_supplied {
                undefined_keys.push(key);
            }
        }
        undefined_keys
    }

    fn undefined_problem(
        &self,
        term: &Term,
        key: &str,
        place: Location,
        format: CorpusFormat,
    ) -> Problem {
        let mut problem = self.grammar.undefined_problem(key, place, format);
        // A built key is written nowhere, so the author needs to be shown the term.
        if let TermName::Built(_) = term.name {
            problem.cause = format!("{} can build the {}", excerpt(&term.source), problem.cause);
        }
        problem
    }
}
