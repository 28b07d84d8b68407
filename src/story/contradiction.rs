//! Finds conditions that can never hold together, without playing.
//!
//! Conditions on different things are taken to be independent, so each is compared only with the
//! earlier ones on the same thing:
//!
//! - **A quality.** The conditions allow or forbid ranges. The least value that satisfies them all,
//!   if there is one, must be the quality's minimum, the start of an allowed range, or one past the
//!   end of a forbidden range. So only those few values are tried.
//! - **The place.** There are few kinds of place, and each is tried.
//! - **The ground.** Each ground that an `on` condition asks for is tried.
//! - **The neighbours.** Each `beside` needs a ground that no `not beside` forbids.
//! - **A trait, a word or a storylet.** The conditions are compared in pairs.
//!
//! For `coin > 5` and `coin <= 5`, with coin from 0 to 999, the values to try are 0 and 6. The
//! first fails `> 5` and the second fails `<= 5`, so the second condition is reported.
//!
//! What is reported is truly impossible. The converse is not promised: `party == 6` with
//! `seats == 6` passes, because nothing here knows that the two are related.

use super::condition::{Condition, Predicate};
use super::grounds::GroundNames;
use super::library::Story;
use super::notation::QualityRef;
use std::ops::RangeInclusive;

/// The work grows with the cube of the number of conditions, so only this many are looked at.
const MAX_CONDITIONS: usize = 100;

/// The index in `conditions` of the first that cannot hold together with those before it and with
/// all that are `given`.
pub fn first_impossible(
    given: &[&Condition],
    conditions: &[Condition],
    story: &Story,
) -> Option<usize> {
    let mut so_far = given.to_vec();
    let room = MAX_CONDITIONS.saturating_sub(given.len());
    for (index, condition) in conditions.iter().enumerate().take(room) {
        so_far.push(condition);
        if !can_hold_among(condition, &so_far, story) {
            return Some(index);
        }
    }
    None
}

/// Whether `condition` can hold together with `all`, of which it is one.
fn can_hold_among(condition: &Condition, all: &[&Condition], story: &Story) -> bool {
    match &condition.predicate {
        Predicate::Within(quality, _) => some_value_fits(quality, all, story),
        Predicate::At(_) => some_place_fits(all, story),
        Predicate::On(_) => some_ground_fits(all),
        Predicate::Beside(_) => some_neighbours_fit(all),
        Predicate::HasTrait(_)
        | Predicate::TraitIs(..)
        | Predicate::Knows(_)
        | Predicate::Met(_)
        | Predicate::After(_)
        | Predicate::Says(_)
        | Predicate::Wrote(_)
        | Predicate::Seen(_) => !all.iter().any(|other| are_opposed(condition, other)),
    }
}

/// A range that a quality must be within, or must be outside.
struct RangeDemand<'a> {
    range: &'a RangeInclusive<i32>,
    must_be_outside: bool,
}

impl RangeDemand<'_> {
    fn is_met_by(&self, value: i32) -> bool {
        self.range.contains(&value) != self.must_be_outside
    }
}

/// Whether `quality` has a value that satisfies every condition on it.
fn some_value_fits(quality: &QualityRef, conditions: &[&Condition], story: &Story) -> bool {
    let Some(declaration) = story.qualities.get(&quality.name) else {
        // An unknown quality is a fault of its own, and one report is enough.
        return true;
    };
    let mut demands = Vec::new();
    let mut candidates = vec![declaration.min];
    for condition in conditions {
        if let Predicate::Within(other, range) = &condition.predicate
            && other == quality
        {
            demands.push(RangeDemand {
                range,
                must_be_outside: condition.is_negated,
            });
            candidates.push(*range.start());
            candidates.push(range.end().saturating_add(1));
        }
    }
    let meets_demands = |value| demands.iter().all(|demand| demand.is_met_by(value));
    candidates
        .into_iter()
        .any(|value| declaration.allows(value) && meets_demands(value))
}

/// Whether there is a place at which every `at` condition holds.
fn some_place_fits(conditions: &[&Condition], story: &Story) -> bool {
    let fits = |place| conditions.iter().all(|each| each.allows_place(place));
    story.places.places().iter().copied().any(fits)
}

/// The lists of grounds that some conditions ask for, and those that they forbid.
#[derive(Default)]
struct GroundDemands<'a> {
    wanted: Vec<&'a GroundNames>,
    forbidden: Vec<&'a GroundNames>,
}

impl<'a> GroundDemands<'a> {
    fn add(&mut self, grounds: &'a GroundNames, condition: &Condition) {
        if condition.is_negated {
            self.forbidden.push(grounds);
        } else {
            self.wanted.push(grounds);
        }
    }

    fn allows(&self, key: &str) -> bool {
        !self.forbidden.iter().any(|list| list.has_key(key))
    }
}

/// Whether there could be a ground on which every `on` condition holds.
fn some_ground_fits(conditions: &[&Condition]) -> bool {
    let mut demands = GroundDemands::default();
    for condition in conditions {
        if let Predicate::On(grounds) = &condition.predicate {
            demands.add(grounds, condition);
        }
    }
    let Some(candidates) = demands.wanted.first() else {
        // However many are forbidden, a preset may have another.
        return true;
    };
    let is_wanted_by_all = |key| demands.wanted.iter().all(|list| list.has_key(key));
    candidates
        .keys()
        .any(|key| demands.allows(key) && is_wanted_by_all(key))
}

/// Whether there could be neighbours with which every `beside` condition holds. Each may be met
/// by a different one.
fn some_neighbours_fit(conditions: &[&Condition]) -> bool {
    let mut demands = GroundDemands::default();
    for condition in conditions {
        if let Predicate::Beside(grounds) = &condition.predicate {
            demands.add(grounds, condition);
        }
    }
    let can_be_met = |list: &&GroundNames| list.keys().any(|key| demands.allows(key));
    demands.wanted.iter().all(can_be_met)
}

/// Whether two conditions on traits, words or storylets exclude each other.
fn are_opposed(first: &Condition, second: &Condition) -> bool {
    if first.predicate == second.predicate {
        return first.is_negated != second.is_negated;
    }
    trait_rules_out(first, second) || trait_rules_out(second, first)
}

/// Whether `claim` says that a trait is a certain rule, and `other` cannot hold if it is.
fn trait_rules_out(claim: &Condition, other: &Condition) -> bool {
    let Predicate::TraitIs(name, rule) = &claim.predicate else {
        return false;
    };
    if claim.is_negated {
        return false;
    }
    match &other.predicate {
        // `*TRADE is spy` rules out `not has *TRADE`.
        Predicate::HasTrait(other_name) => other_name == name && other.is_negated,
        // It also rules out `*TRADE is smith`.
        Predicate::TraitIs(other_name, other_rule) => {
            other_name == name && other_rule != rule && !other.is_negated
        }
        Predicate::Within(..)
        | Predicate::At(_)
        | Predicate::On(_)
        | Predicate::Beside(_)
        | Predicate::Knows(_)
        | Predicate::Met(_)
        | Predicate::After(_)
        | Predicate::Says(_)
        | Predicate::Wrote(_)
        | Predicate::Seen(_) => false,
    }
}
