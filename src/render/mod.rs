//! Draws tiles and the board into textures with wgpu. The viewport, the game and exports share every pass.
//!
//! A [`Stage`] is lit (sun and sky maps), its surfaces are recorded at 2×2 samples and then shaded into HDR, and a
//! last pass adds bloom, tone mapping and the vessels. The board shades each tile once and reuses it as a sprite.

mod board;
mod camera;
mod gpu;
mod inscription;
mod model;
mod photograph;
mod renderer;
mod screen;
mod stage;
mod tile;
mod uniforms;

pub use board::{Board, Scenery};
pub use camera::Camera;
pub use gpu::Gpu;
pub use renderer::{Quality, Renderer};
pub use screen::{Screen, Strain, heartbeat, vessel_map};
pub use tile::{Tile, sheet};

#[cfg(test)]
mod tests;
