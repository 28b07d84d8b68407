//! Which ground and which region a tile has.

use super::support::{block, one_region};
use crate::dice::Dice;
use crate::files::SourceText;
use crate::land::{Hex, Pattern, hexes_within};
use crate::preset::{Preset, bundled_preset_names};
use crate::testing::assert_near;
use glam::vec2;
use std::collections::BTreeSet;

fn ground_name(preset: &Preset, hex: Hex) -> &str {
    &preset.land.ground(preset.board(1).site(hex).ground).name
}

#[test]
fn each_ground_takes_its_share() {
    let preset = one_region(r#"{"meadow": 6, "wood": 3, "salt": 1, "ash": 0}"#);
    let names: Vec<_> = block(300, 400)
        .map(|hex| ground_name(&preset, hex))
        .collect();
    for (ground, share) in [("meadow", 0.6), ("wood", 0.3), ("salt", 0.1), ("ash", 0.0)] {
        let count = names.iter().filter(|name| **name == ground).count();
        assert_near(count as f64 / names.len() as f64, share, 0.02);
    }
}

#[test]
fn grounds_come_in_patches() {
    let preset = one_region(r#"{"meadow": 1, "wood": 1, "field": 1, "heath": 1}"#);
    let is_like_next =
        |hex: &Hex| ground_name(&preset, *hex) == ground_name(&preset, hex.offset(1, 1));
    let share = block(60, 100).filter(is_like_next).count() as f64 / block(60, 100).count() as f64;
    // Tiles that were drawn one by one would agree a quarter of the time.
    assert!(share > 0.55, "{share}");
}

#[test]
fn a_new_ground_changes_only_the_tiles_that_it_takes() {
    let before = one_region(r#"{"meadow": 2, "wood": 1}"#);
    let after = one_region(r#"{"ash": 1, "meadow": 2, "wood": 1}"#);
    let mut taken = 0;
    for hex in block(40, 60) {
        match ground_name(&after, hex) {
            "ash" => taken += 1,
            other => assert_eq!(other, ground_name(&before, hex)),
        }
    }
    assert!(taken > 100, "{taken}");
}

#[test]
fn the_default_land_runs_from_farms_to_ash_and_its_regions_blend() {
    let preset = Preset::default();
    let land = preset.board(1);
    let regions_in_row = |row: i32| -> Vec<&str> {
        let tiles = (-100..100).map(|tile| Hex::default().offset(2 * tile, row));
        let indices: BTreeSet<_> = tiles.map(|hex| land.region_index(hex)).collect();
        let name_of = |index: usize| preset.land.regions[index].name.as_str();
        indices.into_iter().map(name_of).collect()
    };
    assert_eq!(regions_in_row(4), ["farms"]);
    assert_eq!(regions_in_row(18), ["farms", "heath"]);
    assert_eq!(regions_in_row(26), ["heath"]);
    assert_eq!(regions_in_row(40), ["flats"]);
    assert_eq!(regions_in_row(1000), ["ash"]);
    assert_eq!(ground_name(&preset, Hex::default()), "meadow");
}

#[test]
fn bundled_presets_differ_in_their_grounds() {
    let lands: BTreeSet<Vec<String>> = bundled_preset_names()
        .map(|name| {
            let preset = Preset::bundled(name).unwrap();
            let names = block(20, 60).map(|hex| ground_name(&preset, hex).to_owned());
            names.collect()
        })
        .collect();
    assert_eq!(lands.len(), bundled_preset_names().count());
}

#[test]
fn a_version_one_preset_is_all_level_open_salt() {
    for text in [r#"{"version": 1}"#, r#"{"seed": 4}"#] {
        let (preset, warnings) = Preset::parse(SourceText::new("old.json", text)).unwrap();
        assert_eq!(warnings, []);
        assert_eq!(preset.tile_terrain(), preset.terrain);
        let land = preset.board(1);
        for hex in block(20, 80) {
            let site = land.site(hex);
            let ground = preset.land.ground(site.ground);
            assert!(site.is_open && ground.plants.is_empty() && ground.stones.is_empty());
            assert_eq!(ground.pattern, Pattern::Salt);
            assert_eq!(land.level(hex, site.ground), 0.0);
            assert_eq!(land.track_pieces(hex), []);
        }
    }
}

#[test]
fn a_position_is_on_the_tile_with_the_nearest_middle() {
    let origin = Hex { column: 3, row: -7 };
    let mut dice = Dice::new(1, "positions");
    for _ in 0..500 {
        let position = vec2(dice.spread(3.0), dice.spread(3.0));
        let distance = |hex: &Hex| hex.position_from(origin).distance(position);
        let nearest = hexes_within(origin, 6.0).min_by(|a, b| distance(a).total_cmp(&distance(b)));
        assert_eq!(Some(origin.tile_at(position)), nearest);
    }
}
