//! The landmarks round a tile, as things that can block the carriage's way or hide it.

use crate::land::hex::Hex;
use crate::land::neighbourhood::hexes_within;
use crate::terrain::Field;
use glam::{Vec2, Vec3, vec3};
use std::ops::Range;

/// The direction to the board's camera, which looks north and 38° down: (0, sin 38°, cos 38°).
pub const TO_CAMERA: Vec3 = vec3(0.0, 0.616, 0.788);

/// Tiles this near are taken into account: two rings, which cover the way from any neighbour.
const NEIGHBOURHOOD_RADIUS: f32 = 1.8;
/// A landmark is ignored from about 0.9 of a tile away from its middle, which saves time.
const LANDMARK_REACH_SQUARED: f32 = 0.8;
/// The heights at which the carriage needs room: at its wheels, its body and its roof.
const CLEARANCE_HEIGHTS: [f32; 3] = [0.01, 0.07, 0.15];

/// A line of sight starts at about the middle of the carriage's height.
const SIGHT_HEIGHT: f32 = 0.06;
/// The distance between the points at which a line of sight is tested.
const SIGHT_STEP: f32 = 0.075;
/// The points that are tested: from just clear of the carriage to about a tile away.
const SIGHT_STEPS: Range<u32> = 2..14;
/// A landmark this near to a tested point blocks the line. It makes up for the gaps between them.
const SIGHT_RADIUS: f32 = 0.03;

/// Which of a landmark's shapes count.
#[derive(Clone, Copy, PartialEq, Eq)]
enum CountedShapes {
    /// Those that stand on the ground.
    Raised,
    /// Pits and moats too.
    RaisedAndCarved,
}

/// A tile with a landmark on it.
struct Obstacle {
    /// Measured from the tile that the carriage is bound for.
    middle: Vec2,
    field: Field,
}

/// The landmarks on and around the tile that the carriage is bound for.
pub struct Obstacles(Vec<Obstacle>);

impl Obstacles {
    /// The landmarks near `centre`. `field_of` gives the field of any tile.
    pub fn around(centre: Hex, field_of: impl Fn(Hex) -> Field) -> Self {
        let mut obstacles = Vec::new();
        for hex in hexes_within(centre, NEIGHBOURHOOD_RADIUS) {
            let field = field_of(hex);
            if !field.shapes.is_empty() {
                let middle = hex.position_from(centre);
                obstacles.push(Obstacle { middle, field });
            }
        }
        Self(obstacles)
    }

    /// Whether the tile that the carriage is bound for has no landmark.
    pub(super) fn is_centre_open(&self) -> bool {
        self.0.iter().all(|obstacle| obstacle.middle != Vec2::ZERO)
    }

    /// The room that the carriage would have at a position. It is negative inside a landmark.
    pub(super) fn clearance(&self, position: Vec2) -> f32 {
        CLEARANCE_HEIGHTS
            .into_iter()
            .map(|height| vec3(position.x, height, position.y))
            .map(|point| self.distance(point, CountedShapes::RaisedAndCarved))
            .fold(f32::MAX, f32::min)
    }

    /// Whether a landmark stands between the camera and a part of the carriage at this position.
    pub(super) fn hides(&self, position: Vec2) -> bool {
        let start = vec3(position.x, SIGHT_HEIGHT, position.y);
        SIGHT_STEPS
            .map(|step| start + TO_CAMERA * step as f32 * SIGHT_STEP)
            .any(|point| self.distance(point, CountedShapes::Raised) < SIGHT_RADIUS)
    }

    /// The distance to the nearest landmark. The point's height is taken from each tile's ground.
    fn distance(&self, point: Vec3, counted: CountedShapes) -> f32 {
        let include_carved = counted == CountedShapes::RaisedAndCarved;
        let mut nearest = f32::MAX;
        for Obstacle { middle, field } in &self.0 {
            let from_middle = point - vec3(middle.x, 0.0, middle.y);
            if from_middle.with_y(0.0).length_squared() < LANDMARK_REACH_SQUARED {
                let in_field = field.origin() + from_middle;
                nearest = nearest.min(field.landmark_distance(in_field, include_carved));
            }
        }
        nearest
    }
}
