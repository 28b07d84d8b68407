//! Journeys on a land with tiles that cannot be entered.

use super::support::content_of;
use crate::game::{Action, Journey};
use crate::land::{Direction, Hex};
use crate::preset::Preset;
use crate::story::quality_names::UNDERSTANDING;
use serde_json::json;

fn lake_land(lake_share: u32) -> Preset {
    let region = json!({"grounds": {"meadow": 1, "lake": lake_share}});
    let setting = format!("land.regions=[{region}]");
    Preset::default().with_overrides(&[setting]).unwrap()
}

#[test]
fn a_move_is_taken_just_when_its_tile_is_open() {
    let content = content_of(&json!({"version": 1, "symbols": {}}));
    let preset = lake_land(1);
    let rules = content.game_rules(&preset);
    let mut journey = Journey::new(1, &rules);
    let mut refused = 0;
    for direction in Direction::ALL.into_iter().cycle().take(200) {
        let is_open = rules.land(1).site(journey.hex.step(direction)).is_open;
        assert_eq!(journey.act(&Action::Go(direction), &rules), is_open);
        refused += usize::from(!is_open);
    }
    assert!(refused > 10, "{refused}");
}

#[test]
fn the_way_to_the_door_leads_there_round_any_lake() {
    let content = content_of(&json!({"version": 1, "symbols": {}}));
    let preset = lake_land(1);
    let rules = content.game_rules(&preset);
    for seed in 0..60 {
        let mut journey = Journey::new(seed, &rules);
        journey.qualities.insert(UNDERSTANDING.to_owned(), 3);
        assert!(journey.act(&Action::Go(Direction::North), &rules));
        let door = journey.doors[0];
        while let Some(direction) = journey.way_to_door(&rules) {
            assert!(journey.act(&Action::Go(direction), &rules));
        }
        assert_eq!(journey.hex, door);
        assert!(rules.land(seed).site(door).is_open);
    }
}

#[test]
fn a_carriage_that_a_new_lake_surrounds_stands_on_land_and_gets_out() {
    let content = content_of(&json!({"version": 1, "symbols": {}}));
    let preset = lake_land(100);
    let rules = content.game_rules(&preset);
    let mut journey = Journey::new(1, &rules);
    journey.hex = Hex { column: 3, row: 41 };
    assert!(!rules.land(1).site(journey.hex).is_open);
    assert!(journey.site(journey.hex, &rules).is_open);
    for _ in 0..20 {
        let go = |direction: &Direction| journey.act(&Action::Go(*direction), &rules);
        assert!(Direction::ALL.iter().any(go));
    }
    assert!(rules.land(1).site(journey.hex).is_open);
}

#[test]
fn a_jump_goes_only_to_an_open_tile_and_is_replayed() {
    let content = content_of(&json!({"version": 1, "symbols": {}}));
    let preset = lake_land(100);
    let rules = content.game_rules(&preset);
    let mut journey = Journey::new(1, &rules);
    let lake = Hex { column: 3, row: 41 };
    let between_tiles = Hex { column: 0, row: 3 };
    for hex in [lake, between_tiles] {
        assert!(!journey.act(&Action::Jump(hex), &rules));
    }
    let on_the_lane = Hex { column: 0, row: 6 };
    assert!(journey.act(&Action::Jump(on_the_lane), &rules));
    assert_eq!(journey.hex, on_the_lane);
    assert_eq!(journey.replay(&journey.actions, &rules), journey);
}
