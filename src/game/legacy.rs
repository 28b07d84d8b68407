//! What one journey leaves to the next, which is a century later. It is part of a save.

use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;

/// What a journey knows of the player's earlier ones.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Legacy {
    /// How many of them reached an ending.
    pub century: i32,
    /// The ids of the storylets met in any of them.
    pub met: BTreeSet<String>,
    /// The id of the last ending.
    pub ending: Option<String>,
    /// The true words of the warning that the last driver left.
    pub warning: Vec<String>,
    /// The names of the last driver's passengers, which nobody new is given.
    pub names: Vec<String>,
    /// Someone whom an earlier driver carried.
    pub passenger: Option<OldPassenger>,
}

/// A passenger who is still spoken of.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct OldPassenger {
    pub name: String,
    pub trade: Option<String>,
}

impl Legacy {
    pub(super) fn is_empty(&self) -> bool {
        *self == Self::default()
    }
}
