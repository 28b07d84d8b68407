//! Everything that a journey is played under, apart from its seed.

use super::balance::Balance;
use crate::grammar::{Grammar, Recency};
use crate::land::{Land, LandSettings};
use crate::story::Story;
use crate::terrain::ComposedLandmark;

/// What a journey is played under. It is passed to each call and never kept, because a writer may
/// change any of it between one action and the next.
#[derive(Clone, Copy)]
pub struct GameRules<'a> {
    /// How easy or hard the game is.
    pub balance: &'a Balance,
    /// What can happen.
    pub story: &'a Story,
    /// The words in which it is told.
    pub grammar: &'a Grammar,
    /// How strongly the grammar avoids repeating itself.
    pub recency: Recency,
    /// The grounds and regions.
    pub land: &'a LandSettings,
    /// The landmarks that the user has composed.
    pub composed: &'a [ComposedLandmark],
    /// Whether to keep what the grammar debugger needs to expand the latest text again. That is a
    /// copy of the grammar's history for each text, and bots have no use for it.
    pub keeps_text_origins: bool,
}

impl<'a> GameRules<'a> {
    /// The board of the journey with this seed.
    pub fn land(&self, seed: u64) -> Land<'a> {
        Land {
            seed,
            settings: self.land,
            composed: self.composed,
            balance: self.balance.of_land(),
        }
    }
}
