//! Which storylet may come next, with whom, and how likely it is; and which outcome a choice has.
//!
//! A storylet is eligible when its conditions hold for at least one casting, that is, one way to
//! fill its roles. Among the eligible ones, a draw favours the specific and the fresh:
//!
//! ```text
//! share     = weight × (1 + number of conditions) × freshness
//! freshness = 1 if it has not been seen, and otherwise 0.1 × (n / (n + 10))², n scenes later
//! ```
//!
//! Take three storylets of weight 1. An unseen one with no conditions has the share 1, and an
//! unseen one with two has 3. One with two that was seen 10 scenes ago has 3 × 0.1 × 0.25 = 0.075,
//! which is under 2% of the draw. So repeats are rare while anything new is left, and yet they
//! fill the road once nothing is. A storylet that was met in an earlier journey has a hundredth of
//! the share that it would otherwise have.

use super::condition::{Condition, Facts};
use super::library::Story;
use super::places::PlaceCatalogue;
use super::storylet::{MAX_CAST, MAX_WEIGHT, Outcome, Role, Storylet};
use crate::dice::Dice;

/// The freshness that a storylet creeps back towards once it has been seen. Nearer 1, repeats would
/// crowd out storylets that the player has not met.
const MAX_REPEAT_FRESHNESS: f64 = 0.1;
/// After this many scenes a storylet has a quarter of that freshness. With fewer, the same scene
/// would come round again sooner.
const RECOVERY_SCENES: f64 = 10.0;

/// What multiplies the share of a storylet that the player met in an earlier journey.
const MET_BEFORE_FRESHNESS: f64 = 0.01;

/// Who plays one role.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Actor {
    /// Someone who will be made up when the scene opens.
    Stranger,
    /// The passenger at this index in the party.
    Passenger(usize),
}

/// An actor for each of a storylet's roles.
pub type Casting = Vec<Actor>;

/// Which storylets a draw is among.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Urgency {
    /// Those marked `urgent`, which happen as soon as they can.
    Urgent,
    /// The rest, of which a move has at most one.
    Ordinary,
}

/// Whether one storylet can be drawn now.
#[derive(Clone, Debug, PartialEq)]
pub enum Eligibility<'a> {
    /// It can. These are its share of the draw, and the castings for which its conditions hold.
    Eligible(f64, Vec<Casting>),
    /// It cannot. This is the condition or other reason that rules it out, for a writer to read.
    RuledOut(&'a str),
}

impl Eligibility<'_> {
    /// Its weight in the draw, which is 0 if it is ruled out.
    pub fn share(&self) -> f64 {
        match self {
            Self::Eligible(share, _) => *share,
            Self::RuledOut(_) => 0.0,
        }
    }
}

/// Every way to fill a storylet's roles from a party of this size, whatever its conditions.
pub fn castings(storylet: &Storylet, party_size: usize) -> Vec<Casting> {
    let mut castings = vec![Casting::new()];
    for role in storylet.cast.iter().take(MAX_CAST) {
        let mut longer = Vec::new();
        for casting in &castings {
            let extended_by = |actor| [casting.as_slice(), &[actor]].concat();
            match role {
                Role::Stranger => longer.push(extended_by(Actor::Stranger)),
                Role::Passenger => {
                    let passengers = (0..party_size).map(Actor::Passenger);
                    let not_yet_cast = passengers.filter(|actor| !casting.contains(actor));
                    longer.extend(not_yet_cast.map(extended_by));
                }
            }
        }
        castings = longer;
    }
    castings
}

/// Whether each storylet can be drawn, in the story's order. `facts_for` gives the facts as a scene
/// with a certain casting would see them.
pub fn eligibilities<'a, F: Facts>(
    story: &'a Story,
    urgency: Urgency,
    party_size: usize,
    facts_for: impl Fn(&[Actor]) -> F,
) -> Vec<Eligibility<'a>> {
    story
        .all_storylets()
        .map(|storylet| eligibility(storylet, &story.places, urgency, party_size, &facts_for))
        .collect()
}

