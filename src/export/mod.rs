//! Files for other programs: PNG, SVG and meshes. The editor and the command line both export through here.

mod mesh;
mod png;
mod subject;
mod svg;

pub use mesh::{MESH_EXTENSIONS, write_mesh};
pub use png::{MAX_SIDE, parse_size};
pub use subject::{Shot, Subject, alphabet, scenery, write_picture};

#[cfg(test)]
mod tests;
