//! Qualities: the named whole numbers that conditions read and effects change.

use super::quality_names::*;
use indexmap::IndexMap;
use serde::Deserialize;

/// The greatest value of a quality whose declaration gives none.
const DEFAULT_MAX: i32 = 100;
/// Understanding has four steps: people made this, it is dangerous, what it is, and what to do.
const LAST_STEP: i32 = 4;
/// The four regions are numbered from 0, in the south.
const LAST_REGION: i32 = 3;
/// Ground is clean (0), touched, cursed or deadly (3).
const MAX_HEAT: i32 = 3;
/// The most seats that a game's balance may give the carriage.
const MAX_SEATS: i32 = 6;

/// The declaration of a quality. Its value is kept by the game.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Quality {
    /// What it means, for the writer's tooltip.
    pub about: String,
    /// The least value that it can have.
    pub min: i32,
    /// The greatest value that it can have.
    pub max: i32,
    /// Its value until something changes it.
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
            max: DEFAULT_MAX,
            start: 0,
            is_derived: false,
        }
    }
}

impl Quality {
    /// Whether a value is within its range.
    pub fn allows(&self, value: i32) -> bool {
        (self.min..=self.max).contains(&value)
    }
}

/// A quality from 0 to `max` that effects may change.
fn writable(max: i32, about: &str) -> Quality {
    Quality {
        about: about.to_owned(),
        max,
        ..Quality::default()
    }
}

/// A quality from 0 to `max` that only the game changes.
fn derived(max: i32, about: &str) -> Quality {
    Quality {
        is_derived: true,
        ..writable(max, about)
    }
}

/// The qualities that every story has, in the order in which the Story panel lists them.
pub fn built_in_qualities() -> IndexMap<String, Quality> {
    let mut qualities = IndexMap::new();
    let mut add = |name: &str, quality| qualities.insert(name.to_owned(), quality);

    // Maxima such as 99 and 999 only keep a number short; play is not meant to reach them.
    add(
        PROVISIONS,
        writable(999, "Food and water, one for each move"),
    );
    add(COIN, writable(999, "What the driver can spend"));
    add(DOSE, writable(MAX_DOSE, "The curse"));
    add(
        HUNGER,
        writable(99, "Moves in a row made with no provisions"),
    );
    add(
        UNDERSTANDING,
        writable(LAST_STEP, "The step of understanding reached"),
    );
    add(
        WARNED,
        writable(99, "Moves for which hot ground is still shown"),
    );
    add(WORDS, derived(9999, "Cipher words learned"));
    add(
        INSIGHT,
        derived(
            LAST_STEP,
            "The step of understanding that those words have earned",
        ),
    );
    add(MOVES, derived(i32::MAX, "Moves made"));
    add(
        REGION,
        derived(LAST_REGION, "How far north the carriage is"),
    );
    add(HEAT, derived(MAX_HEAT, "How cursed this tile is"));
    add(PARTY, derived(MAX_SEATS, "Passengers aboard"));
    add(SEATS, derived(MAX_SEATS, "Free seats"));
    add(CARRIED, derived(i32::MAX, "Passengers ever boarded"));
    add(ENDED, derived(1, "Whether an ending has been chosen"));
    add(ABOARD, derived(1, "Whether the character is a passenger"));
    add(
        MOVES_RIDDEN,
        derived(i32::MAX, "Moves the character has ridden"),
    );
    add(
        MOVES_LEFT,
        writable(999, "Moves until the character's destination is near"),
    );
    qualities
}

/// More qualities that the game keeps. A story may have had its own of the same name first, so one
/// that it declares takes the place of the game's.
pub fn replaceable_qualities() -> IndexMap<String, Quality> {
    let qualities = [
        (
            BAD_WATER,
            derived(1, "Whether this tile's well is poisoned"),
        ),
        (WAYMARK, derived(1, "Whether this tile's stone points")),
        (
            FAMILIAR,
            derived(1, "Whether a marker like this one was visited earlier"),
        ),
        (
            MISTAKES,
            derived(99, "Runes in the warning that the driver has wrong"),
        ),
        (
            CENTURY,
            derived(i32::MAX, "Journeys that ended before this one"),
        ),
        (
            REMEMBERED,
            derived(1, "Whether the last driver left a warning"),
        ),
        (
            ARRIVED,
            derived(1, "Whether this is the character's destination"),
        ),
        (
            MISSED,
            writable(1, "Whether the destination was passed at a distance"),
        ),
        (
            DOSE_ABOARD,
            derived(MAX_DOSE, "The curse that the character has taken aboard"),
        ),
    ];
    let named = qualities.map(|(name, quality)| (name.to_owned(), quality));
    named.into()
}
