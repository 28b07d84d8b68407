//! The endless board: its tiles, what stands and grows on them, and the carriage's way across.

// What a preset holds.
mod bundled;
mod ground;
mod region;
mod settings;

pub use ground::{Ground, Pattern, Planting, Stones};
pub use region::Region;
pub use settings::LandSettings;

// The board as the game knows it. `board` lists how these fit together.
mod board;
mod finding;
mod hex;
mod inscriptions;
mod neighbourhood;
mod passage;
mod patches;
mod plumes;
mod site;

pub use board::{Land, LandBalance};
pub use hex::{COLUMN_SPACING, Direction, Hex};
pub use inscriptions::{Inscription, WAYMARK_REACH};
pub use neighbourhood::hexes_within;
pub use site::Site;

// The board as it is seen.
mod flora;
mod levels;
mod noise;
mod tile;
mod tracks;
mod travel;

pub use flora::{Flora, FloraInputs};
pub use tile::{Dressing, Surroundings, TALL_PLANT_HEIGHT, TilePlan, WaterSurface};
pub use travel::{Contacts, Obstacles, TO_CAMERA, Travel, ground_at};

#[cfg(test)]
mod tests;
