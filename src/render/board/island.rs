//! Which part of the endless board is shown: an oval island that moves with the camera.
//!
//! Tiles rise out of the mist at its northern shore, and sink back at its southern one. Positions
//! here are an x and a z in tiles, from the camera's focus unless it is said otherwise.

use crate::land::Hex;
use crate::preset::Look;
use crate::render::haze::{Haze, HazeExtent};
use glam::{Vec2, vec2};

/// The island's middle lies to the north, so that more is seen ahead than behind.
const MIDDLE: Vec2 = vec2(0.0, -0.9);
/// Its reach from east to west, and from north to south. Each tile more is one more to bake.
const RADII: Vec2 = vec2(3.05, 2.75);
/// The outer share of the radius over which tiles sink.
const SHORE_WIDTH: f32 = 0.3;
/// How far a tile has sunk by the time that it vanishes.
pub const SINK_DEPTH: f32 = 0.55;

/// The air is clearest at this share of the way from the camera's focus to the island's middle.
const CLEAREST_SHARE: f32 = 0.7;
/// The haze's ellipse is this many times the size of the island.
const HAZE_SCALE: f32 = 1.02;
/// Mist begins this far below the ground, which leaves hollows clear.
const MIST_TOP_DEPTH: f32 = 0.06;
/// It is thickest just below [`SINK_DEPTH`], where a sinking tile vanishes.
const MIST_BOTTOM_DEPTH: f32 = 0.6;

/// 0 in the middle of the island, and 1 at its edge.
fn share_of_radius(position: Vec2) -> f32 {
    ((position - MIDDLE) / RADII).length()
}

/// Whether a tile with its middle here shows at all.
pub fn contains(position: Vec2) -> bool {
    share_of_radius(position) < 1.0
}

/// How far a tile with its middle here has risen: 0 off the island, and 1 inside the shore.
pub fn rise_at(position: Vec2) -> f32 {
    ((1.0 - share_of_radius(position)) / SHORE_WIDTH).clamp(0.0, 1.0)
}

/// Whether a tile can show during the move to the centre tile, or the move after. Its position is
/// measured from the centre tile.
pub fn may_come_into_view(position: Vec2) -> bool {
    let centre = Hex::default();
    // A move to the centre starts on a southern neighbour, and the next ends on a northern one.
    let mut focuses = centre.neighbours().into_iter();
    focuses.any(|focus| contains(position - focus.position_from(centre)))
}

/// The haze that hides the island's edge. `focus` is measured from the centre tile.
pub fn haze(look: &Look, focus: Vec2, ground_level: f32) -> Haze {
    let extent = HazeExtent {
        centre: focus + MIDDLE * CLEAREST_SHARE,
        radii: RADII * HAZE_SCALE,
        mist_top: ground_level - MIST_TOP_DEPTH,
        mist_bottom: ground_level - MIST_BOTTOM_DEPTH,
    };
    Haze::new(look, &extent)
}
