//! What a player, a bot or a writer can do to a journey.

use crate::land::{Direction, Hex};
use serde::{Deserialize, Serialize};

/// Everything that can be done to a journey.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Action {
    /// Drives to the next tile.
    Go(Direction),
    /// Takes the option at this index among the scene's offers.
    Choose(usize),
    /// Dismisses an outcome, or drives on after a chosen ending.
    Continue,
    /// Pencils a meaning under the rune with this name, or with `None` rubs its guess out.
    Guess {
        rune: String,
        meaning: Option<String>,
    },
    /// Leaves a warning of the runes with these names, and dismisses the outcome that asked for it.
    Compose(Vec<String>),
    /// For writers: sets a quality.
    Set {
        /// The id of the person whose quality it is, or `None` for the driver's.
        person: Option<u32>,
        /// The quality's name.
        quality: String,
        /// The new value, which is brought within the quality's range.
        value: i32,
    },
    /// For writers: plays the storylet with this id, whatever its conditions.
    Start(String),
    /// For writers: sets the carriage down on this tile, if it can be entered.
    Jump(Hex),
}
