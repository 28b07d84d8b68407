//! Files for other programs: PNG, SVG and meshes.
//!
//! The editor and the command line both export through here, so they give the same files.

mod flat;
mod mesh;
#[cfg(feature = "app")]
mod pictures;
#[cfg(feature = "app")]
mod plants;
mod png;
mod svg;
mod tile;
#[cfg(feature = "app")]
mod world;

pub use flat::write_picture;
pub use mesh::{MESH_EXTENSIONS, mesh_extensions_in_words, plant_extensions};
#[cfg(feature = "app")]
pub use pictures::{Artwork, PictureKind, PictureRequest};
#[cfg(feature = "app")]
pub use plants::export_plant;
pub use png::{MAX_IMAGE_SIDE, parse_size};
pub use tile::ExportedTile;
#[cfg(feature = "app")]
pub use world::{SceneryParts, alphabet, riders, scenery};

#[cfg(test)]
mod tests;
