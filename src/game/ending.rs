//! Ends a journey: finds the ending that is due, and writes its epilogue.

use super::journey::Journey;
use super::narration::ANYWHERE;
use super::person::PersonId;
use super::rules::GameRules;
use super::scene::Epilogue;
use crate::land::Site;
use crate::story::quality_names::ENDED;
use crate::story::{Condition, Ending, Fate, draw_outcome, most_specific};
use std::collections::BTreeSet;

/// How often a fate is worded afresh, in search of words that no other passenger has had.
const FATE_ATTEMPTS: usize = 8;
/// Two fates with more than this share of their words in common are the same.
const ECHO_SHARE: f32 = 0.6;

impl Journey {
    /// The first ending that comes by itself and whose conditions hold, if there is one.
    pub(super) fn due_ending<'a>(&self, site: &Site, rules: &GameRules<'a>) -> Option<&'a Ending> {
        let facts = self.facts(site, &[], rules);
        let mut endings = rules.story.all_endings();
        endings.find(|ending| {
            let is_waiting = !self.has_had_ordinary_turn
                && !ending.waits_when.is_empty()
                && Condition::all_hold(&ending.waits_when, &facts);
            !ending.is_chosen() && !is_waiting && Condition::all_hold(&ending.when, &facts)
        })
    }

    /// Puts an ending's epilogue on screen.
    pub(super) fn end_with(&mut self, ending: &Ending, rules: &GameRules) {
        let site = self.site_here(rules);
        let paragraphs = self.write_paragraphs(ending, &site, rules);
        let readings = self.write_readings(ending, &site, rules);
        let fates = self.write_fates(&site, rules);
        let ended = if ending.is_chosen() { 1 } else { 0 };
        self.qualities.insert(ENDED.to_owned(), ended);
        self.epilogue = Some(Epilogue {
            id: ending.id.clone(),
            title: ending.title.clone(),
            paragraphs,
            readings,
            fates,
            can_drive_on: ending.is_chosen(),
        });
    }

    /// The ending's text, and then each closing paragraph whose conditions hold.
    fn write_paragraphs(&mut self, ending: &Ending, site: &Site, rules: &GameRules) -> Vec<String> {
        let mut paragraphs = vec![self.expand_main_text(&ending.text, &[], rules)];
        let ground = self.ground_name(self.hex, rules);
        for closing in &ending.closing {
            let facts = self.facts(site, &[], rules);
            if Condition::all_hold(&closing.when, &facts) {
                paragraphs.push(self.expand_for(&closing.text, Some(ground), &[], rules));
            }
        }
        paragraphs
    }

    /// What each reader makes of the player's warning, if one was composed and handed on.
    fn write_readings(&mut self, ending: &Ending, site: &Site, rules: &GameRules) -> Vec<String> {
        if self.warning.is_none() || !ending.is_chosen() {
            return Vec::new();
        }
        let mut readings = Vec::new();
        for reader in rules.story.all_readers() {
            let facts = self.facts(site, &[], rules);
            let mut candidates = reader.readings.iter();
            if let Some(reading) = candidates.find(|it| Condition::all_hold(&it.when, &facts)) {
                readings.push(self.expand_for(&reading.text, ANYWHERE, &[], rules));
            }
        }
        readings
    }

    /// What became of each passenger who is still remembered, where the story has a fate that fits.
    fn write_fates(&mut self, site: &Site, rules: &GameRules) -> Vec<String> {
        let carried = self.people.iter().filter(|person| person.was_carried);
        let carried_ids: Vec<_> = carried.map(|person| person.id).collect();
        let mut told = Vec::new();
        for id in carried_ids {
            let fate = self.write_fate(id, &told, site, rules);
            told.extend(fate);
        }
        told
    }

    /// One passenger's fate. A unique one that keeps echoing those `told` gives way to another.
    fn write_fate(
        &mut self,
        id: PersonId,
        told: &[String],
        site: &Site,
        rules: &GameRules,
    ) -> Option<String> {
        let mut fates: Vec<&Fate> = rules.story.all_fates().collect();
        loop {
            let facts = self.facts(site, &[id], rules);
            let candidates = most_specific(fates.iter().map(|fate| &fate.outcome), &facts);
            let drawn = draw_outcome(&candidates, &mut self.dice)?;
            let index = fates
                .iter()
                .position(|fate| std::ptr::eq(&fate.outcome, drawn))?;
            let fate = fates.remove(index);
            let traits = self.person(id)?.traits.clone();
            for _ in 0..FATE_ATTEMPTS {
                let text = self.expand_for(&fate.outcome.text, ANYWHERE, &[id], rules);
                if !fate.is_unique || !told.iter().any(|other| echoes(&text, other)) {
                    return Some(text);
                }
                self.person_mut(id)?.traits.clone_from(&traits);
            }
        }
    }
}

/// Whether two texts are one rule told of two people. That is judged by their words in lower case,
/// since names and pronouns' verbs differ: most of the shorter text's must be in the other.
pub fn echoes(one: &str, other: &str) -> bool {
    let words_of = |text: &'_ str| -> BTreeSet<String> {
        let words = text.split(|letter: char| !letter.is_alphabetic());
        let common = words.filter(|word| word.starts_with(char::is_lowercase));
        common.map(str::to_owned).collect()
    };
    let [one, other] = [one, other].map(words_of);
    let shared = one.intersection(&other).count();
    shared as f32 > one.len().min(other.len()) as f32 * ECHO_SHARE
}
