//! L-systems, and the vessels and runes that are made with them.
//!
//! The notation is that of Prusinkiewicz and Lindenmayer's *The Algorithmic Beauty of Plants*.
//!
//! An L-system is a starting string, the *axiom*, and rules that rewrite it. The string is made of
//! *modules*, each a *letter* with any number of parameters, such as `F` or `A(1, 0.5)`. A picture
//! is made in four stages:
//!
//! | Stage | From | To | Where |
//! |---|---|---|---|
//! | Parse | Text | [`LSystem`] | `notation`; `fractint` translates Fractint's files into it |
//! | Derive | The axiom | A longer string | `derivation` |
//! | Draw | That string | [`Drawing`] | `interpretation`, `turtle` |
//! | Paint | A drawing | A picture | `growth`, `painting` |
//!
//! In place of the last stage, `plant` makes a drawing into a mesh in three dimensions.
//!
//! Deriving and drawing take time and memory in proportion to the result, and stop at stated
//! limits. docs/lsystems.md describes the notation.

mod alphabet;
mod bundled;
mod ciphers;
mod command;
mod derivation;
mod drawing;
mod entry;
mod export_text;
mod expression;
mod fractint;
mod growth;
mod interpretation;
mod library;
mod limits;
mod notation;
mod painting;
mod plant;
mod plant_sweep;
mod printing;
mod rune;
mod rune_index;
mod scanner;
mod seed_grid;
mod sheet;
mod sweep;
mod swept_constant;
mod system;
mod turtle;
mod vessels;

pub use alphabet::Alphabet;
pub use bundled::bundled_system_names;
pub use ciphers::CipherSettings;
pub use derivation::{Derivation, DerivationRequest, derive};
pub use drawing::{Ball, Drawing, Polygon, Segment};
pub use entry::{LSystemEntry, systems_in_file};
pub use interpretation::draw;
pub use library::{LSystemLibrary, LSystemOverrides};
pub use limits::MAX_STEPS;
pub use notation::blank_comments;
pub use plant::PlantDetail;
pub use plant_sweep::{SweptPlant, sweep_plants};
pub use rune::Rune;
pub use seed_grid::{SEED_GRID_COLUMNS, SEED_GRID_ROWS, seed_grid_picture};
pub use sheet::label_colour;
pub use sweep::{sweep_curves, sweep_picture};
pub use swept_constant::{default_sweep_range, select_and_sweep, sweep_constant};
pub use system::LSystem;
pub use vessels::{VesselSettings, VesselTrees};

#[cfg(test)]
mod tests;
