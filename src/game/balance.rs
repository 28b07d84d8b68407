//! The numbers that make the game easy or hard, and everything else that a journey is played under.

use crate::grammar::{Corpus, Grammar, Recency};
use crate::land::LandRules;
use crate::shared::Shared;
use crate::story::Story;
use crate::terrain::Landmark;
use crate::tuning::parameters;

pub const NAME: &str = "{*NAME}";
pub const LABEL: &str = "{*PASSENGER LABEL}";
pub const NOTE: &str = "{*PASSENGER NOTE}";

/// The text for what the driver sees of a place; `None` is a composed landmark.
pub fn sight(place: Option<Landmark>) -> String {
    format!("{{SIGHT {}}}", place.map_or("composed", Landmark::name))
}

/// The texts that the game expands itself, outside any storylet.
pub fn spoken_by_the_game() -> impl Iterator<Item = String> {
    Landmark::ALL
        .iter()
        .copied()
        .map(Some)
        .chain([None])
        .map(sight)
        .chain([NAME, LABEL, NOTE].map(str::to_owned))
}

parameters! {
    /// The game's balance.
    pub struct Balance {
        /// The provisions with which a journey starts. Each move uses one.
        start_provisions: u32 = 10, 0, 99, "provisions";
        /// The most provisions that the carriage holds.
        max_provisions: u32 = 22, 1, 99, "provisions";
        /// The coin with which a journey starts.
        start_coin: u32 = 5, 0, 99, "coin";
        /// How many passengers can ride at once.
        seats: u32 = 3, 1, 6, "seats";
        /// The usual length of a passenger's ride.
        ride_length: u32 = 9, 1, 40, "moves";
        /// The chance of a scene on bare salt with an empty carriage.
        scene_chance: f32 = 0.36, 0, 1, "×";
        /// What each passenger adds to that chance.
        party_chance: f32 = 0.17, 0, 0.5, "×";
        /// The share of tiles with a marker.
        markers: f32 = 0.14, 0, 0.5, "×";
        /// The share of tiles with a hamlet, well or shrine. It thins towards the north.
        settlements: f32 = 0.085, 0, 0.5, "×";
        /// The curse taken by stopping at an ordinary marker.
        dose_per_heat: f32 = 2.7, 0, 10, "dose";
        /// For how long reading a cipher shows the hot ground ahead.
        warning_length: u32 = 6, 0, 30, "moves";
        /// How far it is across each of the four regions.
        region_length: u32 = 10, 1, 100, "tiles";
        /// The words that show that people made the markers.
        words_for_made: u32 = 5, 0, 100, "words";
        /// The words that show that they are dangerous.
        words_for_danger: u32 = 13, 0, 100, "words";
        /// The words that show what the curse is.
        words_for_reveal: u32 = 23, 0, 100, "words";
        /// The words that show what might be done about it.
        words_for_remedy: u32 = 26, 0, 100, "words";
    }
}

/// What a journey is played under. Any of it may change between one action and the next.
#[derive(Clone, Copy)]
pub struct Rules<'a> {
    pub balance: &'a Balance,
    pub story: &'a Story,
    pub grammar: &'a Grammar,
    pub recency: Recency,
    /// How many composed landmarks can stand among the markers.
    pub composed: usize,
    /// Keep what the grammar debugger needs to say the latest text again. Bots have no use for it.
    pub keeps_origins: bool,
}

impl Rules<'_> {
    pub fn land(&self) -> LandRules {
        LandRules {
            markers: self.balance.markers,
            settlements: self.balance.settlements,
            region_length: self.balance.region_length,
            composed: self.composed,
        }
    }
}

/// The story sections of some corpora, read for this game.
pub fn read_story(corpora: &[Shared<Corpus>]) -> Story {
    Story::new(corpora)
}
