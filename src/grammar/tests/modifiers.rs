//! Modifiers, and the English that they write.

use super::support::{native_grammar, text_of};
use serde_json::json;

/// Asserts what a text becomes in a term with these modifiers.
#[track_caller]
fn assert_modified(text: &str, modifiers: &str, expected: &str) {
    let grammar = native_grammar(json!({"W": [text]}));
    assert_eq!(text_of(&grammar, &format!("{{W.{modifiers}}}")), expected);
}

#[test]
fn articles_go_by_sound() {
    assert_modified("useful", "a", "a useful");
    assert_modified("hour", "a", "an hour");
    assert_modified("éclair", "a", "an éclair");
    assert_modified("unimportant", "a", "an unimportant");
    assert_modified("one-eyed", "a", "a one-eyed");
    assert_modified("8", "a", "an 8");
    assert_modified("FBI agent", "a", "an FBI agent");
}

#[test]
fn modifiers_chain_from_left_to_right() {
    assert_modified("owl", "a.cap", "An owl");
}

#[test]
fn plurals_follow_the_rules_and_their_exceptions() {
    assert_modified("month", "s", "months");
    assert_modified("city", "s", "cities");
    assert_modified("day", "s", "days");
    assert_modified("box", "s", "boxes");
    assert_modified("fisherman", "s", "fishermen");
    assert_modified("human", "s", "humans");
}

#[test]
fn the_right_word_of_a_phrase_becomes_plural() {
    assert_modified("loaf of bread", "s", "loaves of bread");
    assert_modified("cup tie", "firstS", "cups tie");
}

#[test]
fn past_tenses_follow_the_rules() {
    assert_modified("play", "ed", "played");
    assert_modified("stop", "past", "stopped");
    assert_modified("carry", "past", "carried");
    assert_modified("visit", "past", "visited");
    assert_modified("bake", "past", "baked");
}

#[test]
fn inflection_keeps_capitals() {
    assert_modified("Wolf", "plural", "Wolves");
    assert_modified("CAT", "s", "CATS");
    assert_modified("Go home", "past", "Went home");
}

#[test]
fn capitals_respect_punctuation_and_accents() {
    assert_modified("don't go", "title", "Don't Go");
    assert_modified("élan", "cap", "Élan");
    assert_modified("“so", "cap", "“So");
    assert_modified("straße", "upper", "STRASSE");
}

#[test]
fn possessives_tell_names_plurals_and_pronouns_apart() {
    assert_modified("Agnes", "possessive", "Agnes's");
    assert_modified("crows", "possessive", "crows'");
    assert_modified("It", "possessive", "Its");
}
