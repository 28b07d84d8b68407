//! The effect `end warning`, where `warning` is the id of an ending.

use super::kind::{EffectKind, EffectPreview, Keyword, Operands, Reference};
use super::world::World;
use crate::story::notation::NotationError;

/// Ends the journey once the scene's outcome has been read.
#[derive(Debug)]
pub struct EndJourney {
    ending_id: String,
}

impl EffectKind for EndJourney {
    fn keywords() -> &'static [Keyword] {
        &[Keyword::Verb("end")]
    }

    fn parse(operands: Operands) -> Result<Self, NotationError> {
        let ending_id = operands.after.to_owned();
        Ok(Self { ending_id })
    }

    fn references(&self) -> Vec<Reference<'_>> {
        vec![Reference::Ending(&self.ending_id)]
    }

    fn preview(&self) -> EffectPreview<'_> {
        EffectPreview::Nothing
    }

    fn apply(&self, world: &mut dyn World) {
        world.end_journey(&self.ending_id);
    }
}
