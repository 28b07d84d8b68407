//! The game: a journey across the land, its saves, and bots that play through the same actions as
//! people.
//!
//! The player drives a carriage north, and learns the *cipher words*
//! on the markers of buried waste. Enough of them bring the *reveal* of what the curse is. From
//! then on a *door*, the way into the waste's repository, is kept on the road ahead.
//!
//! A journey is a function of its seed, its actions and the rules. No mesh is built here.
//!
//! [`Journey`] has methods in several files. Each calls only those that are listed before it:
//!
//! | File | Its methods |
//! |---|---|
//! | `journey` | Read and write the state |
//! | `ways` | Say where the carriage can go, and place the door |
//! | `facts` | Answer the story's conditions |
//! | `narration` | Put text through the grammar |
//! | `people` | Meet, board and forget people |
//! | `world`, `changes` | Apply effects, and say what they visibly changed |
//! | `opening`, `answering`, `ending` | Start a scene, settle it, and write an epilogue |
//! | `progression` | Move the carriage, and decide what comes next |
//! | `acting` | Start a journey, and take or replay an [`Action`] |
//! | `save` | Write it to a file, and read it back |

mod acting;
mod action;
mod answering;
mod balance;
mod bots;
mod changes;
mod ending;
mod facts;
mod journey;
mod narration;
mod opening;
mod people;
mod person;
mod places;
mod preview;
mod progression;
mod rules;
mod save;
mod scene;
mod simulation;
mod texts;
mod transcript;
mod ways;
mod world;

pub use action::Action;
pub use balance::Balance;
#[cfg(feature = "internals")]
pub use bots::Bot;
pub use bots::{Policy, bot_journey_after};
pub use journey::{Journey, Phase};
pub use places::read_story;
pub use rules::GameRules;
pub use scene::{Epilogue, Scene, TextOrigin};
pub use simulation::{Simulation, simulate};
pub use texts::{built_in_texts, ground_sight_text};
pub use transcript::transcript;

#[cfg(test)]
mod tests;
