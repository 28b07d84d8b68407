//! The lines across a tile that nothing may grow on: its tracks, and the carriage's lanes.
//!
//! A lane is not drawn. The carriage may come in by any open side and leave by another, so lanes
//! join the middle of each such side, its *gate*, to all the others: through the middle of the
//! tile, or in a ring round whatever stands there.

use super::surroundings::Surroundings;
use glam::Vec2;
use std::f32::consts::TAU;

/// From the middle of a track to its edge.
pub const TRACK_HALF_WIDTH: f32 = 0.045;
/// From the middle of a lane to its edge. The carriage's wheels are 0.047 out.
const LANE_HALF_WIDTH: f32 = 0.052;
/// Where lanes meet in the middle, there is this much room for the carriage to stand and turn.
const CLEARING_RADIUS: f32 = 0.15;
/// The radius of a ring. It leaves room for a hedge between it and the tile's sides.
const RING_RADIUS: f32 = 0.335;
/// The bare earth in the middle of a settlement.
const YARD_RADIUS: f32 = 0.1;
/// A bend in a track is made of this many straight pieces.
const PIECES_PER_BEND: usize = 8;
const PIECES_PER_RING: usize = 18;

/// Straight pieces of line, each given by its ends.
#[derive(Clone, Debug, Default)]
struct Lines(Vec<[Vec2; 2]>);

impl Lines {
    /// Adds the pieces between the points that `point_at` gives from 0 to 1.
    fn add_curve(&mut self, pieces: usize, point_at: impl Fn(f32) -> Vec2) {
        let point = |index: usize| point_at(index as f32 / pieces as f32);
        self.0
            .extend((0..pieces).map(|index| [point(index), point(index + 1)]));
    }

    /// From a position to the nearest piece, or `f32::MAX` if there is none.
    fn distance(&self, position: Vec2) -> f32 {
        let distance_to = |&[from, to]: &[Vec2; 2]| {
            let along = to - from;
            let share = (position - from).dot(along) / along.length_squared().max(f32::EPSILON);
            position.distance(from + along * share.clamp(0.0, 1.0))
        };
        self.0.iter().map(distance_to).fold(f32::MAX, f32::min)
    }
}

/// How the lanes of a tile are laid.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LaneLayout {
    /// The tile cannot be entered.
    None,
    ThroughMiddle,
    Ring,
}

/// The tracks and lanes of one tile.
#[derive(Clone, Debug)]
pub struct Paths {
    pub layout: LaneLayout,
    tracks: Lines,
    lanes: Lines,
    has_yard: bool,
}

impl Paths {
    pub fn new(surroundings: &Surroundings, layout: LaneLayout, has_yard: bool) -> Self {
        let mut tracks = Lines::default();
        for &[from, to] in &surroundings.track_ends {
            // A quadratic Bézier curve that the middle pulls on. So it meets each side squarely, as
            // its next piece does.
            let on_bend = |share: f32| from * (1.0 - share).powi(2) + to * share.powi(2);
            tracks.add_curve(PIECES_PER_BEND, on_bend);
        }

        let mut lanes = Lines::default();
        let open_neighbours = surroundings.neighbours.iter().filter(|each| each.is_open);
        let gates = open_neighbours.map(|neighbour| neighbour.gate());
        match layout {
            LaneLayout::None => {}
            LaneLayout::ThroughMiddle => lanes.0.extend(gates.map(|gate| [Vec2::ZERO, gate])),
            LaneLayout::Ring => {
                let to_ring = |gate: Vec2| [gate.normalize() * RING_RADIUS, gate];
                lanes.0.extend(gates.map(to_ring));
                let on_ring = |share: f32| Vec2::from_angle(share * TAU) * RING_RADIUS;
                lanes.add_curve(PIECES_PER_RING, on_ring);
            }
        }
        Self {
            layout,
            tracks,
            lanes,
            has_yard,
        }
    }

    /// How far a position is outside every track and yard. It is negative on one.
    pub fn track_distance(&self, position: Vec2) -> f32 {
        let to_track = self.tracks.distance(position) - TRACK_HALF_WIDTH;
        if !self.has_yard {
            return to_track;
        }
        // A yard has no ruts, so it is nowhere more worn than the edge of a track.
        let to_yard = (position.length() - YARD_RADIUS).max(-TRACK_HALF_WIDTH / 6.0);
        to_track.min(to_yard)
    }

    /// How far a position is outside every track, yard and lane.
    pub fn distance(&self, position: Vec2) -> f32 {
        let to_lane = self.lanes.distance(position) - LANE_HALF_WIDTH;
        let to_clearing = match self.layout {
            LaneLayout::ThroughMiddle => position.length() - CLEARING_RADIUS,
            LaneLayout::Ring | LaneLayout::None => f32::MAX,
        };
        self.track_distance(position).min(to_lane).min(to_clearing)
    }
}
