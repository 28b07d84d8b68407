//! Puts runes on a marker and on the ground round it.
//!
//! Runes are too fine for the mesher to carve. Instead each is drawn on a flat canvas just off the
//! surface (`canvases.rs`), projected onto the surface by casting rays at the tile's field, and
//! built there (`etching.rs`) from pieces of groove (`groove.rs`).

mod canvases;
mod etching;
mod groove;

pub use etching::{RuneStyle, bears_runes, inscribe};
