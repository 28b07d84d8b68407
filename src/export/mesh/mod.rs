//! Writes a mesh in the format that its path's extension names. Every format keeps the tile's or
//! the plant's own coordinates, with y up.
//!
//! To add a format, write a file here that defines its `FORMAT`, and list that in [`FORMATS`].

mod binary;
mod format;
mod glb;
mod obj;
mod stl;

use crate::coloured_mesh::ColouredMesh;
use crate::files::{Location, Problem, lowercase_extension, write_atomically};
use crate::terrain::{Mesh, Normals};
use format::{MeshFormat, MeshPart};
use std::path::Path;

/// Every format that can be written. The first is the one that the export dialog suggests.
const FORMATS: &[MeshFormat] = &[glb::FORMAT, obj::FORMAT, stl::FORMAT];

/// The extension of every format, without its dot, and the usual one first.
pub const MESH_EXTENSIONS: &[&str] = &{
    // A constant cannot be made with `map` or `for`.
    let mut extensions = [""; FORMATS.len()];
    let mut index = 0;
    while index < FORMATS.len() {
        extensions[index] = FORMATS[index].extension;
        index += 1;
    }
    extensions
};

/// The extensions of the formats that can hold a plant, with the usual one first.
pub fn plant_extensions() -> Vec<&'static str> {
    let with_colours = FORMATS.iter().filter(|format| format.has_colours);
    with_colours.map(|format| format.extension).collect()
}

/// The extensions as they are listed in a sentence, such as `.glb, .obj or .stl`.
pub fn mesh_extensions_in_words() -> String {
    in_words(MESH_EXTENSIONS)
}

fn in_words(extensions: &[&str]) -> String {
    let [others @ .., last] = extensions else {
        unreachable!("there are several formats");
    };
    format!(".{} or .{last}", others.join(", ."))
}

/// Writes a tile atomically, with the chosen normals if the format stores them for vertices.
/// Any plants are a second object, which a format without colours leaves out.
pub fn write_mesh_with_plants(
    path: &Path,
    mesh: &Mesh,
    normals: Normals,
    plants: &ColouredMesh,
) -> Result<(), Problem> {
    let whole_file = Location::file(path.display());
    if mesh.triangles.is_empty() {
        let cause = "the tile is empty at this resolution, so there is no mesh to write";
        return Err(whole_file.error(cause));
    }
    let Some(format) = format_of(path) else {
        let cause = format!("a mesh is written as {}", mesh_extensions_in_words());
        return Err(whole_file.error(cause));
    };
    let mut parts = vec![MeshPart::Tile(mesh, normals)];
    if !plants.triangles.is_empty() {
        parts.push(MeshPart::Coloured {
            name: "plants",
            mesh: plants,
        });
    }
    write_atomically(path, |out| (format.write)(out, &parts))
}

/// Writes one plant atomically, with its colours.
pub fn write_plant(path: &Path, plant: &ColouredMesh) -> Result<(), Problem> {
    let whole_file = Location::file(path.display());
    if plant.triangles.is_empty() {
        let cause = "the plant has no stems or leaves, so there is no mesh to write";
        return Err(whole_file.error(cause));
    }
    let Some(format) = format_of(path).filter(|format| format.has_colours) else {
        let extensions = in_words(&plant_extensions());
        return Err(whole_file.error(format!("a plant's mesh is written as {extensions}")));
    };
    let part = MeshPart::Coloured {
        name: "plant",
        mesh: plant,
    };
    write_atomically(path, |out| (format.write)(out, &[part]))
}

fn format_of(path: &Path) -> Option<&'static MeshFormat> {
    let wanted = lowercase_extension(path);
    FORMATS.iter().find(|format| format.extension == wanted)
}

#[cfg(test)]
mod tests;
