//! What things are worth to an attentive player, judged from what the screen shows and no more.
//!
//! Worth has no unit, and only the ratios matter. With 10 coin and 4 provisions, a coin is worth
//! 0.9 − 10 × 0.04 = 0.5 and a provision 1.6 − 4 × 0.075 = 1.3. So to pay 2 coin for 5 provisions
//! is worth 5.5, more than any whim can outweigh against doing nothing. With 20 provisions the same
//! trade is worth −0.5, and could go either way.
//!
//! The *reveal* is when the driver has learned enough words to know what the curse is. An option
//! that *stirs* the curse adds a little dose, and one that *deepens* it adds more.
//!
//! The weights describe a plausible player, and not the best one. The balance figures are measured
//! with them, so changing one changes those figures.

use super::journey::Journey;
use super::outlook::{MOVES_IN_SIGHT, Outlook, TileSight};
use super::preview::ChoicePreview;
use super::rules::GameRules;
use crate::land::{Direction, Hex};
use crate::story::Tidings;
use crate::story::quality_names::{COIN, DOSE, PROVISIONS};
use crate::terrain::Landmark;
use std::collections::BTreeMap;

/// The worth of one more of something, which falls the more of it the driver has.
struct FallingWorth {
    /// For a driver who has none.
    at_none: f32,
    /// How much less for each that the driver has.
    fall: f32,
    /// It never falls below this.
    least: f32,
}

impl FallingWorth {
    fn when_holding(&self, held: i32) -> f32 {
        (self.at_none - held as f32 * self.fall).max(self.least)
    }
}

const PROVISION_WORTH: FallingWorth = FallingWorth {
    at_none: 1.6,
    fall: 0.075,
    least: 0.05,
};
const COIN_WORTH: FallingWorth = FallingWorth {
    at_none: 0.9,
    fall: 0.04,
    least: 0.2,
};
/// Before the reveal, words are the aim of the game, and worth some curse.
const WORD_WORTH_BEFORE_REVEAL: f32 = 3.0;
/// After it, they are a curiosity.
const WORD_WORTH_AFTER_REVEAL: f32 = 0.5;
/// About how much of a word one clue gives.
const WORDS_PER_CLUE: f32 = 0.6;
/// A passenger is worth a little beyond the fare.
const PASSENGER_WORTH: f32 = 1.0;

/// The blood vessels on screen show the dose roughly, so the bot rounds down to a multiple of this.
const DOSE_READING_STEP: i32 = 20;
/// What it costs a healthy driver to stir the curse.
const BASE_CURSE_COST: f32 = 0.8;
/// That cost rises by 1 with each this much dose, as the bot grows afraid.
const DOSE_PER_CURSE_COST: f32 = 50.0;
/// Each heat level of a tile counts as this much of stirring the curse.
const CURSE_PER_HEAT_LEVEL: f32 = 0.5;
/// The highest heat level.
const DEADLY: i32 = 3;
/// The heat guessed for bare ground that looks blighted or is known to be deadly, and for a bad well.
const BLIGHTED_HEAT_GUESS: f32 = 11.0;
/// The same for each of the three tiles that a stone warns of, since not all of them need be hot.
const WARNED_HEAT_GUESS: f32 = 9.0;
const MARKER_HEAT_GUESS: f32 = 2.2;
/// The same for ground of which nothing is known.
const LIVING_GROUND_HEAT_GUESS: f32 = 1.0;

/// How many provisions the bot expects a settlement to be good for.
const PROVISIONS_PER_SETTLEMENT: f32 = 4.0;
/// Before the reveal a marker is worth a little over one word, and after it nothing.
const MARKER_WORTH_BEFORE_REVEAL: f32 = 3.6;
/// A door in sight, a way into the waste's repository, is mildly interesting.
const DOOR_WORTH: f32 = 1.0;
/// Added to each way from which the door, or a passenger's hamlet, can still be reached.
const DOOR_IN_REACH_WORTH: f32 = 8.0;
const FARE_IN_REACH_WORTH: f32 = 6.0;
/// A road that runs into a lake or a crag is worse than any that does not.
const BARRED_ROAD_WORTH: f32 = -1000.0;
/// Each move further ahead counts for this much of the one before, since plans change.
const LOOKAHEAD_DISCOUNT: f32 = 0.6;

/// Whether a driver minds what stones, plants and the cat say of the road.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Heed {
    Taken,
    Ignored,
}

/// What things are worth, as a journey now stands.
pub struct Appraiser {
    coin_worth: f32,
    provision_worth: f32,
    word_worth: f32,
    marker_worth: f32,
    /// What it costs to stir the curse. To deepen it costs twice as much.
    curse_cost: f32,
}

