//! The effects `learn 2` and `learn danger`.

use super::kind::{EffectKind, EffectPreview, Keyword, Operands, Reference};
use super::world::World;
use crate::story::notation::NotationError;

/// The most words that one effect announces. It keeps a sum of huge counts from overflowing.
const MAX_ANNOUNCED_WORDS: usize = 999;

/// Teaches cipher words: words of the markers' dead language, which show as runes until learned.
#[derive(Debug)]
pub enum LearnWords {
    /// This many unknown words, which the game picks. It also shows the heat ahead for a while.
    Any(usize),
    /// This word, in lower case.
    Named(String),
}

impl EffectKind for LearnWords {
    fn keywords() -> &'static [Keyword] {
        &[Keyword::Verb("learn")]
    }

    fn parse(operands: Operands) -> Result<Self, NotationError> {
        match operands.after.parse() {
            Ok(count) => Ok(Self::Any(count)),
            Err(_) => Ok(Self::Named(operands.after.to_lowercase())),
        }
    }

    fn references(&self) -> Vec<Reference<'_>> {
        match self {
            Self::Any(_) => Vec::new(),
            Self::Named(word) => vec![Reference::CipherWord(word)],
        }
    }

    fn preview(&self) -> EffectPreview<'_> {
        match *self {
            Self::Any(count) => EffectPreview::TeachesWords(count.min(MAX_ANNOUNCED_WORDS)),
            Self::Named(_) => EffectPreview::TeachesWords(1),
        }
    }

    fn apply(&self, world: &mut dyn World) {
        match self {
            Self::Any(count) => world.learn_any_words(*count),
            Self::Named(word) => world.learn_word(word),
        }
    }
}
