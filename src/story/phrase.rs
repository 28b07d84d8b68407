//! The runs of cipher words that `says` and `wrote` conditions look for.

use super::notation::NotationError;

/// Words in a row, such as `not dig`. Each may have alternatives, as in `danger|death below`.
#[derive(Clone, Debug, PartialEq)]
pub struct Phrase {
    alternatives: Vec<Vec<String>>,
}

impl Phrase {
    pub(super) fn parse(text: &str) -> Result<Self, NotationError> {
        let alternatives_of = |word: &str| word.split('|').map(str::to_lowercase).collect();
        let phrase = Self {
            alternatives: text.split_whitespace().map(alternatives_of).collect(),
        };
        if phrase.alternatives.is_empty() || phrase.words().any(str::is_empty) {
            return Err(NotationError::WrongForm("word word|word …"));
        }
        Ok(phrase)
    }

    /// Whether it comes anywhere in a sentence, with nothing between its words.
    pub fn is_in(&self, sentence: &[String]) -> bool {
        sentence.windows(self.alternatives.len()).any(|run| {
            let mut pairs = self.alternatives.iter().zip(run);
            pairs.all(|(alternatives, word)| alternatives.contains(word))
        })
    }

    /// Every word that it names.
    pub(super) fn words(&self) -> impl Iterator<Item = &str> {
        self.alternatives.iter().flatten().map(String::as_str)
    }
}
