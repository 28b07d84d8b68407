//! The endless board: its tiles, what stands on them, and the carriage's way across.

// What a preset holds.
mod bundled;
mod ground;
mod region;
mod settings;

pub use settings::LandSettings;

// The board as the game knows it. `board` lists how these fit together.
mod board;
mod hex;
mod passage;
mod patches;
mod site;

pub use board::{Land, LandBalance};
pub use hex::{Direction, Hex};
pub use site::Site;

// The carriage's way across the tiles.
mod levels;
mod neighbourhood;
mod travel;

pub use levels::{ground_at, lowest_ground, site_terrain};
pub use neighbourhood::hexes_within;
pub use travel::{Contacts, Obstacles, TO_CAMERA, Travel};
