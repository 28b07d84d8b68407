//! Small flocks of birds.
//!
//! The board is divided into *ranges* of a few rows and many columns, and time into *spells*. In
//! each spell, a range's dice say whether a flock crosses it, and along which line. So a flock
//! belongs to the land, and stays on its course while the carriage moves.

use super::sketch::{Sketch, cycle};
use crate::dice::{Dice, mix};
use crate::land::Hex;
use egui::Color32;
use glam::{Vec3, vec3};
use std::f32::consts::TAU;
use std::ops::Range;

const RANGE_COLUMNS: i32 = 12;
const RANGE_ROWS: i32 = 8;
/// A flight lasts a whole spell.
const SPELL_SECS: f32 = 36.0;
/// The chance of a flock in each spell and range of the far south.
const SOUTHERN_CHANCE: f32 = 0.45;
/// That chance falls to nothing at this northness, which is short of the bundled land's ash.
const LAST_NORTHNESS: f32 = 0.65;
/// A flock appears and vanishes over this share of its flight, as if in the haze.
const FADE_SHARE: f32 = 0.06;
/// The next flock to come into view is looked for in steps of this length.
const LOOKING_STEP_SECS: f32 = 0.25;

const FEWEST_BIRDS: usize = 3;
const MOST_BIRDS: usize = 7;
// These are in tiles.
const FLIGHT_LENGTH: f32 = 9.0;
const FLIGHT_HEIGHT: Range<f32> = 0.55..0.8;
/// How far a flight may go north or south, from one end to the other.
const SLANT: f32 = 2.0;
const SPACING: f32 = 0.085;
const STRAGGLE: f32 = 0.025;
const WING_LENGTH: f32 = 0.034;
const WING_WIDTH: f32 = 0.006;
/// No bird is further than this from its leader.
const FLOCK_RADIUS: f32 = 0.4;

/// Slow enough to be followed at twelve frames a second.
const WINGBEAT_SECS: f32 = 0.7;
const COLOUR: Color32 = Color32::from_rgb(244, 241, 232);
const SHADOW_COLOUR: Color32 = Color32::from_black_alpha(60);

/// One flock's crossing of a range.
struct Flight {
    seed: u64,
    /// Where its leader is halfway through.
    halfway: Vec3,
    /// From its start to its end.
    course: Vec3,
}

/// Gives how long it is until another flock may come into view, if any ever can here.
pub fn draw(sketch: &mut Sketch, now_secs: f64) -> Option<f32> {
    let mut waits = Vec::new();
    for range in ranges_near(sketch) {
        let chance = chance_of_a_flock(sketch, range);
        if chance <= 0.0 {
            continue;
        }
        let range_seed = range.seed(sketch.land.seed);
        let head_start = Dice::new(range_seed, "spells").between(0.0, 1.0);
        let (progress, spell) = cycle(now_secs, SPELL_SECS, head_start);
        let flight_in = |spell| Flight::drawn(sketch, range, mix(range_seed, spell), chance);
        let present = flight_in(spell);
        let next = flight_in(spell + 1);

        let secs_to_next_spell = (1.0 - progress) * SPELL_SECS;
        let secs_in_next_spell = next.and_then(|it| it.secs_until_seen(sketch, 0.0));
        waits.push(secs_to_next_spell + secs_in_next_spell.unwrap_or(SPELL_SECS));
        if let Some(flight) = present {
            waits.extend(flight.secs_until_seen(sketch, progress));
            flight.draw(sketch, progress);
        }
    }
    waits.into_iter().reduce(f32::min)
}

/// The tile in the middle of each range whose flocks could be seen.
fn ranges_near(sketch: &Sketch) -> Vec<Hex> {
    let centre = sketch.centre;
    let own_range = centre.offset(
        RANGE_COLUMNS / 2 - centre.column.rem_euclid(RANGE_COLUMNS),
        RANGE_ROWS / 2 - centre.row.rem_euclid(RANGE_ROWS),
    );
    let mut ranges = Vec::new();
    for north in -2..=2 {
        for east in -1..=1 {
            ranges.push(own_range.offset(east * RANGE_COLUMNS, north * RANGE_ROWS));
        }
    }
    ranges
}

