//! Meshes as GLB, OBJ and binary STL. All keep the tile's own coordinates, with y up.

use crate::files::{Place, Problem, extension, write_atomically};
use crate::terrain::{Mesh, Normals};
use glam::Vec3;
use serde_json::json;
use std::io::{self, Write};
use std::path::Path;

pub const MESH_EXTENSIONS: &[&str] = &["glb", "obj", "stl"];

pub fn write_mesh(path: &Path, mesh: &Mesh, normals: Normals) -> Result<(), Problem> {
    match extension(path).as_str() {
        _ if mesh.triangles.is_empty() => Err(Place::file(path.display())
            .error("the tile is empty at this resolution, so there is no mesh to write")),
        "glb" => write_atomically(path, |out| glb(out, &mesh.shaded(normals))),
        "obj" => write_atomically(path, |out| obj(out, mesh, &mesh.shaded(normals))),
        "stl" => write_atomically(path, |out| stl(out, mesh)),
        _ => Err(Place::file(path.display()).error("a mesh is written as .glb, .obj or .stl")),
    }
}

fn vectors(out: &mut dyn Write, vectors: &[Vec3]) -> io::Result<()> {
    vectors.iter().try_for_each(|vector| {
        out.write_all(vector.to_array().map(f32::to_le_bytes).as_flattened())
    })
}

fn numbers(out: &mut dyn Write, numbers: &[u32]) -> io::Result<()> {
    numbers
        .iter()
        .try_for_each(|number| out.write_all(&number.to_le_bytes()))
}

fn glb(out: &mut dyn Write, mesh: &Mesh) -> io::Result<()> {
    let (count, vector_bytes, index_bytes) = (
        mesh.positions.len(),
        mesh.positions.len() * 12,
        mesh.triangles.len() * 12,
    );
    let (min, max) = mesh
        .positions
        .iter()
        .fold((Vec3::MAX, Vec3::MIN), |(min, max), at| {
            (min.min(*at), max.max(*at))
        });
    let view = |index: usize, length: usize, target: u32| json!({"buffer": 0, "byteOffset": index * vector_bytes, "byteLength": length, "target": target});
    let (float, unsigned, vertex_data, index_data) = (5126, 5125, 34962, 34963);
    let mut header = json!({
        "asset": {"version": "2.0", "generator": "Concrete Earth"},
        "scene": 0,
        "scenes": [{"nodes": [0]}],
        "nodes": [{"mesh": 0, "name": "tile"}],
        "meshes": [{"primitives": [{"attributes": {"POSITION": 0, "NORMAL": 1}, "indices": 2, "material": 0}]}],
        "materials": [{"pbrMetallicRoughness": {"baseColorFactor": [0.7, 0.66, 0.58, 1], "metallicFactor": 0}}],
        "buffers": [{"byteLength": 2 * vector_bytes + index_bytes}],
        "bufferViews": [view(0, vector_bytes, vertex_data), view(1, vector_bytes, vertex_data), view(2, index_bytes, index_data)],
        "accessors": [
            {"bufferView": 0, "componentType": float, "count": count, "type": "VEC3", "min": min, "max": max},
            {"bufferView": 1, "componentType": float, "count": count, "type": "VEC3"},
            {"bufferView": 2, "componentType": unsigned, "count": mesh.triangles.len() * 3, "type": "SCALAR"},
        ],
    })
    .to_string();
    header += &" ".repeat(header.len().next_multiple_of(4) - header.len());
    let (header_bytes, data_bytes) = (header.len() as u32, (2 * vector_bytes + index_bytes) as u32);
    numbers(
        out,
        &[
            u32::from_le_bytes(*b"glTF"),
            2,
            28 + header_bytes + data_bytes,
            header_bytes,
            u32::from_le_bytes(*b"JSON"),
        ],
    )?;
    out.write_all(header.as_bytes())?;
    numbers(out, &[data_bytes, u32::from_le_bytes(*b"BIN\0")])?;
    vectors(out, &mesh.positions)?;
    vectors(out, &mesh.normals)?;
    numbers(out, mesh.triangles.as_flattened())
}

/// OBJ numbers positions and normals apart, so creases stay sharp while the mesh stays joined.
fn obj(out: &mut dyn Write, joined: &Mesh, shaded: &Mesh) -> io::Result<()> {
    writeln!(out, "o tile")?;
    for (prefix, vectors) in [("v", &joined.positions), ("vn", &shaded.normals)] {
        vectors
            .iter()
            .try_for_each(|Vec3 { x, y, z }| writeln!(out, "{prefix} {x} {y} {z}"))?;
    }
    joined
        .triangles
        .iter()
        .zip(&shaded.triangles)
        .try_for_each(|(positions, normals)| {
            let ([a, b, c], [d, e, f]) = (
                positions.map(|index| index + 1),
                normals.map(|index| index + 1),
            );
            writeln!(out, "f {a}//{d} {b}//{e} {c}//{f}")
        })
}

fn stl(out: &mut dyn Write, mesh: &Mesh) -> io::Result<()> {
    write!(out, "{:80}", "Concrete Earth tile")?;
    numbers(out, &[mesh.triangles.len() as u32])?;
    mesh.triangles.iter().try_for_each(|&triangle| {
        let [a, b, c] = mesh.corners(triangle);
        vectors(out, &[mesh.cross(triangle).normalize_or(Vec3::Y), a, b, c])?;
        out.write_all(&[0, 0])
    })
}
