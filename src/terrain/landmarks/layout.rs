//! Ways to arrange things on a tile: round a circle, over a disc, or in a grid.
//!
//! A *bearing* is a direction on the ground, in degrees from east towards south. A slab's *turn*
//! runs the other way, so a slab turned by `-bearing` has its width along that bearing.

use crate::dice::Dice;
use glam::{Vec3, vec3};

/// The golden angle. Points that are each this far round from the last never line up in spokes.
const GOLDEN_DEGREES: f32 = 137.508;

/// The point at `radius` from the middle of the tile, along `bearing`, at `height`.
pub fn polar(radius: f32, bearing: f32, height: f32) -> Vec3 {
    let (sin, cos) = bearing.to_radians().sin_cos();
    vec3(radius * cos, height, radius * sin)
}

/// Draws a bearing, with all directions equally likely.
pub fn random_bearing(dice: &mut Dice) -> f32 {
    dice.between(0.0, 360.0)
}

/// The `index`th of `count` bearings spaced evenly round the circle, starting from `first`.
pub fn spaced_bearing(first: f32, index: u32, count: u32) -> f32 {
    first + 360.0 * index as f32 / count as f32
}

/// A spot on the ground, in polar coordinates about the middle of the tile.
pub struct DiscPoint {
    /// The distance from the middle.
    pub radius: f32,
    /// The direction from the middle.
    pub bearing: f32,
}

/// The `index`th of `count` points spread evenly over a disc, as a sunflower's seeds are.
pub fn sunflower(index: u32, count: u32, disc_radius: f32) -> DiscPoint {
    // Area grows with the square of the radius, so the root gives every point the same room.
    let share_of_area = (index as f32 + 0.5) / count as f32;
    DiscPoint {
        radius: disc_radius * share_of_area.sqrt(),
        bearing: index as f32 * GOLDEN_DEGREES,
    }
}

/// The middles of the cells of a square grid centred on the tile, row by row from the north.
pub fn grid_centres(cells_per_side: u32, grid_width: f32) -> Vec<Vec3> {
    let offset = |index: u32| ((index as f32 + 0.5) / cells_per_side as f32 - 0.5) * grid_width;
    let mut centres = Vec::new();
    for row in 0..cells_per_side {
        for column in 0..cells_per_side {
            centres.push(vec3(offset(column), 0.0, offset(row)));
        }
    }
    centres
}
