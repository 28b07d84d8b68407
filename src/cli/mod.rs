//! The command line. docs/command-line.md describes it.
//!
//! `arguments` declares the commands, `program` picks one, and each has a file of its own.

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
