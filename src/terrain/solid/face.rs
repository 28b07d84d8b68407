//! One smooth face of a solid.

use glam::Vec3;

/// A smooth face, as seen from one point near it.
#[derive(Clone, Copy, Debug)]
pub struct Face {
    /// The outward unit normal at that point.
    pub normal: Vec3,
    /// Tells it from the other faces of the same solid, so that the mesher can find the creases.
    pub number: u8,
}