impl Appraiser {
    pub fn new(journey: &Journey) -> Self {
        let apparent_dose = journey.stored_quality(DOSE) / DOSE_READING_STEP * DOSE_READING_STEP;
        let mut appraiser = Self {
            coin_worth: COIN_WORTH.when_holding(journey.stored_quality(COIN)),
            provision_worth: PROVISION_WORTH.when_holding(journey.stored_quality(PROVISIONS)),
            word_worth: WORD_WORTH_BEFORE_REVEAL,
            marker_worth: MARKER_WORTH_BEFORE_REVEAL,
            curse_cost: BASE_CURSE_COST + apparent_dose as f32 / DOSE_PER_CURSE_COST,
        };
        if journey.has_reached_reveal() {
            appraiser.word_worth = WORD_WORTH_AFTER_REVEAL;
            appraiser.marker_worth = 0.0;
        }
        appraiser
    }

    pub fn worth_of_choice(&self, preview: ChoicePreview) -> f32 {
        let coin = preview.coin as f32 * self.coin_worth;
        let clues = preview.clues.unwrap_or(0) as f32;
        let words = (preview.words as f32 + clues * WORDS_PER_CLUE) * self.word_worth;
        let provisions = preview.provisions as f32 * self.provision_worth;
        let curse = preview.curse as f32 * self.curse_cost;
        let passengers = preview.seats.max(0) as f32 * PASSENGER_WORTH;
        coin + words + provisions - curse + passengers
    }

    /// The worth of each way on, from left to right.
    pub fn worth_of_ways(&self, journey: &Journey, heed: Heed, rules: &GameRules) -> [f32; 3] {
        let outlook = Outlook::new(journey, rules);
        let with_worth = |hex| (hex, self.worth_of_tile(&outlook.sight(hex), heed));
        let tiles: BTreeMap<_, _> = outlook.tiles_ahead().into_iter().map(with_worth).collect();
        let mut stops: Vec<(Hex, f32)> = Vec::new();
        for destination in journey.party().filter_map(|it| it.destination.as_ref()) {
            stops.push((destination.hex, FARE_IN_REACH_WORTH));
        }
        stops.extend(journey.door_ahead().map(|door| (door, DOOR_IN_REACH_WORTH)));

        Direction::ALL.map(|direction| {
            let mut worth = worth_of_road(&tiles, journey.hex.step(direction), MOVES_IN_SIGHT);
            for (stop, stop_worth) in &stops {
                if journey.is_way_to(direction, *stop, rules) {
                    worth += stop_worth;
                }
            }
            worth
        })
    }

    /// `None` for a tile that cannot be entered.
    fn worth_of_tile(&self, sight: &TileSight, heed: Heed) -> Option<f32> {
        let heat_level = match heed {
            Heed::Taken => expected_heat_level(sight),
            // Anyone knows that markers are unhealthy.
            Heed::Ignored if is_marker(sight.landmark) => MARKER_HEAT_GUESS,
            Heed::Ignored => LIVING_GROUND_HEAT_GUESS,
        };
        let curse = heat_level * CURSE_PER_HEAT_LEVEL * self.curse_cost;
        let worth = self.worth_of_landmark(sight.landmark) - curse;
        sight.is_open.then_some(worth)
    }

    fn worth_of_landmark(&self, landmark: Option<Landmark>) -> f32 {
        if is_marker(landmark) {
            self.marker_worth
        } else if landmark.is_some_and(Landmark::is_inhabited) {
            PROVISIONS_PER_SETTLEMENT * self.provision_worth
        } else if landmark == Some(Landmark::Door) {
            DOOR_WORTH
        } else {
            0.0
        }
    }
}

/// `None` is a landmark that the user composed, which counts as a marker.
fn is_marker(landmark: Option<Landmark>) -> bool {
    landmark.is_none_or(Landmark::is_marker)
}

/// The worth of the best road that begins with `hex` and is `length` tiles long.
fn worth_of_road(tiles: &BTreeMap<Hex, Option<f32>>, hex: Hex, length: u32) -> f32 {
    let Some(&Some(this_tile)) = tiles.get(&hex) else {
        return BARRED_ROAD_WORTH;
    };
    if length <= 1 {
        return this_tile;
    }
    let onward = Direction::ALL.map(|way| worth_of_road(tiles, hex.step(way), length - 1));
    let best_onward = onward.into_iter().fold(f32::NEG_INFINITY, f32::max);
    this_tile + LOOKAHEAD_DISCOUNT * best_onward
}

/// The heat that a tile is likely to have, on the scale of its levels, which goes on past 3.
fn expected_heat_level(sight: &TileSight) -> f32 {
    if sight.is_dowsed_bad || sight.tidings == Some(Tidings::BadWater) {
        return BLIGHTED_HEAT_GUESS;
    }
    if sight.landmark != Some(Landmark::Salt) {
        let is_hot = is_marker(sight.landmark) || sight.looks_blighted;
        return if is_hot { MARKER_HEAT_GUESS } else { 0.0 };
    }
    match (sight.known_heat, sight.tidings) {
        (Some(DEADLY), _) => BLIGHTED_HEAT_GUESS,
        (Some(level), _) => level as f32,
        _ if sight.looks_blighted => BLIGHTED_HEAT_GUESS,
        (None, Some(Tidings::Hot)) => WARNED_HEAT_GUESS,
        (None, Some(Tidings::Clean)) => 0.0,
        (None, _) => LIVING_GROUND_HEAT_GUESS,
    }
}
