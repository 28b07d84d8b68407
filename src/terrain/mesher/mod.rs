//! From a field to triangles.
//!
//! Every mesh is closed, manifold, wound outwards and free of zero-area triangles, and is the same
//! at any thread count. No triangle pierces or touches another, and no two vertices are in one
//! place. `pipeline` runs these stages in turn:
//!
//! 1. `lattice` lays a grid of points over the field.
//! 2. `signs` marks which of those points are solid, one bit each.
//! 3. `sweep` visits only the edges and cells where those bits differ, and fills each cell with
//!    triangles from the tables in [`cases`].
//! 4. `sharp`, for `Mesher::Sharp` alone, restores the creases and tips that the cells cut off.
//! 5. `untangle` mends wherever that has made the mesh pass through itself. If it cannot, stages 3
//!    to 5 are run again, and that place is left blunt.
//!
//! Signs, values and normals come from a `FieldSampler`. The product's is in `fast`, and tests
//! compare it with the plain one in `reference`. Near blended shapes it hands over to `blends`.

mod bits;
mod blends;
mod blunt_places;
pub mod cases;
mod faceted_mesh;
mod fast;
mod hubs;
mod lattice;
mod needles;
mod pipeline;
#[cfg(test)]
pub mod reference;
mod sampler;
mod seams;
mod sharp;
mod signs;
mod sweep;
mod untangle;

#[cfg(test)]
pub use pipeline::mesh_field;
pub use pipeline::{TimedMesh, mend_bent_mesh, mesh_field_to_draw};
