//! Files for other programs: PNG, SVG and meshes. The editor and the command line both export through here.

mod mesh;
mod png;
mod subject;
mod svg;

pub use mesh::{MESH_EXTENSIONS, write_mesh};
pub use png::{parse_size, write_png, MAX_SIDE};
pub use subject::{Shot, Subject, alphabet, scenery};
pub use svg::write_svg;

#[cfg(test)]
mod tests;
