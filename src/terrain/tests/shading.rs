//! The ways of giving a mesh its normals.

use crate::terrain::{Material, Mesh, Normals};
use glam::Vec3;

#[test]
fn weighted_normals_favour_small_faces() {
    // Two triangles meet at the origin. The one that faces z has three times the area of the one
    // that faces x.
    let mut mesh = Mesh {
        triangles: vec![[0, 1, 2], [0, 2, 3]],
        ..Mesh::default()
    };
    for position in [Vec3::ZERO, Vec3::X * 3.0, Vec3::Y, Vec3::Z] {
        mesh.add_vertex(position, Vec3::Y, Material::Ground);
    }

    let at_origin = mesh.shaded(Normals::Weighted).normals[0];
    let expected = (Vec3::X + Vec3::Z / 3.0).normalize();
    assert!(at_origin.abs_diff_eq(expected, 1e-6), "{at_origin}");
}
