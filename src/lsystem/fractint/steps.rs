//! Picks a number of steps for a Fractint entry, since its file gives none.
//!
//! The aim is the most steps before the picture grows dense or slow. Finding that needs no
//! derivation. These rules have no context and no choices, so how many there are of each character
//! at one step says how many there will be at the next.

use super::definition::FractintDefinition;
use super::tokens::FractintToken;
use indexmap::IndexMap;

/// With more segments than this, the lines of a curve start to merge on a screen.
const DENSE_SEGMENTS: f64 = 9000.0;
/// With no more segments than this a picture shows too little, and even a dense one is better.
const SPARSE_SEGMENTS: f64 = 100.0;
/// The most modules to derive, which keeps quick an entry that draws few of its modules.
const SLOW_MODULES: f64 = 400_000.0;
/// The steps for an entry that grows too slowly to reach those limits.
const MOST_STEPS: u32 = 14;

/// The characters that draw a segment.
const DRAWING_CHARACTERS: [char; 2] = ['F', 'D'];
/// Commands with numbers are never rewritten, so they are counted together as this, which no rule
/// can be for.
const ANY_NUMBERED_COMMAND: char = ' ';

/// How many there are of each character in a string. The counts are `f64`, so as not to overflow.
#[derive(Default)]
struct CharacterCounts {
    counts: IndexMap<char, f64>,
}

impl CharacterCounts {
    fn add(&mut self, character: char, count: f64) {
        *self.counts.entry(character).or_default() += count;
    }

    fn add_copies_of(&mut self, tokens: &[FractintToken], copies: f64) {
        for token in tokens {
            match token.number {
                Some(_) => self.add(ANY_NUMBERED_COMMAND, copies),
                None => self.add(token.character, copies),
            }
        }
    }

    fn after_a_step(&self, definition: &FractintDefinition) -> Self {
        let mut next = Self::default();
        for (&character, &count) in &self.counts {
            match definition.rules.get(&character) {
                Some(tokens) => next.add_copies_of(tokens, count),
                None => next.add(character, count),
            }
        }
        next
    }

    fn segments(&self) -> f64 {
        DRAWING_CHARACTERS
            .iter()
            .filter_map(|character| self.counts.get(character))
            .sum()
    }

    fn modules(&self) -> f64 {
        self.counts.values().sum()
    }
}

/// How many steps give a good picture quickly. It is at least 1.
pub fn choose_steps(definition: &FractintDefinition) -> u32 {
    let mut axiom = CharacterCounts::default();
    axiom.add_copies_of(&definition.axiom, 1.0);

    let mut current = axiom.after_a_step(definition);
    for steps in 1..MOST_STEPS {
        let next = current.after_a_step(definition);
        let shows_enough = current.segments() > SPARSE_SEGMENTS;
        let next_is_dense = next.segments() > DENSE_SEGMENTS;
        let next_is_slow = next.modules() > SLOW_MODULES;
        if (shows_enough && next_is_dense) || next_is_slow {
            return steps;
        }
        current = next;
    }
    MOST_STEPS
}
