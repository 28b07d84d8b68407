//! How high and how rough each tile is.

use super::board::Land;
use super::hex::Hex;
use super::neighbourhood::hexes_within;
use super::noise::{BoardNoise, smoothstep};
use super::site::Site;
use crate::dice::Dice;
use crate::terrain::{Landmark, Terrain};

/// The share of the preset's roughness that the ground of the south has.
const SOUTHERN_ROUGHNESS: f32 = 0.45;
/// The further share that the far north has.
const EXTRA_NORTHERN_ROUGHNESS: f32 = 0.35;
/// Hills flatten out towards water from this far away, in tiles, so that every lake lies in a
/// hollow. It takes in two rings of tiles.
const SHORE_REACH: f32 = 1.8;
/// They would reach their full height at this distance from it.
const FULL_HILL_DISTANCE: f32 = 2.2;
/// The noise below the first value is the floor of a valley, and above the second a hill's top.
const HILL_NOISE_RANGE: [f32; 2] = [0.1, 0.9];

impl Land<'_> {
    /// How far the middle of a tile on this ground is lifted above the terrain's own height.
    pub fn level(&self, hex: Hex, ground: usize) -> f32 {
        let ground = self.settings.ground(ground);
        if ground.is_wet() || self.settings.hills == 0.0 {
            return ground.height;
        }
        let noise = BoardNoise::new(self.seed, "hills", self.settings.hill_spacing);
        let [valley, top] = HILL_NOISE_RANGE;
        let hill = smoothstep(valley, top, noise.at(hex.world_position()));
        let inland = smoothstep(0.0, FULL_HILL_DISTANCE, self.distance_to_water(hex));
        ground.height + self.settings.hills * hill * inland * inland
    }

    /// From the middle of a tile to that of the nearest wet one, or a long way if none is near.
    fn distance_to_water(&self, hex: Hex) -> f32 {
        let is_wet = |near: &Hex| {
            let (ground, _) = self.ground_and_passage(*near);
            self.settings.ground(ground).is_wet()
        };
        let wet_tiles = hexes_within(hex, SHORE_REACH).filter(is_wet);
        let distances = wet_tiles.map(|near| near.position_from(hex).length());
        distances.fold(FULL_HILL_DISTANCE, f32::min)
    }

    /// The preset's terrain as it is at one site: with that site's landmark and roughness.
    pub fn site_terrain(&self, base: &Terrain, site: &Site) -> Terrain {
        let landmark_name = match (site.landmark, base.composed.get(site.composed_index)) {
            (Some(built_in), _) => built_in.name(),
            (None, Some(composed)) => &composed.name,
            (None, None) => Landmark::Salt.name(),
        };
        let ground = self.settings.ground(site.ground);
        let mut terrain = base.clone();
        terrain.landmark = landmark_name.to_owned();
        // Water must lie at one height, and the isovalue is the mean height of the ground.
        if !ground.is_wet() {
            terrain.isovalue += Dice::new(site.seed, "level").spread(self.settings.unevenness);
        }
        let roughness = SOUTHERN_ROUGHNESS + EXTRA_NORTHERN_ROUGHNESS * site.northness;
        terrain.noise.amplitude *= roughness * ground.relief;
        terrain
    }
}
