//! Files for other programs: PNG, SVG and meshes.
//!
//! The editor and the command line both export through here, so they give the same files.

mod flat;
mod mesh;
#[cfg(feature = "app")]
mod pictures;
mod png;
mod svg;
#[cfg(feature = "app")]
mod world;

pub use flat::write_picture;
pub use mesh::{MESH_EXTENSIONS, mesh_extensions_in_words, write_mesh};
#[cfg(feature = "app")]
pub use pictures::{Artwork, PictureKind, PictureRequest};
pub use png::{MAX_IMAGE_SIDE, parse_size};
#[cfg(feature = "app")]
pub use world::{alphabet, scenery};

#[cfg(test)]
mod tests;
