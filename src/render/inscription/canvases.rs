//! Chooses where on a tile runes go. Lengths are in tiles, and proportions were chosen by eye.

use crate::dice::Dice;
use crate::terrain::{Field, Geometry};
use glam::{Quat, Vec2, Vec3, vec3};

/// The height of a rune where there is room for it.
const FULL_RUNE_HEIGHT: f32 = 0.125;
/// Rays reach this far past the middle of their shape.
const RAY_OVERSHOOT: f32 = 0.01;

/// A slab has a column of up to this many runes on its front, and as many on its back.
const SLAB_ROWS: usize = 3;
/// A rune's height is at most this share of its slab's width.
const SLAB_WIDTH_SHARE: f32 = 0.5;
/// In rune heights: from a slab's top to the middle of the first row, from row to row, and from the
/// ground to the middle of the lowest row allowed.
const SLAB_FIRST_ROW: f32 = 0.85;
const SLAB_ROW_SPACING: f32 = 1.28;
const SLAB_LOWEST_ROW: f32 = 0.7;
/// How far off a slab's face its canvases stand.
const SLAB_GAP: f32 = 0.01;

/// A thorn's runes are at these shares of the way from its base to its point.
const THORN_ROWS: [f32; 2] = [0.4, 0.53];
/// They go on the side that the game's camera sees, which is roughly in this direction.
const THORN_FACING: Vec3 = vec3(0.0, 0.6, 0.8);
/// A rune's height is at most this many of the thorn's radii there, and this share of its length.
const THORN_RADIUS_SHARE: f32 = 1.25;
const THORN_LENGTH_SHARE: f32 = 0.1;
/// How far off a thorn's side its canvases stand.
const THORN_GAP: f32 = 0.02;

/// The runes on the ground are evenly spaced round a ring, just inside the tile's walls.
const GROUND_RUNES: usize = 4;
const GROUND_RING_RADIUS: f32 = 0.345;
/// The ring is turned at random by up to this.
const GROUND_RING_MOST_TURN_DEGREES: f32 = 72.0;
/// Their canvases are this far above the ground, and rays reach as far again below it.
const GROUND_GAP: f32 = 0.05;

/// A sentence is laid in a row along the front of the tile, this far south of its middle.
const SENTENCE_SOUTH: f32 = 0.335;
/// The row is at most this long, and from rune to rune is this many of their heights.
const SENTENCE_LENGTH: f32 = 0.54;
const SENTENCE_PITCH: f32 = 1.3;

/// A flat place just off a surface, from which one rune is projected onto it.
pub struct RuneCanvas {
    /// The middle of the rune.
    pub centre: Vec3,
    /// The unit vector towards the top of the rune.
    pub up: Vec3,
    /// The way that rays are cast, and how far.
    pub ray: Vec3,
    pub rune_height: f32,
    /// The index of the shape that the rune belongs on. `None` is the ground.
    pub shape: Option<usize>,
}

/// A place for a rune on a shape.
struct ShapeSpot {
    /// The point inside the shape, on its axis, that is behind the middle of the rune.
    core: Vec3,
    up: Vec3,
    outward: Vec3,
    /// From the core to the canvas.
    distance: f32,
    rune_height: f32,
}

/// Every place for a rune on a tile: first on its shapes, and then on its ground.
pub fn rune_canvases(field: &Field, dice: &mut Dice) -> Vec<RuneCanvas> {
    let mut canvases = Vec::new();
    for (index, shape) in field.shapes.iter().enumerate() {
        if !shape.inscribed || shape.carve {
            continue;
        }
        for spot in spots_on(&shape.geometry) {
            canvases.push(RuneCanvas {
                centre: field.origin() + spot.core + spot.outward * spot.distance,
                up: spot.up,
                ray: -spot.outward * (spot.distance + RAY_OVERSHOOT),
                rune_height: spot.rune_height,
                shape: Some(index),
            });
        }
    }
    let ring_turn = dice.between(0.0, GROUND_RING_MOST_TURN_DEGREES);
    for index in 0..GROUND_RUNES {
        let degrees = ring_turn + 360.0 * index as f32 / GROUND_RUNES as f32;
        let position = Vec2::from_angle(degrees.to_radians()) * GROUND_RING_RADIUS;
        canvases.push(ground_canvas(field, position));
    }
    canvases
}

