//! What the gizmo does to the selected shape.

use egui::Key;

/// The gizmo's three forms, and a way to put it out of sight.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tool {
    #[default]
    Move,
    Turn,
    Size,
    /// No handles or outlines, for a clear look at the tile.
    Hide,
}

impl Tool {
    pub const ALL: [Self; 4] = [Self::Move, Self::Turn, Self::Size, Self::Hide];

    pub fn name(self) -> &'static str {
        match self {
            Self::Move => "Move",
            Self::Turn => "Turn",
            Self::Size => "Size",
            Self::Hide => "Hide",
        }
    }

    pub fn help(self) -> &'static str {
        match self {
            Self::Move => "Drag an arrow to move the selected shape along it",
            Self::Turn => "Drag a ring to turn the selected shape",
            Self::Size => "Drag a box to stretch the selected shape, or the middle one to scale it",
            Self::Hide => "Show the tile without handles or outlines",
        }
    }

    /// The key that picks it while the pointer is over the viewport. These are Blender's.
    pub fn key(self) -> Key {
        match self {
            Self::Move => Key::G,
            Self::Turn => Key::R,
            Self::Size => Key::S,
            Self::Hide => Key::H,
        }
    }
}
