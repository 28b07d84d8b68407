//! The ground of the board: each site's own terrain, and the height of the whole from tile to tile.

use super::site::Site;
use crate::dice::Dice;
use crate::terrain::{self, Field, Landmark, Terrain};
use glam::{Vec2, Vec3, vec3};

/// How far a tile's ground may lie above or below the preset's. The steps set tiles apart.
const LEVEL_SPREAD: f32 = 0.018;
/// The share of the preset's roughness that the salt of the south has.
const SOUTHERN_ROUGHNESS: f32 = 0.45;
/// The further share that the ash of the far north has.
const EXTRA_NORTHERN_ROUGHNESS: f32 = 0.35;
/// The deepest hollow that is allowed for, as a share of the preset's noise amplitude.
const DEEPEST_HOLLOW: f32 = 0.6;

/// A tile's height counts out to this share of the way from its middle to its wall, and so half of
/// [`BLEND_WIDTH`] into the next tile.
const BLEND_END: f32 = 1.06;
/// The width of the band in which two tiles' heights are blended. It straddles their wall. If it
/// were narrower wheels would jump, and if wider they would float or sink beside a step.
const BLEND_WIDTH: f32 = 0.12;
/// The weight of the fallback height: too small to matter wherever there is a tile.
const FALLBACK_WEIGHT: f32 = 1e-4;

/// The preset's terrain as it is at one site: with that site's landmark, level and roughness.
pub fn site_terrain(base: &Terrain, site: &Site) -> Terrain {
    let landmark_name = match (site.landmark, base.composed.get(site.composed_index)) {
        (Some(built_in), _) => built_in.name(),
        (None, Some(composed)) => &composed.name,
        (None, None) => Landmark::Salt.name(),
    };
    let mut terrain = base.clone();
    terrain.landmark = landmark_name.to_owned();
    // The isovalue is the mean height of the ground.
    terrain.isovalue += Dice::new(site.seed, "level").spread(LEVEL_SPREAD);
    terrain.noise.amplitude *= SOUTHERN_ROUGHNESS + EXTRA_NORTHERN_ROUGHNESS * site.northness;
    terrain
}

/// A height below which the edge of no site's ground is expected to dip.
pub fn lowest_ground(base: &Terrain) -> f32 {
    base.isovalue - LEVEL_SPREAD - base.noise.amplitude * DEEPEST_HOLLOW
}

/// The point of the ground with the x and z of `point`. Near a wall the heights of the tiles on
/// either side are blended, so that wheels ride over the step.
///
/// `tiles` gives the middle of each tile and its field. Off them, the height is `fallback_height`.
pub fn ground_at<'a>(
    point: Vec2,
    tiles: impl IntoIterator<Item = (Vec2, &'a Field)>,
    fallback_height: f32,
) -> Vec3 {
    let mut weighted_heights = fallback_height * FALLBACK_WEIGHT;
    let mut weights = FALLBACK_WEIGHT;
    for (middle, field) in tiles {
        // A field's own coordinates have the middle of its tile at (0.5, 0.5).
        let in_tile = point - middle + 0.5;
        let share_of_way_to_wall = terrain::hexagon_norm(in_tile.x, in_tile.y);
        let weight = (BLEND_END - share_of_way_to_wall).min(BLEND_WIDTH);
        if weight > 0.0 {
            weighted_heights += field.ground_height(in_tile.x, in_tile.y) * weight;
            weights += weight;
        }
    }
    vec3(point.x, weighted_heights / weights, point.y)
}
