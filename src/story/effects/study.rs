//! The effects `study 3` and `hear 1`.

use super::kind::{EffectKind, EffectPreview, Keyword, Operands, Reference};
use super::world::World;
use crate::story::clue::ClueSource;
use crate::story::notation::NotationError;

/// The most clues that one effect gives. More would not fit on a card.
const MAX_CLUES: usize = 9;

/// Gives evidence of what runes mean, which the player must then make sense of.
#[derive(Debug)]
pub struct GatherClues {
    source: ClueSource,
    count: usize,
}

impl EffectKind for GatherClues {
    fn keywords() -> &'static [Keyword] {
        &[Keyword::Verb("study"), Keyword::Verb("hear")]
    }

    fn parse(operands: Operands) -> Result<Self, NotationError> {
        let (source, form) = match operands.keyword {
            "study" => (ClueSource::Study, "study N, with N from 1 to 9"),
            _ => (ClueSource::Hearsay, "hear N, with N from 1 to 9"),
        };
        match operands.after.parse() {
            Ok(count @ 1..=MAX_CLUES) => Ok(Self { source, count }),
            _ => Err(NotationError::WrongForm(form)),
        }
    }

    fn references(&self) -> Vec<Reference<'_>> {
        Vec::new()
    }

    fn preview(&self) -> EffectPreview<'_> {
        EffectPreview::GivesClues(self.source, self.count)
    }

    fn apply(&self, world: &mut dyn World) {
        world.gather_clues(self.source, self.count);
    }
}
