//! Wavefront OBJ, a text format with one position (`v`), normal (`vn`) or face (`f`) to a line.
//!
//! [`Mesh::shaded`] gives a mesh its final normals. It doubles the vertices along creases, which
//! would cut the surface apart there. But OBJ numbers positions and normals separately. So
//! positions are taken from the mesh before shading and normals from the mesh after it, and creases
//! stay sharp while the surface stays joined.
//!
//! A colour follows its position on the same line, as sRGB from 0 to 1. That is no part of the
//! standard, but Blender and MeshLab read it.

use super::format::{MeshFormat, MeshPart};
use crate::coloured_mesh::ColouredMesh;
use crate::terrain::{Mesh, Normals};
use glam::Vec3;
use std::io::{self, Write};

/// The `.obj` format.
pub const FORMAT: MeshFormat = MeshFormat {
    extension: "obj",
    has_colours: true,
    write,
};

/// The numbers of an object's first position and first normal. They run on through the file.
#[derive(Clone, Copy)]
struct FirstNumbers {
    position: u32,
    normal: u32,
}

impl FirstNumbers {
    /// OBJ counts from 1.
    const OF_FILE: Self = Self {
        position: 1,
        normal: 1,
    };

    /// Those of the next object, if this one has these positions and normals.
    fn after(self, positions: &[Vec3], normals: &[Vec3]) -> Self {
        Self {
            position: self.position + positions.len() as u32,
            normal: self.normal + normals.len() as u32,
        }
    }
}

fn write(out: &mut dyn Write, parts: &[MeshPart]) -> io::Result<()> {
    let mut first = FirstNumbers::OF_FILE;
    for &part in parts {
        writeln!(out, "o {}", part.name())?;
        first = match part {
            MeshPart::Tile(mesh, normals) => write_tile(out, mesh, normals, first)?,
            MeshPart::Coloured { mesh, .. } => write_coloured(out, mesh, first)?,
        };
    }
    Ok(())
}

/// Gives the first numbers of the next object.
fn write_tile(
    out: &mut dyn Write,
    joined: &Mesh,
    normals: Normals,
    first: FirstNumbers,
) -> io::Result<FirstNumbers> {
    let shaded = joined.shaded(normals);
    for Vec3 { x, y, z } in &joined.positions {
        writeln!(out, "v {x} {y} {z}")?;
    }
    write_normals(out, &shaded.normals)?;
    // Shading keeps the triangles in their order.
    write_faces(out, &joined.triangles, &shaded.triangles, first)?;
    Ok(first.after(&joined.positions, &shaded.normals))
}

/// Gives the first numbers of the next object.
fn write_coloured(
    out: &mut dyn Write,
    mesh: &ColouredMesh,
    first: FirstNumbers,
) -> io::Result<FirstNumbers> {
    for (Vec3 { x, y, z }, colour) in mesh.positions.iter().zip(&mesh.colours) {
        let [red, green, blue] = colour.gamma_encoded().to_array();
        writeln!(out, "v {x} {y} {z} {red:.4} {green:.4} {blue:.4}")?;
    }
    write_normals(out, &mesh.normals)?;
    write_faces(out, &mesh.triangles, &mesh.triangles, first)?;
    Ok(first.after(&mesh.positions, &mesh.normals))
}

fn write_normals(out: &mut dyn Write, normals: &[Vec3]) -> io::Result<()> {
    for Vec3 { x, y, z } in normals {
        writeln!(out, "vn {x} {y} {z}")?;
    }
    Ok(())
}

/// Takes the same triangles twice: as indices of positions, and as indices of normals.
fn write_faces(
    out: &mut dyn Write,
    by_position: &[[u32; 3]],
    by_normal: &[[u32; 3]],
    first: FirstNumbers,
) -> io::Result<()> {
    for (position_indices, normal_indices) in by_position.iter().zip(by_normal) {
        let [v1, v2, v3] = position_indices.map(|index| index + first.position);
        let [vn1, vn2, vn3] = normal_indices.map(|index| index + first.normal);
        // A corner is `position/texture/normal`, and there is no texture.
        writeln!(out, "f {v1}//{vn1} {v2}//{vn2} {v3}//{vn3}")?;
    }
    Ok(())
}
