//! Symbols that follow the ground.

use super::support::{USUAL_RECENCY, corpus, native_grammar, parse};
use crate::files::Location;
use crate::grammar::{EntryPoint, Expander, ExpanderState, FixedChoices, Grammar, check};
use crate::shared::Shared;
use serde_json::{Value, json};

/// The text of an axiom that has only one on this ground, with a trace and without.
#[track_caller]
fn text_on(ground: &str, grammar: &Grammar, axiom: &str) -> String {
    let template = parse(grammar, axiom);
    let mut state = ExpanderState::new(0);
    let mut expander = Expander::new(grammar, USUAL_RECENCY, &mut state).on_ground(Some(ground));
    let text = expander.expand(&template, grammar.format).unwrap();
    expander.characters = Default::default();
    let trace = expander.trace(&template, grammar.format, &FixedChoices::default());
    assert_eq!(trace.unwrap().text, text);
    text
}

fn soils() -> Value {
    json!({
        "SOIL": ["dirt"],
        "SOIL on marsh": ["mud"],
        "SOIL ON MARSH | HEATH|Wet  Rock": ["peat"],
    })
}

/// The soils as bundled words, under a user's own symbols and edits.
fn over_soils(own: Value, edits: Value) -> Grammar {
    let file = |symbols| {
        let text = json!({"version": 1, "symbols": symbols}).to_string();
        [Shared::new(corpus(&text))]
    };
    let edits = serde_json::from_value(edits).unwrap();
    Grammar::new(&file(soils()), &file(own), &edits)
}

/// What `check` says of some symbols that are used from `{START}`, on a land of marsh and heath.
fn causes_of_problems(symbols: Value) -> Vec<String> {
    let grammar = native_grammar(symbols);
    let start = EntryPoint {
        template: parse(&grammar, "{START}"),
        format: grammar.format,
        place: Box::new(Location::default),
        stored_as: None,
    };
    let problems = check(&grammar, &[start], &["marsh", "heath"]);
    problems.into_iter().map(|problem| problem.cause).collect()
}

#[test]
fn a_ground_takes_its_narrowest_variant_or_else_the_plain_symbol() {
    let grammar = native_grammar(soils());
    let expected = [
        ("Marsh", "Mud"),
        ("heath", "Peat"),
        ("wet rock", "Peat"),
        ("snow", "Dirt"),
    ];
    for (ground, soil) in expected {
        assert_eq!(text_on(ground, &grammar, "{SOIL.cap}"), soil);
    }
}

#[test]
fn a_name_may_hold_the_word_on() {
    let grammar = native_grammar(json!({
        "GOINGS ON": ["none"],
        "GOINGS ON ON MOSS ON STONE": ["some"],
    }));
    assert_eq!(text_on("moss on stone", &grammar, "{GOINGS ON}"), "some");
}

#[test]
fn a_variant_can_draw_on_its_plain_symbol() {
    let grammar = native_grammar(json!({"SOIL": ["dirt"], "SOIL ON MARSH": ["wet {SOIL}"]}));
    assert_eq!(
        text_on("marsh", &grammar, "{SOIL}, {SOIL}"),
        "wet dirt, wet dirt"
    );
}

#[test]
fn what_is_remembered_does_not_follow_the_ground() {
    let mut symbols = soils();
    symbols["BIRTH"] = json!(["born in the {SOIL}"]);
    let grammar = native_grammar(symbols);
    assert_eq!(text_on("marsh", &grammar, "{*SOIL}"), "dirt");
    assert_eq!(
        text_on("marsh", &grammar, "{*BIRTH}, {*BIRTH}"),
        "born in the mud, born in the dirt"
    );
}

#[test]
fn replacing_a_plain_symbol_leaves_out_its_bundled_variants() {
    let clay = || json!({"soil": ["clay"]});
    for grammar in [over_soils(clay(), json!({})), over_soils(json!({}), clay())] {
        assert_eq!(text_on("marsh", &grammar, "{SOIL}"), "clay");
    }
}

#[test]
fn a_users_variant_comes_before_a_narrower_bundled_one() {
    let grammar = over_soils(json!({"SOIL ON MARSH|SNOW": ["slush"]}), json!({}));
    assert_eq!(text_on("marsh", &grammar, "{SOIL}"), "slush");
    assert_eq!(text_on("heath", &grammar, "{SOIL}"), "peat");
}

#[test]
fn a_variant_is_reached_through_its_plain_symbol_unless_that_is_a_trait() {
    let from = |start| json!({"START": [start], "SOIL": ["dirt"], "SOIL ON MARSH": ["{SOIL}"]});
    assert_eq!(causes_of_problems(from("{SOIL}")), [""; 0]);
    assert_eq!(
        causes_of_problems(from("{*SOIL}")),
        ["SOIL ON MARSH is unreachable: nothing that is expanded leads to it"]
    );
}

#[test]
fn a_variant_for_a_ground_that_the_land_lacks_is_pointed_out() {
    let from = |start| json!({"START": [start], "CAT": ["a"], "CAT ON MARSH|HEARTH": ["b"]});
    assert_eq!(
        causes_of_problems(from("{CAT}")),
        ["the preset has no ground \"hearth\"; the nearest is \"heath\""]
    );
    // Used by its whole name, it is an ordinary symbol.
    assert_eq!(
        causes_of_problems(from("{CAT} {CAT ON MARSH|HEARTH}")),
        [""; 0]
    );
}

#[test]
fn a_name_that_only_a_variant_builds_is_checked() {
    let causes = causes_of_problems(json!({
        "START": ["{{SOIL} SMELL}"],
        "SOIL": ["dirt"],
        "SOIL ON MARSH": ["mud"],
        "DIRT SMELL": ["none"],
    }));
    assert_eq!(causes.len(), 1);
    assert!(causes[0].contains("\"MUD SMELL\""), "{causes:?}");
}
