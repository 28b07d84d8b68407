//! The editor's layout as the settings file keeps it.

use crate::tuning::Parameter;
use serde::{Deserialize, Serialize};

/// A tree of tab bars. The dock's own state cannot be stored, because it holds infinite
/// rectangles, which JSON turns into null.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum SavedLayout {
    /// One tab bar.
    Tabs {
        /// The titles of its panels.
        tabs: Vec<String>,
        /// The position of the one in front.
        active: usize,
    },
    /// Two layouts that share a rectangle.
    Split {
        /// Whether the first is above the second, instead of on its left.
        stacked: bool,
        /// How much of the rectangle the first one takes, from 0 to 1.
        share: f32,
        parts: Box<[SavedLayout; 2]>,
    },
}

impl Default for SavedLayout {
    /// A layout with no panels, which the editor replaces with its usual one.
    fn default() -> Self {
        Self::Tabs {
            tabs: Vec::new(),
            active: 0,
        }
    }
}

impl Parameter for SavedLayout {}
