//! How a journey answers to actions.

use super::support::{bundled_content, choice, content_of, play};
use crate::game::{Action, GameRules, Journey, Phase};
use crate::land::{Direction, Hex};
use crate::preset::{Content, Preset};
use crate::story::quality_names::PROVISIONS;
use crate::story::{Eligibility, Urgency};
use crate::terrain::Landmark;
use crate::testing::assert_near;
use serde_json::json;

const GO_NORTH: Action = Action::Go(Direction::North);
/// The options of the opening scene of [`small_story`].
const PAY_SIX_COIN: Action = Action::Choose(0);
const TAKE_ADA_ABOARD: Action = Action::Choose(1);

/// Ada is met at the start. If she boards, she turns spy, and leaves after one move.
fn small_story() -> Content {
    content_of(&json!({
        "version": 1,
        "symbols": {"NAME": ["Ada"], "PASSENGER NOTE": ["{?TRADE}"], "TRADE": ["smith"]},
        "storylets": [
            {
                "id": "meet",
                "urgent": true,
                "cast": ["stranger"],
                "text": "{*NAME} the {*TRADE}.",
                "choices": [
                    choice("Pay.", &["coin -= 6"]),
                    choice("Take.", &["board *", "set *TRADE to spy"]),
                ],
            },
            {
                "id": "go",
                "urgent": true,
                "cast": ["passenger"],
                "when": ["*TRADE is spy", "*rode >= 1"],
                "text": "{*NAME} the {*TRADE}.",
                "choices": [choice("Part.", &["part *", "coin += 2"])],
            },
            {"id": "plain", "text": "a", "choices": [choice("b", &[])]},
            {
                "id": "specific",
                "when": ["coin > 1", "at salt"],
                "text": "a",
                "choices": [choice("b", &[])],
            },
        ],
    }))
}

/// A new journey after these actions, each of which must be possible.
#[track_caller]
fn journey_after(actions: &[Action], rules: &GameRules) -> Journey {
    let mut journey = Journey::new(1, rules);
    for action in actions {
        assert!(journey.act(action, rules), "{action:?} was refused");
    }
    journey
}

#[test]
fn a_storylet_with_more_conditions_has_a_larger_share() {
    let preset = Preset::default();
    let content = small_story();
    let rules = content.game_rules(&preset);
    let eligibilities = Journey::new(1, &rules).eligibilities(Urgency::Ordinary, &rules);
    let shares: Vec<_> = eligibilities.iter().map(Eligibility::share).collect();
    assert_eq!(shares, [0.0, 0.0, 1.0, 3.0]);
}

#[test]
fn a_storylet_that_is_ruled_out_gives_the_reason() {
    let preset = Preset::default();
    let content = small_story();
    let rules = content.game_rules(&preset);
    let journey = journey_after(&[TAKE_ADA_ABOARD, Action::Continue], &rules);
    let reasons = ["already seen", "*rode >= 1", "not its turn", "not its turn"];
    assert_eq!(
        journey.eligibilities(Urgency::Urgent, &rules),
        reasons.map(Eligibility::RuledOut)
    );
}

#[test]
fn a_storylet_that_names_no_place_is_for_the_open() {
    let preset = Preset::default();
    let content = small_story();
    let rules = content.game_rules(&preset);
    let mut journey = Journey::new(1, &rules);
    // Every board has a hamlet to the north-west of the start.
    journey.hex = journey.hex.step(Direction::NorthWest);
    let plain = content.story.storylets.get_index_of("plain").unwrap();
    let eligibilities = journey.eligibilities(Urgency::Ordinary, &rules);
    assert_eq!(eligibilities[plain], Eligibility::RuledOut("at open"));
}

#[test]
fn the_carriage_cannot_move_during_a_scene() {
    let preset = Preset::default();
    let content = small_story();
    let rules = content.game_rules(&preset);
    assert!(!Journey::new(1, &rules).act(&GO_NORTH, &rules));
}

