//! All that can block the carriage's way round a tile, or hide it: landmarks, plants, stones, and
//! tiles that cannot be entered.

use crate::land::hex::Hex;
use crate::land::neighbourhood::hexes_within;
use crate::land::tile::{Stand, TilePlan};
use crate::terrain::{APOTHEM, Field, hexagon_norm};
use glam::{Vec2, Vec3, vec3};
use std::borrow::Cow;
use std::ops::Range;

/// The direction to the board's camera, which looks north and 38° down: (0, sin 38°, cos 38°).
pub const TO_CAMERA: Vec3 = vec3(0.0, 0.616, 0.788);

/// Tiles this near are taken into account: two rings, which cover the way from any neighbour.
const NEIGHBOURHOOD_RADIUS: f32 = 1.8;
/// A landmark is ignored from about 0.9 of a tile away from its middle, which saves time.
const LANDMARK_REACH_SQUARED: f32 = 0.8;
/// The heights at which the carriage needs room: at its wheels, its body and its roof.
const CLEARANCE_HEIGHTS: [f32; 3] = [0.01, 0.07, 0.15];

/// The carriage passes a plant or a shore this much more closely than it would a landmark. The
/// lanes between plants are barely wider than it is, and it would otherwise refuse them.
const BRUSHING: f32 = 0.05;
/// Plants are ignored from this far outside the circle round their tile.
const PLANT_REACH: f32 = 0.6;
/// The crown of a plant is taken for a ball at this share of its height, with this share as radius.
const CROWN_HEIGHT_SHARE: f32 = 0.65;
const CROWN_RADIUS_SHARE: f32 = 0.3;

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

/// One tile near the carriage.
struct NearTile {
    /// Measured from the tile that the carriage is bound for.
    middle: Vec2,
    field: Field,
    stands: Vec<Stand>,
    is_open: bool,
}

/// What is on and around the tile that the carriage is bound for.
pub struct Obstacles {
    tiles: Vec<NearTile>,
    is_centre_open: bool,
}

impl Obstacles {
    /// What is near `centre`. `plan_of` gives the plan of any tile.
    pub fn around<'a>(centre: Hex, plan_of: impl Fn(Hex) -> Cow<'a, TilePlan>) -> Self {
        let mut tiles = Vec::new();
        let mut is_centre_open = true;
        for hex in hexes_within(centre, NEIGHBOURHOOD_RADIUS) {
            let plan = plan_of(hex);
            if hex == centre {
                is_centre_open = plan.is_middle_open();
            }
            tiles.push(NearTile {
                middle: hex.position_from(centre),
                field: plan.field.clone(),
                stands: plan.stands().collect(),
                is_open: plan.site.is_open,
            });
        }
        Self {
            tiles,
            is_centre_open,
        }
    }

    /// Whether the carriage can stand in the middle of the tile that it is bound for.
    pub(super) fn is_centre_open(&self) -> bool {
        self.is_centre_open
    }

    /// The room that the carriage would have at a position. It is negative inside a landmark.
    pub(super) fn clearance(&self, position: Vec2) -> f32 {
        CLEARANCE_HEIGHTS
            .into_iter()
            .map(|height| vec3(position.x, height, position.y))
            .map(|point| self.distance(point, CountedShapes::RaisedAndCarved))
            .fold(self.distance_on_ground(position) + BRUSHING, f32::min)
    }

    /// The distance to the nearest foot of a plant or stone, or tile that cannot be entered.
    fn distance_on_ground(&self, position: Vec2) -> f32 {
        let mut nearest = f32::MAX;
        for tile in &self.tiles {
            let in_tile = position - tile.middle;
            if in_tile.length() > PLANT_REACH {
                continue;
            }
            if !tile.is_open {
                let way_out = hexagon_norm(in_tile.x + 0.5, in_tile.y + 0.5);
                nearest = nearest.min((way_out - 1.0) * APOTHEM - BRUSHING);
            }
            for stand in &tile.stands {
                nearest = nearest.min(in_tile.distance(stand.position) - stand.foot_radius);
            }
        }
        nearest
    }

    /// Whether anything stands between the camera and a part of the carriage at this position.
    pub(super) fn hides(&self, position: Vec2) -> bool {
        let start = vec3(position.x, SIGHT_HEIGHT, position.y);
        let is_behind_landmark = SIGHT_STEPS
            .map(|step| start + TO_CAMERA * step as f32 * SIGHT_STEP)
            .any(|point| self.distance(point, CountedShapes::Raised) < SIGHT_RADIUS);
        let is_behind = |tile: &NearTile, stand: &Stand| {
            let foot = tile.middle + stand.position;
            let to_crown = vec3(foot.x, stand.height * CROWN_HEIGHT_SHARE, foot.y) - start;
            let miss = to_crown
                .reject_from_normalized(TO_CAMERA.normalize())
                .length();
            to_crown.dot(TO_CAMERA) > 0.0 && miss < stand.height * CROWN_RADIUS_SHARE
        };
        let has_tree_in_way = |tile: &NearTile| tile.stands.iter().any(|it| is_behind(tile, it));
        is_behind_landmark || self.tiles.iter().any(has_tree_in_way)
    }

    /// The distance to the nearest landmark. The point's height is taken from each tile's ground.
    fn distance(&self, point: Vec3, counted: CountedShapes) -> f32 {
        let include_carved = counted == CountedShapes::RaisedAndCarved;
        let mut nearest = f32::MAX;
        for NearTile { middle, field, .. } in &self.tiles {
            let from_middle = point - vec3(middle.x, 0.0, middle.y);
            if from_middle.with_y(0.0).length_squared() < LANDMARK_REACH_SQUARED {
                let in_field = field.origin() + from_middle;
                nearest = nearest.min(field.landmark_distance(in_field, include_carved));
            }
        }
        nearest
    }
}
