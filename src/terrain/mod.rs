//! Hex tiles as implicit fields, and the ways of turning fields into outlines and meshes.
//!
//! A tile stands in the unit cube with y up and north towards −z; a landmark may lean out of it.
//! Lengths are in tiles, so 1 is the distance between opposite corners of the hexagon.
//!
//! A [`Terrain`] selects a landmark, which lays out a list of [`Shape`]s. A [`Field`] joins those
//! to rough ground. The mesher turns the field into a [`Mesh`], and marching squares outlines a
//! slice through it.
//!
//! The *isovalue* is the level below which a field is solid. The ground's field is height plus
//! noise, so a tile's isovalue is also the mean height of its ground.

mod cases_picture;
mod fbm;
mod field;
mod landmarks;
mod mesh;
mod mesher;
mod settings;
mod shading;
mod shape;
mod solid;
mod squares;
mod thinness;
mod transform;

pub use cases_picture::{cube_case_at, cube_case_chart, cube_case_picture};
pub use field::{APOTHEM, Field, hexagon_norm};
pub use landmarks::Landmark;
pub use mesh::Mesh;
#[cfg(test)]
pub use mesher::mesh_field;
pub use mesher::{TimedMesh, cases, mend_bent_mesh, mesh_field_to_draw};
pub use settings::{ComposedLandmark, Mesher, Normals, Terrain};
pub use shape::{Geometry, MAX_REACH, Material, Shape};
pub use solid::circle;
pub use squares::{
    SampleGrid, SquaresField, SquaresSettings, area_errors, square_case_chart, squares_picture,
};
pub use transform::Mirror;

#[cfg(test)]
mod tests;
