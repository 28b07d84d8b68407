//! The effect `set *TRADE to midwife`, where `*` is the scene's first character.

use super::kind::{EffectKind, EffectPreview, Keyword, Operands, Reference};
use super::world::World;
use crate::story::notation::{NotationError, TraitRef};

/// Overwrites the rule that a character remembers for a grammar symbol.
#[derive(Debug)]
pub struct SetTrait {
    name: TraitRef,
    /// Grammar text, which is expanded afresh each time the trait is recalled.
    rule: String,
}

impl EffectKind for SetTrait {
    fn keywords() -> &'static [Keyword] {
        &[Keyword::Verb("set")]
    }

    fn parse(operands: Operands) -> Result<Self, NotationError> {
        let Some((name, rule)) = operands.after.split_once(" to ") else {
            return Err(NotationError::WrongForm("set *TRAIT to text"));
        };
        Ok(Self {
            name: TraitRef::parse(name)?,
            rule: rule.trim().to_owned(),
        })
    }

    fn references(&self) -> Vec<Reference<'_>> {
        vec![
            Reference::Character(self.name.cast_index),
            Reference::StoredRule {
                key: &self.name.key,
                rule: &self.rule,
            },
        ]
    }

    fn preview(&self) -> EffectPreview<'_> {
        EffectPreview::Nothing
    }

    fn apply(&self, world: &mut dyn World) {
        world.set_trait(self.name.cast_index, &self.name.key, &self.rule);
    }
}
