//! Writes a mesh in the format that its path's extension names. Every format keeps the tile's own
//! coordinates, with y up.
//!
//! To add a format, write a file here that defines its `FORMAT`, and list that in [`FORMATS`].

mod binary;
mod format;
mod glb;
mod obj;
mod stl;

use crate::files::{Location, Problem, lowercase_extension, write_atomically};
use crate::terrain::{Mesh, Normals};
use format::MeshFormat;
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

/// The extensions as they are listed in a sentence, such as `.glb, .obj or .stl`.
pub fn mesh_extensions_in_words() -> String {
    let [others @ .., last] = MESH_EXTENSIONS else {
        unreachable!("there are several formats");
    };
    format!(".{} or .{last}", others.join(", ."))
}

/// Writes the mesh atomically, with the chosen normals if the format stores them for vertices.
pub fn write_mesh(path: &Path, mesh: &Mesh, normals: Normals) -> Result<(), Problem> {
    let whole_file = Location::file(path.display());
    if mesh.triangles.is_empty() {
        let cause = "the tile is empty at this resolution, so there is no mesh to write";
        return Err(whole_file.error(cause));
    }
    let wanted = lowercase_extension(path);
    let Some(format) = FORMATS.iter().find(|format| format.extension == wanted) else {
        let cause = format!("a mesh is written as {}", mesh_extensions_in_words());
        return Err(whole_file.error(cause));
    };
    write_atomically(path, |out| (format.write)(out, mesh, normals))
}
