//! Everything about the land that a preset holds: its grounds, and the regions that mix them.

use super::bundled::BUNDLED_LAND;
use super::ground::Ground;
use super::hex::Hex;
use super::region::Region;
use crate::files::nearest_name_hint;
use crate::tuning::{Parameter, parameters};

impl Parameter for Hex {}

parameters! {
    /// The land that the board is made of.
    pub struct LandSettings {
        /// The ground under the tile in the Terrain panel.
        selected: String = "meadow".to_owned();
        /// How wrongly the plants of the tile in the Terrain panel grow.
        curse: f32 = 0.0, 0, 1, "×";
        /// The tile of the board whose seed the Terrain panel uses, if one has been opened there.
        opened_tile: Option<Hex> = None;
        /// How far the tops of hills stand above the hollows.
        hills: f32 = 0.34, 0, 0.5, "tiles";
        /// How far it is from one hill to the next.
        hill_spacing: f32 = 3.0, 1, 12, "tiles";
        /// How much of a slope is taken as steps between tiles.
        terracing: f32 = 0.28, 0, 1, "×";
        /// How far each tile may lie above or below its hill, at random.
        unevenness: f32 = 0.008, 0, 0.04, "tiles";
        /// How wide a patch of one ground is.
        patch_size: f32 = 2.3, 1, 12, "tiles";
        /// The depth of the band in which one region gives way to the next, as a share of a region.
        blending: f32 = 0.4, 0, 1, "×";
        /// How far salt turns to the palette's far ground on the way north.
        greying: f32 = 0.3, 0, 1, "×";
        /// Let heat blacken salt, so that it shows where nothing grows.
        scorching: bool = false;
        /// The kinds of ground.
        grounds: Vec<Ground> = BUNDLED_LAND.grounds.clone();
        /// From south to north. The last goes on for ever.
        regions: Vec<Region> = BUNDLED_LAND.regions.clone();
    }
}

impl LandSettings {
    /// The name of each ground.
    pub fn ground_names(&self) -> impl Iterator<Item = &str> {
        self.grounds.iter().map(|ground| ground.name.as_str())
    }

    /// The position of the ground with this name, in any letter case.
    pub fn ground_index(&self, name: &str) -> Option<usize> {
        self.ground_names()
            .position(|known| known.eq_ignore_ascii_case(name))
    }

    /// The same, or else what is wrong with the name.
    pub fn require_ground(&self, name: &str) -> Result<usize, String> {
        self.ground_index(name).ok_or_else(|| {
            let suggestion = nearest_name_hint(name, self.ground_names());
            format!("there is no ground \"{name}\"{suggestion}")
        })
    }

    /// The ground at a position in the list. A preset with no grounds is refused when it is read,
    /// but is given plain salt here.
    pub fn ground(&self, index: usize) -> &Ground {
        self.grounds.get(index).unwrap_or(&BUNDLED_LAND.fallback)
    }

    /// The position of the ground under the Terrain panel's tile. It is the first, if the one that
    /// is selected has gone.
    pub fn selected_index(&self) -> usize {
        self.ground_index(&self.selected).unwrap_or(0)
    }
}
