//! Effects, such as `coin -= 2` and `board *`: their kinds, and how a text is matched to one.
//!
//! Each kind has a file here, with a type that implements [`EffectKind`]. To add one, write that
//! file, declare it below and add a line to [`KINDS`]. If it changes the game in a new way, give
//! [`World`] a method for that, and the compiler will ask the game for it.

mod kind;
mod world;

mod add;
mod assign;
mod bind;
mod board;
mod clear_trait;
mod compose;
mod end;
mod learn;
mod next;
mod part;
mod set_trait;
mod study;

pub use kind::{EffectPreview, Reference};
pub use world::World;

use super::notation::NotationError;
use crate::files::excerpt;
use kind::{EffectKind, EffectParser, Keyword, Operands};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

/// Every kind of effect. Operators are looked for in this order, so `+=` must come before the `=`
/// within it. The message for an unknown effect lists the keywords in this order too.
const KINDS: &[EffectParser] = &[
    EffectParser::of::<add::AddToQuality>(),
    EffectParser::of::<assign::AssignQuality>(),
    EffectParser::of::<set_trait::SetTrait>(),
    EffectParser::of::<clear_trait::ClearTrait>(),
    EffectParser::of::<board::BoardCarriage>(),
    EffectParser::of::<part::LeaveCarriage>(),
    EffectParser::of::<bind::BindForHamlet>(),
    EffectParser::of::<learn::LearnWords>(),
    EffectParser::of::<study::GatherClues>(),
    EffectParser::of::<compose::ComposeWarning>(),
    EffectParser::of::<next::PlayNext>(),
    EffectParser::of::<end::EndJourney>(),
];

/// One entry of an `effects` list. Files and saves hold only its text.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Effect {
    /// As the writer wrote it.
    text: String,
    /// What the text means.
    kind: Arc<dyn EffectKind>,
}

impl Effect {
    /// Everything that it names, for the checks.
    pub(super) fn references(&self) -> Vec<Reference<'_>> {
        self.kind.references()
    }

    /// What the player is told of it, when it belongs to a choice.
    pub(super) fn preview(&self) -> EffectPreview<'_> {
        self.kind.preview()
    }

    /// Carries it out.
    pub fn apply(&self, world: &mut dyn World) {
        self.kind.apply(world);
    }
}

/// The text decides everything else.
impl PartialEq for Effect {
    fn eq(&self, other: &Self) -> bool {
        self.text == other.text
    }
}

impl From<Effect> for String {
    fn from(effect: Effect) -> Self {
        effect.text
    }
}

impl TryFrom<String> for Effect {
    type Error = NotationError;

    fn try_from(text: String) -> Result<Self, NotationError> {
        let Some((parser, operands)) = find_kind(&text) else {
            return Err(NotationError::NotAnEffect {
                text: excerpt(&text),
                keywords: list_keywords(),
            });
        };
        let kind = (parser.parse)(operands)?;
        Ok(Self { text, kind })
    }
}

/// The kind of effect whose keyword is in `text`, and the text around that keyword.
fn find_kind(text: &str) -> Option<(&'static EffectParser, Operands<'_>)> {
    let mut first_operator = None;
    for parser in KINDS {
        for keyword in (parser.keywords)() {
            let Some(operands) = keyword.split(text) else {
                continue;
            };
            match keyword {
                // A verb wins over any operator, as in `set *MOTTO to work = bread`.
                Keyword::Verb(_) => return Some((parser, operands)),
                Keyword::Operator(_) => {
                    first_operator = first_operator.or(Some((parser, operands)))
                }
            }
        }
    }
    first_operator
}

/// Every keyword, as in "+=, set or end".
fn list_keywords() -> String {
    let keywords = KINDS.iter().flat_map(|parser| (parser.keywords)());
    let mut spellings: Vec<_> = keywords.map(|keyword| keyword.spelling()).collect();
    let last = spellings.pop().unwrap_or_default();
    format!("{} or {last}", spellings.join(", "))
}
