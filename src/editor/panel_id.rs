//! How one part of the editor names a panel, without depending on it.

use std::fmt;

/// A panel's title. Saved layouts know a panel by it, so a released one must not change.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct PanelId(pub &'static str);

/// The panels that something else points to. Any other names itself in its own file.
impl PanelId {
    pub const CONTROLS: Self = Self("Controls");
    pub const STORY: Self = Self("Story");
    pub const TERRAIN: Self = Self("Terrain");
    pub const LSYSTEMS: Self = Self("L-systems");
    pub const SWEEP: Self = Self("Sweep");
    pub const GRAMMAR: Self = Self("Grammar");
    pub const CORPUS: Self = Self("Corpus");
    pub const LAND: Self = Self("Land");
    pub const PLAY: Self = Self("Play");
}

impl PanelId {
    /// What its tab says.
    pub fn title(self) -> &'static str {
        self.0
    }
}

impl fmt::Display for PanelId {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(self.0)
    }
}
