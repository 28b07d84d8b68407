//! The mare's model, shaped by eye. She faces +x and stands on y = 0, and lengths are in tiles.
//!
//! Every part is a rod: a list of joints, each with its centre and radius, and a number of sides.

use crate::render::material::ShaderMaterial::{Black, Canvas, Horsehide};
use crate::render::model_builder::{ModelBuilder, joint};
use glam::{Vec3, vec3};

/// Where the right-hand shaft ends, at her shoulder.
pub const SHAFT_TIP: Vec3 = vec3(0.03, 0.078, 0.024);

/// How far her head nods and her tail sways at a full trot.
const NOD: f32 = 0.004;
/// The top of her right foreleg. The others mirror it.
const HIP: Vec3 = vec3(0.036, 0.068, 0.012);
/// How far below the hip the knee and the hoof hang.
const KNEE_DROP: f32 = 0.034;
const HOOF_DROP: f32 = 0.07;
/// How far they swing forwards and back at a full trot.
const KNEE_SWING: f32 = 0.014;
const HOOF_SWING: f32 = 0.024;
/// How far a lifted leg's knee bends, and its hoof rises.
const KNEE_BEND: f32 = 0.008;
const HOOF_LIFT: f32 = 0.014;

/// A moment of her trot.
#[derive(Clone, Copy)]
pub struct Gait {
    /// In radians, with a full turn to each stride.
    pub phase: f32,
    /// From 0 at rest to 1 at a full trot.
    pub pace: f32,
}

/// Adds the whole mare.
pub fn add_mare(builder: &mut ModelBuilder, gait: Gait) {
    let nod = gait.phase.sin() * NOD * gait.pace;
    let body = [
        joint(vec3(-0.054, 0.078, 0.0), 0.011),
        joint(vec3(-0.04, 0.076, 0.0), 0.022),
        joint(vec3(0.0, 0.072, 0.0), 0.02),
        joint(vec3(0.034, 0.075, 0.0), 0.021),
        joint(vec3(0.05, 0.078, 0.0), 0.012),
    ];
    let neck = [
        joint(vec3(0.034, 0.08, 0.0), 0.017),
        joint(vec3(0.064, 0.124 + nod, 0.0), 0.01),
    ];
    let head = [
        joint(vec3(0.058, 0.128 + nod, 0.0), 0.009),
        joint(vec3(0.07, 0.12 + nod, 0.0), 0.011),
        joint(vec3(0.094, 0.1 + nod, 0.0), 0.006),
    ];
    let mane = [
        joint(vec3(0.02, 0.096, 0.0), 0.005),
        joint(vec3(0.055, 0.134 + nod, 0.0), 0.005),
    ];
    let collar = [
        joint(vec3(0.038, 0.087, 0.0), 0.021),
        joint(vec3(0.043, 0.095, 0.0), 0.019),
    ];
    let tail = [
        joint(vec3(-0.054, 0.086, 0.0), 0.004),
        joint(vec3(-0.068, 0.07, 0.0), 0.008),
        joint(vec3(-0.072, 0.036, nod), 0.003),
    ];
    builder.add_rod(&body, 8, Horsehide);
    builder.add_rod(&neck, 6, Horsehide);
    builder.add_rod(&head, 6, Horsehide);
    builder.add_rod(&mane, 4, Black);
    builder.add_rod(&collar, 8, Canvas);
    builder.add_rod(&tail, 5, Black);
    for side in [-1.0, 1.0] {
        let ear = [
            joint(vec3(0.06, 0.132 + nod, side * 0.006), 0.004),
            joint(vec3(0.059, 0.148 + nod, side * 0.008), 0.0005),
        ];
        builder.add_rod(&ear, 4, Horsehide);
        for end in [-1.0, 1.0] {
            add_leg(builder, gait, side, end);
        }
    }
}

/// `side` is −1 for her left and 1 for her right. `end` is −1 for a hind leg and 1 for a foreleg.
fn add_leg(builder: &mut ModelBuilder, gait: Gait, side: f32, end: f32) {
    // Diagonal legs move together, as in a trot. A leg is lifted while it swings forwards.
    let diagonal = side * end;
    let swing = gait.phase.sin() * diagonal * gait.pace;
    let lift = (gait.phase.cos() * diagonal).max(0.0) * gait.pace;
    let hip = HIP * vec3(end, 1.0, side);
    // A foreleg's knee bends forwards, and a hind leg's hock backwards.
    let knee = hip + vec3(swing * KNEE_SWING + lift * KNEE_BEND * end, -KNEE_DROP, 0.0);
    let hoof = hip + vec3(swing * HOOF_SWING, lift * HOOF_LIFT - HOOF_DROP, 0.0);
    let leg = [joint(hip, 0.01), joint(knee, 0.0052), joint(hoof, 0.0048)];
    builder.add_rod(&leg, 5, Horsehide);
}
