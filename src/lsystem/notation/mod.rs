//! Reads the notation that docs/lsystems.md describes.
//!
//! `statements` blanks a file's comments and splits it up. `parser` hands each statement to
//! `declarations`, `settings` or `rules`. The modules in a rule or an axiom are read by `modules`,
//! which gives each new letter an id in the table of `letters`. Reading stops at the first fault.

mod declarations;
mod letters;
mod modules;
mod parser;
mod rules;
mod settings;
mod statements;

pub use statements::blank_comments;
