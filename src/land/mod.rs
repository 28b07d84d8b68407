//! The endless board: its tiles, what stands on them, and the carriage's way across.

mod hex;
mod site;

pub use hex::{Direction, Hex};
pub use site::{LandRules, Site};

// The carriage's way across the tiles.
mod ground;
mod neighbourhood;
mod travel;

pub use ground::{ground_at, lowest_ground, site_terrain};
pub use neighbourhood::hexes_within;
pub use travel::{Contacts, Obstacles, TO_CAMERA, Travel};
