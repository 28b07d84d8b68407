//! What `check` says of storylets with one fault each, under the game's places and qualities.

use super::support::{choice, content_of};
use crate::files::ProblemKind::{self, Invalid, UnknownName};
use crate::story::check;
use serde_json::{Value, json};

/// Gives a sound storylet these fields, and expects exactly one problem. `message` is how the
/// problem reads, from the field within the storylet onwards.
#[track_caller]
fn assert_fault(fields: Value, kind: ProblemKind, message: &str) {
    let mut storylet = json!({"id": "a", "text": "a", "choices": [choice("b", &[])]});
    for (name, value) in fields.as_object().unwrap() {
        storylet[name] = value.clone();
    }
    let content = content_of(&json!({"version": 1, "storylets": [storylet]}));
    let problems = check(&content.story, &content.grammar, &["marsh", "heath"]);

    assert_eq!(problems.len(), 1, "{problems:?}");
    let shown = problems[0].to_string();
    assert!(shown.contains(&format!("storylets.0.{message}")), "{shown}");
    assert_eq!(problems[0].kind, kind);
}

#[test]
fn an_unknown_quality_is_found_with_the_nearest_name() {
    let message = "when.0: unknown quality \"cion\"; the nearest is \"coin\"";
    assert_fault(json!({"when": ["cion > 1"]}), UnknownName, message);
}

#[test]
fn an_unknown_place_is_found_with_the_nearest_name() {
    let message = "when.0: unknown place \"wel\"; the nearest is \"well\"";
    assert_fault(json!({"when": ["at wel"]}), UnknownName, message);
}

#[test]
fn ranges_that_do_not_overlap_are_impossible() {
    let fields = json!({"when": ["coin > 5", "coin <= 5"]});
    assert_fault(fields, Invalid, "when.1: impossible condition");
}

#[test]
fn a_value_outside_a_qualitys_range_is_impossible() {
    let fields = json!({"when": ["dose > 100"]});
    assert_fault(fields, Invalid, "when.0: impossible condition");
}

#[test]
fn being_in_two_places_is_impossible() {
    let fields = json!({"when": ["at well", "at marker"]});
    assert_fault(fields, Invalid, "when.1: impossible condition");
}

#[test]
fn a_trait_that_is_both_set_and_missing_is_impossible() {
    let fields = json!({"cast": ["passenger"], "when": ["*A is b", "not has *A"]});
    assert_fault(fields, Invalid, "when.1: impossible condition");
}

#[test]
fn an_effect_needs_its_character_to_be_cast() {
    let message = "effects.0: the character * is not cast";
    assert_fault(json!({"effects": ["board *"]}), UnknownName, message);
}

#[test]
fn an_effect_cannot_change_a_derived_quality() {
    let message = "effects.0: moves is worked out by the game";
    assert_fault(json!({"effects": ["moves += 1"]}), Invalid, message);
}

#[test]
fn a_scene_needs_a_choice_that_costs_nothing() {
    let fields = json!({"choices": [choice("Pay.", &["coin -= 1"])]});
    let message = "choices: this scene can leave the player with no option";
    assert_fault(fields, Invalid, message);
}

#[test]
fn a_choice_or_an_outcome_cannot_be_on_another_ground_than_its_scene() {
    let plain = json!({"text": "c"});
    let on_heath = json!({"when": ["on heath"], "text": "c"});
    let choice_on_heath = json!({"when": ["on heath"], "text": "b", "outcomes": [plain]});
    let with_outcome_on_heath = json!({"text": "b", "outcomes": [plain, on_heath]});
    let faults = [
        (choice_on_heath, "when.0"),
        (with_outcome_on_heath, "outcomes.1.when.0"),
    ];
    for (faulty, field) in faults {
        let choices = [choice("b", &[]), faulty];
        assert_fault(
            json!({"when": ["on marsh"], "effects": ["coin += 1"], "choices": choices}),
            ProblemKind::Invalid,
            &format!("choices.1.{field}: impossible condition: \"on heath\""),
        );
    }
}
