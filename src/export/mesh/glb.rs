//! Binary glTF 2.0, which game engines and Blender read.
//!
//! The file is a header and two chunks. The second chunk holds the raw arrays, and the first
//! describes them in JSON:
//!
//! ```text
//! header   "glTF", version, length of the file
//! chunk    length, "JSON", the description
//! chunk    length, "BIN\0", for each part: positions, normals, any colours, indices
//! ```
//!
//! In the description a *buffer view* is a range of bytes in the second chunk, and an *accessor*
//! says what type of values a view holds. Both are referred to by their position in a list.

use super::binary::{write_u32, write_vectors};
use super::format::{MeshFormat, MeshPart};
use crate::coloured_mesh::ColouredMesh;
use crate::terrain::Mesh;
use glam::Vec3;
use serde_json::{Value, json};
use std::io::{self, Write};

/// The `.glb` format.
pub const FORMAT: MeshFormat = MeshFormat {
    extension: "glb",
    has_colours: true,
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

/// Leaves and bark are nearly matt.
const PLANT_ROUGHNESS: f64 = 0.9;

/// One of the raw arrays, by what it holds.
enum Array {
    Positions(Vec<Vec3>),
    Normals(Vec<Vec3>),
    /// In linear light, as glTF requires.
    Colours(Vec<Vec3>),
    Indices(Vec<u32>),
}

impl Array {
    fn byte_count(&self) -> usize {
        match self {
            Self::Positions(vectors) | Self::Normals(vectors) | Self::Colours(vectors) => {
                size_of_val(vectors.as_slice())
            }
            Self::Indices(indices) => size_of_val(indices.as_slice()),
        }
    }

    fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        match self {
            Self::Positions(vectors) | Self::Normals(vectors) | Self::Colours(vectors) => {
                write_vectors(out, vectors)
            }
            Self::Indices(indices) => indices.iter().try_for_each(|&index| write_u32(out, index)),
        }
    }

    /// Its buffer view, if it starts this many bytes into the second chunk.
    fn view(&self, offset: usize) -> Value {
        let target = match self {
            Self::Positions(_) | Self::Normals(_) | Self::Colours(_) => GL_ARRAY_BUFFER,
            Self::Indices(_) => GL_ELEMENT_ARRAY_BUFFER,
        };
        json!({
            "buffer": 0,
            "byteOffset": offset,
            "byteLength": self.byte_count(),
            "target": target,
        })
    }

    /// Its accessor, if its buffer view has this position.
    fn accessor(&self, view: usize) -> Value {
        let (component_type, count, value_type) = match self {
            Self::Positions(vectors) | Self::Normals(vectors) | Self::Colours(vectors) => {
                (GL_FLOAT, vectors.len(), "VEC3")
            }
            Self::Indices(indices) => (GL_UNSIGNED_INT, indices.len(), "SCALAR"),
        };
        let mut accessor = json!({
            "bufferView": view,
            "componentType": component_type,
            "count": count,
            "type": value_type,
        });
        // glTF requires the box around the positions.
        if let Self::Positions(positions) = self {
            accessor["min"] = json!(positions.iter().copied().fold(Vec3::MAX, Vec3::min));
            accessor["max"] = json!(positions.iter().copied().fold(Vec3::MIN, Vec3::max));
        }
        accessor
    }
}

/// What the file will hold. Each part is one node, with one mesh in one material, and those three
/// have the same position in their lists. So do an array, its buffer view and its accessor.
#[derive(Default)]
struct Contents {
    nodes: Vec<Value>,
    meshes: Vec<Value>,
    materials: Vec<Value>,
    arrays: Vec<Array>,
}

