//! The grounds that `on` and `beside` conditions name. The story knows only their names, which a
//! preset chooses, so a name that the land lacks is never true and is not an error.

use super::notation::NotationError;
use crate::grammar::symbol_key;
use std::collections::BTreeSet;

/// One or more grounds, such as `meadow|field`. Like symbols, they ignore letter case and spacing.
#[derive(Clone, Debug, PartialEq)]
pub struct GroundNames {
    /// Each name, as a key.
    keys: BTreeSet<String>,
}

impl GroundNames {
    /// Reads `meadow|field`.
    pub(super) fn parse(text: &str) -> Result<Self, NotationError> {
        let keys: BTreeSet<String> = text.split('|').map(symbol_key).collect();
        if keys.contains("") {
            return Err(NotationError::MissingGround);
        }
        Ok(Self { keys })
    }

    /// Whether the ground with this name is one of them.
    pub fn includes(&self, name: &str) -> bool {
        self.has_key(&symbol_key(name))
    }

    /// Whether the ground with this key is one of them.
    pub(super) fn has_key(&self, key: &str) -> bool {
        self.keys.contains(key)
    }

    /// Each name, as a key.
    pub(super) fn keys(&self) -> impl Iterator<Item = &str> {
        self.keys.iter().map(String::as_str)
    }
}
