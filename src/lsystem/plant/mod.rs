//! Plants: drawings made solid, as meshes with y up and the root at the origin.
//!
//! | In the drawing | In the mesh | Where |
//! |---|---|---|
//! | A run of segments | One closed, tapered tube | `stems`, `tubes` |
//! | A polygon | A leaf, with both of its sides | `leaves`, `triangulation` |
//! | A ball | A lumpy sphere, which may be covered in leaves | `balls`, `spheres`, `tufts` |
//!
//! `crown` bends the normals of leaves and balls so that they shade as one mass, and `detail` says
//! how many triangles each part gets. `meshing` counts those triangles before it makes any, and
//! `growing` leads from a system to a mesh without deriving more than a mesh could hold.

mod balls;
mod crown;
mod detail;
mod growing;
mod leaves;
mod meshing;
mod spheres;
mod stems;
mod thickening;
mod triangulation;
mod tubes;
mod tufts;

pub use detail::PlantDetail;
