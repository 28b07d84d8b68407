//! How near the pointer is to a line, for the flat picture and the 3D one alike.

use glam::Vec2;

/// How far from the edge of something the pointer can be, and still be on it.
pub const HOVER_REACH_POINTS: f32 = 8.0;
/// Measuring one segment is so quick that a short list is not worth sharing among threads.
pub const MIN_SEGMENTS_PER_THREAD: usize = 50_000;
/// Saves a line of no length from a division by zero.
const MIN_LENGTH_SQUARED: f32 = 1e-20;

/// How far along a line its nearest point to `position` lies, from 0 at its start to 1 at its end.
pub fn nearest_share_along([start, end]: [Vec2; 2], position: Vec2) -> f32 {
    let start_to_end = end - start;
    let length_squared = start_to_end.length_squared().max(MIN_LENGTH_SQUARED);
    ((position - start).dot(start_to_end) / length_squared).clamp(0.0, 1.0)
}
