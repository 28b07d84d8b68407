//! Covers a ball in small leaves, which overlap like shingles.
//!
//! They stand on a Fibonacci spiral, which spreads any number evenly. On a round ball they point
//! every way. The longer it is, the more they point along it, as the grains of an ear of corn do.

use super::crown::Crown;
use crate::coloured_mesh::ColouredMesh;
use crate::dice::Dice;
use crate::lsystem::drawing::Ball;
use crate::picture::Rgb;
use glam::{Vec3, vec3};
use std::f32::consts::PI;
use std::ops::Range;

/// A leaf is a diamond, with two sides.
pub const TRIANGLES_PER_LEAF: usize = 4;

const GOLDEN_ANGLE_RADIANS: f32 = 2.399_963;
/// How many times over the leaves would cover the ball, if they lay flat.
const COVERAGE: f32 = 1.5;
/// A leaf's width as a share of its length.
const WIDTH_SHARE: f32 = 0.62;
/// How far a leaf's middle is from the ball's, where the ball's surface is at 1.
const DISTANCES: Range<f32> = 0.9..1.06;
/// How steeply a leaf rises from the surface towards its tip.
const SLOPES: Range<f32> = 0.15..0.7;
/// How much the ball's normal and the leaf's own count for, beside the crown's.
const BALL_NORMAL_WEIGHT: f32 = 1.0;
const LEAF_NORMAL_WEIGHT: f32 = 0.6;
/// A leaf's colour is the ball's, times a number in this range.
const BRIGHTNESSES: Range<f32> = 0.9..1.14;

/// Appends `count` leaves over the surface of a ball.
pub fn add_tuft_leaves(
    mesh: &mut ColouredMesh,
    ball: &Ball,
    count: usize,
    crown: &Crown,
    dice: &mut Dice,
) {
    let half_size = ball.half_size();
    // This is exact for a sphere, and within a third for a disc or a needle.
    let ball_area = 4.0 * PI * half_size.x * (half_size.x + 2.0 * half_size.y) / 3.0;
    let leaf_area = ball_area * COVERAGE / count as f32;
    let half_length = (leaf_area / (2.0 * WIDTH_SHARE)).sqrt();
    let elongation = (half_size.y / half_size.x - 1.0).max(0.0);
    let heading = ball.orientation * Vec3::Y;

    for index in 0..count {
        let spot = spiral_point(index, count);
        let outward = ball.normal(spot);
        let any_way = vec3(dice.spread(1.0), dice.spread(1.0), dice.spread(1.0));
        let tangent = (any_way + heading * elongation).reject_from_normalized(outward);
        let tangent = tangent.normalize_or(outward.any_orthonormal_vector());
        let along = (tangent + outward * dice.within(SLOPES)).normalize();
        let across = outward.cross(tangent);

        let middle = ball.point(spot * dice.within(DISTANCES));
        let to_tip = along * half_length;
        let to_side = across * half_length * WIDTH_SHARE;
        let own_normal = outward * BALL_NORMAL_WEIGHT + along.cross(across) * LEAF_NORMAL_WEIGHT;
        let normal = crown.normal(middle, own_normal);
        let colour = crown.shade(middle, brightened(ball.colour, dice.within(BRIGHTNESSES)));
        let [a, b, c, d] = [to_tip, to_side, -to_tip, -to_side]
            .map(|offset| mesh.add_vertex(middle + offset, normal, colour));
        mesh.triangles
            .extend([[a, b, c], [a, c, d], [a, c, b], [a, d, c]]);
    }
}

/// One of `count` points that are evenly spread over the unit sphere.
fn spiral_point(index: usize, count: usize) -> Vec3 {
    let y = 1.0 - (2 * index + 1) as f32 / count as f32;
    let radius = (1.0 - y * y).sqrt();
    let (sin, cos) = (index as f32 * GOLDEN_ANGLE_RADIANS).sin_cos();
    vec3(sin * radius, y, cos * radius)
}

fn brightened(colour: Rgb, factor: f32) -> Rgb {
    Rgb(colour
        .0
        .map(|channel| (f32::from(channel) * factor).round() as u8))
}
