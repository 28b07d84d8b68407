//! The effect `part *`, where `*` is the scene's first character.

use super::kind::{EffectKind, EffectPreview, Keyword, Operands, Reference};
use super::world::World;
use crate::story::notation::NotationError;

/// A passenger leaves the carriage.
#[derive(Debug)]
pub struct LeaveCarriage {
    cast_index: usize,
}

impl EffectKind for LeaveCarriage {
    fn keywords() -> &'static [Keyword] {
        &[Keyword::Verb("part")]
    }

    fn parse(operands: Operands) -> Result<Self, NotationError> {
        let cast_index = operands.character()?;
        Ok(Self { cast_index })
    }

    fn references(&self) -> Vec<Reference<'_>> {
        vec![Reference::Character(self.cast_index)]
    }

    fn preview(&self) -> EffectPreview<'_> {
        EffectPreview::FreesSeat
    }

    fn apply(&self, world: &mut dyn World) {
        world.set_down(self.cast_index);
    }
}
