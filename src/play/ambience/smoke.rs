//! Smoke from chimneys: a string of puffs that rise, swell, lean with the wind and fade.

use super::sketch::{Sketch, cycle};
use crate::dice::{Dice, mix};
use crate::land::Hex;
use crate::picture::Rgb;
use crate::preset::Look;
use crate::ui::theme::to_color32;
use glam::{Vec3, vec3};

/// With fewer, they would be seen one by one and not as a plume.
const PUFFS: usize = 20;
const LIFE_SECS: f32 = 9.0;
// These are in tiles.
const RISE: f32 = 0.32;
const WIND: Vec3 = vec3(0.13, 0.0, -0.03);
const WANDER: f32 = 0.022;
const FIRST_RADIUS: f32 = 0.011;
const LAST_RADIUS: f32 = 0.06;

const OPACITY: f32 = 0.55;
/// A puff appears over this share of its life.
const FADE_IN: f32 = 0.04;
/// Smoke is this much of the way from the colour of the air to that of the sun, so that it is
/// pale by day and dim by night.
const SUNLIT_SHARE: f32 = 0.65;

/// Each chimney is given as its tile and its top. Those of one tile come together.
pub fn draw(
    sketch: &mut Sketch,
    chimneys: impl Iterator<Item = (Hex, Vec3)>,
    look: &Look,
    now_secs: f64,
) {
    let colour = look.haze_colour.mix(look.sun.colour, SUNLIT_SHARE);
    let chimneys: Vec<(Hex, Vec3)> = chimneys.collect();
    for of_one_tile in chimneys.chunk_by(|(one, _), (other, _)| one == other) {
        // Its position changes as the carriage moves on, but its tile and its rank there do not.
        for (rank, &(hex, top)) in of_one_tile.iter().enumerate() {
            let seed = mix(hex.seed(sketch.land.seed), rank as u64);
            draw_plume(sketch, top, seed, colour, now_secs);
        }
    }
}

fn draw_plume(sketch: &mut Sketch, top: Vec3, seed: u64, colour: Rgb, now_secs: f64) {
    let mut dice = Dice::new(seed, "plume");
    let head_start = dice.between(0.0, 1.0);
    let vigour = dice.between(0.7, 1.1);
    for puff in 0..PUFFS {
        let lead = head_start + puff as f32 / PUFFS as f32;
        let (age, lifetime) = cycle(now_secs, LIFE_SECS, lead);
        let mut dice = Dice::new(mix(mix(seed, puff as u64), lifetime), "puff");
        let wander = vec3(dice.spread(WANDER), dice.spread(WANDER), 0.0);
        // It leaves the chimney straight up, and the wind takes it as it slows.
        let path = (Vec3::Y * RISE + wander) * age + WIND * age * age;
        let radius = FIRST_RADIUS + (LAST_RADIUS - FIRST_RADIUS) * age;
        let opacity = OPACITY * (age / FADE_IN).min(1.0) * (1.0 - age).powf(1.5);
        let tint = to_color32(colour).gamma_multiply(opacity);
        sketch.soft_disc(top + path * vigour, radius * vigour, tint);
    }
}
