//! The game: an endless board, a journey across it, saves, and bots that play through the same actions as people.
//!
//! A journey is a function of its seed, its actions and the rules. No mesh is built here.

mod balance;
mod bots;
mod effects;
mod facts;
mod journey;
mod save;
mod scene;
mod simulation;
mod telling;

pub use balance::{Balance, Rules, read_story, spoken_by_the_game};
pub use bots::Policy;
pub use journey::{Action, Journey, Stage};
pub use scene::{Epilogue, Origin, Scene};
pub use simulation::{Simulation, drive, simulate, transcript};

#[cfg(test)]
mod tests;
