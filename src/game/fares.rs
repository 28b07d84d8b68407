//! Binds passengers for real hamlets, and follows how near each is to theirs.

use super::journey::Journey;
use super::narration::settlement_name;
use super::person::{Destination, Person, PersonId};
use super::rules::GameRules;
use super::texts::DESTINATION_KEYS;
use crate::land::{Direction, Hex};
use crate::story::quality_names::{ARRIVED, DOSE_ABOARD, MAX_DOSE, MISSED, MOVES_LEFT};
use crate::tuning::counted;
use std::ops::RangeInclusive;

/// Where a destination is looked for. Each area is tried when those before it have no hamlet.
const DESTINATION_AREAS: [SearchArea; 4] = [
    SearchArea::narrow(9..=17),
    SearchArea::narrow(18..=26),
    SearchArea::narrow(27..=36),
    SearchArea {
        rows: 9..=36,
        columns_aside: 24,
    },
];
/// How much likelier a hamlet is for lying on one road with everywhere else that the carriage is
/// bound. The others are what make two fares incompatible.
const COMPATIBLE_WEIGHT: f64 = 12.0;

/// A part of the land north of the carriage.
struct SearchArea {
    /// None begins nearer than is needed for a passenger's story to be told.
    rows: RangeInclusive<i32>,
    columns_aside: i32,
}

impl SearchArea {
    /// One in which there is more than one road to every tile.
    const fn narrow(rows: RangeInclusive<i32>) -> Self {
        Self {
            rows,
            columns_aside: 6,
        }
    }
}

/// How a passenger's journey stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FareProgress {
    /// This is a good way to start for the hamlet.
    Ahead(Direction),
    /// No road leads there any longer.
    OutOfReach,
    /// The carriage is in it.
    Arrived,
}

impl Journey {
    /// Chooses a hamlet for a person, if there is one that the carriage can reach.
    pub(super) fn bind(&mut self, id: PersonId, rules: &GameRules) {
        let mut searches = DESTINATION_AREAS
            .iter()
            .map(|area| self.hamlets_within(area, rules));
        let hamlets = searches
            .find(|hamlets| !hamlets.is_empty())
            .unwrap_or_default();
        let others = self.stops_ahead(rules);
        let weight_of = |hamlet: &Hex| {
            let shares_road = |stop: &Hex| hamlet.can_reach(*stop) || stop.can_reach(*hamlet);
            if others.iter().all(shares_road) {
                COMPATIBLE_WEIGHT
            } else {
                1.0
            }
        };
        let chosen = self.dice.weighted(hamlets.iter().map(weight_of));
        let destination = chosen.map(|index| Destination {
            hex: hamlets[index],
            name: settlement_name(hamlets[index], self.seed, rules),
        });

        let Some(person) = self.person_mut(id) else {
            return;
        };
        if let Some(destination) = &destination {
            for key in DESTINATION_KEYS {
                person
                    .traits
                    .insert(key.to_owned(), destination.name.clone());
            }
        }
        if person.destination.is_some() {
            // Without a hamlet, the ride is timed.
            let ride_length = rules.balance.ride_length as i32;
            person.qualities.insert(MOVES_LEFT.to_owned(), ride_length);
            person
                .qualities
                .retain(|name, _| name != MISSED && name != ARRIVED);
        }
        person.destination = destination;
        self.follow_fares(rules);
    }

    fn hamlets_within(&self, area: &SearchArea, rules: &GameRules) -> Vec<Hex> {
        let land = rules.land(self.seed);
        let mut hamlets = Vec::new();
        for row in area.rows.clone() {
            for column in -area.columns_aside..=area.columns_aside {
                let hex = self.hex.offset(column, row);
                let is_hamlet = hex.is_tile() && land.has_hamlet(hex) && !self.doors.contains(&hex);
                if is_hamlet && self.leads_to(self.hex, hex, rules) {
                    hamlets.push(hex);
                }
            }
        }
        hamlets
    }

    /// The passengers' hamlets and the door, of those that can still be reached.
    fn stops_ahead(&self, rules: &GameRules) -> Vec<Hex> {
        let mut stops = self.destinations_ahead(rules);
        stops.extend(self.door_ahead());
        stops
    }

