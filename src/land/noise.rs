//! Smooth noise over the whole board, for what must carry on from one tile to the next.

use super::patches::unit_of;
use crate::dice::{mix, mix_text};
use glam::{DVec2, FloatExt};

/// Value noise from 0 to 1. Values near a half are the commonest.
#[derive(Clone, Copy, Debug)]
pub struct BoardNoise {
    seed: u64,
    /// The width of its features, in tiles.
    spacing: f64,
}

impl BoardNoise {
    /// The noise that the world with this seed uses for the named purpose.
    pub fn new(world_seed: u64, purpose: &str, spacing: f32) -> Self {
        Self {
            seed: mix_text(world_seed, purpose),
            spacing: spacing.into(),
        }
    }

    /// Its value at a position on the board.
    pub fn at(self, position: DVec2) -> f32 {
        let scaled = position / self.spacing;
        let cell = scaled.floor();
        let corner = |east: i64, south: i64| {
            let column = mix(self.seed, (cell.x as i64 + east) as u64);
            unit_of(mix(column, (cell.y as i64 + south) as u64)) as f32
        };
        let weights = (scaled - cell)
            .as_vec2()
            .map(|share| smoothstep(0.0, 1.0, share));
        let northern = corner(0, 0).lerp(corner(1, 0), weights.x);
        let southern = corner(0, 1).lerp(corner(1, 1), weights.x);
        northern.lerp(southern, weights.y)
    }
}

/// 0 up to `from`, 1 from `to` on, and a curve with level ends between.
pub fn smoothstep(from: f32, to: f32, value: f32) -> f32 {
    let share = ((value - from) / (to - from)).clamp(0.0, 1.0);
    share * share * (3.0 - 2.0 * share)
}
