//! Tests of the story on its own, in a made-up game with places that the real one does not have.

use super::condition::{Condition, Predicate};
use super::notation::NotationError;
use super::{Effect, EffectTotals, PlaceCatalogue, Story, StoryPlace, check, read_corpora};
use crate::files::{ProblemKind, SourceText};
use crate::grammar::{Corpus, Grammar};
use crate::shared::Shared;
use serde_json::json;

/// The sea, and two named ports and a nameless one.
fn sea_and_ports() -> PlaceCatalogue {
    let sea = StoryPlace {
        name: Some("sea"),
        group: None,
    };
    let port = |name| StoryPlace {
        name,
        group: Some("port"),
    };
    let places = vec![sea, port(Some("dover")), port(Some("calais")), port(None)];
    PlaceCatalogue::new(places, "sea")
}

/// A story of one storylet, with these conditions.
fn story_when(conditions: &[&str]) -> Story {
    let choice = json!({"text": "b", "outcomes": [{"text": "c"}]});
    let storylet = json!({"id": "a", "when": conditions, "text": "a", "choices": [choice]});
    let file = json!({"version": 1, "storylets": [storylet]});
    let corpus = Corpus::parse(SourceText::new("test.json", file.to_string())).unwrap();
    read_corpora(&[Shared::new(corpus)], sea_and_ports())
}

fn can_all_hold(conditions: &[&str]) -> bool {
    let story = story_when(conditions);
    assert_eq!(story.problems, []);
    check(
        &story,
        &Grammar::default(),
        &["sand", "shingle", "wet rock"],
    )
    .is_empty()
}

fn effect(text: &str) -> Result<Effect, NotationError> {
    Effect::try_from(text.to_owned())
}

#[test]
fn a_storylet_at_an_unknown_place_is_left_out() {
    let story = story_when(&["coin > 1", "at dover|well"]);
    assert!(story.storylets.is_empty());
    assert_eq!(story.problems.len(), 1);
    assert_eq!(story.problems[0].kind, ProblemKind::UnknownName);
    assert_eq!(story.problems[0].location.field, "storylets.0.when.1");
}

#[test]
fn a_place_can_be_in_a_group() {
    assert!(can_all_hold(&["at port", "at dover"]));
    assert!(!can_all_hold(&["at port", "at sea"]));
}

#[test]
fn a_nameless_place_is_reached_through_its_group() {
    assert!(can_all_hold(&["at port", "not at dover|calais"]));
}

#[test]
fn the_carriage_must_be_somewhere() {
    assert!(!can_all_hold(&["not at port", "not at sea"]));
}

#[test]
fn the_carriage_is_on_one_ground_at_a_time() {
    assert!(can_all_hold(&["on sand|shingle", "on Shingle|wet rock"]));
    assert!(can_all_hold(&["not on sand", "not on shingle|wet rock"]));
    assert!(!can_all_hold(&["on sand", "on shingle"]));
    assert!(!can_all_hold(&[
        "on sand|shingle",
        "not on SAND",
        "not on shingle"
    ]));
}

#[test]
fn the_carriage_can_be_beside_several_grounds() {
    assert!(can_all_hold(&[
        "beside sand",
        "beside shingle",
        "not on sand"
    ]));
    assert!(can_all_hold(&["beside sand|shingle", "not beside sand"]));
    assert!(!can_all_hold(&["beside sand", "not beside shingle|sand"]));
}

#[test]
fn a_ground_that_the_land_lacks_is_a_warning_with_the_nearest_name() {
    let story = story_when(&["coin > 1", "not beside sand|Shingel"]);
    let problems = check(&story, &Grammar::default(), &["sand", "shingle"]);
    assert_eq!(problems.len(), 1);
    assert!(problems[0].is_warning);
    assert_eq!(problems[0].location.field, "storylets.0.when.1");
    assert_eq!(
        problems[0].cause,
        "the preset has no ground \"shingel\"; the nearest is \"shingle\""
    );
}

#[test]
fn a_list_of_grounds_has_no_gaps() {
    let error = Condition::try_from("on sand|".to_owned()).unwrap_err();
    assert_eq!(error, NotationError::MissingGround);
}

#[test]
fn a_quality_can_still_be_called_on_or_beside() {
    for text in ["on", "not on", "on >= 2", "on  != 0", "beside < 1"] {
        let condition = Condition::try_from(text.to_owned()).unwrap();
        assert!(
            matches!(condition.predicate, Predicate::Within(..)),
            "{text}"
        );
    }
}

#[test]
fn a_verb_wins_over_an_operator_in_the_text_after_it() {
    assert!(effect("set *MOTTO to work = bread").is_ok());
}

#[test]
fn an_unknown_effect_is_told_the_keywords() {
    let error = effect("dance *").unwrap_err();
    assert!(matches!(error, NotationError::NotAnEffect { .. }));
    assert!(error.to_string().contains("expected +=, -=, =, set, clear"));
}

#[test]
fn totals_add_up_what_the_player_is_told() {
    let texts = [
        "coin += 5",
        "coin -= 2",
        "dose = 9",
        "learn 2",
        "learn danger",
        "board *",
    ];
    let effects = texts.map(|text| effect(text).unwrap());
    let expected = EffectTotals {
        studied: 0,
        heard: 0,
        coin: 3,
        provisions: 0,
        dose: 0,
        words: 3,
        seats: 1,
    };
    assert_eq!(EffectTotals::of(&effects), expected);
}
