//! The text grammar: corpora, expansion with recency and memory, traces and checks.
//!
//! There is one expander. Imported grammars are parsed into the same templates, and a trace is the record of an
//! ordinary expansion.

mod check;
mod corpus;
mod english;
mod expand;
mod modifier;
mod recency;
mod symbols;
mod template;
mod trace;
mod tracery;
mod usage;

pub use check::{Entrance, check};
pub use corpus::{Corpus, Definition, Format, Rule};
pub use expand::{Character, Expander, Voice};
pub use recency::{Candidate, Recency};
pub use symbols::Grammar;
pub use template::key;
pub use trace::{Outcome, Script, Trace};
pub use usage::{GAP_BINS, Usage};

#[cfg(test)]
mod tests;