    /// How far a passenger is from the hamlet that they are bound for, if they have one.
    pub fn progress_of(&self, person: &Person, rules: &GameRules) -> Option<FareProgress> {
        let hamlet = person.destination.as_ref()?.hex;
        if hamlet == self.hex {
            return Some(FareProgress::Arrived);
        }
        Some(match self.way_to(hamlet, rules) {
            Some(way) => FareProgress::Ahead(way),
            None => FareProgress::OutOfReach,
        })
    }

    /// Where a passenger is bound and how it lies, as in "Brod: 3 moves north".
    pub fn bearing_of(&self, person: &Person, rules: &GameRules) -> Option<String> {
        let Destination { hex, name } = person.destination.as_ref()?;
        Some(match self.progress_of(person, rules)? {
            FareProgress::Ahead(..) => format!("{name}: {}", self.moves_in_words(*hex)),
            FareProgress::OutOfReach => format!("{name}: out of reach now"),
            FareProgress::Arrived => format!("{name}: here"),
        })
    }

    /// A warning, if two passengers' hamlets can each be reached but no one road leads to both.
    pub fn fare_conflict(&self, rules: &GameRules) -> Option<String> {
        let ahead = self.destinations_ahead(rules);
        let destinations = || {
            self.party()
                .filter_map(|it| it.destination.as_ref())
                .filter(|it| ahead.contains(&it.hex))
        };
        for (index, one) in destinations().enumerate() {
            for other in destinations().skip(index + 1) {
                if !self.leads_to(one.hex, other.hex, rules)
                    && !self.leads_to(other.hex, one.hex, rules)
                {
                    return Some(format!(
                        "No one road leads to both {} and {}.",
                        one.name, other.name
                    ));
                }
            }
        }
        None
    }

    /// The fewest moves to a tile ahead, as in "3 moves (2 north, 1 north-west)".
    pub fn moves_in_words(&self, tile: Hex) -> String {
        let columns = tile.column.wrapping_sub(self.hex.column);
        let total = self.hex.distance(tile);
        let aside = columns.unsigned_abs();
        let side = if columns < 0 {
            Direction::NorthWest
        } else {
            Direction::NorthEast
        };
        let moves = counted(total, "move");
        match (total.saturating_sub(aside), aside) {
            (_, 0) => format!("{moves} north"),
            (0, _) => format!("{moves} {}", side.name()),
            (north, _) => format!("{moves} ({north} north, {aside} {})", side.name()),
        }
    }

    /// Brings up to date the qualities that say how near each passenger is to their hamlet.
    ///
    /// One that is out of reach counts as passed only when the carriage has drawn level with it.
    pub(super) fn follow_fares(&mut self, rules: &GameRules) {
        let here = self.hex;
        for index in 0..self.people.len() {
            let person = &self.people[index];
            let Some(hamlet) = person.destination.as_ref().filter(|_| person.is_aboard) else {
                continue;
            };
            let distance = here.distance(hamlet.hex);
            let is_beside = distance == 1 && !self.leads_to(here, hamlet.hex, rules);
            let is_over = here.row >= hamlet.hex.row || is_beside;
            let qualities = &mut self.people[index].qualities;
            let moves_left = if is_over { 0 } else { distance.max(1) as i32 };
            qualities.insert(MOVES_LEFT.to_owned(), moves_left);
            qualities.insert(ARRIVED.to_owned(), (distance == 0).into());
            // A scene may set this back to 0, so it is written only once.
            if is_over {
                qualities
                    .entry(MISSED.to_owned())
                    .or_insert((distance > 1).into());
            }
        }
    }

    /// Gives those who are bound somewhere the dose that the driver has just chosen for them.
    pub(super) fn share_dose(&mut self, dose: i32) {
        let passengers = self.people.iter_mut().filter(|person| person.is_aboard);
        for person in passengers.filter(|person| person.destination.is_some()) {
            let taken = person.qualities.entry(DOSE_ABOARD.to_owned()).or_default();
            *taken = taken.saturating_add(dose).clamp(0, MAX_DOSE);
        }
    }
}
