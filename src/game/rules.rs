//! Everything that a journey is played under, apart from its seed.

use super::balance::Balance;
use crate::grammar::{Grammar, Recency};
use crate::land::LandRules;
use crate::story::Story;

/// What a journey is played under. It is passed to each call and never kept, because a writer may
/// change any of it between one action and the next.
#[derive(Clone, Copy)]
// RENAME GameRules
pub struct Rules<'a> {
    /// How easy or hard the game is.
    pub balance: &'a Balance,
    /// What can happen.
    pub story: &'a Story,
    /// The words in which it is told.
    pub grammar: &'a Grammar,
    /// How strongly the grammar avoids repeating itself.
    pub recency: Recency,
    /// How many landmarks the user has composed, to stand among the markers.
    // RENAME composed_count
    pub composed: usize,
    /// Whether to keep what the grammar debugger needs to expand the latest text again. That is a
    /// copy of the grammar's history for each text, and bots have no use for it.
    // RENAME keeps_text_origins
    pub keeps_origins: bool,
}

impl Rules<'_> {
    /// The part that decides what stands on each tile.
    // RENAME land_rules
    pub fn land(&self) -> LandRules {
        LandRules {
            markers: self.balance.markers,
            settlements: self.balance.settlements,
            region_length: self.balance.region_length,
            composed: self.composed,
        }
    }
}