#[test]
fn an_option_that_costs_too_much_is_refused() {
    let preset = Preset::default();
    let content = small_story();
    let rules = content.game_rules(&preset);
    assert!(!Journey::new(1, &rules).act(&PAY_SIX_COIN, &rules));
}

#[test]
fn passengers_board_change_and_leave() {
    let preset = Preset::default();
    let content = small_story();
    let set_ada_down = Action::Choose(0);
    let actions = [TAKE_ADA_ABOARD, Action::Continue, GO_NORTH, set_ada_down];
    let journey = journey_after(&actions, &content.game_rules(&preset));

    let Phase::Outcome(scene) = journey.phase() else {
        panic!("expected an outcome")
    };
    assert_eq!(scene.text, "Ada the spy.");
    assert_eq!(scene.changes, ["+2 coin", "Ada leaves"]);
    assert_eq!(journey.party().count(), 0);
}

#[test]
fn a_move_uses_one_provision() {
    let preset = Preset::default();
    let content = small_story();
    let actions = [TAKE_ADA_ABOARD, Action::Continue, GO_NORTH];
    let journey = journey_after(&actions, &content.game_rules(&preset));
    assert_eq!(journey.stored_quality(PROVISIONS), 9);
}

#[test]
fn swapping_the_whole_story_mid_scene_breaks_nothing() {
    let mut preset = Preset::default();
    let full = bundled_content();
    let empty = content_of(&json!({"version": 1}));
    let mut journey = Journey::new(3, &full.game_rules(&preset));
    for round in 0..40 {
        preset.game.seats = 1 + round % 3;
        let content = if round % 2 == 0 { &full } else { &empty };
        let actions_before = journey.actions.len();
        play(&mut journey, 2, 1, &content.game_rules(&preset));

        let has_ended = matches!(journey.phase(), Phase::Ended(_));
        if !has_ended {
            assert_eq!(journey.actions.len(), actions_before + 2);
        }
    }
}

/// The tiles due north of the opening that have this landmark. `None` is a composed one.
fn tiles_with(landmark: Option<Landmark>, journey: &Journey, rules: &GameRules) -> Vec<Hex> {
    (2..20_000)
        .map(|tiles| Hex::default().offset(0, tiles * Hex::ROWS_PER_TILE))
        .filter(|hex| journey.site(*hex, rules).landmark == landmark)
        .collect()
}

/// A bundled preset with one composed landmark.
fn preset_with_composed_landmark() -> Preset {
    Preset::bundled("verdigris").unwrap()
}

#[test]
fn a_composed_landmark_among_the_markers_is_as_common_as_a_built_in_one() {
    let mut preset = preset_with_composed_landmark();
    preset.terrain.composed[0].among_markers = true;
    let content = bundled_content();
    let rules = content.game_rules(&preset);
    let journey = Journey::new(1, &rules);
    let composed = tiles_with(None, &journey, &rules).len();
    let monoliths = tiles_with(Some(Landmark::Monolith), &journey, &rules).len();
    assert_near(composed as f64 / monoliths as f64, 1.0, 0.25);
}

#[test]
fn a_composed_landmark_starts_a_scene_with_an_inscription() {
    let preset = preset_with_composed_landmark();
    let content = bundled_content();
    let rules = content.game_rules(&preset);
    let mut journey = Journey::new(1, &rules);
    // Answer the opening scene and dismiss it, then drive onto the landmark from the south.
    play(&mut journey, 2, 1, &rules);
    let composed = tiles_with(None, &journey, &rules)[0];
    journey.hex = composed.offset(0, -Hex::ROWS_PER_TILE);
    journey.act(&GO_NORTH, &rules);

    let Phase::Choice(scene) = journey.phase() else {
        panic!("expected a scene")
    };
    assert!(!scene.inscription().is_empty());
}
