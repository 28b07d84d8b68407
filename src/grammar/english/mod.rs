//! English inflection for the modifiers, by rule with lists of exceptions.

mod article;
mod nouns;
mod verbs;
mod words;

pub use article::article;
pub use nouns::{plural, possessive};
pub use verbs::past;
pub use words::capitalise;
