//! The effect `bind *`, where `*` is the scene's first character.

use super::kind::{EffectKind, EffectPreview, Keyword, Operands, Reference};
use super::world::World;
use crate::story::notation::NotationError;

/// Gives a character a real hamlet, some moves ahead, to be bound for.
#[derive(Debug)]
pub struct BindForHamlet {
    cast_index: usize,
}

impl EffectKind for BindForHamlet {
    fn keywords() -> &'static [Keyword] {
        &[Keyword::Verb("bind")]
    }

    fn parse(operands: Operands) -> Result<Self, NotationError> {
        let cast_index = operands.character()?;
        Ok(Self { cast_index })
    }

    fn references(&self) -> Vec<Reference<'_>> {
        vec![Reference::Character(self.cast_index)]
    }

    fn preview(&self) -> EffectPreview<'_> {
        EffectPreview::Nothing
    }

    fn apply(&self, world: &mut dyn World) {
        world.bind(self.cast_index);
    }
}
