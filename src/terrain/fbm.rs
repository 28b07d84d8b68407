//! The simplex FBM of the `noise` crate, eight points at a time, with its true gradient and bounds.

use super::field::Field;
use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch, f32x8, i32x8};
use glam::{Vec3, vec3};
use noise::permutationtable::{NoiseHasher, PermutationTable};

/// No octave exceeds this in size, whatever its permutation: a search with the worst gradient at every corner
/// finds 0.809.
pub const MAX_VALUE: f32 = 0.8101;
/// Nor does its second derivative in any direction exceed this; the same search finds 43.3.
pub const MAX_CURVATURE: f32 = 44.0;

const LANES: usize = 8;

/// 485 : 396 is √3 : √2 to two parts in a million, so a unit gradient packs into three 10-bit integers.
const EDGE: i32 = 485;
const CORNER: i32 = 396;
const GRADIENT_UNIT: f32 = 1.0 / 685.892_85;

/// The gradient that `noise` gives a hash: the 12 edges of a cube twice over, then its 8 corners.
fn packed_gradient(hash: usize) -> i32 {
    let index = hash % 32;
    let sign = |bit: usize| if index >> bit & 1 == 0 { 1 } else { -1 };
    let [x, y, z] = match index % 12 / 4 {
        _ if index >= 24 => [sign(0), sign(1), sign(2)].map(|sign| sign * CORNER),
        0 => [sign(0) * EDGE, sign(1) * EDGE, 0],
        1 => [sign(0) * EDGE, 0, sign(1) * EDGE],
        _ => [0, sign(0) * EDGE, sign(1) * EDGE],
    };
    (x & 0x3ff) | (y & 0x3ff) << 10 | z << 22
}

/// Points stored by coordinate, as vector instructions want them.
#[derive(Clone, Debug, Default)]
pub struct Batch {
    pub x: Vec<f32>,
    pub y: Vec<f32>,
    pub z: Vec<f32>,
    /// What octaves are added to.
    pub sum: Vec<f32>,
    /// The caller's number for each point.
    pub tag: Vec<u32>,
    slope: [Vec<f32>; 3],
    len: usize,
}

impl Batch {
    pub fn len(&self) -> usize {
        self.len
    }

    pub fn clear(&mut self) {
        self.len = 0;
    }

    #[inline]
    pub fn push(&mut self, point: Vec3, sum: f32, tag: u32) {
        let at = self.len;
        if at == self.tag.len() {
            self.grow();
        }
        (self.x[at], self.y[at], self.z[at], self.sum[at], self.tag[at]) = (point.x, point.y, point.z, sum, tag);
        self.len += 1;
    }

    /// Storage is always a whole number of vectors; lanes past the end hold stale values that nobody reads.
    #[cold]
    fn grow(&mut self) {
        let size = (self.len * 2).max(64 * LANES);
        for column in [&mut self.x, &mut self.y, &mut self.z, &mut self.sum].into_iter().chain(&mut self.slope) {
            column.resize(size, 0.0);
        }
        self.tag.resize(size, 0);
    }

    /// Keeps the points whose sum is within `doubt` of zero, and tells `settled` the tag and sum of every point.
    #[inline]
    pub fn retain_doubtful(&mut self, doubt: f32, mut settled: impl FnMut(u32, bool)) {
        let mut kept = 0;
        let len = self.len;
        let (x, y, z) = (&mut self.x[..len], &mut self.y[..len], &mut self.z[..len]);
        let (sums, tags) = (&mut self.sum[..len], &mut self.tag[..len]);
        // Without branches, since which points stay cannot be predicted.
        for at in 0..len {
            let (sum, tag) = (sums[at], tags[at]);
            settled(tag, sum < -doubt);
            (x[kept], y[kept], z[kept], sums[kept], tags[kept]) = (x[at], y[at], z[at], sum, tag);
            kept += usize::from(sum.abs() <= doubt);
        }
        self.len = kept;
    }

    pub fn clear_slopes(&mut self) {
        self.slope.iter_mut().for_each(|column| column[..self.len].fill(0.0));
    }

    /// The summed gradient of the octaves added by [`Octave::add_with_slope`].
    pub fn slope(&self, at: usize) -> Vec3 {
        vec3(self.slope[0][at], self.slope[1][at], self.slope[2][at])
    }
}

/// One layer of the ground's noise.
pub struct Octave {
    pub frequency: f32,
    /// Its share of the sum, times the amplitude.
    pub weight: f32,
    permutation: [u8; 256],
    /// The last step of the hash, with the gradient already looked up.
    gradients: [i32; 256],
}

impl Octave {
    pub fn all(field: &Field) -> Vec<Self> {
        let noise = &field.noise;
        let share = |octave: u32| noise.gain.powi(octave as i32);
        let total: f32 = (0..noise.octaves).map(share).sum();
        let octaves = (0..noise.octaves).map(|octave| {
            let table = PermutationTable::new(field.noise_seed + octave);
            let permutation: [u8; 256] = std::array::from_fn(|index| table.hash(&[index as isize]) as u8);
            Self {
                frequency: noise.frequency * noise.lacunarity.powi(octave as i32),
                weight: noise.amplitude * share(octave) / total,
                gradients: permutation.map(|hash| packed_gradient(hash.into())),
                permutation,
            }
        });
        octaves.collect()
    }

    /// The most that it can add or take away.
    pub fn reach(&self) -> f32 {
        self.weight * MAX_VALUE
    }

    pub fn add(&self, batch: &mut Batch) {
        dispatch!(Level::new(), simd => self.accumulate::<_, false>(simd, batch));
    }

    pub fn add_with_slope(&self, batch: &mut Batch) {
        dispatch!(Level::new(), simd => self.accumulate::<_, true>(simd, batch));
    }

