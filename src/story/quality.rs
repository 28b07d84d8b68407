//! The numbers that conditions read and effects change.

use serde::Deserialize;

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Quality {
    pub about: String,
    pub min: i32,
    pub max: i32,
    pub start: i32,
    /// The game works it out, so effects cannot change it.
    #[serde(skip)]
    pub is_derived: bool,
}

impl Default for Quality {
    fn default() -> Self {
        Self {
            about: String::new(),
            min: 0,
            max: 100,
            start: 0,
            is_derived: false,
        }
    }
}

/// Name, greatest value, whether it is derived, and meaning.
pub const BUILT_IN: &[(&str, i32, bool, &str)] = &[
    (
        "provisions",
        999,
        false,
        "Food and water, one for each move",
    ),
    ("coin", 999, false, "What the driver can spend"),
    ("dose", 100, false, "The curse"),
    (
        "hunger",
        99,
        false,
        "Moves in a row made with no provisions",
    ),
    (
        "understanding",
        4,
        false,
        "The step of understanding reached",
    ),
    (
        "warned",
        99,
        false,
        "Moves for which hot ground is still shown",
    ),
    ("words", 9999, true, "Cipher words learned"),
    (
        "insight",
        4,
        true,
        "The step of understanding that those words have earned",
    ),
    ("moves", i32::MAX, true, "Moves made"),
    ("region", 3, true, "How far north the carriage is"),
    ("heat", 3, true, "How cursed this tile is"),
    ("party", 6, true, "Passengers aboard"),
    ("seats", 6, true, "Free seats"),
    ("carried", i32::MAX, true, "Passengers ever boarded"),
    ("ended", 1, true, "Whether an ending has been chosen"),
    ("*aboard", 1, true, "Whether the character is a passenger"),
    ("*rode", i32::MAX, true, "Moves the character has ridden"),
    (
        "*left",
        999,
        false,
        "Moves until the character's destination is near",
    ),
];
