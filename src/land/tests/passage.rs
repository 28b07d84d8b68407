//! No tile that can be reached is a dead end.

use super::support::{block, one_region, preset_with};
use crate::land::{Direction, Hex, Land};
use crate::preset::{Preset, bundled_preset_names};
use rayon::prelude::*;
use std::collections::BTreeMap;

/// Follows every way from the start up to `last_row`, and says how many tiles barred one.
#[track_caller]
fn explore(land: &Land, last_row: i32) -> usize {
    let mut is_open = BTreeMap::new();
    let mut unexplored = vec![Hex::default()];
    while let Some(hex) = unexplored.pop() {
        let mut has_way_on = false;
        for next in Direction::ALL.map(|direction| hex.step(direction)) {
            has_way_on |= *is_open.entry(next).or_insert_with(|| {
                let (_, is_open) = land.ground_and_passage(next);
                if is_open && next.row <= last_row {
                    unexplored.push(next);
                }
                is_open
            });
        }
        assert!(has_way_on, "{hex:?} is a dead end with seed {}", land.seed);
    }
    is_open.values().filter(|is_open| !**is_open).count()
}

/// The regions are shortened, so that a few rows cross them all. `REGION_LENGTH=10` follows
/// journeys of the usual length, and takes some minutes.
#[test]
fn ten_thousand_seeds_have_no_dead_end() {
    let length: i32 = std::env::var("REGION_LENGTH").map_or(2, |text| text.parse().unwrap());
    let preset = preset_with(&[&format!("game.region_length={length}")]);
    let seeds = (0..10_000u64).into_par_iter();
    let barriers: usize = seeds
        .map(|seed| explore(&preset.board(seed), 7 * length))
        .sum();
    assert!(barriers > 10_000, "only {barriers} tiles were barred");
}

#[test]
fn nor_has_a_land_that_is_mostly_or_wholly_lake() {
    for shares in [
        r#"{"meadow": 1, "lake": 1}"#,
        r#"{"heath": 1, "crag": 4}"#,
        r#"{"lake": 1}"#,
    ] {
        let preset = one_region(shares);
        for seed in 0..40 {
            assert!(explore(&preset.board(seed), 40) > 0, "{shares}");
        }
    }
}

#[test]
fn nor_has_any_bundled_preset() {
    for name in bundled_preset_names() {
        let preset = Preset::bundled(name).unwrap();
        for seed in 0..3 {
            explore(&preset.board(seed), 70);
        }
    }
}

#[test]
fn a_tile_is_open_just_when_its_ground_is_passable_and_only_then_has_a_landmark() {
    let preset = one_region(r#"{"meadow": 1, "lake": 1}"#);
    let land = preset.board(1);
    for site in block(40, 60).map(|hex| land.site(hex)) {
        assert_eq!(site.is_open, preset.land.ground(site.ground).passable);
        assert!(site.is_open || site.is_bare());
    }
}

#[test]
fn barriers_sometimes_stand_due_north_of_the_start() {
    let preset = Preset::default();
    let is_barred = |seed: &u64| {
        let mut due_north = (0..30).map(|tiles| Hex::default().offset(0, 2 * tiles));
        due_north.any(|hex| !preset.board(*seed).site(hex).is_open)
    };
    let barred = (0..100).filter(is_barred).count();
    assert!(barred > 50, "{barred}");
}

#[test]
fn the_ends_of_the_board_have_sites() {
    let preset = Preset::default();
    for end in [i32::MIN, i32::MAX] {
        let hex = Hex {
            column: end,
            row: end,
        };
        assert!(preset.board(1).open_site(hex).is_open);
    }
}
