//! Players that are not people.
//!
//! The careful bot stands in for an attentive player, so that the game's balance can be measured.
//! It gives each option a worth, from what the screen shows and nothing else, adds a random whim to
//! each, and takes the best. On the road, a tile's worth includes that of the best way on from it.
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

use super::action::Action;
use super::journey::{Journey, Phase};
use super::preview::ChoicePreview;
use super::rules::GameRules;
use super::scene::Scene;
use crate::dice::Dice;
use crate::land::{Direction, Hex, Site};
use crate::story::quality_names::{COIN, DOSE, MOVES, PROVISIONS};
use crate::terrain::Landmark;
use crate::tuning::choices;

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
/// With no warning, the heat level guessed for ground that looks blighted, as levels 2 and 3 do.
const BLIGHTED_HEAT_GUESS: f32 = 2.2;
/// With no warning, the heat level guessed for other ground, which is at level 0 or 1.
const LIVING_GROUND_HEAT_GUESS: f32 = 0.5;

/// How many provisions the bot expects a settlement to be good for.
const PROVISIONS_PER_SETTLEMENT: f32 = 4.0;
/// Before the reveal a marker is worth a little over one word, and after it nothing.
const MARKER_WORTH_BEFORE_REVEAL: f32 = 3.6;
/// A door in sight, a way into the waste's repository, is mildly interesting.
const DOOR_WORTH: f32 = 1.0;
/// Added to the direction that the game says leads to the door. It outweighs most detours.
const WAY_TO_DOOR_WORTH: f32 = 5.0;
/// A road that runs into a lake or a crag is worse than any that does not.
const BARRED_ROAD_WORTH: f32 = -1000.0;
/// How many moves ahead the screen shows.
const MOVES_IN_SIGHT: u32 = 3;
/// Each move further ahead counts for this much of the one before, since plans change.
const LOOKAHEAD_DISCOUNT: f32 = 0.6;

/// The most that whim adds to or takes from an option in a scene. With none, every bot would give
/// the same answers, and many storylets would never be reached.
const CHOICE_WHIM: f32 = 2.2;
/// The same for a direction. It is smaller, so that a hungry bot seldom misses a settlement.
const ROAD_WHIM: f32 = 0.8;

choices! {
    /// How a bot decides.
    pub enum Policy {
        Random = "random",
        /// Weighs what the screen shows, and nothing else.
        Careful = "careful",
    }
}

/// A player that is not a person.
pub struct Bot {
    policy: Policy,
    /// For its whims. They are apart from the journey's, which it must not disturb.
    dice: Dice,
}

impl Bot {
    /// A bot whose whims follow from `seed`.
    pub fn new(policy: Policy, seed: u64) -> Self {
        Self {
            policy,
            dice: Dice::new(seed, "bot"),
        }
    }

    /// What it would do next. After a final ending that is `Continue`, which the journey refuses.
    pub fn decide(&mut self, journey: &Journey, rules: &GameRules) -> Action {
        match journey.phase() {
            Phase::Road => Action::Go(self.choose_direction(journey, rules)),
            Phase::Choice(scene) => Action::Choose(self.choose_offer(scene, journey, rules)),
            Phase::Outcome(_) | Phase::Ended(_) => Action::Continue,
        }
    }

    fn choose_direction(&mut self, journey: &Journey, rules: &GameRules) -> Direction {
        let appraiser = Appraiser {
            way_to_door: journey.way_to_door(rules),
            ..Appraiser::new(journey, rules)
        };
        let worth_of = |direction| appraiser.worth_of_direction(direction);
        let open = Direction::ALL.into_iter();
        let open = open.filter(|direction| journey.can_go(*direction, rules));
        let best = self.pick_best(open, worth_of, ROAD_WHIM);
        best.unwrap_or(Direction::North)
    }

    fn choose_offer(&mut self, scene: &Scene, journey: &Journey, rules: &GameRules) -> usize {
        let appraiser = Appraiser::new(journey, rules);
        let offers = &scene.offers;
        let affordable =
            (0..offers.len()).filter(|&index| journey.can_afford(&offers[index], rules));
        let worth_of = |index: usize| appraiser.worth_of_choice(offers[index].preview);
        self.pick_best(affordable, worth_of, CHOICE_WHIM)
            .unwrap_or(0)
    }

