//! The effect `next door-choice`, where `door-choice` is the id of a storylet.

use super::kind::{EffectKind, EffectPreview, Keyword, Operands, Reference};
use super::world::World;
use crate::story::notation::NotationError;

/// Plays another storylet straight after this scene, with the same cast.
#[derive(Debug)]
pub struct PlayNext {
    storylet_id: String,
}

impl EffectKind for PlayNext {
    fn keywords() -> &'static [Keyword] {
        &[Keyword::Verb("next")]
    }

    fn parse(operands: Operands) -> Result<Self, NotationError> {
        let storylet_id = operands.after.to_owned();
        Ok(Self { storylet_id })
    }

    fn references(&self) -> Vec<Reference<'_>> {
        vec![Reference::NextStorylet(&self.storylet_id)]
    }

    fn preview(&self) -> EffectPreview<'_> {
        EffectPreview::Nothing
    }

    fn apply(&self, world: &mut dyn World) {
        world.play_next(&self.storylet_id);
    }
}
