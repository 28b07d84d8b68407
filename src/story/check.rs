//! Finds the faults of a story without playing it: unknown names, impossible conditions, characters
//! who are not cast, and scenes that can leave the player with no option.

use super::condition::{Condition, Predicate};
use super::contradiction::first_impossible;
use super::effects::Reference;
use super::grounds::GroundNames;
use super::library::{MAX_PROBLEMS, Story};
use super::passages::{Passage, passages};
use super::position::CorpusPosition;
use super::stone_check::stone_problems;
use super::storylet::{Choice, MAX_CAST, MAX_CHOICES, MAX_WEIGHT, Storylet};
use super::totals::EffectTotals;
use crate::files::{Problem, ProblemKind, excerpt, nearest_name_hint};
use crate::grammar::{CorpusFormat, Grammar, symbol_key, unknown_ground_warning};
use indexmap::IndexMap;
use std::collections::BTreeSet;
use std::fmt::Display;

/// Every fault of a story, beginning with those met in reading it. `grounds` are the names of
/// those that the land has.
pub fn check(story: &Story, grammar: &Grammar, grounds: &[&str]) -> Vec<Problem> {
    let mut checker = StoryChecker {
        story,
        grammar,
        grounds,
        problems: story.problems.clone(),
    };
    let passages = passages(story);
    for passage in &passages {
        checker.check_passage(passage);
    }
    for (ending, position) in story.endings.values() {
        for (index, condition) in ending.waits_when.iter().enumerate() {
            let cast_size = 0;
            checker.check_condition(condition, cast_size, &position.item("waits_when", index));
        }
    }
    let reached_by_next = ids_reached_by_next(&passages);
    for (storylet, position) in story.storylets.values() {
        checker.check_storylet(storylet, position);
        if storylet.chained && !reached_by_next.contains(storylet.id.as_str()) {
            let cause = "this storylet is chained, but no \"next\" leads to it";
            checker.problems.push(position.locate().warning(cause));
        }
    }
    checker.problems.extend(stone_problems(story));
    checker.problems
}

/// The ids of the storylets that some effect leads to.
fn ids_reached_by_next<'a>(passages: &[Passage<'a>]) -> BTreeSet<&'a str> {
    let mut ids = BTreeSet::new();
    for effect in passages.iter().flat_map(|passage| passage.effects) {
        for reference in effect.references() {
            if let Reference::NextStorylet(id) = reference {
                ids.insert(id);
            }
        }
    }
    ids
}

/// Whether a player can take a choice whatever has happened, and whatever they lack.
fn is_always_open(choice: &Choice) -> bool {
    choice.when.is_empty() && !EffectTotals::of(&choice.effects).has_cost()
}

/// Gathers the faults of one story.
struct StoryChecker<'a> {
    story: &'a Story,
    grammar: &'a Grammar,
    grounds: &'a [&'a str],
    problems: Vec<Problem>,
}

