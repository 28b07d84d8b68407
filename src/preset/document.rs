//! The preset itself: every section of settings, under one seed.

use super::grammar_settings::GrammarSettings;
use super::look::{Look, View};
use crate::game::Balance;
use crate::lsystem::{Ciphers, LSystems, Vessels};
use crate::terrain::{Squares, Terrain};
use crate::tuning::parameters;

/// The format of the presets that this release writes, and the newest that it reads.
// RENAME PRESET_VERSION
pub const VERSION: u32 = 1;

parameters! {
    /// Everything that can be tuned.
    pub struct Preset {
        /// The format of the file.
        version: u32 = VERSION;
        /// The number from which the whole world follows.
        seed: u64 = 1, 0, u64::MAX, "";
        /// The tile and its landmarks.
        terrain: Terrain = Terrain::default();
        /// The marching-squares panel.
        squares: Squares = Squares::default();
        /// The L-systems.
        lsystems: LSystems = LSystems::default();
        /// The eye-strain overlay.
        vessels: Vessels = Vessels::default();
        /// The cipher panel.
        ciphers: Ciphers = Ciphers::default();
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
