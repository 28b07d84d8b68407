//! The effect `clear *SURNAME`, where `*` is the scene's first character.

use super::kind::{EffectKind, EffectPreview, Keyword, Operands, Reference};
use super::world::World;
use crate::story::notation::{NotationError, TraitRef};

/// Makes a character forget a trait, so that the grammar chooses it again.
#[derive(Debug)]
pub struct ClearTrait {
    name: TraitRef,
}

impl EffectKind for ClearTrait {
    fn keywords() -> &'static [Keyword] {
        &[Keyword::Verb("clear")]
    }

    fn parse(operands: Operands) -> Result<Self, NotationError> {
        let name = TraitRef::parse(operands.after)?;
        Ok(Self { name })
    }

    fn references(&self) -> Vec<Reference<'_>> {
        vec![Reference::Character(self.name.cast_index)]
    }

    fn preview(&self) -> EffectPreview<'_> {
        EffectPreview::Nothing
    }

    fn apply(&self, world: &mut dyn World) {
        world.clear_trait(self.name.cast_index, &self.name.key);
    }
}
