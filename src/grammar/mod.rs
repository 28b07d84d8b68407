//! The text grammar: corpora, expansion with recency and memory, traces and checks.
//!
//! A *symbol* is a name with a list of *rules*. A rule is text that may hold *terms*, such as
//! `{BIRD}`, each of which names a symbol. To *expand* a text is to replace each term with one of
//! its symbol's rules, and to expand that in turn. The text to start from is the *axiom*.
//!
//! 1. A [`Corpus`] is one file of symbols, in any [`CorpusFormat`].
//! 2. A [`Grammar`] merges corpora, and parses each rule into a template.
//! 3. An [`Expander`] turns a template into text, avoiding repeats by [`Recency`] and keeping
//!    characters consistent. It can record a [`Trace`] of its steps.
//! 4. [`check()`] finds faults without expanding anything, and [`GrammarUsage`] counts over many
//!    runs.
//!
//! A symbol may have *variants*, such as `WEATHER ON MARSH`, which stand in for it while the
//! expander is told that it is on that ground.
//!
//! Two formats are *imported*: that of Tracery, a widely used library for text grammars, and that
//! of this game's 2023 prototype. There is one expander. Imported grammars are parsed into the same
//! templates, and a trace is the record of an ordinary expansion.

mod axioms;
mod braces;
mod check;
mod corpus;
mod deck;
mod definition;
mod english;
mod expand;
mod format;
mod keys;
mod limits;
mod merged;
mod modifier;
mod output;
mod recency;
mod state;
mod symbol;
mod syntax;
mod template;
mod trace;
mod tracery;
mod usage;
mod variants;
mod write_back;

pub use check::{EntryPoint, check};
pub use corpus::Corpus;
pub use definition::{Rule, SymbolDefinition};
pub use expand::Expander;
pub use format::CorpusFormat;
pub use keys::is_tracery_key;
pub use keys::symbol_key;
pub use merged::Grammar;
pub use recency::{Recency, RuleOdds};
pub use state::{CharacterMemory, ExpanderState};
pub use trace::{FixedChoices, TermOutcome, Trace};
pub use usage::{GAP_BINS, GrammarUsage};
pub use variants::unknown_ground_warning;

#[cfg(test)]
mod tests;
