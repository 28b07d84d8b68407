//! Lists a story's texts, so that checks can treat scenes, choices, outcomes and endings alike.

use super::condition::Condition;
use super::effects::{Effect, Reference};
use super::library::Story;
use super::position::CorpusPosition;
use super::storylet::{Ending, Outcome, Storylet};
use crate::grammar::{CorpusFormat, EntryPoint, Grammar};

/// A fate, which tells in an epilogue what became of a passenger, has that one character.
const FATE_CAST_SIZE: usize = 1;
/// An ending is about the driver alone.
const ENDING_CAST_SIZE: usize = 0;

/// A piece of text, with the conditions and effects that go with it.
pub struct Passage<'a> {
    /// As it is written, before the grammar expands it.
    pub text: &'a str,
    /// Its own conditions.
    pub when: &'a [Condition],
    /// Its own effects.
    pub effects: &'a [Effect],
    /// For a choice or an outcome: those of the conditions around it that are sure to hold still.
    pub given: Vec<&'a Condition>,
    /// How many characters it may refer to.
    pub cast_size: usize,
    /// The object that holds its `text`, `when` and `effects`.
    pub position: CorpusPosition,
}

impl<'a> Passage<'a> {
    fn of_outcome(outcome: &'a Outcome, cast_size: usize, position: CorpusPosition) -> Self {
        Self {
            text: &outcome.text,
            when: &outcome.when,
            effects: &outcome.effects,
            given: Vec::new(),
            cast_size,
            position,
        }
    }
}

/// Every passage of the story, in the order in which their faults are reported.
pub fn passages(story: &Story) -> Vec<Passage<'_>> {
    let mut all = Vec::new();
    for (storylet, position) in story.storylets.values() {
        add_storylet(&mut all, storylet, position);
    }
    for (ending, position) in story.endings.values() {
        add_ending(&mut all, ending, position);
    }
    for (fate, position) in &story.fates {
        all.push(Passage::of_outcome(
            &fate.outcome,
            FATE_CAST_SIZE,
            position.clone(),
        ));
    }
    for (reader, position) in story.readers.values() {
        for (index, reading) in reader.readings.iter().enumerate() {
            let position = position.item("readings", index);
            all.push(Passage::of_outcome(reading, ENDING_CAST_SIZE, position));
        }
    }
    all
}

fn add_storylet<'a>(all: &mut Vec<Passage<'a>>, storylet: &'a Storylet, position: &CorpusPosition) {
    let cast_size = storylet.cast.len();
    all.push(Passage {
        text: &storylet.text,
        when: &storylet.when,
        effects: &storylet.effects,
        given: Vec::new(),
        cast_size,
        position: position.clone(),
    });

    // The storylet's effects can undo a condition on a number or a trait before its choices are
    // offered, but they never move the carriage.
    let still_holding: Vec<_> = storylet
        .when
        .iter()
        .filter(|condition| {
            storylet.effects.is_empty() || condition.is_about_place() || condition.is_about_ground()
        })
        .collect();
    for (choice_index, choice) in storylet.choices.iter().enumerate() {
        let choice_position = position.item("choices", choice_index);
        for (outcome_index, outcome) in choice.outcomes.iter().enumerate() {
            let outcome_position = choice_position.item("outcomes", outcome_index);
            all.push(Passage {
                given: about_ground(storylet.when.iter().chain(&choice.when)),
                ..Passage::of_outcome(outcome, cast_size, outcome_position)
            });
        }
        all.push(Passage {
            text: &choice.text,
            when: &choice.when,
            effects: &choice.effects,
            given: still_holding.clone(),
            cast_size,
            position: choice_position,
        });
    }
}

fn add_ending<'a>(all: &mut Vec<Passage<'a>>, ending: &'a Ending, position: &CorpusPosition) {
    all.push(Passage {
        text: &ending.text,
        when: &ending.when,
        effects: &[],
        given: Vec::new(),
        cast_size: ENDING_CAST_SIZE,
        position: position.clone(),
    });
    for (index, paragraph) in ending.closing.iter().enumerate() {
        let position = position.item("closing", index);
        all.push(Passage::of_outcome(paragraph, ENDING_CAST_SIZE, position));
    }
}

/// The `on` and `beside` conditions among these, which no effect can undo.
fn about_ground<'a>(conditions: impl Iterator<Item = &'a Condition>) -> Vec<&'a Condition> {
    conditions
        .filter(|condition| condition.is_about_ground())
        .collect()
}

/// Every text that the story hands to the grammar, from which the grammar's own check finds the
/// symbols that are missing or unused.
pub fn grammar_entry_points(story: &Story, grammar: &Grammar) -> Vec<EntryPoint<'static>> {
    let entry_point = |text: &str, position: CorpusPosition, stored_as| {
        // A fault in the text is reported by the story's own check.
        let (template, _fault) = grammar.parse_template(text, CorpusFormat::Native);
        EntryPoint {
            template,
            format: CorpusFormat::Native,
            place: Box::new(move || position.locate()),
            stored_as,
        }
    };
    let mut all = Vec::new();
    for passage in passages(story) {
        all.push(entry_point(
            passage.text,
            passage.position.field("text"),
            None,
        ));
        for (index, effect) in passage.effects.iter().enumerate() {
            for reference in effect.references() {
                if let Reference::StoredRule { key, rule } = reference {
                    let position = passage.position.item("effects", index);
                    all.push(entry_point(rule, position, Some(key.to_owned())));
                }
            }
        }
    }
    all
}