impl Contents {
    fn add_tile(&mut self, name: &str, shaded: Mesh) {
        let attributes = json!({
            "POSITION": self.add_array(Array::Positions(shaded.positions)),
            "NORMAL": self.add_array(Array::Normals(shaded.normals)),
        });
        // Without a material, glTF would show the tile as white metal.
        let sandy_stone = json!({
            "pbrMetallicRoughness": {"baseColorFactor": [0.7, 0.66, 0.58, 1], "metallicFactor": 0},
        });
        self.add_node(name, attributes, shaded.triangles, sandy_stone);
    }

    fn add_coloured(&mut self, name: &str, mesh: ColouredMesh) {
        let colours = mesh.colours.iter().map(|colour| colour.linear()).collect();
        let attributes = json!({
            "POSITION": self.add_array(Array::Positions(mesh.positions)),
            "NORMAL": self.add_array(Array::Normals(mesh.normals)),
            "COLOR_0": self.add_array(Array::Colours(colours)),
        });
        // The base colour is white unless it is given, and the vertices' colours multiply it.
        let matt = json!({
            "name": name,
            "pbrMetallicRoughness": {"metallicFactor": 0, "roughnessFactor": PLANT_ROUGHNESS},
        });
        self.add_node(name, attributes, mesh.triangles, matt);
    }

    /// Gives the array's position in the list.
    fn add_array(&mut self, array: Array) -> usize {
        self.arrays.push(array);
        self.arrays.len() - 1
    }

    fn add_node(
        &mut self,
        name: &str,
        attributes: Value,
        triangles: Vec<[u32; 3]>,
        material: Value,
    ) {
        let position = self.nodes.len();
        let primitive = json!({
            "attributes": attributes,
            "indices": self.add_array(Array::Indices(triangles.into_flattened())),
            "material": position,
        });
        self.nodes.push(json!({"mesh": position, "name": name}));
        self.meshes.push(json!({"primitives": [primitive]}));
        self.materials.push(material);
    }

    /// The length of the second chunk.
    fn data_bytes(&self) -> usize {
        self.arrays.iter().map(Array::byte_count).sum()
    }

    /// One scene of all the nodes, with all the arrays in one buffer.
    fn describe(&self) -> Value {
        let mut views = Vec::new();
        let mut accessors = Vec::new();
        let mut offset = 0;
        for (position, array) in self.arrays.iter().enumerate() {
            views.push(array.view(offset));
            accessors.push(array.accessor(position));
            offset += array.byte_count();
        }
        let every_node: Vec<usize> = (0..self.nodes.len()).collect();
        json!({
            "asset": {"version": "2.0", "generator": "Concrete Earth"},
            "scene": 0,
            "scenes": [{"nodes": every_node}],
            "nodes": self.nodes,
            "meshes": self.meshes,
            "materials": self.materials,
            "buffers": [{"byteLength": self.data_bytes()}],
            "bufferViews": views,
            "accessors": accessors,
        })
    }

    fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        let mut description = self.describe().to_string();
        while !description.len().is_multiple_of(CHUNK_ALIGNMENT) {
            description.push(' ');
        }
        let description_bytes = description.len() as u32;
        let data_bytes = self.data_bytes() as u32;
        let header_bytes = FILE_HEADER_BYTES + 2 * CHUNK_HEADER_BYTES;

        out.write_all(b"glTF")?;
        write_u32(out, GLB_VERSION)?;
        write_u32(out, header_bytes + description_bytes + data_bytes)?;

        write_u32(out, description_bytes)?;
        out.write_all(b"JSON")?;
        out.write_all(description.as_bytes())?;

        write_u32(out, data_bytes)?;
        out.write_all(b"BIN\0")?;
        self.arrays.iter().try_for_each(|array| array.write(out))
    }
}

fn write(out: &mut dyn Write, parts: &[MeshPart]) -> io::Result<()> {
    let mut contents = Contents::default();
    for &part in parts {
        match part {
            MeshPart::Tile(mesh, normals) => contents.add_tile(part.name(), mesh.shaded(normals)),
            MeshPart::Coloured { mesh, .. } => contents.add_coloured(part.name(), mesh.clone()),
        }
    }
    contents.write(out)
}
