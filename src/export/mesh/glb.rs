//! Binary glTF 2.0, which game engines and Blender read.
//!
//! The file is a header and two chunks. The second chunk holds the raw arrays, and the first
//! describes them in JSON:
//!
//! ```text
//! header   "glTF", version, length of the file
//! chunk    length, "JSON", the description
//! chunk    length, "BIN\0", positions, normals, indices
//! ```
//!
//! In the description a *buffer view* is a range of bytes in the second chunk, and an *accessor*
//! says what type of values a view holds. Both are referred to by their position in a list.

use super::binary::{write_u32, write_vectors};
use super::format::MeshFormat;
use crate::terrain::{Mesh, Normals};
use glam::Vec3;
use serde_json::{Value, json};
use std::io::{self, Write};

/// The `.glb` format.
pub const FORMAT: MeshFormat = MeshFormat {
    extension: "glb",
    write,
};

const GLB_VERSION: u32 = 2;
const FILE_HEADER_BYTES: u32 = 12;
const CHUNK_HEADER_BYTES: u32 = 8;

/// The length of a chunk must be a multiple of this many bytes.
const CHUNK_ALIGNMENT: usize = 4;

// glTF names types of number and uses of a buffer by their codes in OpenGL.
const GL_UNSIGNED_INT: u32 = 5125;
const GL_FLOAT: u32 = 5126;
const GL_ARRAY_BUFFER: u32 = 34962;
const GL_ELEMENT_ARRAY_BUFFER: u32 = 34963;

// The position of each array among the buffer views, and among the accessors too.
const POSITIONS: usize = 0;
const NORMALS: usize = 1;
const INDICES: usize = 2;

/// How many bytes each array takes.
struct ArrayBytes {
    positions: usize,
    normals: usize,
    indices: usize,
}

impl ArrayBytes {
    fn of(mesh: &Mesh) -> Self {
        Self {
            positions: size_of_val(mesh.positions.as_slice()),
            normals: size_of_val(mesh.normals.as_slice()),
            indices: size_of_val(mesh.triangles.as_slice()),
        }
    }

    fn total(&self) -> usize {
        self.positions + self.normals + self.indices
    }
}

fn write(out: &mut dyn Write, mesh: &Mesh, normals: Normals) -> io::Result<()> {
    let mesh = mesh.shaded(normals);
    let array_bytes = ArrayBytes::of(&mesh);
    let mut description = describe(&mesh, &array_bytes).to_string();
    while !description.len().is_multiple_of(CHUNK_ALIGNMENT) {
        description.push(' ');
    }
    let description_bytes = description.len() as u32;
    let data_bytes = array_bytes.total() as u32;
    let file_bytes = FILE_HEADER_BYTES + 2 * CHUNK_HEADER_BYTES + description_bytes + data_bytes;

    out.write_all(b"glTF")?;
    write_u32(out, GLB_VERSION)?;
    write_u32(out, file_bytes)?;

    write_u32(out, description_bytes)?;
    out.write_all(b"JSON")?;
    out.write_all(description.as_bytes())?;

    write_u32(out, data_bytes)?;
    out.write_all(b"BIN\0")?;
    write_vectors(out, &mesh.positions)?;
    write_vectors(out, &mesh.normals)?;
    for &index in mesh.triangles.as_flattened() {
        write_u32(out, index)?;
    }
    Ok(())
}

/// A scene of one node, with one mesh in one material. Each 0 refers to the only one of its sort.
fn describe(mesh: &Mesh, array_bytes: &ArrayBytes) -> Value {
    let primitive = json!({
        "attributes": {"POSITION": POSITIONS, "NORMAL": NORMALS},
        "indices": INDICES,
        "material": 0,
    });
    // Without a material, glTF would show the tile as white metal.
    let sandy_stone = json!({
        "pbrMetallicRoughness": {"baseColorFactor": [0.7, 0.66, 0.58, 1], "metallicFactor": 0},
    });
    json!({
        "asset": {"version": "2.0", "generator": "Concrete Earth"},
        "scene": 0,
        "scenes": [{"nodes": [0]}],
        "nodes": [{"mesh": 0, "name": "tile"}],
        "meshes": [{"primitives": [primitive]}],
        "materials": [sandy_stone],
        "buffers": [{"byteLength": array_bytes.total()}],
        "bufferViews": buffer_views(array_bytes),
        "accessors": accessors(mesh),
    })
}

fn buffer_views(bytes: &ArrayBytes) -> [Value; 3] {
    let view = |offset: usize, length: usize, target: u32| {
        json!({
            "buffer": 0,
            "byteOffset": offset,
            "byteLength": length,
            "target": target,
        })
    };
    let normals_offset = bytes.positions;
    let indices_offset = normals_offset + bytes.normals;
    [
        view(0, bytes.positions, GL_ARRAY_BUFFER),
        view(normals_offset, bytes.normals, GL_ARRAY_BUFFER),
        view(indices_offset, bytes.indices, GL_ELEMENT_ARRAY_BUFFER),
    ]
}

fn accessors(mesh: &Mesh) -> [Value; 3] {
    // glTF requires the box around the positions.
    let min = mesh.positions.iter().copied().fold(Vec3::MAX, Vec3::min);
    let max = mesh.positions.iter().copied().fold(Vec3::MIN, Vec3::max);
    let positions = json!({
        "bufferView": POSITIONS,
        "componentType": GL_FLOAT,
        "count": mesh.positions.len(),
        "type": "VEC3",
        "min": min,
        "max": max,
    });
    let normals = json!({
        "bufferView": NORMALS,
        "componentType": GL_FLOAT,
        "count": mesh.normals.len(),
        "type": "VEC3",
    });
    let indices = json!({
        "bufferView": INDICES,
        "componentType": GL_UNSIGNED_INT,
        "count": mesh.triangles.as_flattened().len(),
        "type": "SCALAR",
    });
    [positions, normals, indices]
}
