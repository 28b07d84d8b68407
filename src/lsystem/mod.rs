//! L-systems in textbook notation: parsing, derivation and drawing, and the vessels and ciphers made with them.
//!
//! Deriving and drawing take time and memory in proportion to the result, and stop at stated limits.

mod ciphers;
mod derive;
mod drawing;
mod expression;
mod fractint;
mod library;
mod neighbours;
mod notation;
mod scanner;
mod sheets;
mod system;
mod turtle;
mod vessels;

pub use ciphers::{Alphabet, Ciphers, Rune};
pub use derive::{Derivation, MAX_STEPS, Request, derive};
pub use drawing::{Drawing, Segment};
pub use library::{Entry, LSystems, Tuned, bundled_names, entries};
pub use notation::without_comments;
pub use sheets::{SEED_COLUMNS, SEED_ROWS, seed_grid, sweep_curves, sweep_picture};
pub use system::System;
pub use turtle::draw;
pub use vessels::{VesselTrees, Vessels};

#[cfg(test)]
mod tests;
