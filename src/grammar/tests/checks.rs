//! The faults that are found without expanding anything.

use super::support::{grammar_of_text, native_grammar, parse};
use crate::files::{Location, Problem, ProblemKind};
use crate::grammar::{EntryPoint, Grammar, check};
use serde_json::json;

fn check_from_start(grammar: &Grammar) -> Vec<Problem> {
    let start = EntryPoint {
        template: parse(grammar, "{START}"),
        format: grammar.format,
        place: Box::new(Location::default),
        stored_as: None,
    };
    check(grammar, &[start], &[])
}

/// The problems of a file that has one fault of each sort.
fn problems_of_faulty_file() -> Vec<Problem> {
    let file = r#"{"version": 1, "symbols": {
"START": ["{{GENDER} TITLE} {BRID} {LOOP} {BIRD}", "{open"],
"GENDER": ["f", "m"], "F TITLE": ["Dame"],
"BIRD": ["crow"],
"BIRD": [{"text": "rook", "weight": -1}],
"LOOP": ["a {LOOP}"],
"ORPHAN": ["x"]}}"#;
    check_from_start(&grammar_of_text(file))
}

#[test]
fn checks_name_each_fault_and_its_place() {
    let expected_starts = [
        "test.json:5:1: duplicate key \"BIRD\"",
        "test.json:5:27: symbols.BIRD.0.weight: must be a finite number from 0",
        "test.json:2:52: symbols.START.1: unbalanced braces",
        "test.json:2:11: symbols.START.0: \
         {{GENDER} TITLE} can build the undefined symbol \"M TITLE\"",
        "test.json:2:11: symbols.START.0: undefined symbol \"BRID\"; the nearest is \"BIRD\"",
        "test.json:6:1: symbols.LOOP: this recursion cannot end: LOOP → LOOP",
        "test.json:7:1: symbols.ORPHAN: ORPHAN is unreachable",
    ];
    let problems = problems_of_faulty_file();
    assert_eq!(problems.len(), expected_starts.len(), "{problems:#?}");
    for (problem, expected) in problems.iter().zip(expected_starts) {
        assert!(problem.to_string().starts_with(expected), "{problem}");
    }
}

#[test]
fn only_an_unreachable_symbol_is_a_mere_warning() {
    for problem in problems_of_faulty_file() {
        let is_about_the_orphan = problem.location.field == "symbols.ORPHAN";
        assert_eq!(problem.is_warning, is_about_the_orphan, "{problem}");
    }
}

#[test]
fn each_fault_has_its_kind() {
    let too_deep = "{".repeat(100) + &"}".repeat(100);
    for (rule, kind) in [
        ("{open", ProblemKind::Syntax),
        ("close}", ProblemKind::Syntax),
        (&too_deep, ProblemKind::TooLarge),
        ("{NOWHERE}", ProblemKind::UnknownName),
        ("{START}", ProblemKind::Invalid),
    ] {
        let problems = check_from_start(&native_grammar(json!({"START": [rule]})));
        assert_eq!(problems.len(), 1, "{rule}");
        assert_eq!(problems[0].kind, kind, "{rule}");
    }
}

#[test]
fn an_undefined_name_keeps_its_kind_when_it_is_built() {
    let grammar = native_grammar(json!({"START": ["{{GENDER} TITLE}"], "GENDER": ["m"]}));
    let problems = check_from_start(&grammar);
    assert_eq!(problems.len(), 1);
    assert_eq!(problems[0].kind, ProblemKind::UnknownName);
}

#[test]
fn nothing_is_called_unreachable_beside_a_name_that_cannot_be_spelled_out() {
    let grammar = native_grammar(json!({
        "START": ["{{ANY LENGTH}}"],
        "ANY LENGTH": ["a", "a{ANY LENGTH}"],
        "ORPHAN": ["x"],
    }));
    assert_eq!(check_from_start(&grammar), []);
}
