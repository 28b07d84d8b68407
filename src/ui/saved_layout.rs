//! The editor's layout as the settings file keeps it.

use crate::tuning::Parameter;
use serde::{Deserialize, Serialize};

/// Where the panels are. The dock's own state cannot be stored, because it holds infinite
/// rectangles, which JSON turns into null. The editor replaces a layout that has no panels, such as
/// the default, with its usual one.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct SavedLayout {
    /// The panels that fill the editor's own window.
    #[serde(flatten)]
    pub docked: SavedTree,
    /// The windows that float over those, from back to front.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub floating: Vec<SavedWindow>,
}

/// A floating window. Lengths are in points.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SavedWindow {
    /// Of its top left corner, from that of the editor's window.
    pub position: [f32; 2],
    pub size: [f32; 2],
    pub panels: SavedTree,
}

/// A tree of tab bars.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum SavedTree {
    /// One tab bar.
    Tabs {
        /// The titles of its panels.
        tabs: Vec<String>,
        /// The position of the one in front.
        active: usize,
    },
    /// Two trees that share a rectangle.
    Split {
        /// Whether the first is above the second, instead of on its left.
        stacked: bool,
        /// How much of the rectangle the first one takes, from 0 to 1.
        share: f32,
        parts: Box<[SavedTree; 2]>,
    },
}

impl Default for SavedTree {
    /// A tree with no panels.
    fn default() -> Self {
        Self::Tabs {
            tabs: Vec::new(),
            active: 0,
        }
    }
}

impl Parameter for SavedLayout {}
