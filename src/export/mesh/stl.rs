//! Binary STL, which 3D printers read: a title, a count, and then each triangle by itself.

use super::binary::{write_u32, write_vectors};
use super::format::{MeshFormat, MeshPart};
use crate::terrain::Mesh;
use glam::Vec3;
use std::io::{self, Write};

/// The `.stl` format.
pub const FORMAT: MeshFormat = MeshFormat {
    extension: "stl",
    has_colours: false,
    write,
};

/// The title is padded to this fixed length.
const TITLE_BYTES: usize = 80;

/// Each triangle ends with a 16-bit count of extra bytes, of which there are none.
const NO_ATTRIBUTES: [u8; 2] = [0, 0];

/// STL has one normal for each face, so the choice of normals for vertices does not apply.
fn write(out: &mut dyn Write, parts: &[MeshPart]) -> io::Result<()> {
    let tiles = parts.iter().filter_map(|part| match *part {
        MeshPart::Tile(mesh, _normals) => Some(mesh),
        MeshPart::Coloured { .. } => None,
    });
    let triangle_count: usize = tiles.clone().map(|mesh| mesh.triangles.len()).sum();
    write!(out, "{:TITLE_BYTES$}", "Concrete Earth tile")?;
    write_u32(out, triangle_count as u32)?;
    for mesh in tiles {
        write_triangles(out, mesh)?;
    }
    Ok(())
}

fn write_triangles(out: &mut dyn Write, mesh: &Mesh) -> io::Result<()> {
    for &triangle in &mesh.triangles {
        // A triangle with no area faces no way, and is said to face up.
        let face_normal = mesh.area_normal(triangle).normalize_or(Vec3::Y);
        write_vectors(out, &[face_normal])?;
        write_vectors(out, &mesh.corners(triangle))?;
        out.write_all(&NO_ATTRIBUTES)?;
    }
    Ok(())
}
