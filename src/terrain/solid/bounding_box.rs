//! Axis-aligned boxes around solids.

use glam::Vec3;

/// An axis-aligned box.
#[derive(Clone, Copy, Debug)]
pub struct BoundingBox {
    /// The lowest corner.
    pub min: Vec3,
    /// The highest corner.
    pub max: Vec3,
}

impl BoundingBox {
    /// The box that holds one point and nothing else.
    pub fn at_point(point: Vec3) -> Self {
        Self {
            min: point,
            max: point,
        }
    }

    /// The box that reaches `half_size` each way from `centre`.
    pub fn centred(centre: Vec3, half_size: Vec3) -> Self {
        Self {
            min: centre - half_size,
            max: centre + half_size,
        }
    }

    /// The smallest box that holds both.
    #[inline]
    pub fn union(self, other: Self) -> Self {
        Self {
            min: self.min.min(other.min),
            max: self.max.max(other.max),
        }
    }

    /// The box with `margin` added on every side.
    pub fn grown(self, margin: f32) -> Self {
        Self {
            min: self.min - margin,
            max: self.max + margin,
        }
    }
}

/// How far a circle reaches from its centre along x, y and z, given the unit normal of its plane.
///
/// Along each direction that is the radius times the sine of the angle to the normal.
pub fn circle_half_size(normal: Vec3, radius: f32) -> Vec3 {
    let sines_squared = Vec3::ONE - normal * normal;
    // Rounding can leave a square just below zero.
    let sines = sines_squared.map(|square| square.max(0.0).sqrt());
    sines * radius
}
