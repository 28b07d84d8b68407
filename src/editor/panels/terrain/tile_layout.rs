//! The two things that the Terrain panel can show.

/// How many tiles are shown, and through which cameras.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum TileLayout {
    /// The tile being edited, through the preset's camera.
    #[default]
    Single,
    /// Six tiles, from above on the left and at an angle on the right.
    Sheet,
}
