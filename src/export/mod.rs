//! Files for other programs: PNG, SVG and meshes.
//!
//! The editor and the command line both export through here, so they give the same files.

mod flat;
#[allow(dead_code, reason = "plants are not exported yet")]
mod mesh;
#[cfg(feature = "app")]
mod pictures;
mod png;
mod svg;
mod tile;
#[cfg(feature = "app")]
mod world;

pub use flat::write_picture;
#[allow(unused_imports, reason = "plants are not exported yet")]
pub use mesh::{
    MESH_EXTENSIONS, mesh_extensions_in_words, plant_extensions, write_mesh,
    write_mesh_with_plants, write_plant,
};
#[cfg(feature = "app")]
pub use pictures::{Artwork, PictureKind, PictureRequest};
pub use png::{MAX_IMAGE_SIDE, parse_size};
pub use tile::ExportedTile;
#[cfg(feature = "app")]
pub use world::{SceneryParts, alphabet, riders, scenery};

#[cfg(test)]
mod tests;
