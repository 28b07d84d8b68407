//! Works out which tiles the board needs: those that show or soon may, and those that shadow them.

use super::settings::BoardSettings;
use super::sight::{Sight, TileReach};
use crate::land::{Hex, Site, hexes_within};
use glam::{Vec2, Vec3, Vec3Swizzles};

/// Longer shadows are cut off, in tiles, since each tile more is one more to wait for and to draw.
const LONGEST_SHADOW: f32 = 2.2;
/// How far to the side of a shadow's line a tile may be: just enough to take in all six neighbours,
/// which are 0.87 away.
const SHADOW_HALF_WIDTH: f32 = 0.95;
/// Tiles are sorted by their squared distance in whole hundredths, so that those in one ring tie
/// whatever their rounding errors.
const DISTANCE_STEPS: f32 = 100.0;

/// How soon a tile is needed. The order is that in which tiles are made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Need {
    /// It shows when the camera is on the centre tile.
    Now,
    /// It may show during the next move, or did during the last.
    Soon,
    /// It is wanted only for its shadow, and needs no sprite.
    Shadow,
}

/// A tile that should be ready.
#[derive(Clone, Copy)]
pub struct WantedTile {
    pub hex: Hex,
    pub site: Site,
    pub reach: TileReach,
    pub need: Need,
}

impl WantedTile {
    /// Whether what stands on it may hide the sun or the sky from another tile.
    pub fn may_shadow(&self, other: Hex, to_sun: Vec3) -> bool {
        if self.reach.tallest == 0.0 || other == self.hex {
            return false;
        }
        let away = -to_sun.xz().normalize_or_zero();
        let length = (self.reach.tallest * to_sun.xz().length() / to_sun.y).min(LONGEST_SHADOW);
        let offset = other.position_from(self.hex);
        let nearest_on_line = away * offset.dot(away).clamp(0.0, length);
        // A landmark may lean over any neighbour, but trees darken only those away from the sun.
        let is_in_its_way = !self.site.is_bare() || offset.dot(away) > 0.0;
        is_in_its_way && offset.distance(nearest_on_line) < SHADOW_HALF_WIDTH
    }
}

/// All but the sites that decides which tiles are wanted.
#[derive(Clone, Debug, PartialEq)]
pub struct Outlook {
    pub centre: Hex,
    pub sight: Sight,
    /// The tiles that the camera may go to next, and the one that it has come from.
    pub other_focuses: Vec<Hex>,
    pub to_sun: Vec3,
}

impl Outlook {
    /// The wanted tiles, in the order in which to make them. The first is the centre.
    pub fn wanted_tiles(
        &self,
        site_at: impl Fn(Hex) -> Site,
        settings: &BoardSettings,
    ) -> Vec<WantedTile> {
        let one_move = 1.0;
        let search_radius = self.sight.furthest() + one_move + LONGEST_SHADOW / 2.0;
        let mut tiles = Vec::new();
        for hex in hexes_within(self.centre, search_radius) {
            let site = site_at(hex);
            let reach = TileReach::of(hex, &site, settings);
            tiles.push(WantedTile {
                hex,
                site,
                reach,
                need: self.need_of(hex, reach),
            });
        }
        let seen = tiles.iter().filter(|tile| tile.need != Need::Shadow);
        let seen: Vec<Hex> = seen.map(|tile| tile.hex).collect();
        tiles.retain(|tile| {
            tile.need != Need::Shadow || seen.iter().any(|hex| tile.may_shadow(*hex, self.to_sun))
        });
        let distance =
            |hex: Hex| (hex.position_from(self.centre).length_squared() * DISTANCE_STEPS) as u32;
        tiles.sort_by_key(|tile| (tile.need, distance(tile.hex)));
        tiles
    }

    fn need_of(&self, hex: Hex, reach: TileReach) -> Need {
        let shows_from = |focus: Vec2| {
            let middle = hex.position_from(self.centre) - focus;
            self.sight.may_show(middle, reach)
        };
        let mut others = self.other_focuses.iter();
        if hex == self.centre || shows_from(Vec2::ZERO) {
            Need::Now
        } else if others.any(|focus| shows_from(focus.position_from(self.centre))) {
            Need::Soon
        } else {
            Need::Shadow
        }
    }
}
