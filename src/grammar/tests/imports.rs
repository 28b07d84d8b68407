//! Grammars in Tracery's format and the prototype's.

use super::support::{grammar_of_file, text_of, try_expand};
use crate::files::ProblemKind;
use crate::grammar::{Grammar, Rule, is_tracery_key, symbol_key};
use serde_json::json;
use std::collections::BTreeSet;

fn tracery_grammar() -> Grammar {
    grammar_of_file(&json!({"x": "base", "show": "#x#", "set": "[x:new]"}))
}

#[test]
fn tracery_rules_give_what_tracery_gives() {
    let grammar = tracery_grammar();
    for (rule, expected) in [
        // A bare action pushes for good, and one inside a tag only for that tag.
        ("[x:a]#x# #x#", "a a"),
        ("#[x:a]show# #x#", "a base"),
        // Pushes made by an expanded symbol stay.
        ("#[#set#]show# #x#", "new new"),
        ("[x:a][x:POP]#x#", "base"),
        ("#k#", "((k))"),
        (r"\#x\#", "#x#"),
        ("#x.replace(a,o)#", "bose"),
        // Braces, spaces and a lone # are plain text, and names are case-sensitive.
        (
            "{x}  #X# 🌱 #x.s.capitalize.inQuotes# no. #1",
            "{x}  ((X)) 🌱 \"Bases\" no. #1",
        ),
        // Neither a later colon nor a comma inside a tag splits a value.
        ("[u:http://a.b/#x.replace(a,o)#]#u#", "http://a.b/bose"),
    ] {
        assert_eq!(text_of(&grammar, rule), expected, "{rule}");
    }
}

#[test]
fn commas_push_alternatives() {
    let grammar = tracery_grammar();
    let texts: BTreeSet<String> = (0..30)
        .map(|seed| try_expand(&grammar, "[x:a,b]#x#", seed).unwrap())
        .collect();
    assert_eq!(Vec::from_iter(texts), ["a", "b"]);
}

#[test]
fn faults_in_tracery_rules_are_warnings_of_their_own_kinds() {
    let too_deep = "[".repeat(100) + &"]".repeat(100);
    for (rule, kind) in [
        ("#open", ProblemKind::Syntax),
        ("#a.nonsense#", ProblemKind::UnknownName),
        (&too_deep, ProblemKind::TooLarge),
    ] {
        let problems = grammar_of_file(&json!({"a": rule})).problems;
        assert_eq!(problems.len(), 1, "{rule}");
        assert_eq!(problems[0].kind, kind, "{rule}");
        assert!(problems[0].is_warning, "{rule}");
    }
}

#[test]
fn tracery_keys_are_told_from_ours() {
    assert!(is_tracery_key(&symbol_key("#origin#")));
    assert!(!is_tracery_key(&symbol_key("origin")));
    assert!(!is_tracery_key(&symbol_key("barrel #1")));
}

fn prototype_grammar() -> Grammar {
    grammar_of_file(&json!({
        "heron": {"productions": ["BIRD", "OMEN"], "weight": 2},
        "": {"productions": ["NONE"]},
    }))
}

#[test]
fn a_prototype_entry_is_a_rule_of_each_symbol_that_it_lists() {
    let grammar = prototype_grammar();
    let heron = [Rule {
        text: "heron".into(),
        weight: 2.0,
    }];
    assert_eq!(grammar.symbols["BIRD"].definition.rules, heron);
    assert_eq!(grammar.symbols["OMEN"].definition.rules, heron);
}

#[test]
fn empty_and_undefined_prototype_symbols_come_to_nothing() {
    let text = text_of(&prototype_grammar(), "{bird} {NONE} {UNKNOWN} {OMEN}");
    assert_eq!(text, "heron heron");
}
