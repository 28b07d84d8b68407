//! The line that the carriage follows: round landmarks, and smooth.
//!
//! The mare's nose runs along the line, and her hooves and the wheels follow on the same line at
//! fixed distances behind it, so the cart swings round a corner after her.

use super::search::{CELL_SIZE, ROOM, find_way};
use glam::Vec2;

/// How much of the old route a new one keeps, in tiles, for the wheels that have yet to follow it.
/// It must be more than the carriage's length.
const TAIL_LENGTH: f32 = 0.45;
/// With fewer passes the grid's zigzags show. More would cut wide bends shorter.
const SMOOTHING_PASSES: usize = 40;
/// The share of the way to the midpoint of its neighbours that a point moves in each pass.
const SMOOTHING_RATE: f32 = 0.7;
/// Smoothing may bring a point this near to a landmark. It is a little under [`ROOM`], or points
/// that skirt a landmark could not move at all.
const LEAST_SMOOTHED_CLEARANCE: f32 = ROOM * 0.9;

/// A line through points, and the carriage's place on it.
#[derive(Clone, Debug, Default)]
pub struct Route {
    points: Vec<Vec2>,
    /// How far along the line the mare's nose is.
    pub nose_distance: f32,
}

impl Route {
    /// A straight line that has been driven to its end.
    pub fn straight(from: Vec2, to: Vec2) -> Self {
        Self {
            points: vec![from, to],
            nose_distance: from.distance(to),
        }
    }

    /// The length of the whole line.
    pub fn length(&self) -> f32 {
        length_through(&self.points)
    }

    /// Where the mare's nose is.
    pub fn nose(&self) -> Vec2 {
        self.behind_nose(0.0)
    }

    /// The point of the line this far behind the nose.
    pub fn behind_nose(&self, distance: f32) -> Vec2 {
        let mut remaining = (self.nose_distance - distance).max(0.0);
        for segment in self.points.windows(2) {
            let length = segment[0].distance(segment[1]);
            if remaining < length {
                return segment[0].lerp(segment[1], remaining / length);
            }
            remaining -= length;
        }
        self.points.last().copied().unwrap_or_default()
    }

    /// The point of the line this far before its end.
    pub fn before_end(&self, distance: f32) -> Vec2 {
        self.behind_nose(distance + self.nose_distance - self.length())
    }

    /// Moves the whole line.
    pub fn shift(&mut self, offset: Vec2) {
        for point in &mut self.points {
            *point += offset;
        }
    }

    /// A route on from where the carriage is to the best halt near `goal`. `clearance` gives the
    /// distance from a position to the nearest landmark.
    pub fn continued_to(&self, goal: Vec2, clearance: impl Fn(Vec2) -> f32) -> Self {
        let tail_points = (TAIL_LENGTH / CELL_SIZE) as usize;
        let mut points: Vec<Vec2> = (1..=tail_points)
            .rev()
            .map(|step| self.behind_nose(step as f32 * CELL_SIZE))
            .collect();
        let nose_index = points.len();
        points.extend(find_way(self.nose(), goal, &clearance));
        smooth(&mut points[nose_index..], &clearance);
        Self {
            nose_distance: length_through(&points[..=nose_index]),
            points,
        }
    }
}

fn length_through(points: &[Vec2]) -> f32 {
    points
        .windows(2)
        .map(|segment| segment[0].distance(segment[1]))
        .sum()
}

/// Rounds off a line's corners, without moving its ends or pulling it into a landmark.
fn smooth(points: &mut [Vec2], clearance: impl Fn(Vec2) -> f32) {
    for _ in 0..SMOOTHING_PASSES {
        for index in 1..points.len() - 1 {
            let midpoint = points[index - 1].midpoint(points[index + 1]);
            let moved = points[index].lerp(midpoint, SMOOTHING_RATE);
            // A point that is already too near may move, so long as it gets no nearer.
            let least_clearance = clearance(points[index]).min(LEAST_SMOOTHED_CLEARANCE);
            if clearance(moved) >= least_clearance {
                points[index] = moved;
            }
        }
    }
}
