//! Says what some effects visibly changed, by comparing the journey before and after them.
//!
//! A comparison tells the truth where the effects would not: `provisions += 5` with room for only
//! two is reported as "+2 provisions".

use super::journey::Journey;
use super::person::PersonId;
use super::preview::ChoicePreview;
use super::rules::GameRules;
use crate::story::quality_names::{COIN, DOSE, PROVISIONS};
use std::cmp::Ordering;

/// The things whose changes are reported to the player, at one moment.
pub struct VisibleState {
    coin: i32,
    provisions: i32,
    dose: i32,
    words_known: usize,
    party: Vec<PersonId>,
}

impl Journey {
    /// What [`Self::report_changes`] will compare with.
    pub(super) fn visible_state(&self) -> VisibleState {
        VisibleState {
            coin: self.stored_quality(COIN),
            provisions: self.stored_quality(PROVISIONS),
            dose: self.stored_quality(DOSE),
            words_known: self.words.len(),
            party: self.party().map(|person| person.id).collect(),
        }
    }

    /// A phrase for each change that the player can see. The cast's descriptions are brought up to
    /// date too, so that the phrases call people by their present names.
    pub(super) fn report_changes(
        &mut self,
        before: &VisibleState,
        cast: &[PersonId],
        rules: &GameRules,
    ) -> Vec<String> {
        let gains = ChoicePreview {
            coin: self.stored_quality(COIN) - before.coin,
            provisions: self.stored_quality(PROVISIONS) - before.provisions,
            ..ChoicePreview::default()
        };
        let mut phrases = gains.phrases();

        let new_words = &self.words[before.words_known..];
        if !new_words.is_empty() {
            phrases.push(format!("learned “{}”", new_words.join("”, “")));
        }
        match self.stored_quality(DOSE).cmp(&before.dose) {
            Ordering::Greater => phrases.push("the curse grows".to_owned()),
            Ordering::Less => phrases.push("the curse eases".to_owned()),
            Ordering::Equal => {}
        }
        for &id in cast {
            self.refresh_description(id, rules);
            let was_aboard = before.party.contains(&id);
            if let Some(person) = self.person(id)
                && person.is_aboard != was_aboard
            {
                let verb = if person.is_aboard { "boards" } else { "leaves" };
                phrases.push(format!("{} {verb}", person.name));
            }
        }
        phrases
    }
}
