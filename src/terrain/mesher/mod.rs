//! From a field to triangles.
//!
//! Every mesh is closed, manifold, wound outwards and free of zero-area triangles, and is the same
//! at any thread count. `pipeline` runs these stages in turn:
//!
//! 1. `lattice` lays a grid of points over the field.
//! 2. `signs` marks which of those points are solid, one bit each.
//! 3. `sweep` visits only the edges and cells where those bits differ, and fills each cell with
//!    triangles from the tables in [`cases`].
//! 4. `sharp`, for `Mesher::Sharp` alone, restores the creases and tips that the cells cut off.
//!
//! Signs, values and normals come from a `FieldSampler`. The product's is in `fast`, and tests
//! compare it with the plain one in `reference`. Near blended shapes it hands over to `blends`.

mod bits;
mod blends;
pub mod cases;
mod faceted_mesh;
mod fast;
mod lattice;
mod pipeline;
#[cfg(test)]
pub mod reference;
mod sampler;
mod seams;
mod sharp;
mod signs;
mod sweep;

pub use pipeline::{TimedMesh, mesh_field};
