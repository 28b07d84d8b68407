//! Which tiles of the endless board a picture shows.
//!
//! Positions here are an x and a z in tiles, from the camera's focus.

use super::projection::BoardWindow;
use super::settings::BoardSettings;
use crate::land::{Hex, Site, TALL_PLANT_HEIGHT};
use crate::terrain::APOTHEM;
use glam::{Vec2, Vec3, vec2};

/// No landmark is expected to stand higher than this above its ground, or to lean further out of
/// its tile.
const TALLEST_LANDMARK: f32 = 1.15;
const LANDMARK_OVERHANG: f32 = 0.35;
/// A plant may be this many times as tall as its kind, and hang over by this share of its height.
const PLANT_GROWTH: f32 = 1.3;
const PLANT_OVERHANG: f32 = 0.4;
/// A tile's ground may be this much above or below its level, where it meets its neighbours.
const GROUND_PLAY: f32 = 0.1;

/// The room that a tile and all that is on it may take up.
#[derive(Clone, Copy, Debug)]
pub struct TileReach {
    /// The height of its ground above the camera's focus.
    level: f32,
    /// The height above that ground of the tallest thing whose shadow matters, or 0 if none does.
    pub tallest: f32,
    /// How far things may hang over its sides.
    overhang: f32,
}

impl TileReach {
    pub fn of(hex: Hex, site: &Site, settings: &BoardSettings) -> Self {
        let ground = settings.land.ground(site.ground);
        let plants = ground.plants.iter().map(|planting| planting.height);
        let stones = ground.stones.iter().map(|stones| stones.height);
        let tall = plants
            .chain(stones)
            .filter(|height| *height >= TALL_PLANT_HEIGHT);
        let mut tallest = tall.fold(0.0, f32::max) * PLANT_GROWTH;
        let mut overhang = tallest * PLANT_OVERHANG;
        if !site.is_bare() {
            tallest = TALLEST_LANDMARK;
            overhang = LANDMARK_OVERHANG;
        }
        let lift = settings.board().level(hex, site.ground);
        Self {
            level: settings.terrain.isovalue + lift - settings.mean_level(),
            tallest,
            overhang,
        }
    }
}

/// The part of the board that a picture shows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sight {
    /// The north-western and the south-eastern corner, at the height of the focus.
    min: Vec2,
    max: Vec2,
    /// How much further north a point appears for each tile of its height.
    north_per_height: f32,
}

impl Sight {
    /// What a window shows whose camera looks at the origin.
    pub fn of(window: &BoardWindow) -> Self {
        let projection = window.projection;
        let pixels_per_tile = projection.pixel_of(Vec3::new(1.0, 0.0, 1.0));
        Self {
            min: window.corner / pixels_per_tile,
            max: (window.corner + window.size) / pixels_per_tile,
            north_per_height: -projection.pixel_of(Vec3::Y).y / pixels_per_tile.y,
        }
    }

    /// Whether any of a tile with its middle here can show.
    pub fn may_show(&self, middle: Vec2, reach: TileReach) -> bool {
        let half_width = 0.5 + reach.overhang;
        let top = reach.level + GROUND_PLAY + reach.tallest;
        let bottom = reach.level - GROUND_PLAY;
        let northmost = middle.y - APOTHEM - top * self.north_per_height;
        let southmost = middle.y + APOTHEM - bottom * self.north_per_height;
        let is_within_width =
            middle.x + half_width > self.min.x && middle.x - half_width < self.max.x;
        is_within_width && southmost > self.min.y && northmost < self.max.y
    }

    /// No tile further than this from the focus can show.
    pub fn furthest(&self) -> f32 {
        let corner = self.min.abs().max(self.max.abs());
        (corner + vec2(1.0, 1.0 + TALLEST_LANDMARK * self.north_per_height)).length()
    }
}
