//! The tile being edited, as the preset's terrain and land make it together.

use super::document::Preset;
use crate::files::Problem;
use crate::land::{Flora, FloraInputs, Site, Surroundings, TilePlan};
use crate::progress::{Cancelled, Progress};
use crate::terrain::Terrain;

impl Preset {
    /// Its seed, which is that of a tile of the board if one has been opened.
    pub fn tile_seed(&self) -> u64 {
        let opened_tile = self.land.opened_tile;
        opened_tile.map_or(self.seed, |hex| hex.seed(self.seed))
    }

    /// Its terrain, as rough as its ground makes it.
    pub fn tile_terrain(&self) -> Terrain {
        let mut terrain = self.terrain.clone();
        terrain.noise.amplitude *= self.land.ground(self.land.selected_index()).relief;
        terrain
    }

    /// Its plan. No hill lifts it, so that it keeps the coordinates of its field.
    pub fn tile_plan(&self) -> TilePlan {
        let ground_index = self.land.selected_index();
        let ground = self.land.ground(ground_index);
        let site = Site::alone(self.tile_seed(), ground_index, self.land.curse);
        let site = Site {
            landmark: self.terrain.landmark.parse().ok(),
            is_open: ground.passable,
            ..site
        };
        let surroundings = match self.land.opened_tile {
            Some(hex) => Surroundings::of(&self.board(self.seed), hex, &site).levelled(),
            None => Surroundings::of_lone_tile(ground, self.seed),
        };
        TilePlan::new(&self.land, self.tile_terrain(), site, surroundings)
    }

    /// A warning, if any of its shapes is too thin for its resolution.
    pub fn tile_thinness(&self) -> Option<Problem> {
        let terrain = self.tile_terrain();
        terrain.thin_shapes(self.tile_seed(), terrain.resolution)
    }

    /// What the plants of its ground depend on.
    pub fn tile_flora_inputs(&self) -> FloraInputs {
        let ground = self.land.ground(self.land.selected_index());
        FloraInputs::new(std::slice::from_ref(ground), &self.lsystems, self.seed)
    }

    /// Grows the plants of its ground.
    pub fn tile_flora(&self, progress: &Progress) -> Result<Flora, Cancelled> {
        self.tile_flora_inputs().grow(progress)
    }
}
