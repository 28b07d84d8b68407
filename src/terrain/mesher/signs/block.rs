//! Settles the 4 × 4 × 4 points of a block of ground from one tangent plane through its middle.
//!
//! A set of a block's points is a `u64`, in which bit x + 4y + 16z stands for the point (x, y, z).

use crate::terrain::fbm::{MAX_NOISE_CURVATURE, MAX_NOISE_VALUE, Octave};
use crate::terrain::mesher::bits::lowest_bits;
use fearless_simd::f32x8;
use fearless_simd::prelude::*;
use glam::{Vec3, vec3};

/// How many points a block has along each axis. Four makes the whole block one word.
pub const BLOCK_SIDE: usize = 4;
const POINTS_PER_LAYER: usize = BLOCK_SIDE * BLOCK_SIDE;
const POINTS_PER_BLOCK: usize = POINTS_PER_LAYER * BLOCK_SIDE;

/// From a block's first point to its middle, along each axis.
pub const BLOCK_MIDDLE_CELLS: f32 = 1.5;

/// About how far a block's points are from its middle: their root mean square is √3.75 cells.
/// It decides only which octaves go into the plane, so it affects speed and never a sign.
const TYPICAL_OFFSET_CELLS: f32 = 1.9;

/// Added to every doubt, in tiles, to cover the `f32` rounding in the estimate and in the bound.
pub const ROUNDING_DOUBT: f32 = 2e-6;

const FIRST_POINT_OF_EACH_ROW: u64 = 0x1111_1111_1111_1111;
const FIRST_POINT_OF_EACH_LAYER: u64 = 0x0001_0001_0001_0001;

/// The point of a block that a bit stands for.
pub struct BlockPoint {
    pub x: usize,
    pub y: usize,
    pub z: usize,
}

impl BlockPoint {
    #[inline]
    pub fn of_bit(bit: usize) -> Self {
        Self {
            x: bit % BLOCK_SIDE,
            y: bit / BLOCK_SIDE % BLOCK_SIDE,
            z: bit / POINTS_PER_LAYER,
        }
    }
}

/// The points in a block's first `count` layers, for a count from 1 to 4.
#[inline]
pub fn first_layers(count: usize) -> u64 {
    lowest_bits(count * POINTS_PER_LAYER)
}

/// The points in the first `count` rows of each of a block's layers, for a count from 1 to 4.
#[inline]
pub fn first_rows(count: usize) -> u64 {
    lowest_bits(count * BLOCK_SIDE) * FIRST_POINT_OF_EACH_LAYER
}

/// The first point of each row that has any of these points.
#[inline]
pub fn occupied_row_starts(points: u64) -> u64 {
    (points | (points >> 1) | (points >> 2) | (points >> 3)) & FIRST_POINT_OF_EACH_ROW
}

/// The four bits of the row that begins at the bit `row_start`.
#[inline]
pub fn row_of(points: u64, row_start: usize) -> u64 {
    (points >> row_start) & lowest_bits(BLOCK_SIDE)
}

/// What a plane says about a block's points. Those in neither set are certainly empty.
pub struct BlockSigns {
    pub solid: u64,
    pub doubtful: u64,
}

/// How far a tangent plane can be trusted at each point of a block. It is the same for all blocks.
pub struct BlockBounds {
    /// How many of the first octaves are smooth enough across a block to go into the plane.
    pub smooth_octaves: usize,
    /// For each axis, each point's offset from the middle, in tiles.
    offsets: [[f32; POINTS_PER_BLOCK]; 3],
    /// How far the plane can be from the true ground at each point.
    doubts: [f32; POINTS_PER_BLOCK],
}

impl BlockBounds {
    pub fn new(octaves: &[Octave], spacing: f32) -> Self {
        // An octave belongs in the plane if that leaves less doubt than omitting it would.
        let typical_offset = Vec3::X * TYPICAL_OFFSET_CELLS * spacing;
        let smooth_octaves = octaves
            .iter()
            .take_while(|octave| plane_error(octave, typical_offset) < MAX_NOISE_VALUE)
            .count();
        let (smooth, rough) = octaves.split_at(smooth_octaves);
        let rough_reach: f32 = rough.iter().map(Octave::reach).sum();

        let mut offsets = [[0.0; POINTS_PER_BLOCK]; 3];
        let mut doubts = [0.0; POINTS_PER_BLOCK];
        for (bit, doubt) in doubts.iter_mut().enumerate() {
            let BlockPoint { x, y, z } = BlockPoint::of_bit(bit);
            let offset = (vec3(x as f32, y as f32, z as f32) - BLOCK_MIDDLE_CELLS) * spacing;
            for (axis, column) in offsets.iter_mut().enumerate() {
                column[bit] = offset[axis];
            }
            let bending: f32 = smooth
                .iter()
                .map(|octave| octave.weight * plane_error(octave, offset))
                .sum();
            *doubt = bending + rough_reach + ROUNDING_DOUBT;
        }
        Self {
            smooth_octaves,
            offsets,
            doubts,
        }
    }

    /// Sorts a block's points, given the value and slope of the smooth ground at its middle.
    #[inline(always)]
    pub fn classify<S: Simd>(&self, simd: S, value: f32, slope: Vec3) -> BlockSigns {
        const LANES: usize = 8;
        let [x_offsets, y_offsets, z_offsets] = &self.offsets;

        // Many blocks lie wholly on one side. The last point is a corner, and no point has a larger
        // offset or more doubt than a corner.
        let corner = POINTS_PER_BLOCK - 1;
        let greatest_rise = slope.abs().element_sum() * x_offsets[corner];
        if value.abs() > greatest_rise + self.doubts[corner] {
            let solid = if value < 0.0 { u64::MAX } else { 0 };
            return BlockSigns { solid, doubtful: 0 };
        }

        let mut solid = 0;
        let mut doubtful = 0;
        for first in (0..POINTS_PER_BLOCK).step_by(LANES) {
            let lanes = first..first + LANES;
            let x = f32x8::from_slice(simd, &x_offsets[lanes.clone()]);
            let y = f32x8::from_slice(simd, &y_offsets[lanes.clone()]);
            let z = f32x8::from_slice(simd, &z_offsets[lanes.clone()]);
            let doubt = f32x8::from_slice(simd, &self.doubts[lanes]);
            let estimate = x * slope.x + y * slope.y + z * slope.z + value;
            solid |= estimate.simd_lt(-doubt).to_bitmask() << first;
            doubtful |= estimate.abs().simd_le(doubt).to_bitmask() << first;
        }
        BlockSigns { solid, doubtful }
    }
}

/// The most that an octave, before weighting, strays from its tangent plane at an offset from where
/// they touch. By Taylor's theorem that is half the curvature times the distance squared.
fn plane_error(octave: &Octave, offset: Vec3) -> f32 {
    MAX_NOISE_CURVATURE / 2.0 * (offset * octave.frequency).length_squared()
}
