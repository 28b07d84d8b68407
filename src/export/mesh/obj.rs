//! Wavefront OBJ, a text format with one position (`v`), normal (`vn`) or face (`f`) to a line.
//!
//! [`Mesh::shaded`] gives a mesh its final normals. It doubles the vertices along creases, which
//! would cut the surface apart there. But OBJ numbers positions and normals separately. So
//! positions are taken from the mesh before shading and normals from the mesh after it, and creases
//! stay sharp while the surface stays joined.

use super::format::MeshFormat;
use crate::terrain::{Mesh, Normals};
use glam::Vec3;
use std::io::{self, Write};

/// The `.obj` format.
pub const FORMAT: MeshFormat = MeshFormat {
    extension: "obj",
    write,
};

fn write(out: &mut dyn Write, joined: &Mesh, normals: Normals) -> io::Result<()> {
    let shaded = joined.shaded(normals);
    writeln!(out, "o tile")?;
    for Vec3 { x, y, z } in &joined.positions {
        writeln!(out, "v {x} {y} {z}")?;
    }
    for Vec3 { x, y, z } in &shaded.normals {
        writeln!(out, "vn {x} {y} {z}")?;
    }
    // Shading keeps the triangles in their order.
    for (position_indices, normal_indices) in joined.triangles.iter().zip(&shaded.triangles) {
        // OBJ counts from 1. A corner is `position/texture/normal`, and there is no texture.
        let [v1, v2, v3] = position_indices.map(|index| index + 1);
        let [vn1, vn2, vn3] = normal_indices.map(|index| index + 1);
        writeln!(out, "f {v1}//{vn1} {v2}//{vn2} {v3}//{vn3}")?;
    }
    Ok(())
}
