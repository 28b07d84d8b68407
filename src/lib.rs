//! Concrete Earth: a workbench for procedural worlds, with a complete game inside it.
//!
//! The product is its command line and its files, so `run` is all that is public.
//! docs/architecture.md is the map.
//!
//! The default feature `app` adds the renderer, the windows and the command line. Without it, only
//! the generators are built, and they need neither egui nor wgpu.

// Without `app`, nothing outside the tests calls the generators.
#![cfg_attr(not(feature = "app"), allow(dead_code, unused_imports))]
// What `internals` lets out is not public in the product, which is checked without it.
#![cfg_attr(feature = "internals", allow(missing_docs))]

mod coloured_mesh;
mod dice;
mod export;
mod files;
mod game;
mod grammar;
mod land;
mod lsystem;
mod picture;
mod preset;
mod progress;
mod shared;
mod story;
mod terrain;
mod tuning;

#[cfg(feature = "app")]
mod cli;
#[cfg(feature = "app")]
mod editor;
#[cfg(feature = "app")]
mod play;
#[cfg(feature = "app")]
mod render;
#[cfg(feature = "app")]
mod sound;
#[cfg(feature = "app")]
mod ui;

#[cfg(all(feature = "app", feature = "internals"))]
#[doc(hidden)]
pub mod internals;

#[cfg(test)]
mod golden;
#[cfg(test)]
mod testing;

#[cfg(feature = "app")]
pub use cli::run;
