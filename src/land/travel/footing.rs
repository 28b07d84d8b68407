//! The height at which the carriage rides.

use crate::land::tile::TilePlan;
use crate::terrain::hexagon_norm;
use glam::{Vec2, Vec3, vec3};

/// A tile's height counts out to this share of the way from its middle to its wall, and so half of
/// [`BLEND_WIDTH`] into the next tile.
const BLEND_END: f32 = 1.06;
/// The width of the band in which two tiles' heights are blended. It straddles their wall. If it
/// were narrower wheels would jump, and if wider they would float or sink beside a step.
const BLEND_WIDTH: f32 = 0.12;
/// The weight of the fallback height: too small to matter wherever there is a tile.
const FALLBACK_WEIGHT: f32 = 1e-4;

/// The point of the ground with the x and z of `point`. Near a wall the heights of the tiles on
/// either side are blended, so that wheels ride over the step.
///
/// `tiles` gives the middle of each tile and its plan. Off them, the height is `fallback_height`.
pub fn ground_at<'a>(
    point: Vec2,
    tiles: impl IntoIterator<Item = (Vec2, &'a TilePlan)>,
    fallback_height: f32,
) -> Vec3 {
    let mut weighted_heights = fallback_height * FALLBACK_WEIGHT;
    let mut weights = FALLBACK_WEIGHT;
    for (middle, plan) in tiles {
        let in_tile = point - middle;
        // A field's own coordinates have the middle of its tile at (0.5, 0.5).
        let share_of_way_to_wall = hexagon_norm(in_tile.x + 0.5, in_tile.y + 0.5);
        let weight = (BLEND_END - share_of_way_to_wall).min(BLEND_WIDTH);
        if weight > 0.0 {
            weighted_heights += plan.ground_height(in_tile) * weight;
            weights += weight;
        }
    }
    vec3(point.x, weighted_heights / weights, point.y)
}
