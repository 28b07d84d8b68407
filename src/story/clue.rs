//! Evidence of what a rune means.

use serde::{Deserialize, Serialize};

/// Where a clue comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum ClueKind {
    /// A picture cut beside the rune.
    Picture,
    /// The strokes that it shares with its family.
    Strokes,
    /// Where it stands in sentences.
    Place,
    /// What people call it, or do with it. This is the only kind that is heard, and not studied.
    Lore,
    /// What lay where its stone pointed. The game writes these itself.
    Found,
}

/// A sentence or two that is true of some meanings and no others.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Clue {
    pub kind: ClueKind,
    /// Every word that a reader could take it to mean. The player is never shown these.
    pub fits: Vec<String>,
    /// Plain text, which does not go through the grammar.
    pub text: String,
}

impl Clue {
    /// Whether it leaves this meaning open.
    pub fn allows(&self, meaning: &str) -> bool {
        self.fits.iter().any(|word| word == meaning)
    }

    /// Whether it leaves only one meaning open.
    pub fn is_plain(&self) -> bool {
        self.fits.len() == 1
    }
}

/// How the driver comes by clues.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClueSource {
    /// By looking at the runes, which at a stone are those of its inscription.
    Study,
    /// By listening to what people say of them.
    Hearsay,
}
