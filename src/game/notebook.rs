//! What the player has gathered about the runes. It is part of a save.

use crate::dice::mix_text;
use crate::land::{Direction, Hex};
use crate::story::{Clue, Story, Tidings};
use serde::{Deserialize, Serialize};

/// The runes and stones met, and the meanings that the player may try for them.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Notebook {
    /// In the order met.
    pub runes: Vec<RuneNote>,
    /// The latest stones visited, the oldest first.
    pub stones: Vec<StoneNote>,
    /// It always holds the true meaning of every rune met.
    pub meanings: Vec<String>,
}

/// One rune that the player has met.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct RuneNote {
    /// What it truly means.
    pub word: String,
    pub clues: Vec<Clue>,
    /// What the player has pencilled in.
    pub guess: Option<String>,
}

/// One stone that the player has stood at.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct StoneNote {
    pub hex: Hex,
    /// How many moves had been made.
    pub moves: i32,
    /// The name of its landmark.
    pub place: String,
    /// The name of its ground.
    pub ground: String,
    /// What it truly says.
    pub words: Vec<String>,
    /// For a waymark: the way that it truly points, and what it tells of it.
    pub pointing: Option<(Direction, Tidings)>,
    /// What the driver found on the straight roads from it.
    pub findings: Vec<Finding>,
}

/// What lay on a tile, so many moves in one direction from a stone.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Finding {
    pub direction: Direction,
    pub moves: i32,
    pub tidings: Tidings,
}

impl Notebook {
    pub(super) fn is_empty(&self) -> bool {
        *self == Self::default()
    }

    pub(super) fn note_on(&self, word: &str) -> Option<&RuneNote> {
        self.runes.iter().find(|note| note.word == word)
    }

    pub(super) fn note_on_mut(&mut self, word: &str) -> Option<&mut RuneNote> {
        self.runes.iter_mut().find(|note| note.word == word)
    }

    /// How many clues it holds in all.
    pub fn clue_count(&self) -> usize {
        self.runes.iter().map(|note| note.clues.len()).sum()
    }

    /// Gives a rune its page, if the story has it and it has none yet.
    pub(super) fn meet(&mut self, word: &str, story: &Story, seed: u64) {
        if self.note_on(word).is_some() || !story.words.contains_key(word) {
            return;
        }
        self.runes.push(RuneNote {
            word: word.to_owned(),
            clues: Vec::new(),
            guess: None,
        });
        if !self.meanings.iter().any(|meaning| meaning == word) {
            self.meanings.push(word.to_owned());
        }

        // A family keeps a spare meaning while it has one, or its newest would be its newest rune's.
        let is_relation = |other: &String| story.words.get(other) == story.words.get(word);
        let met = self
            .runes
            .iter()
            .filter(|note| is_relation(&note.word))
            .count();
        if self.meanings.iter().filter(|it| is_relation(it)).count() <= met {
            let unlisted = story
                .words
                .keys()
                .filter(|it| is_relation(it) && !self.meanings.contains(it));
            let spare = unlisted.min_by_key(|spare| mix_text(seed, spare)).cloned();
            self.meanings.extend(spare);
        }
    }
}
