//! How a tile's ground is lifted, flooded and coloured.
//!
//! Each is a function of position that two neighbours work out alike along the side that they
//! share. So hills, shores and colours carry on across the board, though tiles are made one by one.

use super::paths::{Paths, TRACK_HALF_WIDTH};
use super::surroundings::{Neighbour, Surroundings};
use crate::dice::Dice;
use crate::land::ground::{Ground, Pattern};
use crate::land::noise::{BoardNoise, smoothstep};
use crate::terrain::hexagon_norm;
use glam::{FloatExt, Vec2, Vec3};

/// Water lies this far below the level of its tile, and its bed as far again.
pub const WATER_DROP: f32 = 0.012;
/// How steeply a shore runs into the water.
const SHORE_SLOPE: f32 = 0.4;
/// Water keeps this far from the middle of a dry tile: a little beyond its corners.
const DRY_RADIUS: f32 = 0.525;
/// A shore wanders up to this much further out, in bays of this width.
const SHORE_WANDER: f32 = 0.11;
const BAY_WIDTH: f32 = 0.3;
/// Where two shores meet, the corner is rounded over this distance.
const SHORE_ROUNDING: f32 = 0.12;
/// The width of the pools on a ground that is partly wet.
const POOL_WIDTH: f32 = 0.24;
/// Turns how far the noise is below a ground's share of water into a distance from the shore.
const POOL_STEEPNESS: f32 = 0.3;
/// Pools keep this far from a track, and from the middle of a tile with a landmark.
const CAUSEWAY_MARGIN: f32 = 0.025;
const LANDMARK_ISLAND_RADIUS: f32 = 0.36;
/// The width of the strip along a shore that has the ground's accent.
const BEACH_WIDTH: f32 = 0.06;

/// The width of the patches that have a ground's accent, and of the raggedness of its edges.
const PATCH_WIDTH: f32 = 0.55;
const FRINGE_WIDTH: f32 = 0.11;
/// The share of the accent that is the same all over a tile, which tells it from the next.
const TILE_ACCENT_SHARE: f32 = 0.35;
/// A neighbour's colour begins to show at about this share of the way to the tile's side.
const FRINGE_START: f32 = 0.72;

/// The shape and colour of one tile's ground, apart from its field's own roughness.
#[derive(Clone, Debug)]
pub struct Surface {
    pub ground: Ground,
    pub surroundings: Surroundings,
    pub paths: Paths,
    terracing: f32,
    has_landmark: bool,
    /// How much of its ground's accent the tile has, from 0 to 1.
    tile_accent: f32,
    bays: BoardNoise,
    pools: BoardNoise,
    patches: BoardNoise,
    fringes: BoardNoise,
}

/// What a [`Surface`] is made from.
pub struct SurfaceParts {
    pub ground: Ground,
    pub surroundings: Surroundings,
    pub paths: Paths,
    pub terracing: f32,
    pub has_landmark: bool,
    pub tile_seed: u64,
}

impl Surface {
    pub fn new(parts: SurfaceParts) -> Self {
        let world_seed = parts.surroundings.world_seed;
        Self {
            ground: parts.ground,
            surroundings: parts.surroundings,
            paths: parts.paths,
            terracing: parts.terracing,
            has_landmark: parts.has_landmark,
            tile_accent: Dice::new(parts.tile_seed, "accent").unit() as f32,
            bays: BoardNoise::new(world_seed, "bays", BAY_WIDTH),
            pools: BoardNoise::new(world_seed, "pools", POOL_WIDTH),
            patches: BoardNoise::new(world_seed, "accents", PATCH_WIDTH),
            fringes: BoardNoise::new(world_seed, "fringes", FRINGE_WIDTH),
        }
    }

    /// How far the ground at a position is above the height that its field gives it.
    pub fn lift(&self, position: Vec2) -> f32 {
        let own_level = self.surroundings.level;
        let hillside = self.blended(position, own_level, |neighbour| Some(neighbour.level));
        let Some(water_lift) = self.water_lift() else {
            return hillside.lerp(own_level, self.terracing);
        };
        let shore = water_lift - self.wetness(position) * SHORE_SLOPE;
        hillside.min(shore).max(water_lift - WATER_DROP)
    }

    /// How far the water is above the mean height of the tile's field, if it has any.
    pub fn water_lift(&self) -> Option<f32> {
        let is_wet = self.ground.is_wet();
        is_wet.then_some(self.surroundings.level - WATER_DROP)
    }

