//! The effect `lantern = 1`.

use super::kind::{EffectKind, EffectPreview, Keyword, Operands, Reference};
use super::world::World;
use crate::story::notation::{NotationError, QualityRef, parse_number};

/// Sets a quality, within its range.
#[derive(Debug)]
pub struct AssignQuality {
    quality: QualityRef,
    value: i32,
}

impl EffectKind for AssignQuality {
    fn keywords() -> &'static [Keyword] {
        &[Keyword::Operator("=")]
    }

    fn parse(operands: Operands) -> Result<Self, NotationError> {
        Ok(Self {
            quality: QualityRef::parse(operands.before)?,
            value: parse_number(operands.after)?,
        })
    }

    fn references(&self) -> Vec<Reference<'_>> {
        vec![Reference::ChangedQuality(&self.quality)]
    }

    fn preview(&self) -> EffectPreview<'_> {
        EffectPreview::Nothing
    }

    fn apply(&self, world: &mut dyn World) {
        world.set_quality(&self.quality, self.value);
    }
}
