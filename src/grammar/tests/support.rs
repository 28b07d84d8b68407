//! Grammars and shorthands that the tests share.

use crate::files::{Problem, SourceText, pretty_json};
use crate::grammar::template::Template;
use crate::grammar::{Corpus, Expander, ExpanderState, FixedChoices, Grammar, Recency, Trace};
use crate::shared::Shared;
use serde_json::{Value, json};

/// Recency as the default preset has it.
pub const USUAL_RECENCY: Recency = Recency {
    repeat_factor: 0.01,
    applies_to_tracery: false,
    is_off: false,
};

/// A full name whose parts agree in gender, for [`names_grammar`].
pub const TOLSTOY_AXIOM: &str = "{*{*GENDER} FORENAME} {*{*GENDER} PATRONYMIC} {*SURNAME}";

pub fn corpus(text: &str) -> Corpus {
    Corpus::parse(SourceText::new("test.json", text)).unwrap()
}

/// The grammar of one file's text, in any format.
pub fn grammar_of_text(text: &str) -> Grammar {
    Grammar::new(&[], &[Shared::new(corpus(text))], &Default::default())
}

/// The grammar of one file, in any format.
pub fn grammar_of_file(file: &Value) -> Grammar {
    grammar_of_text(&pretty_json(file))
}

/// The grammar of a file in our own format that has these symbols.
pub fn native_grammar(symbols: Value) -> Grammar {
    grammar_of_file(&json!({"version": 1, "symbols": symbols}))
}

pub fn names_grammar() -> Grammar {
    native_grammar(json!({
        "GENDER": {"rules": ["masculine", "non-binary"], "recency": 1},
        "masculine forename": ["Leo", "Ivan"],
        "NON-BINARY FORENAME": ["Sasha"],
        "MASCULINE PATRONYMIC": ["Nikolayevich"],
        "NON-BINARY PATRONYMIC": [""],
        "SURNAME": ["Tolstoy", "{?BARREL #1}-{?BARREL #2}"],
        "BARREL": ["Rimsky", "Korsakov", "Musin"],
        "FULL": ["{?{?GENDER} FORENAME} {?SURNAME}"],
    }))
}

/// Parses an axiom in the grammar's own notation.
pub fn parse(grammar: &Grammar, axiom: &str) -> Template {
    grammar.parse_text(axiom, grammar.format).template
}

/// One plain expansion, from a fresh state.
pub fn try_expand(grammar: &Grammar, axiom: &str, seed: u64) -> Result<String, Problem> {
    let mut state = ExpanderState::new(seed);
    let mut expander = Expander::new(grammar, USUAL_RECENCY, &mut state);
    expander.expand(&parse(grammar, axiom), grammar.format)
}

/// One traced expansion, from a fresh state.
pub fn try_trace(
    grammar: &Grammar,
    axiom: &str,
    fixed_choices: &FixedChoices,
    seed: u64,
) -> Result<Trace, Problem> {
    let mut state = ExpanderState::new(seed);
    let mut expander = Expander::new(grammar, USUAL_RECENCY, &mut state);
    expander.trace(&parse(grammar, axiom), grammar.format, fixed_choices)
}

/// A trace that takes the rules with these texts wherever it can.
pub fn trace_favouring(grammar: &Grammar, axiom: &str, rule_texts: &[&str]) -> Trace {
    let seed = 0;
    try_trace(grammar, axiom, &FixedChoices::favouring(rule_texts), seed).unwrap()
}

/// The text of an axiom that has only one, which must be the same with a trace and without.
#[track_caller]
pub fn text_of(grammar: &Grammar, axiom: &str) -> String {
    let seed = 0;
    let plain = try_expand(grammar, axiom, seed).unwrap();
    let traced = try_trace(grammar, axiom, &FixedChoices::default(), seed).unwrap();
    assert_eq!(traced.text, plain);
    plain
}
