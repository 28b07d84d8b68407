//! Concrete Earth: a workbench for procedural worlds, with a complete game inside it.
//!
//! The product is its command line and its files, so [`run`] is all that is public. docs/architecture.md is the map.

mod cli;
mod dice;
mod editor;
mod export;
mod files;
mod game;
#[cfg(test)]
mod golden;
mod grammar;
mod land;
mod lsystem;
mod picture;
mod preset;
mod progress;
mod render;
mod shared;
mod story;
mod terrain;
#[cfg(test)]
mod testing;
mod tuning;

pub use cli::run;
