//! Players that are not people.

use super::balance::Rules;
use super::journey::{Action, Journey, Stage};
use super::scene::{Scene, Terms};
use crate::dice::Dice;
use crate::land::{Direction, Hex};
use crate::terrain::Landmark;
use crate::tuning::choices;

/// How many moves ahead the screen shows.
const SIGHT: u32 = 3;

choices! {
    /// How a bot decides.
    pub enum Policy {
        Random = "random",
        /// Weighs what the screen shows, and nothing else.
        Careful = "careful",
    }
}

/// What the screen shows of the driver. The vessels give only a rough idea of the curse.
struct View {
    provisions: f32,
    coin: f32,
    curse: f32,
    is_reading: bool,
}

impl View {
    fn of(journey: &Journey) -> Self {
        let [provisions, coin, curse] = [
            journey.amount("provisions"),
            journey.amount("coin"),
            journey.amount("dose") / 20 * 20,
        ]
        .map(|amount| amount as f32);
        Self {
            provisions,
            coin,
            curse,
            is_reading: !journey.has_understood(),
        }
    }

    fn provision_worth(&self) -> f32 {
        (1.6 - self.provisions * 0.075).max(0.05)
    }

    fn curse_cost(&self) -> f32 {
        0.8 + self.curse / 50.0
    }
}

pub struct Bot {
    policy: Policy,
    dice: Dice,
}

impl Bot {
    pub fn new(policy: Policy, seed: u64) -> Self {
        Self {
            policy,
            dice: Dice::new(seed, "bot"),
        }
    }

    pub fn decide(&mut self, journey: &Journey, rules: &Rules) -> Action {
        let view = View::of(journey);
        match journey.stage() {
            Stage::Outcome(_) | Stage::Ended(_) => Action::Continue,
            Stage::Choice(Scene { offers, .. }) => {
                let open = offers
                    .iter()
                    .enumerate()
                    .filter(|(_, offer)| journey.lacks(offer, rules).is_none());
                Action::Choose(
                    self.best(
                        open.map(|(index, offer)| (index, worth_of_terms(offer.terms, &view))),
                        2.2,
                    )
                    .unwrap_or(0),
                )
            }
            Stage::Road => {
                let worth = |direction| {
                    worth_of_road(journey.hex.step(direction), SIGHT, &view, journey, rules)
                        + if journey.way_to_door() == Some(direction) {
                            5.0
                        } else {
                            0.0
                        }
                };
                let is_careful = self.policy == Policy::Careful;
                Action::Go(
                    self.best(
                        Direction::ALL.into_iter().map(|direction| {
                            (direction, if is_careful { worth(direction) } else { 0.0 })
                        }),
                        0.8,
                    )
                    .unwrap_or(Direction::North),
                )
            }
        }
    }

    /// The best option after a whim is added to each, since people who see the same do not all choose alike.
    fn best<T>(&mut self, options: impl Iterator<Item = (T, f32)>, whim: f32) -> Option<T> {
        let heed = f32::from(self.policy == Policy::Careful);
        options
            .map(|(option, worth)| (option, worth * heed + self.dice.spread(whim)))
            .max_by(|a, b| a.1.total_cmp(&b.1))
            .map(|best| best.0)
    }
}

fn worth_of_terms(terms: Terms, view: &View) -> f32 {
    let coin = terms.coin as f32 * (0.9 - view.coin * 0.04).max(0.2);
    let words = terms.words as f32 * if view.is_reading { 3.0 } else { 0.5 };
    coin + words + terms.provisions as f32 * view.provision_worth()
        - terms.curse as f32 * view.curse_cost()
        + terms.seats.max(0) as f32
}

/// The worth of a tile, and of the best road on from it as far as can be seen.
fn worth_of_road(hex: Hex, sight: u32, view: &View, journey: &Journey, rules: &Rules) -> f32 {
    let site = journey.site(hex, rules);
    let heat = journey
        .known_heat(hex, rules)
        .map_or(if site.is_dead() { 2.2 } else { 0.5 }, |level| level as f32);
    let promise = match site.landmark {
        Some(Landmark::Salt) => 0.0,
        Some(Landmark::Door) => 1.0,
        Some(place) if place.is_inhabited() => 4.0 * view.provision_worth(),
        _ => f32::from(view.is_reading) * 3.6,
    };
    let onwards = Direction::ALL
        .into_iter()
        .filter(|_| sight > 1)
        .map(|direction| worth_of_road(hex.step(direction), sight - 1, view, journey, rules));
    promise - heat * 0.5 * view.curse_cost() + 0.6 * onwards.reduce(f32::max).unwrap_or(0.0)
}
