//! What a mesh format must provide, and what it is given to write.

use crate::coloured_mesh::ColouredMesh;
use crate::terrain::{Mesh, Normals};
use std::io::{self, Write};

/// One way of storing meshes in a file.
pub struct MeshFormat {
    /// The extension that selects it, in lower case and without the dot.
    pub extension: &'static str,
    /// Whether it writes [`MeshPart::Coloured`]. If not, it leaves such parts out.
    pub has_colours: bool,
    /// Writes the whole file. Each part has at least one triangle.
    pub write: fn(&mut dyn Write, &[MeshPart]) -> io::Result<()>,
}

/// One object in a file.
#[derive(Clone, Copy)]
pub enum MeshPart<'a> {
    /// A tile that is not shaded yet: a format that stores normals for vertices gets them from
    /// [`Mesh::shaded`].
    Tile(&'a Mesh, Normals),
    /// One plant, or all that stand on a tile.
    Coloured {
        /// One word, by which other programs list it.
        name: &'static str,
        mesh: &'a ColouredMesh,
    },
}

impl MeshPart<'_> {
    /// What other programs call the object.
    pub fn name(self) -> &'static str {
        match self {
            Self::Tile(..) => "tile",
            Self::Coloured { name, .. } => name,
        }
    }
}
