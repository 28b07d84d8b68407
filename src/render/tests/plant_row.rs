//! A sweep's row: one scale, and all of it in the picture from every side.

use crate::lsystem::{LSystemLibrary, select_and_sweep, sweep_plants};
use crate::preset::View;
use crate::progress::Progress;
use crate::render::PlantRow;
use crate::render::bounds::Aabb;
use crate::testing::assert_near;
use glam::Vec3;

/// A bent stem that is twice as large when wholly cursed.
const GIANT: &str = "const curse = 0 in 0..1\naxiom: @scale(1 + curse) F &(60) F";

fn row_of(name: &str) -> PlantRow {
    let mut lsystems = LSystemLibrary::default();
    lsystems.add_system("giant", GIANT);
    select_and_sweep(&mut lsystems, name).unwrap();
    let seed = 1;
    PlantRow::new(sweep_plants(&lsystems, seed, &Progress::default()).unwrap())
}

/// The vertices of each plant, in the scene.
fn placed_vertices(row: &PlantRow, turn: f32) -> Vec<Vec<Vec3>> {
    let mut plants = Vec::new();
    for (mesh, placement) in row.placed_meshes(turn) {
        let positions = mesh.positions.iter();
        plants.push(
            positions
                .map(|&at| placement.transform_point3(at))
                .collect(),
        );
    }
    plants
}

#[test]
fn plants_share_one_scale() {
    let plants = placed_vertices(&row_of("giant"), 0.0);
    let height = |index: usize| f64::from(Aabb::around(plants[index].clone()).max.y);
    assert_near(height(2) / height(0), 1.5, 1e-3);
    assert_near(height(4) / height(0), 2.0, 1e-3);
}

#[test]
fn each_plant_is_in_the_picture_above_its_own_label_from_every_side() {
    let angles = [(-18.0, 24.0), (90.0, 0.0), (150.0, 89.0), (-100.0, -40.0)];
    for name in ["giant", "pine", "hedge", "zamir"] {
        let row = row_of(name);
        for ((turn, tilt), aspect) in angles.into_iter().zip([3.0, 12.0, 8.0, 0.5]) {
            let view = View {
                turn,
                tilt,
                ..View::default()
            };
            let camera = row.camera(&view, aspect);
            let labels = row.labels(&view, aspect);
            for (vertices, label) in placed_vertices(&row, turn).into_iter().zip(labels) {
                let seen = Aabb::around(vertices.into_iter().map(|at| camera.project(at)));
                let case = format!("{name}, {}, tilt {tilt}: {seen:?}", label.text);
                assert!(seen.min.cmpgt(Vec3::ZERO).all(), "{case}");
                assert!(seen.max.cmplt(Vec3::ONE).all(), "{case}");
                assert!((seen.min.x..seen.max.x).contains(&label.foot.x), "{case}");
                assert!((seen.max.y..1.0).contains(&label.foot.y), "{case}");
            }
        }
    }
}