/// The places for a sentence of so many runes, from left to right as the game's camera sees them.
pub fn sentence_canvases(field: &Field, length: usize) -> Vec<RuneCanvas> {
    let fitting_height = SENTENCE_LENGTH / length as f32 / SENTENCE_PITCH;
    let rune_height = fitting_height.min(FULL_RUNE_HEIGHT);
    let canvas_at = |index: usize| {
        let from_middle = index as f32 - (length - 1) as f32 / 2.0;
        let position = Vec2::new(from_middle * rune_height * SENTENCE_PITCH, SENTENCE_SOUTH);
        RuneCanvas {
            rune_height,
            ..ground_canvas(field, position)
        }
    };
    (0..length).map(canvas_at).collect()
}

fn spots_on(geometry: &Geometry) -> Vec<ShapeSpot> {
    match geometry {
        Geometry::Slab(slab) => slab_spots(slab.foot, slab.size, slab.rotation()),
        Geometry::Thorn(thorn) => thorn_spots(thorn.base, thorn.apex, thorn.half_angle),
        Geometry::Bank(_) | Geometry::Sphere(_) | Geometry::Torus(_) | Geometry::Cylinder(_) => {
            Vec::new()
        }
    }
}

fn slab_spots(foot: Vec3, size: Vec3, rotation: Quat) -> Vec<ShapeSpot> {
    let rune_height = (size.x * SLAB_WIDTH_SHARE).min(FULL_RUNE_HEIGHT);
    let up = rotation * Vec3::Y;
    let front = rotation * Vec3::Z;
    let mut spots = Vec::new();
    for row in 0..SLAB_ROWS {
        let above_foot = size.y - rune_height * (SLAB_FIRST_ROW + SLAB_ROW_SPACING * row as f32);
        let above_ground = foot.y + above_foot;
        if above_ground <= rune_height * SLAB_LOWEST_ROW {
            continue;
        }
        for outward in [front, -front] {
            spots.push(ShapeSpot {
                core: foot + up * above_foot,
                up,
                outward,
                distance: size.z / 2.0 + SLAB_GAP,
                rune_height,
            });
        }
    }
    spots
}

fn thorn_spots(base: Vec3, apex: Vec3, half_angle_degrees: f32) -> Vec<ShapeSpot> {
    let (axis, length) = (apex - base).normalize_and_length();
    let outward = THORN_FACING.reject_from(axis).normalize_or(Vec3::Z);
    let mut spots = Vec::new();
    for share in THORN_ROWS {
        let radius = (1.0 - share) * length * half_angle_degrees.to_radians().tan();
        spots.push(ShapeSpot {
            core: base.lerp(apex, share),
            up: axis,
            outward,
            distance: radius + THORN_GAP,
            rune_height: (radius * THORN_RADIUS_SHARE).min(length * THORN_LENGTH_SHARE),
        });
    }
    spots
}

/// The canvas on the ground at a position from the tile's middle. The rune's top is to the north.
fn ground_canvas(field: &Field, position: Vec2) -> RuneCanvas {
    let tile_middle = Vec2::splat(0.5);
    let at = position + tile_middle;
    RuneCanvas {
        centre: vec3(at.x, field.ground_height(at.x, at.y) + GROUND_GAP, at.y),
        up: Vec3::NEG_Z,
        ray: Vec3::NEG_Y * (2.0 * GROUND_GAP),
        rune_height: FULL_RUNE_HEIGHT,
        shape: None,
    }
}
