//! How people come into a journey, board the carriage, and are forgotten.

use super::journey::Journey;
use super::narration::{ANYWHERE, CastTraits, expand};
use super::person::{Person, PersonId};
use super::rules::GameRules;
use super::texts::{PASSENGER_LABEL, PASSENGER_NOTE, PERSON_NAME};
use crate::story::quality_names::{CARRIED, MOVES_LEFT};

/// How many names are drawn in search of an unused one. A small grammar may have none to give.
const NAME_ATTEMPTS: usize = 8;
/// The shortest ride, as a multiple of the usual one. Rides vary, so that passengers who board
/// together do not all leave together.
const SHORTEST_RIDE: f32 = 0.7;
/// The longest ride, as a multiple of the usual one.
const LONGEST_RIDE: f32 = 1.3;
/// The journal and epilogues remember this many of those who have left, so that the list of people
/// does not grow without end.
const MAX_FORMER_PASSENGERS: usize = 40;

impl Journey {
    /// Makes up a person, whose name is not that of anyone remembered if the grammar can help it.
    pub(super) fn meet_stranger(&mut self, rules: &GameRules) -> PersonId {
        let id = self.next_person_id;
        self.next_person_id = id.wrapping_add(1);
        let mut person = Person {
            id,
            ..Person::default()
        };
        for _ in 0..NAME_ATTEMPTS {
            let mut cast_traits = CastTraits::default();
            person.name = expand(
                PERSON_NAME,
                ANYWHERE,
                &mut cast_traits,
                &mut self.grammar_state,
                rules,
            );
            let [traits, _nobody] = cast_traits;
            person.traits = traits;
            let is_taken = self.people.iter().any(|other| other.name == person.name);
            if !is_taken && !self.legacy.names.contains(&person.name) {
                break;
            }
        }
        self.people.push(person);
        id
    }

    /// Takes a person aboard, if there is one, and a free seat.
    pub(super) fn try_to_board(&mut self, id: Option<PersonId>, rules: &GameRules) {
        // The dice are thrown even if nobody boards. Every later draw of a seed depends on that.
        let ride_factor = self.dice.between(SHORTEST_RIDE, LONGEST_RIDE);
        let ride_length = (rules.balance.ride_length as f32 * ride_factor).round() as i32;

        let has_room = self.free_seats(rules) > 0;
        let Some(person) = id.and_then(|id| self.person_mut(id)) else {
            return;
        };
        if person.is_aboard || !has_room {
            return;
        }
        person.is_aboard = true;
        person.was_carried = true;
        person.qualities.insert(MOVES_LEFT.to_owned(), ride_length);
        let carried = self.stored_quality(CARRIED).saturating_add(1);
        self.qualities.insert(CARRIED.to_owned(), carried);
        self.follow_fares(rules);
    }

    /// Rewrites what the party display and the journal say of a person, whose traits may have
    /// changed. They say nothing of one who was never carried.
    pub(super) fn refresh_description(&mut self, id: PersonId, rules: &GameRules) {
        let was_carried = self.person(id).is_some_and(|person| person.was_carried);
        if !was_carried {
            return;
        }
        let name = self.expand_for(PERSON_NAME, ANYWHERE, &[id], rules);
        let label = self.expand_for(PASSENGER_LABEL, ANYWHERE, &[id], rules);
        let note = self.expand_for(PASSENGER_NOTE, ANYWHERE, &[id], rules);
        if let Some(person) = self.person_mut(id) {
            person.name = name;
            person.label = label;
            person.note = note;
        }
    }

    /// Forgets everyone who was never carried, and the earliest former passenger if there are too
    /// many of them.
    pub(super) fn forget_strangers(&mut self) {
        self.people.retain(|person| person.was_carried);
        let former_passengers = self.people.len() - self.party().count();
        if former_passengers > MAX_FORMER_PASSENGERS
            && let Some(earliest) = self.people.iter().position(|person| !person.is_aboard)
        {
            self.people.remove(earliest);
        }
    }
}
