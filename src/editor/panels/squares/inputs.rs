//! The part of a preset that the Squares panel's background jobs read.

use crate::preset::Preset;
use crate::terrain::{SquaresSettings, Terrain};

/// Everything that decides which field is sampled, and how its outline is drawn.
#[derive(Clone, PartialEq)]
pub struct SquaresInputs {
    pub squares: SquaresSettings,
    /// The tile, which matters when the field is a slice through it.
    pub terrain: Terrain,
    pub seed: u64,
}

impl SquaresInputs {
    /// Copies them out of a preset.
    pub fn of(preset: &Preset) -> Self {
        Self {
            squares: preset.squares.clone(),
            terrain: preset.tile_terrain(),
            seed: preset.tile_seed(),
        }
    }
}
