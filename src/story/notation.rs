//! The pieces that conditions and effects are both written with: names, stars and numbers.
//!
//! Stars before a name say whose it is. `trust` is the driver's, `*trust` belongs to the first
//! character in the scene's cast and `**trust` to the second. A *cast index* is that position:
//! 0 for `*` and 1 for `**`.

use crate::files::excerpt;
use crate::grammar::symbol_key;

/// The furthest from zero that a written number may be. It leaves sums far from overflowing.
const MAX_MAGNITUDE: u32 = 1_000_000;

/// Why a text is not a condition, or not an effect.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum NotationError {
    #[error("\"{0}\" is not the name of a quality, nor a form that is known")]
    NotAQuality(String),
    #[error("expected a trait such as *TRADE, found \"{0}\"")]
    NotATrait(String),
    #[error("expected a whole number within a million of zero, found \"{0}\"")]
    NotANumber(String),
    #[error("expected \"{verb} *\" or \"{verb} **\"")]
    NotACharacter { verb: &'static str },
    /// A known verb is followed by the wrong words. It holds the right form.
    #[error("expected \"{0}\"")]
    WrongForm(&'static str),
    #[error("\"{text}\" is not an effect; expected {keywords}")]
    NotAnEffect { text: String, keywords: String },
    #[error("unknown place \"{name}\"{suggestion}")]
    UnknownPlace { name: String, suggestion: String },
    #[error("expected the name of a ground on each side of \"|\"")]
    MissingGround,
}

/// One quality of the driver or of a character.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct QualityRef {
    /// Which character's it is, or `None` for the driver's.
    pub cast_index: Option<usize>,
    /// The name as it is declared. A character's has exactly one star, so `**trust` has `*trust`.
    pub name: String,
}

impl QualityRef {
    /// Reads `coin`, `*trust` or `**trust`.
    pub(super) fn parse(text: &str) -> Result<Self, NotationError> {
        let (cast_index, bare_name) = split_stars(text);
        let is_allowed = |letter: char| letter.is_alphanumeric() || letter == '-' || letter == '_';
        if bare_name.is_empty() || !bare_name.chars().all(is_allowed) {
            return Err(NotationError::NotAQuality(excerpt(text.trim())));
        }
        let name = match cast_index {
            Some(_) => format!("*{bare_name}"),
            None => bare_name.to_owned(),
        };
        Ok(Self { cast_index, name })
    }
}

/// One trait of a character: a grammar symbol for which the character remembers a rule, which is
/// one of the texts that the symbol can become.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TraitRef {
    /// Which character's it is.
    pub cast_index: usize,
    /// The symbol's key in the grammar.
    pub key: String,
}

impl TraitRef {
    /// Reads `*TRADE` or `**TRADE`.
    pub fn parse(text: &str) -> Result<Self, NotationError> {
        match split_stars(text) {
            (Some(cast_index), name) if !name.is_empty() => Ok(Self {
                cast_index,
                key: symbol_key(name),
            }),
            _ => Err(NotationError::NotATrait(excerpt(text.trim()))),
        }
    }
}

/// The cast index that a text's leading stars stand for, if it has any, and the rest of the text.
pub fn split_stars(text: &str) -> (Option<usize>, &str) {
    let text = text.trim();
    if let Some(rest) = text.strip_prefix("**") {
        (Some(1), rest)
    } else if let Some(rest) = text.strip_prefix('*') {
        (Some(0), rest)
    } else {
        (None, text)
    }
}

/// Reads a whole number within a million of zero.
pub fn parse_number(text: &str) -> Result<i32, NotationError> {
    let text = text.trim();
    match text.parse::<i32>() {
        Ok(number) if number.unsigned_abs() <= MAX_MAGNITUDE => Ok(number),
        _ => Err(NotationError::NotANumber(excerpt(text))),
    }
}
