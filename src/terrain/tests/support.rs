//! Tiles to test with, and checks that any mesh must pass.

use super::piercing::{has_distinct_positions, piercing_pairs};
use crate::progress::Progress;
use crate::terrain::settings::ComposedLandmark;
use crate::terrain::settings::Noise;
use crate::terrain::{Field, Mesh, Mesher, Shape, Terrain, mesh_field};
use glam::Vec3;
use std::collections::HashSet;

/// The default terrain, with the named landmark on it.
pub fn tile(landmark: &str) -> Terrain {
    Terrain {
        landmark: landmark.into(),
        ..Terrain::default()
    }
}

/// Level ground at the default height, with these shapes on it.
pub fn flat_tile(shapes: Vec<Shape>) -> Terrain {
    Terrain {
        composed: vec![ComposedLandmark {
            name: "mine".into(),
            shapes,
            ..ComposedLandmark::default()
        }],
        noise: Noise {
            amplitude: 0.0,
            ..Noise::default()
        },
        ..tile("mine")
    }
}

/// A terrain's field, always with the same seed.
pub fn field_of(terrain: &Terrain) -> Field {
    Field::new(terrain, 1)
}

/// The product's mesh of [`field_of`] a terrain.
pub fn mesh_of(terrain: &Terrain, mesher: Mesher, resolution: u32) -> Mesh {
    mesh_field(&field_of(terrain), mesher, resolution, &Progress::default()).unwrap()
}

/// The volume inside a closed mesh, which is negative if the mesh is inside out.
pub fn volume(mesh: &Mesh) -> f64 {
    // Each triangle makes a tetrahedron with the origin, and their signed volumes add up.
    let tetrahedron_volume = |&triangle: &[u32; 3]| {
        let [a, b, c] = mesh.corners(triangle).map(Vec3::as_dvec3);
        a.dot(b.cross(c)) / 6.0
    };
    mesh.triangles.iter().map(tetrahedron_volume).sum()
}

/// Checks that a mesh is finite, closed, consistently wound and free of flat triangles, and that
/// it does not pass through itself, or touch itself at a vertex.
#[track_caller]
pub fn assert_sound(mesh: &Mesh) {
    for position in &mesh.positions {
        assert!(position.is_finite(), "a vertex is at {position}");
    }
    assert_unit_normals(mesh);
    assert!(has_distinct_positions(mesh));
    assert_eq!(piercing_pairs(mesh), 0);

    let mut edges = HashSet::new();
    for &[a, b, c] in &mesh.triangles {
        let double_area = mesh.area_normal([a, b, c]).length();
        assert!(double_area > 0.0, "a triangle has no area");
        for edge in [[a, b], [b, c], [c, a]] {
            let is_new = edges.insert(edge);
            assert!(is_new, "an edge is used twice one way");
        }
    }
    for &[from, to] in &edges {
        assert!(edges.contains(&[to, from]), "an edge has no twin");
    }
}

/// Checks that every normal has a length of 1.
#[track_caller]
pub fn assert_unit_normals(mesh: &Mesh) {
    for normal in &mesh.normals {
        assert!(normal.is_normalized(), "a normal is {normal}");
    }
}
