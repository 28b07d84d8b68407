//! Carries out the story's effects on a journey.

use super::journey::Journey;
use super::person::{Person, PersonId};
use super::rules::GameRules;
use super::scene::Scene;
use super::studying::Study;
use crate::story::quality_names::WARNED;
use crate::story::{ClueSource, Effect, Facts, QualityRef, World};

impl Journey {
    /// Applies effects in order, during a scene that the caller holds apart from the journey.
    pub(super) fn apply_effects(
        &mut self,
        effects: &[Effect],
        scene: &mut Scene,
        rules: &GameRules,
    ) {
        let mut world = SceneWorld {
            journey: self,
            scene,
            rules,
        };
        for effect in effects {
            effect.apply(&mut world);
        }
    }
}

/// A journey, and the scene whose effects are changing it.
struct SceneWorld<'a> {
    journey: &'a mut Journey,
    scene: &'a mut Scene,
    rules: &'a GameRules<'a>,
}

impl SceneWorld<'_> {
    /// The id of the character at this index in the cast, if the cast is that large.
    fn id_at(&self, cast_index: usize) -> Option<PersonId> {
        self.scene.cast.get(cast_index).copied()
    }

    fn person_at(&mut self, cast_index: usize) -> Option<&mut Person> {
        let id = self.id_at(cast_index)?;
        self.journey.person_mut(id)
    }

    /// Whether the story has this cipher word, and the driver has yet to learn it.
    fn can_learn(&self, word: &str) -> bool {
        self.rules.story.words.contains_key(word) && !self.journey.knows_word(word)
    }

    /// Teaches a random unknown word: one from `inscription` while it has any, and then any other.
    fn learn_random_word(&mut self, inscription: &str) {
        let inscribed = inscription.split_whitespace();
        let mut candidates: Vec<_> = inscribed.filter(|word| self.can_learn(word)).collect();
        if candidates.is_empty() {
            let all_words = self.rules.story.words.keys().map(String::as_str);
            candidates.extend(all_words.filter(|word| self.can_learn(word)));
        }
        // The dice are thrown even if no word is left. Every later draw of a seed depends on that.
        let pick = self.journey.dice.below(candidates.len());
        if let Some(&word) = candidates.get(pick) {
            self.journey.ink(word);
        }
    }
}

impl World for SceneWorld<'_> {
    fn quality(&self, quality: &QualityRef) -> i32 {
        let site = self.journey.site_here(self.rules);
        let facts = self.journey.facts(&site, &self.scene.cast, self.rules);
        facts.quality(quality)
    }

    fn set_quality(&mut self, quality: &QualityRef, value: i32) {
        let declaration = self.rules.story.qualities.get(&quality.name);
        if declaration.is_some_and(|declaration| declaration.is_derived) {
            return;
        }
        let owner = match quality.cast_index {
            None => None,
            Some(cast_index) => {
                let Some(id) = self.id_at(cast_index) else {
                    return;
                };
                Some(id)
            }
        };
        self.journey
            .set_quality(owner, &quality.name, value, self.rules);
    }

    fn set_trait(&mut self, cast_index: usize, key: &str, rule: &str) {
        if let Some(person) = self.person_at(cast_index) {
            person.traits.insert(key.to_owned(), rule.to_owned());
        }
    }

    fn clear_trait(&mut self, cast_index: usize, key: &str) {
        if let Some(person) = self.person_at(cast_index) {
            person.traits.remove(key);
        }
    }

    fn board(&mut self, cast_index: usize) {
        let id = self.id_at(cast_index);
        self.journey.try_to_board(id, self.rules);
    }

    fn set_down(&mut self, cast_index: usize) {
        if let Some(person) = self.person_at(cast_index) {
            person.is_aboard = false;
        }
    }

    fn learn_any_words(&mut self, count: usize) {
        let inscription = self.scene.inscription().join(" ");
        let count = count.min(self.rules.story.words.len());
        for _ in 0..count {
            self.learn_random_word(&inscription);
        }
        // A new warning never cuts short a longer one.
        let warning_length = self.rules.balance.warning_length as i32;
        let warned = self.journey.stored_quality(WARNED).max(warning_length);
        self.journey.qualities.insert(WARNED.to_owned(), warned);
    }

    fn learn_word(&mut self, word: &str) {
        if self.can_learn(word) {
            self.journey.ink(word);
        }
    }

    fn gather_clues(&mut self, source: ClueSource, count: usize) {
        let study = Study {
            source,
            inscription: &self.scene.inscription(),
            inked: &self.journey.words,
            story: self.rules.story,
            seed: self.journey.seed,
        };
        let found = study.gather(count, &mut self.journey.notebook);
        self.scene.clues.extend(found);
    }

    fn bind(&mut self, cast_index: usize) {
        if let Some(id) = self.id_at(cast_index) {
            self.journey.bind(id, self.rules);
        }
    }

    fn ask_for_warning(&mut self) {
        self.scene.asks_for_warning = true;
    }

    fn play_next(&mut self, storylet_id: &str) {
        self.scene.next_storylet = Some(storylet_id.to_owned());
    }

    fn end_journey(&mut self, ending_id: &str) {
        self.scene.next_ending = Some(ending_id.to_owned());
    }
}
