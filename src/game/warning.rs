//! The warning that the player composes at the door, and all else that a journey hands on.

use super::journey::Journey;
use super::legacy::{Legacy, OldPassenger};
use super::rules::GameRules;
use super::scene::Warning;
use super::texts::{
    OLD_PASSENGER_KEY, OLD_TRADE_KEY, OLD_WARNING_KEY, TRADE_KEY, WARNING_AS_MEANT_KEY, WARNING_KEY,
};
use crate::story::quality_names::MOVES_RIDDEN;

/// The most runes in a warning. The player must choose what matters.
pub const MAX_WARNING_RUNES: usize = 8;
/// Stands for a rune that the player used without any meaning for it.
const NO_MEANING: &str = "something";

impl Journey {
    /// Whether these names are of runes that the player has met, and few enough.
    pub(super) fn can_compose(&self, runes: &[String], rules: &GameRules) -> bool {
        let is_met = |name: &String| self.word_of_rune(name, rules).is_some();
        runes.len() <= MAX_WARNING_RUNES && runes.iter().all(is_met)
    }

    /// Keeps a warning of these runes, both as it truly reads and as the player meant it.
    pub(super) fn compose(&mut self, runes: &[String], rules: &GameRules) {
        let word_of = |name: &String| self.word_of_rune(name, rules);
        let words: Vec<String> = runes.iter().filter_map(word_of).collect();
        let meant_by = |word: &String| {
            self.meaning_of(word)
                .word()
                .unwrap_or(NO_MEANING)
                .to_owned()
        };
        let meant: Vec<String> = words.iter().map(meant_by).collect();
        self.give_symbol(WARNING_KEY, sentence(&words), rules);
        self.give_symbol(WARNING_AS_MEANT_KEY, sentence(&meant), rules);
        self.warning = Some(Warning { words, meant });
    }

    /// What the player's next journey would know. One that has not ended adds only its scenes.
    pub fn bequest(&self) -> Legacy {
        let mut legacy = self.legacy.clone();
        if self.actions.is_empty() {
            return legacy;
        }
        legacy.met.extend(self.last_seen.keys().cloned());
        let on_screen = self.epilogue.as_ref().map(|epilogue| &epilogue.id);
        let Some(ending) = on_screen.or(self.ending_reached.as_ref()) else {
            return legacy;
        };
        legacy.century = legacy.century.saturating_add(1);
        legacy.ending = Some(ending.clone());
        legacy.warning = self.warning.clone().unwrap_or_default().words;
        let carried = self.people.iter().filter(|person| person.was_carried);
        legacy.names = carried.clone().map(|person| person.name.clone()).collect();
        if let Some(person) = carried.max_by_key(|person| person.qualities.get(MOVES_RIDDEN)) {
            legacy.passenger = Some(OldPassenger {
                name: person.name.clone(),
                // A rule with terms in it is no finished text.
                trade: person
                    .traits
                    .get(TRADE_KEY)
                    .filter(|rule| !rule.contains('{'))
                    .cloned(),
            });
        }
        legacy
    }

    /// Lets the story's text speak of the earlier journeys.
    pub(super) fn give_legacy_symbols(&mut self, rules: &GameRules) {
        self.give_symbol(OLD_WARNING_KEY, sentence(&self.legacy.warning), rules);
        if let Some(OldPassenger { name, trade }) = self.legacy.passenger.clone() {
            self.give_symbol(OLD_PASSENGER_KEY, Some(name), rules);
            self.give_symbol(OLD_TRADE_KEY, trade, rules);
        }
    }
}

fn sentence(words: &[String]) -> Option<String> {
    (!words.is_empty()).then(|| words.join(" "))
}
