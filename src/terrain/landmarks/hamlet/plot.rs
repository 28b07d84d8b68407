//! The rectangle of ground that a building covers, and whether there is room for it.

use crate::terrain::landmarks::parts::BuildingFrame;
use crate::terrain::shape::turned;
use glam::Vec3;

/// Every building keeps within this of the middle, which leaves a lane round the hamlet.
pub const HAMLET_RADIUS: f32 = 0.3;
/// Every building keeps this far from the middle, where tracks meet.
pub const OPEN_RADIUS: f32 = 0.07;
/// The least gap between two roofs. With none, the board's coarse grid would run them together.
const GAP: f32 = 0.012;

/// A rectangle on the ground. None of its vectors has any height.
pub struct Plot {
    pub middle: Vec3,
    /// In degrees, as a slab's is.
    pub turn: f32,
    /// Half its size along the building's front, as x, and from front to back, as z.
    pub half_size: Vec3,
}

impl Plot {
    /// The coordinates of the building on it. Of its two long sides, the one that faces the game's
    /// camera is made the front.
    pub fn frame(&self) -> BuildingFrame {
        BuildingFrame {
            origin: self.middle,
            turn: (self.turn + 90.0).rem_euclid(180.0) - 90.0,
        }
    }

    /// Whether it is inside the hamlet, off the open middle, and clear of the other plots.
    pub fn fits_among(&self, others: &[Self]) -> bool {
        // By symmetry, its nearest and farthest points can be found in one quarter.
        let offset = turned(self.middle, -self.turn).abs();
        let farthest = (offset + self.half_size).length();
        let nearest = (offset - self.half_size).max(Vec3::ZERO).length();
        let is_clear = others.iter().all(|other| self.is_clear_of(other));
        farthest <= HAMLET_RADIUS && nearest >= OPEN_RADIUS && is_clear
    }

    /// Two rectangles are apart if there is a gap between them along a side of either.
    fn is_clear_of(&self, other: &Self) -> bool {
        let mut directions = self.axes().into_iter().chain(other.axes());
        directions.any(|direction| {
            let apart = (other.middle - self.middle).dot(direction).abs();
            apart >= self.reach(direction) + other.reach(direction) + GAP
        })
    }

    fn axes(&self) -> [Vec3; 2] {
        [Vec3::X, Vec3::Z].map(|axis| turned(axis, self.turn))
    }

    /// How far it extends from its middle along a unit vector.
    fn reach(&self, direction: Vec3) -> f32 {
        turned(direction, -self.turn).abs().dot(self.half_size)
    }
}