fn chance_of_a_flock(sketch: &Sketch, range: Hex) -> f32 {
    if sketch.has_drifts(range) {
        return 0.0;
    }
    // Its northern edge decides, so that no flock strays beyond where birds end.
    let northness = sketch.land.site(range.offset(0, RANGE_ROWS / 2)).northness;
    SOUTHERN_CHANCE * (1.0 - northness / LAST_NORTHNESS)
}

impl Flight {
    /// The flight that these dice give a range, if they give one.
    fn drawn(sketch: &Sketch, range: Hex, seed: u64, chance: f32) -> Option<Self> {
        let mut dice = Dice::new(seed, "flight");
        if !dice.chance(chance.into()) {
            return None;
        }
        let middle = range.position_from(sketch.centre);
        let height = sketch.ground_height + dice.within(FLIGHT_HEIGHT);
        let eastwards = if dice.chance(0.5) { 1.0 } else { -1.0 };
        let aside = vec3(dice.spread(FLIGHT_LENGTH / 2.0), 0.0, dice.spread(1.0));
        Some(Self {
            seed,
            halfway: vec3(middle.x, height, middle.y) + aside,
            course: vec3(eastwards * FLIGHT_LENGTH, 0.0, dice.spread(SLANT)),
        })
    }

    /// Where the leader is, as `progress` goes from 0 to 1.
    fn leader(&self, progress: f32) -> Vec3 {
        self.halfway + self.course * (progress - 0.5)
    }

    /// How long it is from this point of the flight until it is in view, if it ever is.
    fn secs_until_seen(&self, sketch: &Sketch, progress: f32) -> Option<f32> {
        let steps_left = ((1.0 - progress) * SPELL_SECS / LOOKING_STEP_SECS) as usize;
        let mut waits = (0..=steps_left).map(|step| step as f32 * LOOKING_STEP_SECS);
        waits.find(|wait| {
            let leader = self.leader(progress + wait / SPELL_SECS);
            sketch.is_in_view(leader, FLOCK_RADIUS)
        })
    }

    fn draw(&self, sketch: &mut Sketch, progress: f32) {
        let opacity = (progress.min(1.0 - progress) / FADE_SHARE).min(1.0);
        let forwards = self.course.normalize();
        let sideways = forwards.cross(Vec3::Y);
        let mut dice = Dice::new(self.seed, "birds");
        let count = FEWEST_BIRDS + dice.below(MOST_BIRDS - FEWEST_BIRDS + 1);
        for bird in 0..count {
            // They fly in a ragged V, to left and right by turns.
            let rank = bird.div_ceil(2) as f32;
            let side = if bird % 2 == 0 { 1.0 } else { -1.0 };
            let straggle = vec3(dice.spread(STRAGGLE), dice.spread(STRAGGLE), 0.0);
            let place = (sideways * side - forwards) * rank * SPACING + straggle;
            let beats = progress * SPELL_SECS / WINGBEAT_SECS + dice.between(0.0, 1.0);
            let body = self.leader(progress) + place;
            draw_bird(sketch, body, (TAU * beats).sin(), opacity);
        }
    }
}

/// Two wings, as a bird is drawn from afar. `lift` goes from −1 on the downstroke to 1.
fn draw_bird(sketch: &mut Sketch, body: Vec3, lift: f32, opacity: f32) {
    // A dark copy just beneath lets a pale bird be seen over salt.
    let layers = [(-WING_WIDTH, SHADOW_COLOUR), (0.0, COLOUR)];
    for (rise, colour) in layers {
        let body = body + Vec3::Y * rise;
        for side in [-1.0, 1.0] {
            let wing = vec3(side, 0.3 + 0.6 * lift, 0.0).normalize() * WING_LENGTH;
            sketch.soft_stroke(
                body,
                body + wing,
                WING_WIDTH,
                colour.gamma_multiply(opacity),
            );
        }
    }
}
