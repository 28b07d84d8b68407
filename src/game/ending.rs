//! Ends a journey: finds the ending that is due, and writes its epilogue.

use super::journey::Journey;
use super::narration::ANYWHERE;
use super::rules::GameRules;
use super::scene::Epilogue;
use crate::land::Site;
use crate::story::quality_names::ENDED;
use crate::story::{Condition, Ending, draw_outcome, most_specific};

impl Journey {
    /// The first ending that comes by itself and whose conditions hold, if there is one.
    pub(super) fn due_ending<'a>(&self, site: &Site, rules: &GameRules<'a>) -> Option<&'a Ending> {
        let facts = self.facts(site, &[], rules);
        let mut endings = rules.story.all_endings();
        endings.find(|ending| !ending.is_chosen() && Condition::all_hold(&ending.when, &facts))
    }

    /// Puts an ending's epilogue on screen.
    pub(super) fn end_with(&mut self, ending: &Ending, rules: &GameRules) {
        let site = self.site_here(rules);
        let paragraphs = self.write_paragraphs(ending, &site, rules);
        let fates = self.write_fates(&site, rules);
        let ended = if ending.is_chosen() { 1 } else { 0 };
        self.qualities.insert(ENDED.to_owned(), ended);
        self.epilogue = Some(Epilogue {
            id: ending.id.clone(),
            title: ending.title.clone(),
            paragraphs,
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

    /// What became of each passenger who is still remembered, where the story has a fate that fits.
    fn write_fates(&mut self, site: &Site, rules: &GameRules) -> Vec<String> {
        let carried = self.people.iter().filter(|person| person.was_carried);
        let carried_ids: Vec<_> = carried.map(|person| person.id).collect();
        let mut fates = Vec::new();
        for id in carried_ids {
            let facts = self.facts(site, &[id], rules);
            let candidates = most_specific(rules.story.all_fates(), &facts);
            if let Some(fate) = draw_outcome(&candidates, &mut self.dice) {
                fates.push(self.expand_for(&fate.text, ANYWHERE, &[id], rules));
            }
        }
        fates
    }
}
