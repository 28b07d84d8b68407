//! What every kind of effect must provide.

use super::world::World;
use crate::story::clue::ClueSource;
use crate::story::notation::{NotationError, QualityRef, split_stars};
use std::fmt::Debug;
use std::sync::Arc;

/// One kind of effect. No method has a default, so a new kind cannot forget any of them.
pub trait EffectKind: Debug + Send + Sync {
    /// The words or signs by which it is recognised.
    fn keywords() -> &'static [Keyword]
    where
        Self: Sized;

    /// Reads the text around one of those keywords.
    fn parse(operands: Operands) -> Result<Self, NotationError>
    where
        Self: Sized;

    /// Everything that it names. `check` reports each that does not exist, in this order.
    fn references(&self) -> Vec<Reference<'_>>;

    /// What the player is told of it before taking a choice that has it.
    fn preview(&self) -> EffectPreview<'_>;

    /// Carries it out.
    fn apply(&self, world: &mut dyn World);
}

/// The part of an effect's text that says which kind it is.
#[derive(Clone, Copy, Debug)]
pub enum Keyword {
    /// The first word, like `board` in `board *`.
    Verb(&'static str),
    /// A sign between two operands, like `+=` in `coin += 2`.
    Operator(&'static str),
}

impl Keyword {
    /// As it is written.
    pub fn spelling(self) -> &'static str {
        match self {
            Self::Verb(spelling) | Self::Operator(spelling) => spelling,
        }
    }

    /// Splits `text` at this keyword, if it has it.
    pub fn split(self, text: &str) -> Option<Operands<'_>> {
        let text = text.trim();
        let (before, after) = match self {
            Self::Verb(verb) => {
                let (first_word, rest) = text.split_once(' ').unwrap_or((text, ""));
                // A quality may have a verb's name, as in `study += 1`.
                let is_operator = |sign: &&str| rest.trim_start().starts_with(sign);
                if first_word != verb || ["=", "+=", "-="].iter().any(is_operator) {
                    return None;
                }
                ("", rest)
            }
            Self::Operator(sign) => text.split_once(sign)?,
        };
        Some(Operands {
            before: before.trim(),
            keyword: self.spelling(),
            after: after.trim(),
        })
    }
}

/// An effect's text, split at its keyword and trimmed.
#[derive(Clone, Copy, Debug)]
pub struct Operands<'a> {
    /// What stands before an operator. Nothing stands before a verb.
    pub before: &'a str,
    /// The keyword that was found.
    pub keyword: &'static str,
    /// What follows the keyword.
    pub after: &'a str,
}

impl Operands<'_> {
    /// The cast index of the character after a verb, who must be written as `*` or `**` alone.
    pub fn character(self) -> Result<usize, NotationError> {
        match split_stars(self.after) {
            (Some(cast_index), "") => Ok(cast_index),
            _ => Err(NotationError::NotACharacter { verb: self.keyword }),
        }
    }
}

/// Something that an effect names, and that the story must therefore have.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Reference<'a> {
    /// The character at this index in the cast.
    Character(usize),
    /// A quality that it changes, which must not be a derived one.
    ChangedQuality(&'a QualityRef),
    /// Grammar text that it stores in a character, as the rule for the symbol `key`.
    StoredRule { key: &'a str, rule: &'a str },
    /// A cipher word, in lower case.
    CipherWord(&'a str),
    /// The id of a storylet that it leads to.
    NextStorylet(&'a str),
    /// The id of an ending.
    Ending(&'a str),
}

/// What can be told of one effect before it is applied.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EffectPreview<'a> {
    /// It comes as a surprise, or changes nothing that the player sees.
    Nothing,
    /// It adds to the quality with this name. A negative amount is a cost.
    Adds { quality: &'a str, amount: i32 },
    /// It teaches up to this many cipher words.
    TeachesWords(usize),
    /// It gives up to this many clues.
    GivesClues(ClueSource, usize),
    /// It needs a free seat.
    TakesSeat,
    /// It empties a seat.
    FreesSeat,
}

/// An effect of any kind, or why its text could not be read.
type ParsedEffect = Result<Arc<dyn EffectKind>, NotationError>;

/// The functions that read one kind of effect, in a form that lets all the kinds share a list.
pub struct EffectParser {
    /// The kind's [`EffectKind::keywords`].
    pub keywords: fn() -> &'static [Keyword],
    /// The kind's [`EffectKind::parse`].
    pub parse: fn(Operands) -> ParsedEffect,
}

impl EffectParser {
    /// The parser of the kind `K`.
    pub const fn of<K: EffectKind + 'static>() -> Self {
        Self {
            keywords: K::keywords,
            parse: |operands| Ok(Arc::new(K::parse(operands)?)),
        }
    }
}
