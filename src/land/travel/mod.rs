//! How the carriage gets from tile to tile: where it halts, by what way, and how fast.
//!
//! A flat position is an x and a z in tiles, with north towards −z. It is measured from the middle
//! of the tile that the carriage is bound for, so numbers stay small however long the journey.

mod contacts;
mod footing;
mod halt;
mod motion;
mod obstacles;
mod route;
mod search;

pub use contacts::Contacts;
pub use footing::ground_at;
pub use motion::Travel;
pub use obstacles::{Obstacles, TO_CAMERA};

#[cfg(test)]
mod tests;
