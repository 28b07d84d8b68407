//! Tests of fields, outlines and meshes. Those of the noise are in `fbm/tests`.

mod blends;
mod closed_forms;
mod cube_cases;
mod edges;
mod field;
mod hamlets;
mod landmarks;
mod meshers;
mod piercing;
mod random_tiles;
mod sampled_volume;
mod shading;
mod squares;
mod support;
mod thin_shapes;
mod transforms;
