//! What the turtle leaves behind: a tree of segments, and the polygons that hang from it.

use crate::picture::Rgb;
use glam::DVec2;

/// The parent of a segment or polygon that follows no segment. It is past the end of any list, so
/// looking it up with `get` gives `None`.
pub const NO_PARENT: u32 = u32::MAX;

/// One straight line, seen from the front.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Segment {
    /// The end nearer the root.
    pub from: DVec2,
    /// The end nearer the tips.
    pub to: DVec2,
    /// In the same units as its ends.
    pub width: f32,
    /// Its colour from the system's palette.
    pub colour: Rgb,
    /// The index of the segment before it on the way from the root, always lower than its own.
    pub parent: u32,
    /// The index in the string of the module that drew it.
    pub module_index: u32,
}

/// A filled shape, such as a leaf.
#[derive(Clone, Debug, PartialEq)]
pub struct Polygon {
    /// In the order in which the turtle added them.
    pub corners: Vec<DVec2>,
    /// The turtle's colour when it closed the polygon.
    pub colour: Rgb,
    /// The index of the segment from which it grows.
    pub parent: u32,
}

/// Everything that one string draws.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Drawing {
    /// In the order drawn, so that parents come before their children.
    pub segments: Vec<Segment>,
    /// In the order closed.
    pub polygons: Vec<Polygon>,
    /// Whether each segment narrows to the width of its widest child.
    pub taper: bool,
}

impl Drawing {
    /// For each segment, the width of its widest child, or `None` if it is a tip.
    pub(super) fn widest_child_widths(&self) -> Vec<Option<f32>> {
        let mut widths = vec![None; self.segments.len()];
        for segment in &self.segments {
            if let Some(widest) = widths.get_mut(segment.parent as usize) {
                let so_far = widest.unwrap_or(0.0);
                *widest = Some(segment.width.max(so_far));
            }
        }
        widths
    }
}
