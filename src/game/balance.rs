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
        dose_per_heat: f32 = 2.7, 0, 10, "dose";
        /// For how long reading a cipher shows the hot ground ahead.
        warning_length: u32 = 6, 0, 30, "moves";
        /// How far it is across a region of the usual length.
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

impl Balance {
    /// The part that decides what stands on each tile.
    pub fn of_land(&self) -> LandBalance {
        LandBalance {
            marker_share: self.markers,
            settlement_share: self.settlements,
            region_length: self.region_length,
        }
    }

    /// How many of the four steps of understanding this many cipher words have earned.
    pub(super) fn insight(&self, words_known: usize) -> i32 {
        let words_for_each_step = [
            self.words_for_made,
            self.words_for_danger,
            self.words_for_reveal,
            self.words_for_remedy,
        ];
        let earned = words_for_each_step
            .into_iter()
            .take_while(|&needed| words_known >= needed as usize);
        earned.count() as i32
    }
}
