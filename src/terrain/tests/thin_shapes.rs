//! A thin shape is kept whole, or is named with the resolution at which it would be.

use super::support::{assert_sound, flat_tile, mesh_of};
use crate::terrain::shape::{Slab, Torus};
use crate::terrain::{Geometry, Landmark, Material, Mesh, Mesher, Shape, Terrain};
use crate::testing::seeded_config;
use glam::vec3;
use proptest::prelude::*;

fn block(x: f32, z: f32, size: [f32; 3]) -> Shape {
    Slab::upright(vec3(x, -0.08, z), size.into(), 0.0).made_of(Material::Concrete)
}

/// 2 for each piece, less 2 for each hole through one.
fn euler_characteristic(mesh: &Mesh) -> i64 {
    mesh.positions.len() as i64 - mesh.triangles.len() as i64 / 2
}

#[test]
fn a_thin_wall_is_named_and_is_there_at_the_resolution_that_is_asked_for() {
    let terrain = flat_tile(vec![block(0.0, 0.0, [0.5, 0.4, 0.01])]);
    let warning = terrain.thin_shapes(1, 96).unwrap();
    assert!(warning.is_warning);
    assert!(
        warning
            .cause
            .ends_with("shape 1, a slab, needs a resolution of 174"),
        "{warning}"
    );
    assert_eq!(terrain.thin_shapes(1, 174), None);

    let mesh = mesh_of(&terrain, Mesher::Sharp, 174);
    let top = mesh.positions.iter().fold(0.0, |top, it| it.y.max(top));
    assert!((top - 0.54).abs() < 1e-3, "{top}");
}

#[test]
fn blocks_that_touch_at_an_edge_are_sound() {
    let size = [0.2, 0.3, 0.2];
    let terrain = flat_tile(vec![block(-0.1, -0.1, size), block(0.1, 0.1, size)]);
    for resolution in [20, 25, 40, 100] {
        assert_sound(&mesh_of(&terrain, Mesher::Sharp, resolution));
    }
}

#[test]
fn no_built_in_landmark_is_too_thin_for_the_default_resolution() {
    for landmark in Landmark::NAMES {
        let terrain = super::support::tile(landmark);
        for seed in 0..50 {
            assert_eq!(
                terrain.thin_shapes(seed, Terrain::default().resolution),
                None
            );
        }
    }
}

proptest! {
    #![proptest_config(seeded_config(60))]

    #[test]
    fn a_shape_with_no_warning_is_in_one_piece(
        thickness in 0.03f32..0.1,
        turn in -180f32..180.0,
        tilt in -180f32..180.0,
        is_ring in any::<bool>(),
        mesher in prop::sample::select(Mesher::ALL),
    ) {
        let centre = vec3(0.0, 0.6, 0.0);
        let (geometry, own_characteristic) = if is_ring {
            (Geometry::Torus(Torus { centre, radius: 0.25, tube: thickness / 2.0, turn, tilt }), 0)
        } else {
            let size = vec3(0.3, 0.3, thickness);
            (Geometry::Slab(Slab { tilt, ..Slab::upright(centre, size, turn) }), 2)
        };
        let terrain = Terrain { mesher, ..flat_tile(vec![geometry.made_of(Material::Concrete)]) };
        let resolution = (4..).find(|&it| terrain.thin_shapes(1, it).is_none()).unwrap();
        let of_ground = 2;
        let mesh = mesh_of(&terrain, mesher, resolution);
        prop_assert_eq!(euler_characteristic(&mesh), of_ground + own_characteristic);
    }
}
