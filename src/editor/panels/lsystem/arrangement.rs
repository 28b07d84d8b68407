//! How the panel's room is shared among the source, the string and the drawing.
//!
//! Each edge can be dragged, but only within a share of the room. egui remembers an edge in points,
//! so it would otherwise leave nothing for the other side when the panel shrinks.

use egui::{Frame, Margin, Panel, Vec2};

/// Below this width, in points, the text and the drawing are both cramped when side by side.
const NARROW_WIDTH: f32 = 560.0;
/// A narrow panel whose height is less than this share of its width has no room to stack them.
const LEAST_STACKED_HEIGHT_SHARE: f32 = 0.75;

/// The text's share of the width, beside the drawing.
const TEXT_BESIDE: Share = Share {
    least: 0.2,
    usual: 0.47,
    most: 0.65,
};
/// The text's share of the height, below the drawing.
const TEXT_BELOW: Share = Share {
    least: 0.3,
    usual: 0.58,
    most: 0.7,
};
/// The string's share of the text's height.
const STRING: Share = Share {
    least: 0.15,
    usual: 0.36,
    most: 0.6,
};
/// Room above and below a part that needs no more at its sides.
const STACKED_MARGIN: Margin = Margin::symmetric(0, 4);

/// How much of some length a part has at first, and how far its edge can be dragged.
struct Share {
    least: f32,
    usual: f32,
    most: f32,
}

impl Share {
    fn of(&self, length: f32, part: Panel) -> Panel {
        let length = length.max(0.0);
        part.resizable(true)
            .default_size(length * self.usual)
            .size_range(length * self.least..=length * self.most)
    }
}

/// Where the text, which is the source above the string, stands from the drawing.
#[derive(Clone, Copy)]
pub enum Arrangement {
    TextBeside,
    TextBelow,
}

impl Arrangement {
    /// The one that suits a panel of this size.
    pub fn fitting(room: Vec2) -> Self {
        if room.x < NARROW_WIDTH && room.y >= room.x * LEAST_STACKED_HEIGHT_SHARE {
            Self::TextBelow
        } else {
            Self::TextBeside
        }
    }

    /// The text's part of the whole panel's room. The drawing has the rest.
    pub fn text_part(self, room: Vec2) -> Panel {
        match self {
            Self::TextBeside => TEXT_BESIDE.of(room.x, Panel::left("lsystem text")),
            Self::TextBelow => TEXT_BELOW.of(room.y, lower_part("lsystem text below")),
        }
    }

    /// The string's part of the text's room. The source has the rest.
    pub fn string_part(self, room: Vec2) -> Panel {
        // Each arrangement remembers its own edge.
        let name = match self {
            Self::TextBeside => "lsystem string",
            Self::TextBelow => "lsystem string below",
        };
        STRING.of(room.y, lower_part(name))
    }
}

fn lower_part(name: &'static str) -> Panel {
    Panel::bottom(name).frame(Frame::new().inner_margin(STACKED_MARGIN))
}
