//! Tiles meet their neighbours, and what is scattered keeps to its place.

use super::support::{block, one_region, plan_of, preset_with};
use crate::land::{Hex, TilePlan};
use crate::preset::Preset;
use crate::terrain::Landmark;
use crate::testing::assert_near;
use glam::{Vec2, vec3};

/// Calls `compare` with each two neighbours of a block, and a point of their side as each has it.
fn along_shared_sides(preset: &Preset, mut compare: impl FnMut([(&TilePlan, Vec2); 2])) {
    for hex in block(14, 32) {
        let plan = plan_of(preset, hex);
        for neighbour in &hex.neighbours()[..3] {
            let other = plan_of(preset, *neighbour);
            let middle = neighbour.position_from(hex);
            for from_gate in [-0.24, -0.1, 0.0, 0.17] {
                let point = middle / 2.0 + middle.perp().normalize() * from_gate;
                compare([(&plan, point), (&other, point - middle)]);
            }
        }
    }
}

#[test]
fn with_no_terracing_a_hillside_runs_smoothly_from_tile_to_tile() {
    let mut preset = one_region(r#"{"meadow": 1, "heath": 1, "crag": 1}"#);
    preset.land.terracing = 0.0;
    preset.land.unevenness = 0.0;
    preset.terrain.noise.amplitude = 0.0;
    let mut heights = Vec::new();
    along_shared_sides(&preset, |both| {
        let [one, other] = both.map(|(plan, point)| plan.ground_height(point));
        assert_near(one, other.into(), 1e-4);
        heights.push(one);
    });
    heights.sort_by(f32::total_cmp);
    assert!(
        heights[heights.len() - 1] - heights[0] > 0.25,
        "there are hills"
    );
}

#[test]
fn water_lies_level_and_never_reaches_a_dry_tile() {
    let preset = one_region(r#"{"meadow": 2, "lake": 2, "marsh": 1}"#);
    let mut shores = 0;
    along_shared_sides(&preset, |[(one, point), (other, _)]| {
        match (one.water_height(), other.water_height()) {
            (Some(height), Some(other_height)) => assert_eq!(height, other_height),
            (Some(height), None) => {
                assert!(one.ground_height(point) > height);
                shores += 1;
            }
            (None, _) => {}
        }
    });
    assert!(shores > 50, "{shores}");
}

#[test]
fn tracks_join_up_across_tiles() {
    let preset = one_region(r#"{"meadow": 5, "lake": 1}"#);
    let mut crossings = 0;
    along_shared_sides(&preset, |both| {
        let [one, other] = both.map(|(plan, point)| plan.wear(point));
        assert_near(one, other.into(), 0.05);
        crossings += usize::from(one > 0.95);
    });
    assert!(crossings > 20, "{crossings}");
}

#[test]
fn a_track_runs_between_settlements_over_open_tiles_and_hamlets_are_joined() {
    let preset = one_region(r#"{"meadow": 5, "lake": 1}"#);
    let land = preset.board(1);
    let mut between_hamlets = 0;
    for track in block(40, 60).flat_map(|start| land.tracks_from(start)) {
        let sites: Vec<_> = track.iter().map(|hex| land.site(*hex)).collect();
        let ends = [sites[0], sites[sites.len() - 1]];
        assert!(ends.iter().all(|end| end.is_settlement()));
        assert!(sites.iter().all(|site| site.is_open));
        assert!(
            track
                .windows(2)
                .all(|pair| pair[0].neighbours()[..3].contains(&pair[1]))
        );
        between_hamlets += usize::from(
            ends.iter()
                .all(|end| end.landmark == Some(Landmark::Hamlet)),
        );
    }
    assert!(between_hamlets > 10, "{between_hamlets}");
}

#[test]
fn plants_and_stones_keep_off_tracks_water_and_landmarks() {
    let preset = preset_with(&["game.settlements=0.2", "game.region_length=4"]);
    let mut count = 0;
    for plan in block(14, 30).map(|hex| plan_of(&preset, hex)) {
        for stand in plan.stands() {
            assert!(plan.wear(stand.position) < 0.5, "on a track");
            let foot = plan.field.origin() + vec3(stand.position.x, 0.0, stand.position.y);
            let include_carved = true;
            assert!(plan.field.landmark_distance(foot, include_carved) > stand.foot_radius);
            // Reeds stand at the very edge, where the ground's own roughness may dip a little under.
            let depth = plan.water_height().unwrap_or(0.0) - plan.ground_height(stand.position);
            assert!(depth < 0.003, "{depth} under water");
            count += 1;
        }
    }
    assert!(count > 2000, "{count}");
}

#[test]
fn a_tile_with_room_has_as_many_plants_as_its_ground_asks_for() {
    let ground =
        r#"{"name": "meadow", "plants": [{"system": "clover", "count": 2.5, "height": 0.03}]}"#;
    let preset = preset_with(&[
        &format!("land.grounds=[{ground}]"),
        r#"land.regions=[{"grounds": {"meadow": 1}}]"#,
        "game.markers=0",
        "game.settlements=0",
    ]);
    let tiles: Vec<Hex> = block(30, 10).collect();
    let plants: usize = tiles
        .iter()
        .map(|hex| plan_of(&preset, *hex).stands().count())
        .sum();
    assert_near(plants as f64 / tiles.len() as f64, 2.5, 0.3);
}
