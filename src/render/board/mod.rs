//! Draws the endless board, with the carriage on it.
//!
//! The tiles that are needed (`wanted.rs`) are meshed in the background (`store.rs`) and shaded once
//! each into sprites (`baking.rs`), which are laid together once for each move (`backdrop.rs`).
//! `sprite.rs` explains the technique.
//!
//! Positions are measured from the middle of the floor of the *centre* tile, which is the one that
//! the carriage is on or bound for. So numbers stay small however long the journey.

mod backdrop;
mod baking;
mod carriage;
mod draw;
mod outline;
mod projection;
mod settings;
mod sight;
mod sprite;
mod state;
mod store;
mod strip;
mod tile;
mod update;
mod wanted;

pub use carriage::Riders;
pub use settings::BoardSettings;
pub use state::{Board, Survey};
pub use strip::Strip;

#[cfg(test)]
mod tests;
