//! Growing the land's plants.

use super::support::preset_with;
use crate::dice::Dice;
use crate::files::ProblemKind;
use crate::land::{Flora, FloraInputs};
use crate::preset::{Preset, bundled_preset_names};
use crate::progress::Progress;
use crate::testing::assert_near;

/// A post that is 4 high, and loses three quarters of that to the curse.
const POST: &str = "const curse = 0 in 0..1\nsteps: 0\naxiom: F(4 - 3*curse, 0.1)";

/// The flora of a land on which a system with this text is all that grows.
fn flora_of(source: &str, count: u32) -> Flora {
    let planting = format!(r#"{{"system": "mine", "count": {count}}}"#);
    let preset = preset_with(&[
        &format!("lsystems.systems.mine.source={}", serde_json::json!(source)),
        &format!("land.grounds.0.plants=[{planting}]"),
    ]);
    preset.tile_flora(&Progress::default()).unwrap()
}

fn mean_height(flora: &Flora, curse: f32) -> f32 {
    let mut dice = Dice::new(1, "plants");
    let height = |_| {
        flora
            .plant("mine", curse, &mut dice)
            .unwrap()
            .bounds()
            .unwrap()[1]
            .y
    };
    (0..1000).map(height).sum::<f32>() / 1000.0
}

#[test]
fn the_land_sets_the_curse_and_a_stunted_plant_stays_stunted() {
    let flora = flora_of(POST, 1);
    for curse in [0.0, 0.1, 0.6, 1.0] {
        assert_near(
            mean_height(&flora, curse),
            1.0 - 0.75 * f64::from(curse),
            0.02,
        );
    }
}

#[test]
fn a_system_with_no_curse_can_be_planted() {
    assert_near(
        mean_height(&flora_of("steps: 0\naxiom: F(7, 0.1)", 1), 1.0),
        1.0,
        0.02,
    );
}

#[test]
fn a_plant_that_is_too_large_is_left_out_with_a_message() {
    let endless = flora_of("steps: 900\naxiom: F\nF -> F[+F]F", 1);
    let crowded = flora_of("steps: 6\naxiom: F\nF -> F[+F]F", 200);
    for flora in [endless, crowded] {
        assert_eq!(flora.plant("mine", 0.0, &mut Dice::new(1, "plants")), None);
        let problem = &flora.problems[0];
        assert_eq!(problem.kind, ProblemKind::TooLarge);
        assert!(
            problem.cause.contains("\"mine\" cannot be planted"),
            "{problem}"
        );
        assert!(problem.cause.contains("step"), "{problem}");
    }
}

#[test]
fn a_half_typed_system_keeps_its_last_good_plants() {
    let flora = flora_of("axiom: F(", 1).or_earlier(Some(&flora_of(POST, 1)));
    assert_eq!(flora.problems.len(), 1);
    assert_near(mean_height(&flora, 0.0), 1.0, 0.02);
}

#[test]
fn every_bundled_preset_grows_all_of_its_plants() {
    for name in bundled_preset_names() {
        let preset = Preset::bundled(name).unwrap();
        let inputs = FloraInputs::new(&preset.land.grounds, &preset.lsystems, preset.seed);
        assert_eq!(
            inputs.grow(&Progress::default()).unwrap().problems,
            [],
            "{name}"
        );
    }
}
