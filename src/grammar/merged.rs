//! The grammar: corpora merged into one table of symbols and parsed, ready to expand.

use super::corpus::Corpus;
use super::definition::SymbolDefinition;
use super::format::CorpusFormat;
use super::keys::{self, is_tracery_key, unnumbered_key};
use super::symbol::Symbol;
use super::syntax::ParsedTemplate;
use super::template::Template;
use super::variants::link_variants;
use super::{braces, tracery};
use crate::files::{Location, Problem, ProblemKind, excerpt, nearest_name_hint};
use crate::shared::Shared;
use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;
use std::collections::{BTreeMap, BTreeSet};

/// No more faults than this are listed, since each costs a search for its place and nearest name.
pub const MAX_PROBLEMS: usize = 200;
/// Only this many keys are compared with a misspelt one, so that a huge grammar is not slow to
/// report on. A nearer name further down the table is missed.
const MAX_KEYS_COMPARED: usize = 20_000;

/// Every symbol that an expansion can use.
#[derive(Debug, Default)]
pub struct Grammar {
    /// The bundled corpora, and then the user's.
    pub corpora: Vec<Shared<Corpus>>,
    /// By key. Elsewhere a symbol is known by its index in this table.
    pub symbols: IndexMap<String, Symbol, FxBuildHasher>,
    /// The notation of axioms: that of the first of the user's files, or our own if there are none.
    pub format: CorpusFormat,
    /// Faults in the files' form and in the rules' notation.
    pub problems: Vec<Problem>,
}

impl Grammar {
    /// Symbols in the user's `own` corpora replace those in `bundled`, and `edits` replace both.
    /// Within the bundled corpora, and within the user's, a symbol's rules add up.
    pub fn new(
        bundled: &[Shared<Corpus>],
        own: &[Shared<Corpus>],
        edits: &BTreeMap<String, SymbolDefinition>,
    ) -> Self {
        let mut grammar = Self {
            format: own
                .first()
                .map_or(CorpusFormat::Native, |corpus| corpus.format),
            ..Self::default()
        };
        for corpus in bundled.iter().chain(own) {
            grammar.merge_corpus(corpus, bundled.len());
        }
        for (name, definition) in edits {
            grammar.apply_edit(name, definition);
        }
        let is_users = grammar.users_symbols(bundled.len(), edits);
        link_variants(&mut grammar.symbols, &is_users);
        // Parsing looks up the symbols that rules name, so it waits until the table is complete.
        for symbol_index in 0..grammar.symbols.len() {
            grammar.parse_rules(symbol_index);
        }
        grammar
    }

    /// Adds the next corpus. The first `bundled_count` corpora are the bundled ones.
    fn merge_corpus(&mut self, corpus: &Shared<Corpus>, bundled_count: usize) {
        let corpus_index = self.corpora.len();
        self.corpora.push(corpus.clone());
        self.problems.extend(corpus.problems.iter().cloned());

        let is_bundled = |index: &usize| *index < bundled_count;
        for (key, (_name, definition)) in &corpus.symbols {
            let empty_symbol = || Symbol::new(key.clone(), corpus.format);
            let symbol = self.symbols.entry(key.clone()).or_insert_with(empty_symbol);
            let has_bundled_rules = symbol.corpus_indices.last().is_some_and(is_bundled);
            if has_bundled_rules && !is_bundled(&corpus_index) {
                *symbol = empty_symbol();
            }
            symbol.corpus_indices.push(corpus_index);
            symbol.definition.append(definition.clone());
        }
    }

    fn apply_edit(&mut self, name: &str, definition: &SymbolDefinition) {
        // A symbol that is in no file has only its name to show which notation it is in.
        let format_if_new = if is_tracery_key(name) && name.ends_with('#') {
            CorpusFormat::Tracery
        } else {
            CorpusFormat::Native
        };
        let symbol = self
            .symbols
            .entry(keys::symbol_key(name))
            .or_insert_with_key(|key| Symbol::new(key.clone(), format_if_new));
        symbol.definition = definition.clone();
    }

    /// For each symbol, whether its rules come from the user's files or edits.
    fn users_symbols(
        &self,
        bundled_count: usize,
        edits: &BTreeMap<String, SymbolDefinition>,
    ) -> Vec<bool> {
        let edited: BTreeSet<String> = edits.keys().map(|name| keys::symbol_key(name)).collect();
        let is_users = |symbol: &Symbol| {
            let last_corpus = symbol.corpus_indices.last();
            last_corpus.is_some_and(|index| *index >= bundled_count) || edited.contains(&symbol.key)
        };
        self.symbols.values().map(is_users).collect()
    }