impl StoryChecker<'_> {
    /// Checks the text, conditions and effects of one passage.
    fn check_passage(&mut self, passage: &Passage) {
        let cast_size = passage.cast_size;
        self.check_text(passage.text, cast_size, &passage.position.field("text"));
        for (index, condition) in passage.when.iter().enumerate() {
            self.check_condition(condition, cast_size, &passage.position.item("when", index));
        }
        if let Some(index) = first_impossible(&passage.given, passage.when, self.story) {
            let text = excerpt(&passage.when[index].text);
            let cause = format!("impossible condition: \"{text}\" can never hold here");
            self.report(
                ProblemKind::Invalid,
                &passage.position.item("when", index),
                cause,
            );
        }
        for (index, effect) in passage.effects.iter().enumerate() {
            let position = passage.position.item("effects", index);
            for reference in effect.references() {
                self.check_reference(reference, cast_size, &position);
            }
        }
    }

    fn check_text(&mut self, text: &str, cast_size: usize, position: &CorpusPosition) {
        let (template, fault) = self.grammar.parse_template(text, CorpusFormat::Native);
        if let Some(fault) = fault {
            self.report(ProblemKind::Syntax, position, fault);
        }
        if let Some(last_cast_index) = template.characters_needed().checked_sub(1) {
            self.require_cast(last_cast_index, cast_size, position);
        }
    }

    fn check_condition(
        &mut self,
        condition: &Condition,
        cast_size: usize,
        position: &CorpusPosition,
    ) {
        let story = self.story;
        if let Some(cast_index) = condition.cast_index() {
            self.require_cast(cast_index, cast_size, position);
        }
        match &condition.predicate {
            Predicate::Within(quality, _) => {
                self.require_known("quality", &quality.name, &story.qualities, position);
            }
            Predicate::Knows(word) => self.require_known("word", word, &story.words, position),
            Predicate::Seen(id) | Predicate::Met(id) => {
                self.require_known("storylet", id, &story.storylets, position);
            }
            Predicate::After(ids) => {
                for id in ids {
                    self.require_known("ending", id, &story.endings, position);
                }
            }
            Predicate::Says(phrase) | Predicate::Wrote(phrase) => {
                for word in phrase.words() {
                    self.require_known("word", word, &story.words, position);
                }
            }
            Predicate::On(names) | Predicate::Beside(names) => self.check_grounds(names, position),
            // An unknown place was refused when the file was read.
            Predicate::At(_) => {}
            // Traits are not declared, so any name will do.
            Predicate::HasTrait(_) | Predicate::TraitIs(..) => {}
        }
    }

    /// A ground that the land lacks is only a warning, since a story may serve several presets.
    fn check_grounds(&mut self, names: &GroundNames, position: &CorpusPosition) {
        for key in names.keys() {
            let is_known = self.grounds.iter().any(|name| symbol_key(name) == key);
            if !is_known && !self.is_full() {
                let warning = unknown_ground_warning(position.locate(), key, self.grounds);
                self.problems.push(warning);
            }
        }
    }

    /// Checks one thing that an effect names.
    fn check_reference(
        &mut self,
        reference: Reference,
        cast_size: usize,
        position: &CorpusPosition,
    ) {
        let story = self.story;
        match reference {
            Reference::Character(cast_index) => self.require_cast(cast_index, cast_size, position),
            Reference::ChangedQuality(quality) => {
                if let Some(cast_index) = quality.cast_index {
                    self.require_cast(cast_index, cast_size, position);
                }
                self.require_writable(&quality.name, position);
            }
            Reference::StoredRule { rule, .. } => self.check_text(rule, cast_size, position),
            Reference::CipherWord(word) => self.require_known("word", word, &story.words, position),
            Reference::NextStorylet(id) => {
                self.require_known("storylet", id, &story.storylets, position);
            }
            Reference::Ending(id) => self.require_known("ending", id, &story.endings, position),
        }
    }

    /// Checks the shape of a storylet as a whole.
    fn check_storylet(&mut self, storylet: &Storylet, position: &CorpusPosition) {
        let count = storylet.choices.len();
        if !(1..=MAX_CHOICES).contains(&count) {
            let cause = format!(
                "a scene has one to three choices, not {count}, or the player has no option"
            );
            self.report(ProblemKind::Invalid, &position.field("choices"), cause);
            return;
        }
        if storylet.cast.len() > MAX_CAST {
            let cause = "a storylet casts at most two characters";
            self.report(ProblemKind::TooLarge, &position.field("cast"), cause);
        }
        self.check_weights(storylet, position);
        for word in storylet.inscription.split_whitespace() {
            let position = position.field("inscription");
            self.require_known("word", &word.to_lowercase(), &self.story.words, &position);
        }
        self.check_for_dead_ends(storylet, position);
    }

    /// Reports the first weight that is out of range, among the outcomes' and the storylet's own.
    fn check_weights(&mut self, storylet: &Storylet, position: &CorpusPosition) {
        let outcomes = storylet.choices.iter().flat_map(|choice| &choice.outcomes);
        let outcome_weights = outcomes.map(|outcome| outcome.weight);
        let mut weights = outcome_weights.chain([storylet.weight]);
        if let Some(weight) = weights.find(|weight| !(0.0..=MAX_WEIGHT).contains(weight)) {
            let cause = format!("a weight must be from 0 to {MAX_WEIGHT}, not {weight}");
            self.report(ProblemKind::Invalid, position, cause);
        }
    }

    /// There must always be a choice to take, and always an outcome for it.
    fn check_for_dead_ends(&mut self, storylet: &Storylet, position: &CorpusPosition) {
        if !storylet.choices.iter().any(is_always_open) {
            let cause = "this scene can leave the player with no option: \
                         one choice must have no condition and no cost";
            self.report(ProblemKind::Invalid, &position.field("choices"), cause);
        }
        for (index, choice) in storylet.choices.iter().enumerate() {
            let has_fallback = choice
                .outcomes
                .iter()
                .any(|outcome| outcome.when.is_empty());
            if !has_fallback {
                let cause = "this choice needs one outcome with no condition";
                self.report(
                    ProblemKind::Invalid,
                    &position.item("choices", index),
                    cause,
                );
            }
        }
    }

    fn require_cast(&mut self, cast_index: usize, cast_size: usize, position: &CorpusPosition) {
        if cast_index >= cast_size {
            let stars = "*".repeat(cast_index + 1);
            let cause = format!("the character {stars} is not cast");
            self.report(ProblemKind::UnknownName, position, cause);
        }
    }

    fn require_writable(&mut self, name: &str, position: &CorpusPosition) {
        let qualities = &self.story.qualities;
        self.require_known("quality", name, qualities, position);
        if qualities
            .get(name)
            .is_some_and(|quality| quality.is_derived)
        {
            let cause = format!("{name} is worked out by the game, and cannot be changed");
            self.report(ProblemKind::Invalid, position, cause);
        }
    }

    /// Requires `name` to be a key of `known`. `noun` is what the message calls such a thing.
    fn require_known<T>(
        &mut self,
        noun: &str,
        name: &str,
        known: &IndexMap<String, T>,
        position: &CorpusPosition,
    ) {
        // A suggestion costs a comparison with every known name, so none is made in vain.
        if known.contains_key(name) || self.is_full() {
            return;
        }
        let suggestion = nearest_name_hint(name, known.keys());
        let cause = format!("unknown {noun} \"{}\"{suggestion}", excerpt(name));
        self.report(ProblemKind::UnknownName, position, cause);
    }

    fn report(&mut self, kind: ProblemKind, position: &CorpusPosition, cause: impl Display) {
        if !self.is_full() {
            let problem = position.locate().error(cause).of_kind(kind);
            self.problems.push(problem);
        }
    }

    fn is_full(&self) -> bool {
        self.problems.len() >= MAX_PROBLEMS
    }
}
