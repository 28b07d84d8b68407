//! The command line. docs/command-line.md describes it.
//!
//! `arguments` declares the commands, `program` picks one, and all but `play` and `preset` have a
//! file of their own. `world` makes the preset that a command gets in its `invocation`, and
//! `terminal` prints messages and progress.

mod arguments;
mod check;
mod invocation;
mod lsystem;
mod mesh;
mod program;
mod render;
mod simulate;
mod start_editor;
mod terminal;
mod text;
mod world;

pub use program::run;
