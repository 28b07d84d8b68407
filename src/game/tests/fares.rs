//! Passengers who are bound for real hamlets.

use super::support::{bundled_content, choice, content_of, take, watch_journeys};
use crate::game::{Action, GameRules, Journey, Person, Phase, Policy};
use crate::land::{Direction, Hex};
use crate::preset::{Content, Preset};
use crate::terrain::Landmark;
use serde_json::json;

/// A story in which one passenger boards at the start, and nothing else ever happens.
fn one_fare() -> Content {
    content_of(&json!({
        "version": 1,
        "symbols": {"NAME": ["Ada"], "PLACE NAME": ["Brod", "Dolna", "Lipna"], "JOURNEY PLACE": ["nowhere"]},
        "storylets": [{
            "id": "start", "urgent": true, "cast": ["stranger"], "effects": ["bind *"],
            "text": "To {*DESTINATION}.", "choices": [choice("Yes.", &["board *"])],
        }],
    }))
}

fn boarded(seed: u64, rules: &GameRules) -> (Journey, Hex) {
    let mut journey = Journey::new(seed, rules);
    take(&mut journey, Action::Choose(0), rules);
    take(&mut journey, Action::Continue, rules);
    let hamlet = passenger(&journey).destination.as_ref().unwrap().hex;
    (journey, hamlet)
}

fn passenger(journey: &Journey) -> &Person {
    journey.party().next().unwrap()
}

fn fare_state(journey: &Journey, rules: &GameRules) -> [i32; 3] {
    let id = Some(passenger(journey).id);
    ["*left", "*arrived", "*missed"].map(|name| journey.quality(id, name, rules))
}

#[test]
fn the_way_to_a_destination_leads_to_a_hamlet_of_that_name() {
    let (preset, content) = (Preset::default(), one_fare());
    let rules = &content.game_rules(&preset);
    for seed in 0..30 {
        let (mut journey, hamlet) = boarded(seed, rules);
        while let Some(way) = journey.way_to(hamlet, rules) {
            assert!(matches!(fare_state(&journey, rules), [1..=20, 0, 0]));
            take(&mut journey, Action::Go(way), rules);
        }
        assert_eq!(journey.site_here(rules).landmark, Some(Landmark::Hamlet));
        assert_eq!(fare_state(&journey, rules), [0, 1, 0]);
        let here = journey.expand_for("To {JOURNEY PLACE}.", None, &[], rules);
        assert_eq!(here, journey.journal[0].scene);
    }
}

#[test]
fn a_hamlet_is_missed_when_passed_at_a_distance_but_not_from_the_next_tile() {
    let preset = super::support::version_one_preset();
    let content = one_fare();
    let rules = &content.game_rules(&preset);
    for (columns_aside, expected) in [(1, [0, 0, 0]), (3, [0, 0, 1])] {
        let (mut journey, hamlet) = boarded(1, rules);
        take(
            &mut journey,
            Action::Jump(hamlet.offset(columns_aside, -1)),
            rules,
        );
        assert_ne!(fare_state(&journey, rules)[0], 0);
        take(&mut journey, Action::Go(Direction::North), rules);
        assert_eq!(fare_state(&journey, rules), expected);
    }
}

#[test]
fn passengers_take_the_dose_that_the_driver_does() {
    let (preset, content) = (Preset::default(), one_fare());
    let rules = &content.game_rules(&preset);
    let (mut journey, _hamlet) = boarded(1, rules);
    take(&mut journey, Action::Go(Direction::North), rules);
    take(&mut journey, Action::Go(Direction::NorthEast), rules);
    let taken = journey.quality(Some(passenger(&journey).id), "*dose", rules);
    assert!(taken > 0);
    assert_eq!(taken, journey.stored_quality("dose"));
}

#[test]
fn the_door_is_placed_beyond_the_last_fare() {
    let (preset, content) = (Preset::default(), one_fare());
    let rules = &content.game_rules(&preset);
    for seed in 0..30 {
        let (mut journey, hamlet) = boarded(seed, rules);
        journey.keep_a_door_ahead(rules);
        assert!(journey.leads_to(hamlet, journey.door_ahead().unwrap(), rules));
    }
}

#[test]
fn no_scene_speaks_of_fares_to_finish_in_an_empty_carriage() {
    let (preset, content) = (Preset::default(), bundled_content());
    let rules = &content.game_rules(&preset);
    watch_journeys(Policy::Careful, 0..100, rules, |journey, _| {
        if let Phase::Choice(scene) | Phase::Outcome(scene) = journey.phase() {
            let text = scene.latest_text();
            assert!(!text.contains("half of the fare"));
            assert!(journey.party().count() > 0 || !text.contains("fares to finish"));
        }
    });
}
