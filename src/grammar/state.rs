//! What lasts from one expansion to the next. Saves hold these types, so their JSON is a file
//! format.

use super::recency::RecencyHistory;
use crate::dice::Dice;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// What is settled about one character: from a symbol's key to the text of the rule chosen for it.
pub type CharacterMemory = BTreeMap<String, String>;

/// The dice and the recency history, which carry on from one expansion to the next.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ExpanderState {
    /// The stream from which every choice of text is drawn.
    pub(super) dice: Dice,
    /// Which rules were used lately.
    pub(super) history: RecencyHistory,
    /// Finished text that stands in for a symbol's rules, by the symbol's key.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub(super) given: BTreeMap<String, String>,
}

impl ExpanderState {
    /// The state before anything has been expanded.
    pub fn new(seed: u64) -> Self {
        Self {
            dice: Dice::new(seed, "text"),
            history: RecencyHistory::default(),
            given: BTreeMap::new(),
        }
    }

    /// Makes the symbol with this key give `text` from now on, or with `None` its own rules again.
    pub fn give(&mut self, key: &str, text: Option<String>) {
        match text {
            Some(text) => self.given.insert(key.to_owned(), text),
            None => self.given.remove(key),
        };
    }
}
