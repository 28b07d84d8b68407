//! Hex tiles as implicit fields, and the ways of turning fields into outlines and meshes.
//!
//! A tile stands in the unit cube with y up and north towards −z; a landmark may lean out of it.

mod cases_picture;
mod fbm;
mod field;
mod markers;
mod mesh;
mod mesher;
mod places;
mod settings;
mod shape;
mod solid;
mod squares;
mod squares_picture;

pub use cases_picture::{cube_case_at, cube_case_chart, cube_case_picture};
pub use field::{APOTHEM, Field, hex};
pub use mesh::Mesh;
pub use mesher::{TimedMesh, cases, mesh};
pub use settings::{Composed, Landmark, Mesher, Normals, Terrain};
pub use shape::{Geometry, Material, Shape};
pub use squares::{Grid, Squares, SquaresField, area_errors};
pub use squares_picture::{case_chart, squares_picture};

#[cfg(test)]
mod tests;
