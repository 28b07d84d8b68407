//! What the parsers of the two notations share: their input, their result and their faults.

use super::template::Template;
use crate::files::ProblemKind;

/// How deeply terms may be nested within one rule. The parsers recurse, so this guards the stack.
pub const MAX_NESTING: usize = 64;

/// Finds a symbol's index from its key.
pub type SymbolLookup<'a> = &'a dyn Fn(&str) -> Option<usize>;

/// The result of parsing, which never fails: what cannot be parsed stays as plain text.
pub struct ParsedTemplate {
    /// What the text expands as, even if it has a fault.
    pub template: Template,
    /// The first fault in the text.
    pub fault: Option<TemplateFault>,
}

/// A mistake in a rule's notation. A `position` counts characters from 1, and `following` quotes
/// the text after the `opener`.
#[derive(Debug, thiserror::Error)]
pub enum TemplateFault {
    #[error(
        "unbalanced braces: the '}}' has no '{{' (character {position}); \
         write \\{{ or \\}} for a plain brace"
    )]
    UnopenedBrace { position: usize },
    #[error(
        "unbalanced braces: the '{{' is never closed (character {position}); \
         write \\{{ or \\}} for a plain brace"
    )]
    UnclosedBrace { position: usize },
    #[error("braces are nested more deeply than the limit of {MAX_NESTING} levels")]
    BracesTooDeep,
    #[error("the '{opener}' before \"{following}\" is never closed, so it stays as text")]
    UnclosedTagOrAction { opener: char, following: String },
    #[error("the '{opener}' before \"{following}\" is nested too deeply, so it stays as text")]
    TagOrActionTooDeep { opener: char, following: String },
    #[error("unknown modifier \"{name}\" is ignored")]
    UnknownModifier { name: String },
}

impl TemplateFault {
    /// The kind of problem to report it as.
    pub fn kind(&self) -> ProblemKind {
        match self {
            Self::UnopenedBrace { .. }
            | Self::UnclosedBrace { .. }
            | Self::UnclosedTagOrAction { .. } => ProblemKind::Syntax,
            Self::BracesTooDeep | Self::TagOrActionTooDeep { .. } => ProblemKind::TooLarge,
            Self::UnknownModifier { .. } => ProblemKind::UnknownName,
        }
    }
}
