//! One layer of the ground's noise, and adding it to a batch of points.

use super::batch::{LANES, PointBatch};
use super::bounds::MAX_NOISE_VALUE;
use super::gradients::{GRADIENT_SCALE, GRADIENTS, Permutation};
use super::simplex::{find_simplices, sum_corners};
use crate::terrain::field::Field;
use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch, f32x16};

/// The choices for the `WITH_SLOPE` parameter below.
const VALUE_ONLY: bool = false;
const VALUE_AND_SLOPE: bool = true;

/// One layer of the ground's noise: `weight · simplex(frequency · point)`.
pub struct Octave {
    /// About how many waves it has across a tile.
    pub frequency: f32,
    /// Its share of the sum, times the ground's amplitude.
    pub weight: f32,
    permutation: Permutation,
}

impl Octave {
    /// The octaves of a field's ground, coarsest first, seeded and weighted as `noise::Fbm` does.
    pub fn all(field: &Field) -> Vec<Self> {
        let noise = &field.noise;
        let strength = |index: u32| noise.gain.powi(index as i32);
        let total_strength: f32 = (0..noise.octaves).map(strength).sum();
        (0..noise.octaves)
            .map(|index| Self {
                frequency: noise.frequency * noise.lacunarity.powi(index as i32),
                weight: noise.amplitude * strength(index) / total_strength,
                permutation: Permutation::new(field.noise_seed + index),
            })
            .collect()
    }

    /// The most that it can add or take away.
    pub fn reach(&self) -> f32 {
        self.weight * MAX_NOISE_VALUE
    }

    /// Adds its value to each point's sum.
    pub fn add_to(&self, batch: &mut PointBatch) {
        dispatch!(Level::new(), simd => self.accumulate::<_, VALUE_ONLY>(simd, batch));
    }

    /// Adds its value to each point's sum, and its gradient to each point's slope.
    pub fn add_with_slope_to(&self, batch: &mut PointBatch) {
        self.add_with_slope_using(Level::new(), batch);
    }

    /// [`Self::add_with_slope_to`] on a chosen instruction set, so that tests can compare them.
    pub(super) fn add_with_slope_using(&self, level: Level, batch: &mut PointBatch) {
        dispatch!(level, simd => self.accumulate::<_, VALUE_AND_SLOPE>(simd, batch));
    }

    #[inline(always)]
    fn accumulate<S: Simd, const WITH_SLOPE: bool>(&self, simd: S, batch: &mut PointBatch) {
        let table = &*GRADIENTS;
        let value_scale = self.weight * GRADIENT_SCALE;
        // The chain rule: finer waves are steeper.
        let slope_scale = value_scale * self.frequency;

        for first in (0..batch.len()).step_by(LANES) {
            let lanes = first..first + LANES;
            let x = f32x16::from_slice(simd, &batch.x[lanes.clone()]) * self.frequency;
            let y = f32x16::from_slice(simd, &batch.y[lanes.clone()]) * self.frequency;
            let z = f32x16::from_slice(simd, &batch.z[lanes.clone()]) * self.frequency;

            let simplices = find_simplices(simd, [x, y, z]);
            let gradients = self.permutation.gradients(simd, simplices.corners, table);
            let noise = sum_corners::<S, WITH_SLOPE>(simd, &simplices.offsets, gradients);

            let sums = &mut batch.sums[lanes.clone()];
            add_lanes(simd, sums, noise.value * value_scale);
            if WITH_SLOPE {
                for (column, slope) in batch.slopes.iter_mut().zip(noise.slope) {
                    add_lanes(simd, &mut column[lanes.clone()], slope * slope_scale);
                }
            }
        }
    }
}

#[inline(always)]
fn add_lanes<S: Simd>(simd: S, totals: &mut [f32], amounts: f32x16<S>) {
    let added = f32x16::from_slice(simd, totals) + amounts;
    added.store_slice(totals);
}
