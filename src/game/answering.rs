//! Settles a scene: applies the choice that was taken, draws its outcome, and writes the journal.

use super::journey::Journey;
use super::places::place_name;
use super::rules::GameRules;
use super::scene::{JournalEntry, Scene};
use crate::story::quality_names::MOVES;
use crate::story::{Choice, draw_outcome, most_specific};
use std::sync::Arc;

/// Older entries are dropped, so that the journal does not grow without end. A usual journey, of
/// 35 to 70 scenes, is kept whole.
const MAX_JOURNAL_ENTRIES: usize = 160;
/// What is told when the story has no outcome to tell.
const FALLBACK_OUTCOME: &str = "The mare walks on.";

impl Journey {
    /// Takes one of the open scene's offers, which must exist.
    pub(super) fn answer_scene(&mut self, offer_index: usize, rules: &GameRules) {
        let Some(mut scene) = self.scene.take() else {
            return;
        };
        let offer = scene.offers[offer_index].clone();
        let storylet = Arc::clone(&scene.storylet);
        let choice = offer
            .choice_index
            .and_then(|index| storylet.choices.get(index));

        scene.changes.clear();
        scene.clues.clear();
        let outcome_text = match choice {
            Some(choice) => self.carry_out(choice, &mut scene, rules),
            None => FALLBACK_OUTCOME.to_owned(),
        };
        self.add_to_journal(JournalEntry {
            moves: self.stored_quality(MOVES),
            place: place_name(&self.site_here(rules), rules.land).replace('-', " "),
            scene: scene.text.clone(),
            choice: offer.text.clone(),
            outcome: outcome_text.clone(),
        });
        scene.answer = Some((offer.text, outcome_text));
        self.scene = Some(scene);
    }

    /// Applies a choice and one of its outcomes, and returns that outcome's text.
    fn carry_out(&mut self, choice: &Choice, scene: &mut Scene, rules: &GameRules) -> String {
        let before = self.visible_state();
        // The choice's effects come first, so that the outcomes' conditions see them.
        self.apply_effects(&choice.effects, scene, rules);

        let site = self.site_here(rules);
        let facts = self.facts(&site, &scene.cast, rules);
        let candidates = most_specific(choice.outcomes.iter(), &facts);
        let outcome = draw_outcome(&candidates, &mut self.dice);
        if let Some(outcome) = outcome {
            self.apply_effects(&outcome.effects, scene, rules);
        }
        scene.changes = self.report_changes(&before, &scene.cast, rules);
        match outcome {
            Some(outcome) => self.expand_main_text(&outcome.text, &scene.cast, rules),
            None => FALLBACK_OUTCOME.to_owned(),
        }
    }

    fn add_to_journal(&mut self, entry: JournalEntry) {
        if self.journal.len() >= MAX_JOURNAL_ENTRIES {
            self.journal.pop_front();
        }
        self.journal.push_back(entry);
    }
}
