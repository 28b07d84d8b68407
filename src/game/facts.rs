//! Answers the story's questions about a journey.

use super::balance::Rules;
use super::journey::Journey;
use super::scene::Person;
use crate::land::Site;
use crate::story::{Facts, Prospect, Subject, Turn, prospects};
use crate::terrain::Landmark;

/// A journey, as seen by a scene with a certain cast. A stranger not yet met has no id.
pub struct Situation<'a> {
    journey: &'a Journey,
    rules: &'a Rules<'a>,
    site: &'a Site,
    cast: [Option<&'a Person>; 2],
}

impl Facts for Situation<'_> {
    fn quality(&self, Subject { who, name }: &Subject) -> i32 {
        let (journey, balance) = (self.journey, self.rules.balance);
        let person = who.and_then(|who| self.cast[who]);
        let party = || journey.party().count() as i32;
        let steps = [
            balance.words_for_made,
            balance.words_for_danger,
            balance.words_for_reveal,
            balance.words_for_remedy,
        ];
        match name.as_str() {
            "words" => journey.words.len() as i32,
            "insight" => steps
                .iter()
                .take_while(|needed| journey.words.len() >= **needed as usize)
                .count() as i32,
            "region" => (self.site.northness * 3.0) as i32,
            "heat" => self.site.heat_level(),
            "party" => party(),
            "seats" => (balance.seats as i32 - party()).max(0),
            "*aboard" => person.is_some_and(|person| person.is_aboard).into(),
            _ => {
                let stored = if who.is_some() {
                    person.and_then(|person| person.qualities.get(name))
                } else {
                    journey.qualities.get(name)
                };
                stored.copied().unwrap_or_else(|| {
                    self.rules
                        .story
                        .qualities
                        .get(name)
                        .map_or(0, |quality| quality.start)
                })
            }
        }
    }

    fn place(&self) -> Option<Landmark> {
        self.site.landmark
    }

    fn stored(&self, who: usize, key: &str) -> Option<&str> {
        self.cast[who]?.traits.get(key).map(String::as_str)
    }

    fn knows(&self, word: &str) -> bool {
        self.journey.words.iter().any(|known| known == word)
    }

    fn scenes_since(&self, id: &str) -> Option<u32> {
        self.journey
            .seen
            .get(id)
            .map(|scene| self.journey.scenes.saturating_sub(*scene).saturating_add(1))
    }
}

impl Journey {
    pub(super) fn person(&self, id: u32) -> Option<&Person> {
        self.people.iter().find(|person| person.id == id)
    }

    pub(super) fn facts<'a>(
        &'a self,
        site: &'a Site,
        cast: &[u32],
        rules: &'a Rules,
    ) -> Situation<'a> {
        Situation {
            journey: self,
            rules,
            site,
            cast: [0, 1].map(|who| self.person(*cast.get(who)?)),
        }
    }

    /// The value of any quality: the driver's, or that of the person with this id.
    pub fn quality(&self, person: Option<u32>, name: &str, rules: &Rules) -> i32 {
        self.facts(&self.site(self.hex, rules), person.as_slice(), rules)
            .quality(&Subject {
                who: person.map(|_| 0),
                name: name.to_owned(),
            })
    }

    /// Every storylet's standing on this tile, leaving aside which have been played on it.
    pub fn prospects<'a>(&self, turn: Turn, rules: &Rules<'a>) -> Vec<Prospect<'a>> {
        let (site, party) = (self.site(self.hex, rules), self.party().collect::<Vec<_>>());
        let situation = |casting: &[Option<usize>]| Situation {
            journey: self,
            rules,
            site: &site,
            cast: [0, 1].map(|who| Some(party[(*casting.get(who)?)?])),
        };
        prospects(rules.story, turn, party.len(), situation)
    }
}
