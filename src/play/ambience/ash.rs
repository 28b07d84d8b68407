//! Flakes that the wind carries over grounds of drifts.

use super::sketch::{Sketch, cycle};
use crate::dice::{Dice, mix};
use crate::land::hexes_within;
use egui::Color32;
use glam::{Vec3, vec3};
use std::f32::consts::{PI, TAU};
use std::ops::Range;

const FLAKES_ON_A_TILE: u64 = 6;
const LIFE_SECS: f32 = 11.0;
// These are in tiles.
const DRIFT: Vec3 = vec3(0.55, -0.16, -0.08);
const FIRST_HEIGHT: Range<f32> = 0.2..0.45;
const FLUTTER: f32 = 0.02;
const RADIUS: Range<f32> = 0.007..0.014;
/// No flake strays further than this from the middle of its tile.
const REACH: f32 = 1.0;

const COLOUR: Color32 = Color32::from_rgb(205, 200, 198);
const OPACITY: f32 = 0.7;

pub fn draw(sketch: &mut Sketch, now_secs: f64) {
    for hex in hexes_within(sketch.centre, sketch.view_radius() + REACH) {
        let middle = hex.position_from(sketch.centre);
        let middle = vec3(middle.x, sketch.ground_height, middle.y);
        if !sketch.is_in_view(middle, REACH) || !sketch.has_drifts(hex) {
            continue;
        }
        for flake in 0..FLAKES_ON_A_TILE {
            let seed = mix(hex.seed(sketch.land.seed), flake);
            draw_flake(sketch, middle, seed, now_secs);
        }
    }
}

fn draw_flake(sketch: &mut Sketch, tile_middle: Vec3, seed: u64, now_secs: f64) {
    let head_start = Dice::new(seed, "flake").between(0.0, 1.0);
    let (age, lifetime) = cycle(now_secs, LIFE_SECS, head_start);
    let mut dice = Dice::new(mix(seed, lifetime), "flight");
    let halfway = vec3(
        dice.spread(0.5),
        dice.within(FIRST_HEIGHT),
        dice.spread(0.5),
    );
    let flutter = Vec3::Y * FLUTTER * (TAU * (2.0 * age + head_start)).sin();
    let position = tile_middle + halfway + DRIFT * (age - 0.5) + flutter;
    let tint = COLOUR.gamma_multiply(OPACITY * (PI * age).sin());
    sketch.soft_disc(position, dice.within(RADIUS), tint);
}
