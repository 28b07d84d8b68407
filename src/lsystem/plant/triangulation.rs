//! Divides an outline into triangles, by clipping ears.
//!
//! An *ear* is a convex corner whose triangle, made with its two neighbours, holds no other corner.
//! Cutting it off leaves an outline with one corner fewer. Every outline that does not cross itself
//! has an ear, so this goes on until a single triangle is left.

use glam::DVec2;

/// The n − 2 triangles of an anticlockwise outline with n corners, as indices of those corners.
/// If the outline crosses itself, there are as many, but they may overlap.
pub fn triangulate(corners: &[DVec2]) -> Vec<[usize; 3]> {
    let mut remaining: Vec<usize> = (0..corners.len()).collect();
    let mut triangles = Vec::new();
    let mut place = 0;
    let mut tries_since_last_ear = 0;
    while remaining.len() > 3 && tries_since_last_ear < remaining.len() {
        let count = remaining.len();
        place %= count;
        let triangle = [place + count - 1, place, place + 1].map(|at| remaining[at % count]);
        if is_ear(triangle.map(|index| corners[index]), &remaining, corners) {
            triangles.push(triangle);
            remaining.remove(place);
            tries_since_last_ear = 0;
        } else {
            place += 1;
            tries_since_last_ear += 1;
        }
    }
    // This is the last triangle, or a fan over what has no ear.
    for last in 2..remaining.len() {
        triangles.push([remaining[0], remaining[last - 1], remaining[last]]);
    }
    triangles
}

fn is_ear(triangle: [DVec2; 3], remaining: &[usize], corners: &[DVec2]) -> bool {
    /// A corner on an edge of the triangle is in the way, even if rounding has put it this far
    /// outside, as a share of the edge's length.
    const ROUNDING_SLACK: f64 = 1e-9;

    let [a, b, c] = triangle;
    let is_convex = (b - a).perp_dot(c - b) > 0.0;
    let is_inside = |point: DVec2| {
        [(a, b), (b, c), (c, a)].into_iter().all(|(from, to)| {
            let edge = to - from;
            edge.perp_dot(point - from) >= -ROUNDING_SLACK * edge.length_squared()
        })
    };
    let mut points = remaining.iter().map(|&index| corners[index]);
    is_convex && !points.any(|point| is_inside(point) && !triangle.contains(&point))
}