    /// About how far out in the water a position is. It is negative on land.
    pub fn wetness(&self, position: Vec2) -> f32 {
        if !self.ground.is_wet() {
            return f32::MIN;
        }
        let on_board = self.surroundings.on_board(position);
        let mut offshore = f32::MAX;
        for neighbour in self
            .surroundings
            .neighbours
            .iter()
            .filter(|it| it.water == 0.0)
        {
            offshore = rounded_min(offshore, position.distance(neighbour.middle) - DRY_RADIUS);
        }
        offshore -= self.bays.at(on_board) * SHORE_WANDER;

        let water_of = |neighbour: &Neighbour| (neighbour.water > 0.0).then_some(neighbour.water);
        let water = self.blended(position, self.ground.water, water_of);
        // Nearly all under water, it has no islands.
        let flooding = water + smoothstep(0.6, 1.0, water);
        let in_pool = (flooding - self.pools.at(on_board)) * POOL_STEEPNESS;
        let off_track = self.paths.track_distance(position) - CAUSEWAY_MARGIN;
        let mut wetness = offshore.min(in_pool).min(off_track);
        if self.has_landmark {
            wetness = wetness.min(position.length() - LANDMARK_ISLAND_RADIUS);
        }
        wetness
    }

    /// From 1 along the middle of a track, through a half at its edge, to 0.
    pub fn wear(&self, position: Vec2) -> f32 {
        let half_widths_outside = self.paths.track_distance(position) / TRACK_HALF_WIDTH;
        ((1.0 - half_widths_outside) / 2.0).clamp(0.0, 1.0)
    }

    /// The colour of the ground at a position, as amounts of light.
    pub fn colour(&self, position: Vec2) -> Vec3 {
        let colour = self.ground.colour.linear();
        let accent = self.ground.accent.linear();
        // A field has one crop, and ends at its hedge.
        if self.ground.pattern == Pattern::Furrows {
            return colour.lerp(accent, smoothstep(0.3, 0.9, self.tile_accent));
        }
        let on_board = self.surroundings.on_board(position);
        let patch = smoothstep(0.3, 0.75, self.patches.at(on_board));
        let fringe = self.fringes.at(on_board);
        let own_accent = patch.lerp(self.tile_accent, TILE_ACCENT_SHARE);
        let neighbour = self.nearest_neighbour(position);
        if self.ground.is_wet() {
            let inland = -self.wetness(position) / BEACH_WIDTH;
            let beach = 1.0 - smoothstep(0.3, 0.8 + fringe * 0.6, inland);
            let is_bank = self.ground.water == 1.0 && neighbour.water == 0.0;
            let bank = if is_bank {
                neighbour.colour.linear()
            } else {
                colour
            };
            return bank.lerp(accent, beach);
        }
        // Each of two neighbours goes half of the way to the other's colour.
        let way_out = hexagon_norm(position.x + 0.5, position.y + 0.5);
        let borrowed = smoothstep(FRINGE_START, 1.0, way_out) * fringe;
        let is_alike = neighbour.colour == self.ground.colour || neighbour.water == 1.0;
        let borrowed = if is_alike { 0.0 } else { borrowed };
        let own = colour.lerp(accent, own_accent);
        // Blending the roots keeps a pale neighbour from outshining a dark tile.
        let root = own
            .map(f32::sqrt)
            .lerp(neighbour.colour.linear().map(f32::sqrt), borrowed * 0.7);
        root * root
    }

    fn nearest_neighbour(&self, position: Vec2) -> &Neighbour {
        let [first, others @ ..] = &self.surroundings.neighbours;
        let nearness = |neighbour: &Neighbour| position.dot(neighbour.middle);
        others.iter().fold(first, |nearest, other| {
            if nearness(other) > nearness(nearest) {
                other
            } else {
                nearest
            }
        })
    }

    /// A mean of the tile's own value and its neighbours', in which the nearest count most. A tile
    /// counts for nothing from one tile's width away, so only those that both know of count on the
    /// side between two.
    fn blended(&self, position: Vec2, own: f32, of: impl Fn(&Neighbour) -> Option<f32>) -> f32 {
        let weight_at = |middle: Vec2| (1.0 - position.distance_squared(middle)).max(0.0).powi(3);
        // A landmark may lean so far out that no tile counts there.
        let mut weights = weight_at(Vec2::ZERO).max(f32::MIN_POSITIVE);
        let mut differences = 0.0;
        for neighbour in &self.surroundings.neighbours {
            if let Some(value) = of(neighbour) {
                let weight = weight_at(neighbour.middle);
                weights += weight;
                differences += (value - own) * weight;
            }
        }
        own + differences / weights
    }
}

/// The lesser of two distances, and a little less where they are nearly equal.
fn rounded_min(one: f32, other: f32) -> f32 {
    let closeness = (1.0 - (one - other).abs() / SHORE_ROUNDING).max(0.0);
    one.min(other) - closeness * closeness * SHORE_ROUNDING / 4.0
}
