//! Draws tiles and the board into textures with wgpu. The viewport, the game and exports share
//! every pass.
//!
//! What is to be drawn is described by a `RenderScene`: models, where they stand, and the light.
//! It becomes a picture in four steps, whose shaders are in `shaders/`:
//!
//! | Step | File | Result |
//! |---|---|---|
//! | Depth from the sun and from overhead | `shadow_maps.rs` | Maps for shadows and occlusion |
//! | Deferred shading | `shading.rs` | An HDR picture |
//! | Bloom | `bloom.rs` | A small, blurred picture of what is bright |
//! | Tone mapping and eye strain | `post_process.rs` | The finished picture |
//!
//! [`RenderView`] runs them for a view in a window, and `offscreen.rs` for an export. The [`Board`]
//! runs the first two only once for each tile, and keeps the result as a sprite.
//!
//! `adapter.rs` opens a device, and `fault.rs` records what then goes wrong with it.
//!
//! Lengths are in tiles, with x to the east, y up and z to the south. An *HDR* picture holds linear
//! light, which may be brighter than a screen can show. A *look* is a preset's light, colours and
//! haze. A *software adapter* is a driver that draws on the processor, with no graphics hardware.

mod adapter;
mod bloom;
mod board;
mod bounds;
mod camera;
mod eye_strain;
mod fault;
mod gpu;
mod ground_paint;
mod haze;
mod inscription;
mod material;
mod model;
mod model_builder;
mod offscreen;
mod paint;
mod pipelines;
mod plant;
mod plant_row;
mod post_process;
mod quality;
mod renderer;
#[cfg(feature = "internals")]
mod sabotage;
mod scene;
mod shaders;
mod shading;
mod shadow_maps;
mod sheet;
mod target;
mod tile;
mod tile_parts;
mod turf;
mod uniforms;
mod veil;
mod vertex;
mod view;

pub use adapter::{adapter_problem, device_descriptor, first_working_adapter};
pub use board::{Board, BoardSettings, Riders, Strip, Survey};
pub use camera::Camera;
pub use eye_strain::{EyeStrain, heartbeat, vessel_map};
pub use fault::FaultRecord;
pub use gpu::Gpu;
pub use plant::{PlantModel, PlantStage};
pub use plant_row::{PlantRow, PlantRowModel};
pub use quality::RenderQuality;
pub use renderer::Renderer;
pub use scene::RenderScene;
pub use sheet::sheet_scene;
pub use tile::{LoneTile, TileSupplies};
pub use view::RenderView;

#[cfg(test)]
mod tests;
