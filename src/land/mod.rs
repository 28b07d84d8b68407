//! The endless board: its tiles, what stands on them, and the carriage's way across.

mod hex;
mod site;

pub use hex::{Direction, Hex};
pub use site::{LandRules, Site};

// The carriage's way across the tiles.
mod route;

pub use route::Route;
