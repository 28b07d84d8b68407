//! Everything that a journey is played under, apart from its seed.

use super::balance::Balance;
use crate::grammar::{Grammar, Recency};
use crate::land::LandRules;
use crate::story::Story;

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
    /// How many landmarks the user has composed, to stand among the markers.
    pub composed_count: usize,
    /// Whether to keep what the grammar debugger needs to expand the latest text again. That is a
    /// copy of the grammar's history for each text, and bots have no use for it.
    pub keeps_text_origins: bool,
}

impl GameRules<'_> {
    /// The part that decides what stands on each tile.
    pub fn land_rules(&self) -> LandRules {
        LandRules {
            marker_share: self.balance.markers,
            settlement_share: self.balance.settlements,
            region_length: self.balance.region_length,
            composed_count: self.composed_count,
        }
    }
}
