//! What a mesh format must provide.

use crate::terrain::{Mesh, Normals};
use std::io::{self, Write};

/// One way of storing a mesh in a file.
pub struct MeshFormat {
    /// The extension that selects it, in lower case and without the dot.
    pub extension: &'static str,
    /// Writes the whole file. The mesh has at least one triangle, and is not shaded yet: a format
    /// that stores normals for vertices gets them from [`Mesh::shaded`].
    pub write: fn(&mut dyn Write, &Mesh, Normals) -> io::Result<()>,
}
