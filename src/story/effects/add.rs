//! The effects `coin += 2` and `*trust -= 1`, where `*` makes it the first character's.

use super::kind::{EffectKind, EffectPreview, Keyword, Operands, Reference};
use super::world::World;
use crate::story::notation::{NotationError, QualityRef, parse_number};

const PLUS: &str = "+=";
const MINUS: &str = "-=";

/// Adds to a quality, within its range.
#[derive(Debug)]
pub struct AddToQuality {
    quality: QualityRef,
    /// Negative to take away.
    amount: i32,
}

impl EffectKind for AddToQuality {
    fn keywords() -> &'static [Keyword] {
        &[Keyword::Operator(PLUS), Keyword::Operator(MINUS)]
    }

    fn parse(operands: Operands) -> Result<Self, NotationError> {
        let quality = QualityRef::parse(operands.before)?;
        let number = parse_number(operands.after)?;
        let amount = if operands.keyword == MINUS {
            -number
        } else {
            number
        };
        Ok(Self { quality, amount })
    }

    fn references(&self) -> Vec<Reference<'_>> {
        vec![Reference::ChangedQuality(&self.quality)]
    }

    fn preview(&self) -> EffectPreview<'_> {
        EffectPreview::Adds {
            quality: &self.quality.name,
            amount: self.amount,
        }
    }

    fn apply(&self, world: &mut dyn World) {
        let value = world.quality(&self.quality).saturating_add(self.amount);
        world.set_quality(&self.quality, value);
    }
}
