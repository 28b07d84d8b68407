//! The effect `compose`.

use super::kind::{EffectKind, EffectPreview, Keyword, Operands, Reference};
use super::world::World;
use crate::story::notation::NotationError;

/// Has the player put a warning together from runes, before the scene's outcome is dismissed.
#[derive(Debug)]
pub struct ComposeWarning;

impl EffectKind for ComposeWarning {
    fn keywords() -> &'static [Keyword] {
        &[Keyword::Verb("compose")]
    }

    fn parse(operands: Operands) -> Result<Self, NotationError> {
        if operands.after.is_empty() {
            Ok(Self)
        } else {
            Err(NotationError::WrongForm("compose"))
        }
    }

    fn references(&self) -> Vec<Reference<'_>> {
        Vec::new()
    }

    fn preview(&self) -> EffectPreview<'_> {
        EffectPreview::Nothing
    }

    fn apply(&self, world: &mut dyn World) {
        world.ask_for_warning();
    }
}
