//! Each thing that can be heard. Frequencies are in hertz, and levels are shares of full scale.

use super::filters::{BandOfNoise, Cycle, Glide, struck};
use super::soundscape::{Cue, Heart};
use crate::dice::Dice;
use std::f32::consts::PI;

/// The wind's pitch, the width of its band and its level, each in the south and in the north.
const WIND_PITCHES: [f32; 2] = [260.0, 620.0];
const WIND_WIDTHS: [f32; 2] = [0.9, 0.25];
const WIND_LEVELS: [f32; 2] = [0.22, 0.34];
/// Gusts are two slow waves whose rates share no beat. They move its pitch and level by this share.
const GUST_RATES: [f32; 2] = [0.11, 0.047];
const GUST_DEPTH: f32 = 0.45;
const WIND_LAG_SECS: f32 = 1.5;

/// A trot has two hoofbeats to a stride, one a little lower than the other.
const STRIDES_PER_SEC: f32 = 2.4;
const HOOF_PITCHES: [f32; 2] = [430.0, 340.0];
const HOOF_DECAY_SECS: f32 = 0.014;
const HOOF_LEVEL: f32 = 0.22;
const WHEEL_PITCH: f32 = 110.0;
const WHEEL_LEVEL: f32 = 0.9;
const CARRIAGE_LAG_SECS: f32 = 0.08;

const HEART_PITCH: f32 = 58.0;
const HEART_LEVEL: f32 = 0.4;
const HEART_LAG_SECS: f32 = 0.3;

/// Ticks come at random, at this mean rate.
const TICKS_PER_SEC: f32 = 9.0;
const TICK_PITCH: f32 = 3400.0;
const TICK_DECAY_SECS: f32 = 0.0007;
const TICK_LEVEL: f32 = 0.16;

/// A pencil makes this many strokes, in this time.
const PENCIL_STROKES: f32 = 3.0;
const PENCIL_SECS: f32 = 0.33;
const PENCIL_PITCH: f32 = 4200.0;
const PENCIL_LEVEL: f32 = 0.12;

/// Inking is three rising notes, G, D and B, each this long after the last.
const INK_PITCHES: [f32; 3] = [392.0, 587.3, 987.8];
const INK_NOTE_GAP_SECS: f32 = 0.16;
const INK_DECAY_SECS: f32 = 0.35;
const INK_SECS: f32 = 3.0;
const INK_LEVEL: f32 = 0.13;

fn between([south, north]: [f32; 2], northness: f32) -> f32 {
    south + (north - south) * northness
}

pub struct Wind {
    noise: BandOfNoise,
    gusts: [Cycle; 2],
    northness: Glide,
}

impl Wind {
    pub fn new() -> Self {
        Self {
            noise: BandOfNoise::new("wind"),
            gusts: Default::default(),
            northness: Glide::default(),
        }
    }

    pub fn next(&mut self, northness: f32, step_secs: f32) -> f32 {
        let northness = self.northness.towards(northness, WIND_LAG_SECS, step_secs);
        let waves = self.gusts.iter_mut().zip(GUST_RATES);
        let swell: f32 = waves.map(|(wave, rate)| wave.sine(rate, step_secs)).sum();
        let gust = 1.0 + GUST_DEPTH * swell / 2.0;
        let pitch = between(WIND_PITCHES, northness) * gust;
        let noise = self
            .noise
            .next(pitch, between(WIND_WIDTHS, northness), step_secs);
        noise * between(WIND_LEVELS, northness) * gust
    }
}

pub struct Carriage {
    wheels: BandOfNoise,
    stride: Cycle,
    level: Glide,
}

impl Carriage {
    pub fn new() -> Self {
        Self {
            wheels: BandOfNoise::new("wheels"),
            stride: Cycle::default(),
            level: Glide::default(),
        }
    }

    pub fn next(&mut self, is_driving: bool, step_secs: f32) -> f32 {
        let level = self
            .level
            .towards(is_driving.into(), CARRIAGE_LAG_SECS, step_secs);
        let hoofbeats = 2.0 * self.stride.turn(STRIDES_PER_SEC, step_secs);
        let age_secs = hoofbeats.fract() / (2.0 * STRIDES_PER_SEC);
        let hoof = struck(HOOF_PITCHES[hoofbeats as usize], HOOF_DECAY_SECS, age_secs);
        let wheels = self.wheels.next(WHEEL_PITCH, 1.0, step_secs);
        (hoof * HOOF_LEVEL + wheels * WHEEL_LEVEL) * level
    }
}

#[derive(Default)]
pub struct Heartbeat {
    /// It runs on between the frames that set it.
    pub beat: Cycle,
    tone: Cycle,
    strength: Glide,
}

impl Heartbeat {
    pub fn next(&mut self, heart: Option<Heart>, step_secs: f32) -> f32 {
        let target = heart.map_or(0.0, |heart| heart.strength);
        let strength = self.strength.towards(target, HEART_LAG_SECS, step_secs);
        let Some(heart) = heart else {
            return 0.0;
        };
        let swelling = (heart.swelling)(self.beat.turn(heart.beats_per_sec, step_secs));
        // Squaring makes a thump of what the eye sees as a swell.
        self.tone.sine(HEART_PITCH, step_secs) * swelling.powi(2) * strength * HEART_LEVEL
    }
}

pub struct Ticking {
    dice: Dice,
    /// The time since the last tick, if there has been one.
    age_secs: Option<f32>,
}

impl Ticking {
    pub fn new() -> Self {
        Self {
            dice: Dice::new(0, "ticks"),
            age_secs: None,
        }
    }

    pub fn next(&mut self, is_ticking: bool, step_secs: f32) -> f32 {
        if !is_ticking {
            self.age_secs = None;
        } else if self.dice.chance((TICKS_PER_SEC * step_secs).into()) {
            self.age_secs = Some(0.0);
        }
        let Some(age_secs) = &mut self.age_secs else {
            return 0.0;
        };
        *age_secs += step_secs;
        struck(TICK_PITCH, TICK_DECAY_SECS, *age_secs) * TICK_LEVEL
    }
}

/// A cue that is being heard.
pub struct Sounding {
    pub cue: Cue,
    age_secs: f32,
    noise: BandOfNoise,
}

impl Sounding {
    pub fn new(cue: Cue) -> Self {
        Self {
            cue,
            age_secs: 0.0,
            noise: BandOfNoise::new("pencil"),
        }
    }

    pub fn is_over(&self) -> bool {
        self.age_secs
            >= match self.cue {
                Cue::Pencil => PENCIL_SECS,
                Cue::Ink => INK_SECS,
            }
    }

    pub fn next(&mut self, step_secs: f32) -> f32 {
        if self.is_over() {
            return 0.0;
        }
        self.age_secs += step_secs;
        match self.cue {
            Cue::Pencil => {
                let pressure = (PI * PENCIL_STROKES * self.age_secs / PENCIL_SECS).sin();
                self.noise.next(PENCIL_PITCH, 1.0, step_secs) * pressure.powi(2) * PENCIL_LEVEL
            }
            Cue::Ink => {
                let note = |(index, pitch): (usize, f32)| {
                    let age_secs = self.age_secs - index as f32 * INK_NOTE_GAP_SECS;
                    struck(pitch, INK_DECAY_SECS, age_secs.max(0.0))
                };
                INK_PITCHES.into_iter().enumerate().map(note).sum::<f32>() * INK_LEVEL
            }
        }
    }
}
