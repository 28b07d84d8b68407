//! The land's plants fit their budgets, differ by seed, and are deformed by the curse.

use super::helpers::derived;
use crate::coloured_mesh::ColouredMesh;
use crate::lsystem::{DerivationRequest, LSystem, LSystemLibrary, PlantDetail};
use crate::progress::Progress;
use glam::Vec3;

/// Each plant, and the most triangles that it may have on the board.
const BUDGETS: [(&str, usize); 13] = [
    ("field-oak", 900),
    ("pine", 900),
    ("birch", 900),
    ("apple", 900),
    ("hedge", 400),
    ("gorse", 400),
    ("dead-tree", 400),
    ("reeds", 160),
    ("heather", 160),
    ("thistle", 160),
    ("corn", 160),
    ("clover", 160),
    ("saltwort", 160),
];

fn cursed(name: &str, curse: f64) -> LSystem {
    let library = LSystemLibrary::default();
    library.parse_system(name, &[("curse", curse)]).unwrap()
}

fn on_board(system: &LSystem, seed: u64) -> ColouredMesh {
    let mesh = system.grow_plant(seed, PlantDetail::Board, &Progress::default());
    mesh.unwrap()
}

/// How far the vertex of `mesh` that strays most is from any vertex of `other`.
fn furthest_stray(mesh: &ColouredMesh, other: &ColouredMesh) -> f32 {
    let stray = |position: &Vec3| {
        let distances = other.positions.iter().map(|at| at.distance(*position));
        distances.fold(f32::INFINITY, f32::min)
    };
    mesh.positions.iter().map(stray).fold(0.0, f32::max)
}

#[test]
fn each_has_a_curse_from_0_to_1_and_other_sliders() {
    for (name, _) in BUDGETS {
        let constants = cursed(name, 0.0).constants;
        let curse = &constants[0];
        assert_eq!(curse.name, "curse", "{name}");
        assert_eq!((curse.default, curse.range), (0.0, [0.0, 1.0]), "{name}");
        assert!(constants.len() >= 3, "{name}");
        assert!(constants.iter().all(|each| !each.help.is_empty()), "{name}");
    }
}

#[test]
fn each_fits_its_budget_at_any_curse() {
    for (name, budget) in BUDGETS {
        for tenths in 0..=10 {
            let system = cursed(name, f64::from(tenths) / 10.0);
            for seed in 0..12 {
                let count = on_board(&system, seed).triangles.len();
                assert!(count <= budget, "{name} has {count} at {tenths} tenths");
            }
        }
    }
}

#[test]
fn each_grows_with_any_slider_at_either_end() {
    for (name, _) in BUDGETS {
        for constant in cursed(name, 0.0).constants {
            for (value, curse) in constant
                .range
                .into_iter()
                .flat_map(|end| [(end, 0.0), (end, 1.0)])
            {
                let constants = [("curse", curse), (constant.name.as_str(), value)];
                let system = LSystemLibrary::default().parse_system(name, &constants);
                assert!(!on_board(&system.unwrap(), 0).triangles.is_empty());
            }
        }
    }
}

#[test]
fn each_has_finished_growing_by_its_last_step() {
    for (name, _) in BUDGETS {
        for curse in [0.0, 0.5, 1.0] {
            let system = cursed(name, curse);
            for seed in 0..4 {
                let one_more = derived(&system, DerivationRequest::new(system.steps + 1, seed));
                assert_eq!(one_more.application_count, 0, "{name} at {curse}");
            }
        }
    }
}

#[test]
fn each_seed_gives_another_individual() {
    for (name, _) in BUDGETS {
        let system = cursed(name, 0.0);
        assert_eq!(on_board(&system, 1), on_board(&system, 1), "{name}");
        // Turning a plant about its root would leave its height alone.
        let heights = [1, 2].map(|seed| on_board(&system, seed).bounds().unwrap()[1].y);
        assert!((heights[0] - heights[1]).abs() > 1e-4, "{name}");
    }
}

#[test]
fn the_curse_changes_each_ones_shape() {
    for (name, _) in BUDGETS {
        let [healthy, sick] = [0.0, 0.6].map(|curse| on_board(&cursed(name, curse), 1));
        let height = healthy.bounds().unwrap()[1].y;
        let change = furthest_stray(&sick, &healthy).max(furthest_stray(&healthy, &sick));
        assert!(change > 0.15 * height, "{name} moves {change} of {height}");
    }
}
