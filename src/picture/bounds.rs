//! Rectangles in the plane of a picture.

use glam::{Vec2, vec2};

/// The shorter side counts as at least this share of the longer, so that a picture of one straight
/// line still has an area to fit into an image.
const MIN_ASPECT_RATIO: f32 = 1e-3;

/// Gives even a single point a size. It is too small to change that of any real picture.
const MIN_SIDE: f32 = 1e-20;

/// An axis-aligned rectangle.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bounds {
    /// The bottom left corner.
    pub min: Vec2,
    /// The top right corner.
    pub max: Vec2,
}

impl Bounds {
    /// The square from (0, 0) to (1, 1).
    pub const UNIT: Self = Self {
        min: Vec2::ZERO,
        max: Vec2::ONE,
    };

    /// The smallest rectangle around the points, or the unit square when there are none.
    pub fn around(points: impl IntoIterator<Item = Vec2>) -> Self {
        let mut points = points.into_iter();
        let Some(first) = points.next() else {
            return Self::UNIT;
        };
        let start = Self {
            min: first,
            max: first,
        };
        points.fold(start, Self::including)
    }

    fn including(self, point: Vec2) -> Self {
        Self {
            min: self.min.min(point),
            max: self.max.max(point),
        }
    }

    /// The width and the height. Neither is ever zero, so they can be divided by.
    pub fn size(self) -> Vec2 {
        let size = self.max - self.min;
        let least_side = size.max_element() * MIN_ASPECT_RATIO + MIN_SIDE;
        size.max(Vec2::splat(least_side))
    }

    /// The point in the middle.
    pub fn centre(self) -> Vec2 {
        self.min.midpoint(self.max)
    }

    /// The rectangle with `margin` added on every side.
    pub fn with_margin(self, margin: f32) -> Self {
        Self {
            min: self.min - margin,
            max: self.max + margin,
        }
    }

    /// The four corners, anticlockwise from `min`.
    pub fn corners(self) -> [Vec2; 4] {
        [
            self.min,
            vec2(self.max.x, self.min.y),
            self.max,
            vec2(self.min.x, self.max.y),
        ]
    }
}
