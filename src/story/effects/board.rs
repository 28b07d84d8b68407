//! The effect `board *`, where `*` is the scene's first character.

use super::kind::{EffectKind, EffectPreview, Keyword, Operands, Reference};
use super::world::World;
use crate::story::notation::NotationError;

/// A character joins the carriage as a passenger.
#[derive(Debug)]
pub struct BoardCarriage {
    cast_index: usize,
}

impl EffectKind for BoardCarriage {
    fn keywords() -> &'static [Keyword] {
        &[Keyword::Verb("board")]
    }

    fn parse(operands: Operands) -> Result<Self, NotationError> {
        let cast_index = operands.character()?;
        Ok(Self { cast_index })
    }

    fn references(&self) -> Vec<Reference<'_>> {
        vec![Reference::Character(self.cast_index)]
    }

    fn preview(&self) -> EffectPreview<'_> {
        EffectPreview::TakesSeat
    }

    fn apply(&self, world: &mut dyn World) {
        world.board(self.cast_index);
    }
}
