//! The preset itself: every section of settings, under one seed.
//!
//! Each field reads `name: type = default`, followed for the seed by `min, max, "unit"`.

use super::grammar_settings::GrammarSettings;
use super::look::{Look, View};
use crate::game::Balance;
use crate::land::{Land, LandSettings};
use crate::lsystem::{CipherSettings, LSystemLibrary, VesselSettings};
use crate::terrain::{SquaresSettings, Terrain};
use crate::tuning::parameters;

/// The format of the presets that this release writes, and the newest that it reads.
pub const PRESET_VERSION: u32 = 2;

parameters! {
    /// Everything that can be tuned.
    pub struct Preset {
        /// The format of the file.
        version: u32 = PRESET_VERSION;
        /// The number from which the whole world follows.
        seed: u64 = 1, 0, u64::MAX, "";
        /// The tile and its landmarks.
        terrain: Terrain = Terrain::default();
        /// The grounds and regions of the board.
        land: LandSettings = LandSettings::default();
        /// The marching-squares panel.
        squares: SquaresSettings = SquaresSettings::default();
        /// The L-systems.
        lsystems: LSystemLibrary = LSystemLibrary::default();
        /// The eye-strain overlay.
        vessels: VesselSettings = VesselSettings::default();
        /// The cipher panel.
        ciphers: CipherSettings = CipherSettings::default();
        /// The text grammar and its corpora.
        grammar: GrammarSettings = GrammarSettings::default();
        /// Colour and light.
        look: Look = Look::default();
        /// The camera of the terrain panel.
        view: View = View::default();
        /// The game's balance.
        game: Balance = Balance::default();
    }
}

impl Preset {
    /// The board that a journey with this seed would cross.
    pub fn board(&self, seed: u64) -> Land<'_> {
        Land {
            seed,
            settings: &self.land,
            composed: &self.terrain.composed,
            balance: self.game.of_land(),
        }
    }
}
