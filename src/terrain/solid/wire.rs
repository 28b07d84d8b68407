//! The lines from which the outlines of solids are drawn.

use glam::{Quat, Vec3};
use std::f32::consts::TAU;

/// With this many, the largest circle in a viewport still looks round.
const CIRCLE_SEGMENTS: usize = 48;

/// Points that are joined in order by straight lines.
pub type Wire = Vec<Vec3>;

/// The wire that goes through some corners, and back to the first.
pub fn closed(corners: &[Vec3]) -> Wire {
    corners.iter().chain(corners.first()).copied().collect()
}

/// A circle in the plane that has this unit normal.
pub fn circle(centre: Vec3, normal: Vec3, radius: f32) -> Wire {
    let start = normal.any_orthonormal_vector() * radius;
    let point = |step: usize| {
        let angle = TAU * step as f32 / CIRCLE_SEGMENTS as f32;
        centre + Quat::from_axis_angle(normal, angle) * start
    };
    (0..=CIRCLE_SEGMENTS).map(point).collect()
}

/// Four unit vectors that are square to a unit axis, and a quarter turn apart.
pub fn spokes(axis: Vec3) -> [Vec3; 4] {
    let (first, second) = axis.any_orthonormal_pair();
    [first, second, -first, -second]
}
