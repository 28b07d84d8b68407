//! Where composed landmarks stand.

use super::support::block;
use crate::land::{Hex, Site};
use crate::preset::Preset;
use crate::terrain::{ComposedLandmark, Shape};
use crate::testing::assert_near;

fn with_landmarks(names: &[&str], frequency: f32, grounds: &[&str]) -> Preset {
    let mut preset = Preset::default();
    for name in names {
        preset.terrain.composed.push(ComposedLandmark {
            name: name.to_string(),
            frequency,
            grounds: grounds.iter().map(|ground| ground.to_string()).collect(),
            shapes: vec![Shape::default()],
            ..ComposedLandmark::default()
        });
    }
    preset
}

fn sites(preset: &Preset) -> Vec<(Hex, Site)> {
    let land = preset.board(1);
    block(120, 70).map(|hex| (hex, land.site(hex))).collect()
}

#[test]
fn a_new_landmark_changes_only_the_tiles_that_it_takes() {
    let before = with_landmarks(&["arch"], 0.1, &[]);
    let after = with_landmarks(&["arch", "tower"], 0.1, &[]);
    let mut taken = 0;
    for ((hex, old), (_, new)) in sites(&before).into_iter().zip(sites(&after)) {
        if new.landmark.is_none() && new.composed_index == 1 {
            assert!(old.is_bare() && old.is_open);
            assert_eq!(new.ground, old.ground);
            taken += 1;
        } else {
            assert_eq!(new, old, "{hex:?}");
        }
    }
    assert!(taken > 100, "{taken}");
}

#[test]
fn a_landmark_takes_its_share_of_the_bare_tiles_of_its_own_grounds() {
    let preset = with_landmarks(&["arch"], 0.3, &["Salt", "ash"]);
    let is_its_ground =
        |site: &Site| ["salt", "ash"].contains(&&*preset.land.ground(site.ground).name);
    let all = sites(&preset);
    let its_own: Vec<_> = all
        .iter()
        .filter(|(_, site)| site.landmark.is_none())
        .collect();
    assert!(its_own.iter().all(|(_, site)| is_its_ground(site)));
    let left_bare = all
        .iter()
        .filter(|(_, site)| site.is_bare() && is_its_ground(site));
    let share = its_own.len() as f64 / (its_own.len() + left_bare.count()) as f64;
    assert_near(share, 0.3, 0.04);
}

#[test]
fn no_landmark_takes_the_opening_tiles() {
    let preset = with_landmarks(&["arch"], 1.0, &[]);
    for row in [0, 2] {
        assert!(preset.board(1).site(Hex { column: 0, row }).is_bare());
    }
}
