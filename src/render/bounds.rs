//! Boxes that enclose models.

use glam::{Vec3, bvec3};

/// An axis-aligned bounding box.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Aabb {
    /// The corner with the least x, y and z.
    pub min: Vec3,
    /// The opposite corner.
    pub max: Vec3,
}

impl Aabb {
    /// The cube in which a tile stands.
    pub const UNIT_CUBE: Self = Self {
        min: Vec3::ZERO,
        max: Vec3::ONE,
    };

    /// The smallest box around some points, or the unit cube if there are none.
    pub fn around(points: impl IntoIterator<Item = Vec3>) -> Self {
        let mut points = points.into_iter();
        let Some(first) = points.next() else {
            return Self::UNIT_CUBE;
        };
        let mut min = first;
        let mut max = first;
        for point in points {
            min = min.min(point);
            max = max.max(point);
        }
        Self { min, max }
    }

    /// The smallest box around some boxes, or the unit cube if there are none.
    pub fn union(boxes: impl IntoIterator<Item = Self>) -> Self {
        Self::around(boxes.into_iter().flat_map(|each| [each.min, each.max]))
    }

    /// The same box, moved.
    pub fn moved(self, offset: Vec3) -> Self {
        Self {
            min: self.min + offset,
            max: self.max + offset,
        }
    }

    /// The box with each face pushed out by `margin`.
    pub fn grown(self, margin: f32) -> Self {
        Self {
            min: self.min - margin,
            max: self.max + margin,
        }
    }

    /// The greatest of its width, height and depth.
    pub fn longest_side(self) -> f32 {
        (self.max - self.min).max_element()
    }

    /// All eight corners.
    pub fn corners(self) -> [Vec3; 8] {
        // Each bit of a corner's number picks an end of one axis.
        std::array::from_fn(|corner| {
            let is_low = bvec3(corner & 1 == 0, corner & 2 == 0, corner & 4 == 0);
            Vec3::select(is_low, self.min, self.max)
        })
    }
}