/// Whether one storylet can be drawn. The cheap tests come first, since most storylets fail them.
fn eligibility<'a, F: Facts>(
    storylet: &'a Storylet,
    places: &'a PlaceCatalogue,
    urgency: Urgency,
    party_size: usize,
    facts_for: &impl Fn(&[Actor]) -> F,
) -> Eligibility<'a> {
    if storylet.chained {
        return Eligibility::RuledOut("reached only through next");
    }
    let is_its_turn = match urgency {
        Urgency::Urgent => storylet.urgent,
        Urgency::Ordinary => !storylet.urgent,
    };
    if !is_its_turn {
        return Eligibility::RuledOut("not its turn");
    }

    let uncast = facts_for(&[]);
    for condition in &storylet.when {
        if condition.cast_index().is_none() && !condition.holds(&uncast) {
            return Eligibility::RuledOut(&condition.text);
        }
    }
    let names_a_place = storylet.when.iter().any(Condition::is_about_place);
    if !storylet.urgent && !names_a_place && !places.is_default(uncast.place()) {
        return Eligibility::RuledOut(places.default_condition());
    }
    let mut freshness = match uncast.scenes_since(&storylet.id) {
        None => 1.0,
        Some(scenes) if storylet.repeat => freshness_after(scenes),
        Some(_) => return Eligibility::RuledOut("already seen"),
    };

    let mut fitting = Vec::new();
    let mut reason = "too few passengers";
    for casting in castings(storylet, party_size) {
        match first_unmet_by_cast(&storylet.when, &facts_for(&casting)) {
            Some(condition) => reason = &condition.text,
            None => fitting.push(casting),
        }
    }
    if fitting.is_empty() {
        return Eligibility::RuledOut(reason);
    }

    if uncast.was_met_before(&storylet.id) {
        freshness *= MET_BEFORE_FRESHNESS;
    }
    let weight = storylet.weight.clamp(0.0, MAX_WEIGHT);
    let specificity = (1 + storylet.when.len()) as f64;
    Eligibility::Eligible(weight * specificity * freshness, fitting)
}

/// The freshness of a storylet that was last seen this many scenes ago.
fn freshness_after(scenes: u32) -> f64 {
    let scenes = f64::from(scenes);
    let recovery = scenes / (scenes + RECOVERY_SCENES);
    MAX_REPEAT_FRESHNESS * recovery.powi(2)
}

/// The first condition on a character that does not hold.
fn first_unmet_by_cast<'a>(when: &'a [Condition], facts: &impl Facts) -> Option<&'a Condition> {
    when.iter()
        .find(|condition| condition.cast_index().is_some() && !condition.holds(facts))
}

/// Of the outcomes whose conditions hold, those with the most conditions. So one with no conditions
/// is a fallback, which is used only when no other fits.
pub fn most_specific<'a>(
    outcomes: impl Iterator<Item = &'a Outcome>,
    facts: &impl Facts,
) -> Vec<&'a Outcome> {
    let mut possible: Vec<_> = outcomes
        .filter(|outcome| Condition::all_hold(&outcome.when, facts))
        .collect();
    let most_conditions = possible.iter().map(|outcome| outcome.when.len()).max();
    possible.retain(|outcome| Some(outcome.when.len()) == most_conditions);
    possible
}

/// Draws an outcome by weight, or takes the first if none has any. With no outcomes, the dice are
/// left as they are.
pub fn draw_outcome<'a>(outcomes: &[&'a Outcome], dice: &mut Dice) -> Option<&'a Outcome> {
    if outcomes.is_empty() {
        return None;
    }
    let weights = outcomes.iter().map(|outcome| outcome.weight);
    let index = dice.weighted(weights).unwrap_or(0);
    Some(outcomes[index])
}
