//! The six upright walls of a tile.
//!
//! Seen from above, a tile is a regular hexagon about (0.5, 0.5). Its corners are 0.5 from the
//! middle, and two of them point along x, so north lies across a flat side.

use crate::terrain::solid::{Face, larger};
use glam::{Vec3, vec3};

/// The x and z of the middle of a tile.
pub const MIDDLE: f32 = 0.5;
/// From the middle of a tile to the middle of a side: 0.5·cos 30°.
pub const APOTHEM: f32 = 0.433_012_7;

const COS_30: f32 = 0.866_025_4;
const SIN_30: f32 = 0.5;

/// The outward normals of the south, south-east and north-east walls. The rest are opposite these.
const WALL_NORMALS: [Vec3; 3] = [
    Vec3::Z,
    vec3(COS_30, 0.0, SIN_30),
    vec3(COS_30, 0.0, -SIN_30),
];

/// The signed distance to the tile's walls, negative inside.
#[inline]
pub fn wall_distance(x: f32, z: f32) -> f32 {
    // Mirrored into the south-east quarter, a point has only two walls to be near.
    let east = (x - MIDDLE).abs();
    let south = (z - MIDDLE).abs();
    let south_east = east * COS_30 + south * SIN_30;
    larger(south, south_east) - APOTHEM
}

/// How far out a point is, from 0 in the middle of the tile to 1 at its walls.
///
/// This is the Hex(p) of docs/terrain.md.
pub fn hexagon_norm(x: f32, z: f32) -> f32 {
    wall_distance(x, z) / APOTHEM + 1.0
}

/// The wall that a point is nearest to.
#[inline]
pub fn nearest_wall(point: Vec3) -> Face {
    let along_normals = WALL_NORMALS.map(|normal| normal.dot(point - MIDDLE));
    let mut pair = 0;
    for rival in 1..WALL_NORMALS.len() {
        if along_normals[rival].abs() > along_normals[pair].abs() {
            pair = rival;
        }
    }

    // Each pair of walls has two numbers: one for the listed wall, and the next for its opposite.
    let listed_number = 2 * pair as u8;
    let is_opposite = along_normals[pair] < 0.0;
    Face {
        normal: WALL_NORMALS[pair] * along_normals[pair].signum(),
        number: if is_opposite {
            listed_number + 1
        } else {
            listed_number
        },
    }
}
