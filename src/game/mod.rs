//! The game: a journey across the land, its saves, and bots that play through the same actions as
//! people.
//!
//! The player drives a carriage north, and works out the *cipher words*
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
//! | `glossary` | Say what the player knows of runes, and pencil and ink them |
//! | `stones` | Copy stones into the `notebook` |
//! | `facts` | Answer the story's conditions |
//! | `narration` | Put text through the grammar |
//! | `outlook` | Say what can be told of the tiles ahead |
//! | `fares`, `people` | Bind people for hamlets, and meet, board and forget them |
//! | `warning` | Compose the player's warning, and hand on a `legacy` |
//! | `world`, `changes` | Apply effects, with clues from `studying`, and say what visibly changed |
//! | `opening`, `answering`, `ending` | Start a scene, settle it, and write an epilogue |
//! | `progression` | Move the carriage, and decide what comes next |
//! | `acting` | Start a journey, and take or replay an [`Action`] |
//! | `save` | Write it to a file, and read it back |

mod acting;
mod action;
mod answering;
mod appraiser;
mod balance;
mod bots;
mod changes;
mod deduction;
mod ending;
mod facts;
mod fares;
mod glossary;
mod journey;
mod legacy;
mod narration;
mod notebook;
mod opening;
mod outlook;
mod people;
mod person;
mod places;
mod preview;
mod progression;
mod rules;
mod rune_names;
mod save;
mod scene;
mod simulation;
mod stones;
mod studying;
mod texts;
mod transcript;
mod warning;
mod ways;
mod world;

pub use action::Action;
pub use balance::Balance;
#[cfg(feature = "internals")]
pub use bots::Bot;
pub use bots::{Policy, bot_journey_after};
pub use fares::FareProgress;
pub use glossary::{GUESSES_TO_INK, Gloss, Glossary, Meaning};
pub use journey::{Journey, Phase};
pub use legacy::Legacy;
pub use outlook::Outlook;
pub use person::Person;
pub use places::read_story;
pub use rules::GameRules;
pub use scene::{Epilogue, Scene, TextOrigin};
pub use simulation::{Simulation, Trial, simulate};
pub use texts::{built_in_texts, ground_sight_text};
pub use transcript::transcript;
pub use warning::MAX_WARNING_RUNES;

#[cfg(test)]
mod tests;