    /// The best option after a whim is added to each, since people who see the same do not all
    /// choose alike. The random bot goes by whim alone.
    fn pick_best<T: Copy>(
        &mut self,
        options: impl IntoIterator<Item = T>,
        worth_of: impl Fn(T) -> f32,
        max_whim: f32,
    ) -> Option<T> {
        let mut best = None;
        let mut best_score = f32::NEG_INFINITY;
        for option in options {
            let whim = self.dice.spread(max_whim);
            let score = match self.policy {
                Policy::Random => whim,
                Policy::Careful => worth_of(option) + whim,
            };
            if score >= best_score {
                best = Some(option);
                best_score = score;
            }
        }
        best
    }
}

/// What things are worth to the careful bot, as its journey now stands.
struct Appraiser<'a> {
    journey: &'a Journey,
    rules: &'a GameRules<'a>,
    way_to_door: Option<Direction>,
    coin_worth: f32,
    provision_worth: f32,
    word_worth: f32,
    marker_worth: f32,
    /// What it costs to stir the curse. To deepen it costs twice as much.
    curse_cost: f32,
}

impl<'a> Appraiser<'a> {
    fn new(journey: &'a Journey, rules: &'a GameRules<'a>) -> Self {
        let apparent_dose = journey.stored_quality(DOSE) / DOSE_READING_STEP * DOSE_READING_STEP;
        let mut appraiser = Self {
            journey,
            rules,
            way_to_door: None,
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

    fn worth_of_choice(&self, preview: ChoicePreview) -> f32 {
        let coin = preview.coin as f32 * self.coin_worth;
        let words = preview.words as f32 * self.word_worth;
        let provisions = preview.provisions as f32 * self.provision_worth;
        let curse = preview.curse as f32 * self.curse_cost;
        let passengers = preview.seats.max(0) as f32 * PASSENGER_WORTH;
        coin + words + provisions - curse + passengers
    }

    fn worth_of_direction(&self, direction: Direction) -> f32 {
        let road = self.worth_of_road(self.journey.hex.step(direction), MOVES_IN_SIGHT);
        if self.way_to_door == Some(direction) {
            road + WAY_TO_DOOR_WORTH
        } else {
            road
        }
    }

    /// The worth of the best road that begins with `hex` and is `length` tiles long.
    fn worth_of_road(&self, hex: Hex, length: u32) -> f32 {
        let site = self.journey.site(hex, self.rules);
        if !site.is_open {
            return BARRED_ROAD_WORTH;
        }
        let curse = self.expected_heat_level(hex, &site) * CURSE_PER_HEAT_LEVEL * self.curse_cost;
        let this_tile = self.worth_of_landmark(site.landmark) - curse;
        if length <= 1 {
            return this_tile;
        }
        let mut best_onward = f32::NEG_INFINITY;
        for direction in Direction::ALL {
            let onward = self.worth_of_road(hex.step(direction), length - 1);
            best_onward = best_onward.max(onward);
        }
        this_tile + LOOKAHEAD_DISCOUNT * best_onward
    }

    /// The heat level that a warning shows, or else a guess from the look of the ground.
    fn expected_heat_level(&self, hex: Hex, site: &Site) -> f32 {
        match self.journey.known_heat(hex, self.rules) {
            Some(level) => level as f32,
            None if site.shows_heat() => BLIGHTED_HEAT_GUESS,
            None => LIVING_GROUND_HEAT_GUESS,
        }
    }

    fn worth_of_landmark(&self, landmark: Option<Landmark>) -> f32 {
        // `None` is a landmark that the user composed, which counts as a marker.
        if landmark.is_none_or(Landmark::is_marker) {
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

/// A careful bot's journey as it stands after this many moves, or at its end if that comes first.
pub fn bot_journey_after(seed: u64, moves: i32, rules: &GameRules) -> Journey {
    let mut journey = Journey::new(seed, rules);
    let mut bot = Bot::new(Policy::Careful, seed);
    while journey.stored_quality(MOVES) < moves && !matches!(journey.phase(), Phase::Ended(_)) {
        let action = bot.decide(&journey, rules);
        let was_taken = journey.act(&action, rules);
        if !was_taken {
            break;
        }
    }
    journey
}
