//! The simplex FBM of the `noise` crate, sixteen points at a time, with its true gradient and bounds.

use super::field::Field;
use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch, f32x16, i32x16, u8x64};
use glam::{Vec3, vec3};
use noise::permutationtable::{NoiseHasher, PermutationTable};

/// No octave exceeds this in size, whatever its permutation: a search with the worst gradient at every corner
/// finds 0.809.
pub const MAX_VALUE: f32 = 0.8101;
/// Nor does its second derivative in any direction exceed this; the same search finds 43.3.
pub const MAX_CURVATURE: f32 = 44.0;

const LANES: usize = 16;

/// 485 : 396 is √3 : √2 to two parts in a million, so a unit gradient packs into three 10-bit integers.
const EDGE: i32 = 485;
const CORNER: i32 = 396;
const GRADIENT_UNIT: f32 = 1.0 / 685.892_9;

/// The gradient that `noise` gives a hash: the 12 edges of a cube twice over, then its 8 corners.
static GRADIENTS: std::sync::LazyLock<[i32; 32]> =
    std::sync::LazyLock::new(|| std::array::from_fn(packed_gradient));

fn packed_gradient(index: usize) -> i32 {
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
        (
            self.x[at],
            self.y[at],
            self.z[at],
            self.sum[at],
            self.tag[at],
        ) = (point.x, point.y, point.z, sum, tag);
        self.len += 1;
    }

    /// Storage is always a whole number of vectors; lanes past the end hold stale values that nobody reads.
    #[cold]
    fn grow(&mut self) {
        let size = (self.len * 2).max(32 * LANES);
        for column in [&mut self.x, &mut self.y, &mut self.z, &mut self.sum]
            .into_iter()
            .chain(&mut self.slope)
        {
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
        self.slope
            .iter_mut()
            .for_each(|column| column[..self.len].fill(0.0));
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
}

impl Octave {
    pub fn all(field: &Field) -> Vec<Self> {
        let noise = &field.noise;
        let share = |octave: u32| noise.gain.powi(octave as i32);
        let total: f32 = (0..noise.octaves).map(share).sum();
        let octaves = (0..noise.octaves).map(|octave| {
            let table = PermutationTable::new(field.noise_seed + octave);
            let permutation: [u8; 256] =
                std::array::from_fn(|index| table.hash(&[index as isize]) as u8);
            Self {
                frequency: noise.frequency * noise.lacunarity.powi(octave as i32),
                weight: noise.amplitude * share(octave) / total,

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
        self.add_with_slope_at(Level::new(), batch);
    }

    pub fn add_with_slope_at(&self, level: Level, batch: &mut Batch) {
        dispatch!(level, simd => self.accumulate::<_, true>(simd, batch));
    }

    #[inline(always)]
    fn accumulate<S: Simd, const SLOPE: bool>(&self, simd: S, batch: &mut Batch) {
        let (table, weight) = (&*GRADIENTS, self.weight * GRADIENT_UNIT);
        for first in (0..batch.len).step_by(LANES) {
            let lanes = first..first + LANES;
            let x = f32x16::from_slice(simd, &batch.x[lanes.clone()]) * self.frequency;
            let y = f32x16::from_slice(simd, &batch.y[lanes.clone()]) * self.frequency;
            let z = f32x16::from_slice(simd, &batch.z[lanes.clone()]) * self.frequency;
            let (offsets, corners) = find_simplex(simd, [x, y, z]);
            let (value, slope) =
                sum_corners::<S, SLOPE>(simd, &offsets, self.gradients(simd, corners, table));
            add_to(simd, &mut batch.sum[lanes.clone()], value * weight);
            if SLOPE {
                for (column, slope) in batch.slope.iter_mut().zip(slope) {
                    add_to(
                        simd,
                        &mut column[lanes.clone()],
                        slope * (weight * self.frequency),
                    );
                }
            }
        }
    }

    /// The packed gradient at each of the four corners of each point.
    #[inline(always)]
    fn gradients<S: Simd>(
        &self,
        simd: S,
        [x, y, z]: [u8x64<S>; 3],
        table: &[i32; 32],
    ) -> [i32x16<S>; 4] {
        let mut gradients = [i32x16::splat(simd, 0); 4];
        // Where a whole table fits in registers, 64 look-ups take a few instructions.
        if S::u8s::LEN == 64 {
            let hashes: i32x16<S> = self
                .permuted(simd, self.permuted(simd, self.permuted(simd, x) ^ y) ^ z)
                .bitcast();
            let (low, high) = (
                i32x16::from_slice(simd, &table[..16]),
                i32x16::from_slice(simd, &table[16..]),
            );
            for (corner, gradient) in (0u32..).zip(&mut gradients) {
                let bytes: u8x64<S> =
                    ((hashes >> (8 * corner) & 31) * 0x0404_0404 + 0x0302_0100).bitcast();
                *gradient = low.concat_swizzle_dyn(high, bytes);
            }
        } else {
            let (x, y, z, mut found) = (x.to_array(), y.to_array(), z.to_array(), [[0; LANES]; 4]);
            let permuted = |index: u8| self.permutation[usize::from(index)];
            for at in 0..4 * LANES {
                found[at % 4][at / 4] =
                    table[usize::from(permuted(permuted(permuted(x[at]) ^ y[at]) ^ z[at]) % 32)];
            }
            for (gradient, found) in gradients.iter_mut().zip(&found) {
                *gradient = i32x16::from_slice(simd, found);
            }
        }
        gradients
    }

    #[inline(always)]
    fn permuted<S: Simd>(&self, simd: S, indices: u8x64<S>) -> u8x64<S> {
        let (table, within) = (&self.permutation, indices & 127);
        let low = u8x64::from_slice(simd, &table[..64])
            .concat_swizzle_dyn(u8x64::from_slice(simd, &table[64..128]), within);
        let high = u8x64::from_slice(simd, &table[128..192])
            .concat_swizzle_dyn(u8x64::from_slice(simd, &table[192..]), within);
        indices.simd_eq(within).select(low, high)
    }
}

#[inline(always)]
fn add_to<S: Simd>(simd: S, lanes: &mut [f32], amount: f32x16<S>) {
    (f32x16::from_slice(simd, lanes) + amount).store_slice(lanes);
}

/// Each point's offsets from the four lattice corners round it, and for each axis those corners as four bytes.
#[inline(always)]
fn find_simplex<S: Simd>(
    simd: S,
    [x, y, z]: [f32x16<S>; 3],
) -> ([[f32x16<S>; 3]; 4], [u8x64<S>; 3]) {
    let skew = (x + y + z) * (1.0 / 3.0);
    let cell = [(x + skew).floor(), (y + skew).floor(), (z + skew).floor()];
    let unskew = (cell[0] + cell[1] + cell[2]) * (1.0 / 6.0);
    let within @ [x, y, z] = [
        x - cell[0] + unskew,
        y - cell[1] + unskew,
        z - cell[2] + unskew,
    ];
    let (xy, yz, xz) = (x.simd_ge(y), y.simd_ge(z), x.simd_ge(z));
    // Along each axis: whether the second corner has stepped, and whether the third has.
    let steps = [
        [xy & xz, xy | xz],
        [!xy & yz, !xy | yz],
        [!xz & !yz, !xz | !yz],
    ];
    let (zero, one) = (f32x16::splat(simd, 0.0), f32x16::splat(simd, 1.0));
    let (mut offsets, mut corners) = ([within; 4], [u8x64::splat(simd, 0); 3]);
    for (axis, [second, third]) in steps.into_iter().enumerate() {
        offsets[1][axis] = within[axis] - second.select(one, zero) + 1.0 / 6.0;
        offsets[2][axis] = within[axis] - third.select(one, zero) + 2.0 / 6.0;
        offsets[3][axis] = within[axis] - 0.5;
        let last = i32x16::splat(simd, 0x0100_0000);
        let stepped: u8x64<S> = second
            .select(last + 0x0001_0100, third.select(last + 0x0001_0000, last))
            .bitcast();
        let first: u8x64<S> = ((cell[axis].to_int::<i32x16<S>>() & 255) * 0x0101_0101).bitcast();
        corners[axis] = first + stepped;
    }
    (offsets, corners)
}

/// Sums (2t² + t⁴)(g·d) with t = 1 − 2|d|². Nothing is fused, so every instruction set gives the same bits.
#[inline(always)]
fn sum_corners<S: Simd, const SLOPE: bool>(
    simd: S,
    offsets: &[[f32x16<S>; 3]; 4],
    gradients: [i32x16<S>; 4],
) -> (f32x16<S>, [f32x16<S>; 3]) {
    let zero = f32x16::splat(simd, 0.0);
    let (mut value, mut slope) = (zero, [zero; 3]);
    for (&[x, y, z], packed) in offsets.iter().zip(gradients) {
        let [gx, gy, gz]: [f32x16<S>; 3] = [
            (packed << 22 >> 22).to_float(),
            (packed << 12 >> 22).to_float(),
            (packed >> 22).to_float(),
        ];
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