    /// Works in three passes over a run of points, so that the table look-ups do not wait on the vector work.
    #[inline(always)]
    fn accumulate<S: Simd, const SLOPE: bool>(&self, simd: S, batch: &mut Batch) {
        const RUN: usize = 8;
        let vectors = batch.len.div_ceil(LANES);
        let zero = f32x8::splat(simd, 0.0);
        let mut offsets = [[[zero; 3]; 4]; RUN];
        let mut corners = [[[0; LANES]; 4]; RUN];
        for first in (0..vectors).step_by(RUN) {
            let count = RUN.min(vectors - first);
            for run in 0..count {
                let lanes = (first + run) * LANES..(first + run + 1) * LANES;
                let x = f32x8::from_slice(simd, &batch.x[lanes.clone()]) * self.frequency;
                let y = f32x8::from_slice(simd, &batch.y[lanes.clone()]) * self.frequency;
                let z = f32x8::from_slice(simd, &batch.z[lanes]) * self.frequency;
                find_simplex(simd, [x, y, z], &mut offsets[run], &mut corners[run]);
            }
            for corner in corners[..count].as_flattened_mut().as_flattened_mut() {
                let (x, y, z) = (*corner as u8, (*corner >> 10) as u8, (*corner >> 20) as u8);
                let hash = self.permutation[usize::from(self.permutation[usize::from(x)] ^ y)] ^ z;
                *corner = self.gradients[usize::from(hash)];
            }
            for run in 0..count {
                let lanes = (first + run) * LANES..(first + run + 1) * LANES;
                let (value, slope) = sum_corners::<S, SLOPE>(simd, &offsets[run], &corners[run]);
                let weight = self.weight * GRADIENT_UNIT;
                add_to(simd, &mut batch.sum[lanes.clone()], value * weight);
                if SLOPE {
                    for (column, slope) in batch.slope.iter_mut().zip(slope) {
                        add_to(simd, &mut column[lanes.clone()], slope * (weight * self.frequency));
                    }
                }
            }
        }
    }
}

#[inline(always)]
fn add_to<S: Simd>(simd: S, lanes: &mut [f32], amount: f32x8<S>) {
    (f32x8::from_slice(simd, lanes) + amount).store_slice(lanes);
}

/// Finds the four lattice corners round each point, as ten bits an axis, and the point's offset from each.
#[inline(always)]
fn find_simplex<S: Simd>(
    simd: S,
    [x, y, z]: [f32x8<S>; 3],
    offsets: &mut [[f32x8<S>; 3]; 4],
    corners: &mut [[i32; LANES]; 4],
) {
    let skew = (x + y + z) * (1.0 / 3.0);
    let (i, j, k) = ((x + skew).floor(), (y + skew).floor(), (z + skew).floor());
    let unskew = (i + j + k) * (1.0 / 6.0);
    let (x, y, z) = (x - i + unskew, y - j + unskew, z - k + unskew);
    let cell: i32x8<S> =
        (i.to_int::<i32x8<S>>() & 255) | (j.to_int::<i32x8<S>>() & 255) << 10 | (k.to_int::<i32x8<S>>() & 255) << 20;
    let (xy, yz, xz) = (x.simd_ge(y), y.simd_ge(z), x.simd_ge(z));
    let steps = [[xy & xz, !xy & yz, !xz & !yz], [xy | xz, !xy | yz, !xz | !yz]];
    let (zero, one) = (f32x8::splat(simd, 0.0), f32x8::splat(simd, 1.0));
    offsets[0] = [x, y, z];
    corners[0] = cell.to_array();
    for (corner, [along_x, along_y, along_z]) in [1, 2].into_iter().zip(steps) {
        let shift = corner as f32 / 6.0;
        offsets[corner] = [
            x - along_x.select(one, zero) + shift,
            y - along_y.select(one, zero) + shift,
            z - along_z.select(one, zero) + shift,
        ];
        let stepped = along_x.select(cell + 1, cell);
        let stepped = along_y.select(stepped + (1 << 10), stepped);
        corners[corner] = along_z.select(stepped + (1 << 20), stepped).to_array();
    }
    offsets[3] = [x - 0.5, y - 0.5, z - 0.5];
    corners[3] = (cell + (1 | 1 << 10 | 1 << 20)).to_array();
}

/// Sums (2t² + t⁴)(g·d) with t = 1 − 2|d|². Nothing is fused, so every instruction set gives the same bits.
#[inline(always)]
fn sum_corners<S: Simd, const SLOPE: bool>(
    simd: S,
    offsets: &[[f32x8<S>; 3]; 4],
    gradients: &[[i32; LANES]; 4],
) -> (f32x8<S>, [f32x8<S>; 3]) {
    let zero = f32x8::splat(simd, 0.0);
    let (mut value, mut slope) = (zero, [zero; 3]);
    for (&[x, y, z], packed) in offsets.iter().zip(gradients) {
        let packed = i32x8::from_slice(simd, packed);
        let [gx, gy, gz]: [f32x8<S>; 3] =
            [(packed << 22 >> 22).to_float(), (packed << 12 >> 22).to_float(), (packed >> 22).to_float()];
        let t = ((x * x + y * y + z * z) * -2.0 + 1.0).max(zero);
        let t2 = t * t;
        let falloff = t2 * (t2 + 2.0);
        let ramp = gx * x + gy * y + gz * z;
        value += falloff * ramp;
        if SLOPE {
            let inward = t * (t2 + 1.0) * ramp * -16.0;
            slope = [
                slope[0] + gx * falloff + x * inward,
                slope[1] + gy * falloff + y * inward,
                slope[2] + gz * falloff + z * inward,
            ];
        }
    }
    (value, slope)
}
