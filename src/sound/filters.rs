//! The parts that voices are built from. Frequencies are in hertz, and times in seconds.

use crate::dice::Dice;
use std::f32::consts::{PI, TAU};

/// Noise with a band round one frequency left in it, by Chamberlin's state-variable filter.
pub struct BandOfNoise {
    dice: Dice,
    low: f32,
    band: f32,
}

impl BandOfNoise {
    /// The highest frequency, as a share of the sample rate, at which the filter is stable.
    const MAX_SHARE_OF_RATE: f32 = 1.0 / 7.0;

    pub fn new(purpose: &str) -> Self {
        Self {
            dice: Dice::new(0, purpose),
            low: 0.0,
            band: 0.0,
        }
    }

    /// The next sample. `width` is that of the band, as a share of its frequency, and at most 1.
    pub fn next(&mut self, frequency: f32, width: f32, step_secs: f32) -> f32 {
        let share_of_rate = (frequency * step_secs).min(Self::MAX_SHARE_OF_RATE);
        let tuning = 2.0 * (PI * share_of_rate).sin();
        self.low += tuning * self.band;
        let high = self.dice.spread(1.0) - self.low - width * self.band;
        self.band += tuning * high;
        self.band * width.sqrt()
    }
}

/// A value that follows its target smoothly, since a jump would be heard as a click.
#[derive(Default)]
pub struct Glide(f32);

impl Glide {
    /// Moves on by one sample. It covers 63% of the way in `lag_secs`.
    pub fn towards(&mut self, target: f32, lag_secs: f32, step_secs: f32) -> f32 {
        /// Nearer than this it has arrived, so that silence is exact.
        const CLOSE_ENOUGH: f32 = 1e-4;
        self.0 += (target - self.0) * step_secs / lag_secs;
        if (target - self.0).abs() < CLOSE_ENOUGH {
            self.0 = target;
        }
        self.0
    }
}

/// Goes round from 0 to 1 at some rate.
#[derive(Default)]
pub struct Cycle(pub f32);

impl Cycle {
    /// Moves on by one sample, and gives how far round it is.
    pub fn turn(&mut self, frequency: f32, step_secs: f32) -> f32 {
        self.0 = (self.0 + frequency * step_secs).fract();
        self.0
    }

    /// Moves on by one sample, and gives its sine.
    pub fn sine(&mut self, frequency: f32, step_secs: f32) -> f32 {
        (TAU * self.turn(frequency, step_secs)).sin()
    }
}

/// A tone that was struck `age_secs` ago, and falls to 37% in `decay_secs`.
pub fn struck(frequency: f32, decay_secs: f32, age_secs: f32) -> f32 {
    (TAU * frequency * age_secs).sin() * (-age_secs / decay_secs).exp()
}
