//! The numbers that make the game easy or hard.

use crate::land::LandBalance;
use crate::tuning::parameters;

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
        /// The chance of a scene on a bare tile with an empty carriage.
        scene_chance: f32 = 0.36, 0, 1, "×";
        /// What each passenger adds to that chance.
        party_chance: f32 = 0.17, 0, 0.5, "×";
        /// The share of tiles with a marker.
        markers: f32 = 0.14, 0, 0.5, "×";
        /// The share of tiles with a hamlet, well or shrine. It thins towards the north.
        settlements: f32 = 0.085, 0, 0.5, "×";
        /// The curse taken by stopping at an ordinary marker.
        dose_per_heat: f32 = 1.3, 0, 10, "dose";
        /// The share of tiles at which a plume of heat begins.
        plumes: f32 = 0.08, 0, 0.25, "×";
        /// The heat of bands, plumes and seeps, where a marker has about 1. With 0 there are none.
        stray_heat: f32 = 8.5, 0, 20, "×";
        /// The share of wells that are poisoned.
        bad_wells: f32 = 0.35, 0, 1, "×";
        /// For how long a story's `learn` shows the hot ground ahead.
        warning_length: u32 = 6, 0, 30, "moves";
        /// How far it is across a region of the usual length.
        region_length: u32 = 10, 1, 100, "tiles";
        /// The words that show that people made the markers.
        words_for_made: u32 = 5, 0, 100, "words";
        /// The words that show that they are dangerous.
        words_for_danger: u32 = 13, 0, 100, "words";
        /// The words that show what the curse is.
        words_for_reveal: u32 = 22, 0, 100, "words";
        /// The words that show what might be done about it.
        words_for_remedy: u32 = 26, 0, 100, "words";
    }
}

impl Balance {
    /// The part that decides what stands on each tile.
    pub fn of_land(&self) -> LandBalance {
        LandBalance {
            marker_share: self.markers,
            settlement_share: self.settlements,
            region_length: self.region_length,
            plume_share: self.plumes,
            stray_heat: self.stray_heat,
            bad_well_share: self.bad_wells,
        }
    }

    /// How many of the four steps of understanding this many cipher words have earned.
    pub(super) fn insight(&self, words_known: usize) -> i32 {
        let steps = self.words_for_each_step().into_iter();
        let earned = steps.take_while(|&needed| words_known >= needed as usize);
        earned.count() as i32
    }

    /// How many cipher words in all would earn the next step, if there is one.
    pub fn words_for_next_step(&self, words_known: usize) -> Option<u32> {
        let steps = self.words_for_each_step();
        steps.get(self.insight(words_known) as usize).copied()
    }

    fn words_for_each_step(&self) -> [u32; 4] {
        [
            self.words_for_made,
            self.words_for_danger,
            self.words_for_reveal,
            self.words_for_remedy,
        ]
    }
}
