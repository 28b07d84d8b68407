//! All that decides a board's tiles, in a form that background work can keep.

use crate::land::{Land, LandBalance, LandSettings};
use crate::preset::Preset;
use crate::terrain::ComposedLandmark;

/// The owned form of a [`Land`].
#[derive(Clone, PartialEq)]
pub struct BoardInputs {
    seed: u64,
    settings: LandSettings,
    composed: Vec<ComposedLandmark>,
    balance: LandBalance,
}

impl BoardInputs {
    /// The board of the preset's own seed.
    pub fn of(preset: &Preset) -> Self {
        let land = preset.board(preset.seed);
        // Shapes do not decide where a landmark stands, so dragging one should start no work.
        let mut composed = land.composed.to_vec();
        for landmark in &mut composed {
            landmark.shapes.clear();
        }
        Self {
            seed: land.seed,
            settings: land.settings.clone(),
            composed,
            balance: land.balance,
        }
    }

    pub fn land(&self) -> Land<'_> {
        Land {
            seed: self.seed,
            settings: &self.settings,
            composed: &self.composed,
            balance: self.balance,
        }
    }
}
