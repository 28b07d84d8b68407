//! Every built-in landmark, under every mesher.

use super::support::{assert_sound, assert_unit_normals, field_of, mesh_of, tile, volume};
use crate::terrain::mesher::reference::{dense_mesh, dense_mesh_to_draw};
use crate::terrain::{Landmark, Mesher, Normals, Terrain, mesh_field_to_draw};
use crate::testing::assert_near;

/// Coarse, because the dense reference is slow.
const RESOLUTION: u32 = 36;

#[test]
fn every_landmark_is_sound() {
    for landmark in Landmark::NAMES {
        for &mesher in Mesher::ALL {
            assert_sound(&mesh_of(&tile(landmark), mesher, RESOLUTION));
        }
    }
}

#[test]
fn every_landmark_is_sound_as_it_is_exported_by_default() {
    let Terrain {
        mesher, resolution, ..
    } = Terrain::default();
    for landmark in Landmark::NAMES {
        assert_sound(&mesh_of(&tile(landmark), mesher, resolution));
    }
}

#[test]
fn every_landmark_has_unit_normals_however_it_is_shaded() {
    for landmark in Landmark::NAMES {
        for &mesher in Mesher::ALL {
            let mesh = mesh_of(&tile(landmark), mesher, RESOLUTION);
            for &normals in Normals::ALL {
                assert_unit_normals(&mesh.shaded(normals));
            }
        }
    }
}

#[test]
fn every_landmark_has_the_volume_of_the_dense_reference() {
    for landmark in Landmark::NAMES {
        let terrain = tile(landmark);
        for &mesher in Mesher::ALL {
            let fast = mesh_of(&terrain, mesher, RESOLUTION);
            let dense = dense_mesh(&field_of(&terrain), mesher, RESOLUTION);
            assert_near(volume(&fast), volume(&dense), 2e-5);
        }
    }
}

/// Untangling is left out, since the last bit of a position can decide which triangles clash.
#[test]
fn every_landmark_matches_the_dense_reference_vertex_for_vertex() {
    for landmark in Landmark::NAMES {
        let terrain = tile(landmark);
        for &mesher in Mesher::ALL {
            let field = field_of(&terrain);
            let fast = mesh_field_to_draw(&field, mesher, RESOLUTION, &Default::default()).unwrap();
            let dense = dense_mesh_to_draw(&field, mesher, RESOLUTION);
            // `assert_eq!` would print both meshes in full.
            assert!(fast.triangles == dense.triangles, "{landmark}, {mesher}");
            for (position, expected) in fast.positions.iter().zip(&dense.positions) {
                assert!(position.distance(*expected) < 1e-4, "{landmark}, {mesher}");
            }
        }
    }
}
