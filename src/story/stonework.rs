//! What the markers can say. The land chooses which stone says what.

use serde::{Deserialize, Serialize};

/// Stands in a waymark for the word of its direction.
pub const WAY: &str = "way";
/// The cipher words for the three ways on, from left to right.
pub const WAY_WORDS: [&str; 3] = ["west", "north", "east"];

/// What a waymark tells of the tiles that it points along.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Tidings {
    /// At least one is cursed or deadly.
    Hot,
    /// All can be entered, and none is more than touched.
    Clean,
    /// One has a poisoned well.
    BadWater,
    /// One has a well, and none is poisoned.
    GoodWater,
}

/// A form of words for a stone that points.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Waymark {
    pub about: Tidings,
    /// Cipher words, one of which is [`WAY`].
    pub says: String,
    /// The words, besides the way, that a driver must read to act on it. Empty means all.
    #[serde(default)]
    pub gist: String,
}

impl Waymark {
    /// Its words, for a stone that points along the way at this index in [`WAY_WORDS`].
    pub fn words(&self, way_index: usize) -> Vec<String> {
        let mut words = cipher_words(&self.says);
        for word in words.iter_mut().filter(|word| *word == WAY) {
            WAY_WORDS[way_index].clone_into(word);
        }
        words
    }

    /// The index of the way along which a stone points, if `reading` has the gist of this waymark.
    /// It holds the driver's meaning, if there is one, for each of the stone's runes.
    pub fn way_read_in(&self, reading: &[Option<&str>]) -> Option<usize> {
        let words: Vec<&str> = self.says.split_whitespace().collect();
        if words.len() != reading.len() {
            return None;
        }
        let mut way_index = None;
        for (word, meaning) in words.into_iter().zip(reading) {
            if word.eq_ignore_ascii_case(WAY) {
                way_index = WAY_WORDS.iter().position(|way| Some(*way) == *meaning);
            } else if self.is_in_gist(word)
                && !meaning.is_some_and(|meaning| meaning == word.to_lowercase())
            {
                return None;
            }
        }
        way_index
    }

    fn is_in_gist(&self, word: &str) -> bool {
        self.gist.trim().is_empty() || self.gist.split_whitespace().any(|it| it == word)
    }
}

/// A written line, for a stone that does not point.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Testimony {
    /// Cipher words.
    pub says: String,
    /// The only landmark that bears it. With none, any marker may.
    #[serde(default)]
    pub at: Option<String>,
    /// Whether it is the line on the marker beside the start.
    #[serde(default)]
    pub first: bool,
}

/// All that a story gives its markers to say. With nothing, they bear runes at random.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Stonework {
    pub waymarks: Vec<Waymark>,
    pub testimony: Vec<Testimony>,
}

/// The words of an inscription, in lower case.
pub fn cipher_words(text: &str) -> Vec<String> {
    text.split_whitespace().map(str::to_lowercase).collect()
}
