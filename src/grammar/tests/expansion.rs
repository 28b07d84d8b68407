//! Expansion: memory, spacing, undefined names and limits.

use super::support::{
    TOLSTOY_AXIOM, USUAL_RECENCY, grammar_of_file, names_grammar, native_grammar, parse, text_of,
    trace_favouring, try_expand,
};
use crate::files::ProblemKind;
use crate::grammar::{
    CharacterMemory, CorpusFormat, Expander, ExpanderState, FixedChoices, Grammar,
};
use serde_json::{Map, json};

/// A character with a double-barrelled surname, and their full name.
fn double_barrelled_character(grammar: &Grammar) -> (CharacterMemory, String) {
    let mut state = ExpanderState::new(0);
    let mut expander = Expander::new(grammar, USUAL_RECENCY, &mut state);
    let double_barrel = FixedChoices::favouring(&["{?BARREL #1}-{?BARREL #2}"]);
    let trace = expander
        .trace(
            &parse(grammar, "{*FULL}"),
            CorpusFormat::Native,
            &double_barrel,
        )
        .unwrap();
    let [first, _second] = expander.characters;
    (first, trace.text)
}

fn expand_with_second_character(grammar: &Grammar, axiom: &str, second: CharacterMemory) -> String {
    let mut state = ExpanderState::new(1);
    let mut expander = Expander::new(grammar, USUAL_RECENCY, &mut state);
    expander.characters = [CharacterMemory::new(), second];
    expander
        .expand(&parse(grammar, axiom), CorpusFormat::Native)
        .unwrap()
}

#[test]
fn numbered_names_are_stored_apart() {
    let (character, _) = double_barrelled_character(&names_grammar());
    assert!(character.contains_key("BARREL #1"));
    assert!(character.contains_key("BARREL #2"));
}

#[test]
fn stored_rules_follow_their_character_from_first_to_second() {
    let grammar = names_grammar();
    let (character, full_name) = double_barrelled_character(&grammar);
    let as_second = expand_with_second_character(&grammar, "{**full}", character);
    assert_eq!(as_second, full_name);
}

#[test]
fn a_changed_surname_shows_in_the_full_name() {
    let grammar = names_grammar();
    let (mut character, old_name) = double_barrelled_character(&grammar);
    character.insert("SURNAME".into(), "Gogol".into());
    let new_name = expand_with_second_character(&grammar, "{**FULL}", character);
    let (forename, _surname) = old_name.split_once(' ').unwrap();
    assert_eq!(new_name, format!("{forename} Gogol"));
}

#[test]
fn an_empty_term_leaves_no_double_space() {
    let trace = trace_favouring(&names_grammar(), TOLSTOY_AXIOM, &["non-binary", "Tolstoy"]);
    assert_eq!(trace.text, "Sasha Tolstoy");
}

#[test]
fn only_the_spaces_beside_an_empty_term_are_dropped() {
    let grammar = native_grammar(json!({"EMPTY": [""]}));
    let text = text_of(&grammar, r"{EMPTY} a {EMPTY}.  \{b\} {EMPTY}");
    assert_eq!(text, "a.  {b}");
}

#[test]
fn an_undefined_symbol_is_shown_and_reported() {
    let grammar = native_grammar(json!({"BIRD": ["owl"]}));
    let mut state = ExpanderState::new(0);
    let mut expander = Expander::new(&grammar, USUAL_RECENCY, &mut state);
    let text = expander.expand(&parse(&grammar, "{BRID}"), CorpusFormat::Native);
    assert_eq!(text.unwrap(), "((BRID))");
    let problems = expander.undefined_problems();
    assert_eq!(problems.len(), 1);
    assert_eq!(problems[0].kind, ProblemKind::UnknownName);
}

#[track_caller]
fn assert_stops_at_a_limit(grammar: &Grammar, axiom: &str, expected_words: &str) {
    let problem = try_expand(grammar, axiom, 0).unwrap_err();
    assert_eq!(problem.kind, ProblemKind::TooLarge);
    assert!(problem.cause.contains(expected_words), "{problem}");
}

#[test]
fn endless_recursion_stops_and_names_its_chain() {
    let grammar = native_grammar(json!({"A": ["{B}"], "B": ["{{A}}"]}));
    assert_stops_at_a_limit(&grammar, "{A}", "400 levels of recursion, in A → B → A");
}

#[test]
fn terms_that_double_stop_although_they_write_nothing() {
    const LEVELS: usize = 60;
    let mut symbols = Map::new();
    for level in 0..LEVELS {
        let next_term = format!("{{S{}}}", level + 1);
        symbols.insert(format!("S{level}"), json!([next_term.repeat(2)]));
    }
    symbols.insert(format!("S{LEVELS}"), json!([""]));
    let grammar = native_grammar(symbols.into());
    assert_stops_at_a_limit(&grammar, "{S0}", "a million terms, in S0 → S1");
}

#[test]
fn a_pushed_value_that_doubles_stops() {
    let grammar = grammar_of_file(&json!({"a": "[x:#x##x#]#a#", "x": "ab"}));
    assert_stops_at_a_limit(&grammar, "#a#", "#a# → #a#");
}
