//! Answers the story's questions about a journey.

use super::journey::Journey;
use super::person::{Person, PersonId};
use super::places::story_place;
use super::rules::GameRules;
use super::scene::Warning;
use crate::land::{Hex, Site};
use crate::story::quality_names::{
    ABOARD, BAD_WATER, CENTURY, FAMILIAR, HEAT, INSIGHT, MISTAKES, PARTY, REGION, REMEMBERED,
    SEATS, WAYMARK, WORDS,
};
use crate::story::{
    Actor, Eligibility, Facts, GroundNames, MAX_CAST, QualityRef, StoryPlace, Urgency,
    eligibilities,
};

/// A journey, as seen by a scene with a certain cast.
pub struct SceneFacts<'a> {
    journey: &'a Journey,
    rules: &'a GameRules<'a>,
    /// The carriage's tile. It is passed in, since working it out rolls its six neighbours too.
    site: &'a Site,
    /// `None` for a role that the scene does not have, or a stranger who has yet to be made up.
    cast: [Option<&'a Person>; MAX_CAST],
}

impl SceneFacts<'_> {
    /// The value of a quality that the game works out unless the story has its own of that name.
    fn replaceable(&self, name: &str) -> Option<i32> {
        let journey = self.journey;
        let stone = journey.stone_here();
        let value = match name {
            BAD_WATER => self.site.has_bad_water.into(),
            WAYMARK => stone.is_some_and(|stone| stone.pointing.is_some()).into(),
            FAMILIAR => {
                let place = stone.map(|stone| &stone.place);
                let stones = journey.notebook.stones.iter();
                (stones.filter(|other| Some(&other.place) == place).count() > 1).into()
            }
            MISTAKES => journey.warning.as_ref().map_or(0, Warning::mistakes) as i32,
            CENTURY => journey.legacy.century,
            REMEMBERED => (!journey.legacy.warning.is_empty()).into(),
            _ => return None,
        };
        self.rules.story.derives(name).then_some(value)
    }

    /// The value that a quality was last given, or else its starting value.
    fn stored_or_start(&self, quality: &QualityRef) -> i32 {
        let name = &quality.name;
        let stored = match quality.cast_index {
            Some(index) => self.cast[index].and_then(|person| person.qualities.get(name)),
            None => self.journey.qualities.get(name),
        };
        if let Some(value) = stored {
            return *value;
        }
        let declaration = self.rules.story.qualities.get(name);
        declaration.map_or(0, |declaration| declaration.start)
    }
}

impl Facts for SceneFacts<'_> {
    fn quality(&self, quality: &QualityRef) -> i32 {
        let journey = self.journey;
        match quality.name.as_str() {
            WORDS => journey.words.len() as i32,
            INSIGHT => self.rules.balance.insight(journey.words.len()),
            REGION => self.site.region(),
            HEAT => self.site.heat_level(),
            PARTY => journey.party().count() as i32,
            SEATS => journey.free_seats(self.rules),
            ABOARD => match quality.cast_index.and_then(|index| self.cast[index]) {
                Some(person) if person.is_aboard => 1,
                _ => 0,
            },
            name => self
                .replaceable(name)
                .unwrap_or_else(|| self.stored_or_start(quality)),
        }
    }

    fn place(&self) -> StoryPlace {
        story_place(self.site.landmark)
    }

    fn is_on(&self, grounds: &GroundNames) -> bool {
        grounds.includes(&self.rules.land.ground(self.site.ground).name)
    }

    fn is_beside(&self, grounds: &GroundNames) -> bool {
        let mut neighbours = self.journey.hex.neighbours().into_iter();
        neighbours.any(|hex| grounds.includes(self.journey.ground_name(hex, self.rules)))
    }

    fn stored_rule(&self, cast_index: usize, key: &str) -> Option<&str> {
        let person = self.cast[cast_index]?;
        person.traits.get(key).map(String::as_str)
    }

    fn knows_word(&self, word: &str) -> bool {
        self.journey.knows_word(word)
    }

    fn scenes_since(&self, storylet_id: &str) -> Option<u32> {
        let last_seen = *self.journey.last_seen.get(storylet_id)?;
        let scenes_between = self.journey.scene_count.saturating_sub(last_seen);
        Some(scenes_between.saturating_add(1))
    }

    fn was_met_before(&self, storylet_id: &str) -> bool {
        self.journey.legacy.met.contains(storylet_id)
    }

    fn last_ending(&self) -> Option<&str> {
        self.journey.legacy.ending.as_deref()
    }

    fn inscription(&self) -> &[String] {
        self.journey.stone_here().map_or(&[], |stone| &stone.words)
    }

    fn warning(&self) -> &[String] {
        self.journey.warning.as_ref().map_or(&[], |it| &it.words)
    }
}

impl Journey {
    /// The name of a tile's ground.
    pub(super) fn ground_name<'a>(&self, hex: Hex, rules: &GameRules<'a>) -> &'a str {
        &rules.land.ground(self.site(hex, rules).ground).name
    }

    /// The facts for a scene with these people in it.
    pub(super) fn facts<'a>(
        &'a self,
        site: &'a Site,
        cast: &[PersonId],
        rules: &'a GameRules,
    ) -> SceneFacts<'a> {
        let person_at = |cast_index: usize| self.person(*cast.get(cast_index)?);
        SceneFacts {
            journey: self,
            rules,
            site,
            cast: std::array::from_fn(person_at),
        }
    }

    /// The facts for a scene that has not opened, if it were cast in this way.
    pub(super) fn facts_for_casting<'a>(
        &'a self,
        site: &'a Site,
        casting: &[Actor],
        rules: &'a GameRules,
    ) -> SceneFacts<'a> {
        let person_at = |cast_index: usize| self.person_playing(*casting.get(cast_index)?);
        SceneFacts {
            journey: self,
            rules,
            site,
            cast: std::array::from_fn(person_at),
        }
    }

    /// Who an actor is. A stranger is nobody until the scene opens.
    pub(super) fn person_playing(&self, actor: Actor) -> Option<&Person> {
        match actor {
            Actor::Stranger => None,
            Actor::Passenger(index) => self.party().nth(index),
        }
    }

    /// The value of any quality: the driver's, or that of the person with this id.
    pub fn quality(&self, person: Option<PersonId>, name: &str, rules: &GameRules) -> i32 {
        // The question is put as if in a scene with only that person in it.
        let cast = person.as_slice();
        let quality = QualityRef {
            cast_index: person.is_some().then_some(0),
            name: name.to_owned(),
        };
        let site = self.site_here(rules);
        self.facts(&site, cast, rules).quality(&quality)
    }

    /// Whether each storylet can be drawn on this tile, leaving aside which have been played on it.
    pub fn eligibilities<'a>(
        &self,
        urgency: Urgency,
        rules: &GameRules<'a>,
    ) -> Vec<Eligibility<'a>> {
        let site = self.site_here(rules);
        let facts_for = |casting: &[Actor]| self.facts_for_casting(&site, casting, rules);
        eligibilities(rules.story, urgency, self.party().count(), facts_for)
    }
}