    /// Parses one symbol's rules, and notes their faults.
    fn parse_rules(&mut self, symbol_index: usize) {
        let symbol = &self.symbols[symbol_index];
        let mut templates = Vec::with_capacity(symbol.definition.rules.len());
        let had_room_for_problems = self.problems.len() < MAX_PROBLEMS;
        for rule in &symbol.definition.rules {
            let parsed = self.parse_text(&rule.text, symbol.format);
            templates.push(parsed.template);
            if let Some(fault) = parsed.fault
                && self.problems.len() < MAX_PROBLEMS
            {
                let place = self.place(symbol_index, Some(&rule.text));
                self.problems.push(Problem {
                    // A Tracery grammar must still open as it is.
                    is_warning: symbol.format == CorpusFormat::Tracery,
                    ..place.error(&fault).of_kind(fault.kind())
                });
            }
        }
        if had_room_for_problems && let Some(problem) = self.weightless_problem(symbol_index) {
            self.problems.push(problem);
        }
        self.symbols[symbol_index].finish(templates);
    }

    /// The problem with a symbol, if it has no rule with any weight.
    fn weightless_problem(&self, symbol_index: usize) -> Option<Problem> {
        let symbol = &self.symbols[symbol_index];
        let rules = &symbol.definition.rules;
        if rules.iter().any(|rule| rule.weight != 0.0) {
            return None;
        }
        let place = self.place(symbol_index, None);
        let name = excerpt(&symbol.key);
        if rules.is_empty() {
            Some(place.warning(format!("{name} has no rules")))
        } else {
            Some(place.error(format!("{name} has bad weights: they are all 0")))
        }
    }

    /// Parses text that belongs to no symbol, such as an axiom or a scene. This never fails: what
    /// cannot be parsed stays as text, and the first such fault is described beside the template.
    pub fn parse_template(&self, text: &str, format: CorpusFormat) -> (Template, Option<String>) {
        let parsed = self.parse_text(text, format);
        let description = parsed.fault.map(|fault| fault.to_string());
        (parsed.template, description)
    }

    /// Parses text in a format's notation, linking its terms to this grammar's symbols.
    pub(super) fn parse_text(&self, text: &str, format: CorpusFormat) -> ParsedTemplate {
        let find_symbol = |key: &str| self.symbols.get_index_of(key);
        match format {
            CorpusFormat::Native | CorpusFormat::Prototype => braces::parse(text, &find_symbol),
            CorpusFormat::Tracery => tracery::parse(text, &find_symbol),
        }
    }

    /// The index of the symbol whose rules a key draws from: its own, or for `BARREL #1`, BARREL's.
    pub(super) fn find_symbol(&self, key: &str) -> Option<usize> {
        self.symbols
            .get_index_of(key)
            .or_else(|| self.symbols.get_index_of(unnumbered_key(key)?))
    }

    /// Where a symbol, or the rule of it that has this text, was written.
    pub(super) fn place(&self, symbol_index: usize, rule_text: Option<&str>) -> Location {
        let Some((key, symbol)) = self.symbols.get_index(symbol_index) else {
            return Location::default();
        };
        for &corpus_index in &symbol.corpus_indices {
            let corpus = &self.corpora[corpus_index];
            if rule_text.is_none_or(|text| corpus.has_rule(key, text)) {
                return corpus.json.location_of(&corpus.path(key, rule_text));
            }
        }
        // What is in no file came from the edits that the preset holds.
        Location {
            field: format!("grammar.edits.{}", excerpt(key)),
            ..Location::default()
        }
    }

    /// The problem that a key names no symbol, with the nearest key in the same notation. It is an
    /// error if the text that uses the key is in our own `format`, and a warning in an imported
    /// one.
    pub(super) fn undefined_problem(
        &self,
        key: &str,
        place: Location,
        format: CorpusFormat,
    ) -> Problem {
        let same_notation = self
            .symbols
            .keys()
            .take(MAX_KEYS_COMPARED)
            .filter(|known| is_tracery_key(known) == is_tracery_key(key));
        let suggestion = nearest_name_hint(key, same_notation);
        let cause = format!("undefined symbol \"{}\"{suggestion}", excerpt(key));
        Problem {
            is_warning: format != CorpusFormat::Native,
            ..place.error(cause).of_kind(ProblemKind::UnknownName)
        }
    }
}
