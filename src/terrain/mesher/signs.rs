//! Decides which lattice points are solid while evaluating as few as possible. Every skip rests on a bound.

use super::lattice::{Lattice, Signs, fill_bits, set_bits};
use crate::progress::{Cancelled, Progress};
use crate::terrain::fbm::{Batch, MAX_CURVATURE, MAX_VALUE, Octave};
use crate::terrain::field::{APOTHEM, Field, wall_distance};
use crate::terrain::solid::Solid;
use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch, f32x8};
use glam::{Vec3, vec3};
use rayon::prelude::*;
use std::ops::Range;

/// The ground is examined in cubes of 4³ points, one to a bit of a `u64`.
const BLOCK: usize = 4;
/// Covers the rounding in a bound.
const SLACK: f32 = 2e-6;

pub fn signs(
    field: &Field,
    octaves: &[Octave],
    lattice: &Lattice,
    progress: &Progress,
) -> Result<Signs, Cancelled> {
    let ground = Ground::new(field, octaves, lattice);
    let mut signs = vec![0; lattice.layer_words() * lattice.size[2]];
    let slabs = signs
        .par_chunks_mut(lattice.layer_words() * BLOCK)
        .enumerate();
    slabs.try_for_each_init(Scratch::default, |scratch, (slab, words)| {
        progress.check()?;
        ground.fill_slab(slab * BLOCK, words, scratch);
        for (offset, layer) in words.chunks_mut(lattice.layer_words()).enumerate() {
            field
                .solids
                .iter()
                .for_each(|solid| stamp(solid, lattice, slab * BLOCK + offset, layer));
            // The bottom row is under the floor.
            layer[..lattice.row_words()].fill(0);
        }
        Ok(())
    })?;
    Ok(signs)
}

/// Adds or carves a solid in one layer. A distance of d cells settles the next d points along the row.
fn stamp(solid: &Solid, lattice: &Lattice, z: usize, layer: &mut [u64]) {
    let depth = lattice.point_at(0, 0, z).z;
    let Some([min, max]) = solid.extent(depth - SLACK, depth + SLACK) else {
        return;
    };
    let [xs, ys] = [0, 1].map(|axis| lattice.span(axis, min[axis], max[axis]));
    let cells_per_unit = 0.999 / lattice.spacing;
    // The next point to look at in each row. Rows advance in turn, so that their evaluations overlap in the processor.
    let mut rows: Vec<(usize, usize)> = ys
        .map(|y| (y, xs.start))
        .filter(|_| !xs.is_empty())
        .collect();
    while !rows.is_empty() {
        rows.retain_mut(|(y, x)| {
            let distance = solid.distance(lattice.point_at(*x, *y, z));
            let end = (*x + 1 + (distance.abs() * cells_per_unit) as u32 as usize).min(xs.end);
            if distance < 0.0 {
                fill_bits(
                    &mut layer[*y * lattice.row_words()..],
                    *x..end,
                    !solid.carve,
                );
            }
            *x = end;
            end < xs.end
        });
    }
}

#[derive(Default)]
struct Scratch {
    centres: Batch,
    doubtful: Batch,
}

/// The rough ground, with what is known of how fast it can change.
struct Ground<'a> {
    lattice: &'a Lattice,
    isovalue: f32,
    octaves: &'a [Octave],
    /// The rows that the noise can reach. All below are solid, and all above empty.
    band: Range<usize>,
    /// How many of the first octaves are smooth enough across a block to be replaced by their tangent plane.
    smooth_octaves: usize,
    /// For each point of a block: its offset from the middle, and how far the plane can be from the truth there.
    offsets: [[f32; 64]; 3],
    doubts: [f32; 64],
}

impl<'a> Ground<'a> {
    fn new(field: &Field, octaves: &'a [Octave], lattice: &'a Lattice) -> Self {
        let reach = octaves.iter().map(Octave::reach).sum::<f32>() + SLACK;
        let offset = |bit: usize| {
            (vec3((bit % 4) as f32, (bit / 4 % 4) as f32, (bit / 16) as f32) - 1.5)
                * lattice.spacing
        };
        // Taylor's theorem: the tangent plane is out by at most half the curvature times the distance squared.
        let plane_error = |octave: &Octave, offset: Vec3| {
            MAX_CURVATURE / 2.0 * (offset * octave.frequency).length_squared()
        };
        let typical = Vec3::X * 1.9 * lattice.spacing;
        let smooth_octaves = octaves
            .iter()
            .take_while(|octave| plane_error(octave, typical) < MAX_VALUE)
            .count();
        let (smooth, rough) = octaves.split_at(smooth_octaves);
        let doubt = |bit: usize| {
            let curved: f32 = smooth
                .iter()
                .map(|octave| octave.weight * plane_error(octave, offset(bit)))
                .sum();
            curved + rough.iter().map(Octave::reach).sum::<f32>() + SLACK
        };
        Self {
            lattice,
            isovalue: field.isovalue,
            octaves,
            band: lattice.span(1, field.isovalue - reach, field.isovalue + reach),
            smooth_octaves,
            offsets: [0, 1, 2].map(|axis| std::array::from_fn(|bit| offset(bit)[axis])),
            doubts: std::array::from_fn(doubt),
        }
    }

    /// The points of a row that are inside the hexagon.
    fn within_walls(&self, z: usize) -> Range<usize> {
        let depth = self.lattice.point_at(0, 0, z).z;
        let half_width = (APOTHEM - (depth - 0.5).abs() * 0.5) / 0.866_025_4;
        let is_inside = |x: &usize| wall_distance(self.lattice.point_at(*x, 0, z).x, depth) < 0.0;
        let mut near = self.lattice.span(0, 0.5 - half_width, 0.5 + half_width);
        near.find(is_inside).map_or(0..0, |first| {
            first..near.rfind(is_inside).unwrap_or(first) + 1
        })
    }

    fn fill_slab(&self, first_z: usize, words: &mut [u64], scratch: &mut Scratch) {
        let (row_words, layer_words) = (self.lattice.row_words(), self.lattice.layer_words());
        let walls: Vec<_> = (first_z..first_z + words.len() / layer_words)
            .map(|z| self.within_walls(z))
            .collect();
        let Some(widest) = walls
            .iter()
            .max_by_key(|row| row.len())
            .filter(|row| !row.is_empty())
        else {
            return;
        };
        for x in (widest.start / BLOCK * BLOCK..widest.end).step_by(BLOCK * 16) {
            // A few columns at a time, to stay in the cache.
            self.fill_blocks(x..widest.end.min(x + BLOCK * 16), first_z, words, scratch);
        }
        for (layer, walls) in words.chunks_mut(layer_words).zip(walls) {
            let mut inside = vec![0; row_words];
            fill_bits(&mut inside, walls, true);
            for (y, row) in layer.chunks_mut(row_words).enumerate().take(self.band.end) {
                for (word, inside) in row.iter_mut().zip(&inside) {
                    *word = if y < self.band.start {
                        *inside
                    } else {
                        *word & inside
                    };
                }
            }
        }
    }

    fn fill_blocks(
        &self,
        xs: Range<usize>,
        first_z: usize,
        words: &mut [u64],
        Scratch { centres, doubtful }: &mut Scratch,
    ) {
        let lattice = self.lattice;
        let (row_words, layer_words) = (lattice.row_words(), lattice.layer_words());
        centres.clear();
        for y in self.band.clone().step_by(BLOCK) {
            for x in xs.clone().step_by(BLOCK) {
                let centre = lattice.point_at(x, y, first_z) + 1.5 * lattice.spacing;
                centres.push(centre, centre.y - self.isovalue, (y << 16 | x) as u32);
            }
        }
        centres.clear_slopes();
        self.octaves[..self.smooth_octaves]
            .iter()
            .for_each(|octave| octave.add_with_slope(centres));
        doubtful.clear();
        let layers_mask = u64::MAX >> (64 - 16 * (words.len() / layer_words));
        for block in 0..centres.len() {
            let (x, y) = (
                (centres.tag[block] & 0xffff) as usize,
                (centres.tag[block] >> 16) as usize,
            );
            let (value, slope) = (centres.sum[block], centres.slope(block) + Vec3::Y);
            let rows = (self.band.end - y).min(BLOCK);
            let present = layers_mask & (((1 << (4 * rows)) - 1) * 0x0001_0001_0001_0001);
            let (solid, unsure) =
                dispatch!(Level::new(), simd => self.classify(simd, value, slope));
            let word_of =
                |bit: usize| bit / 16 * layer_words + (y + bit / 4 % 4) * row_words + x / 64;
            for bit in set_bits(
                (solid | solid >> 1 | solid >> 2 | solid >> 3) & present & 0x1111_1111_1111_1111,
            ) {
                words[word_of(bit)] |= (solid >> bit & 15) << (x % 64);
            }
            for bit in set_bits(unsure & present) {
                let point = lattice.point_at(x + bit % 4, y + bit / 4 % 4, first_z + bit / 16);
                doubtful.push(
                    point,
                    point.y - self.isovalue,
                    (word_of(bit) * 64 + x % 64 + bit % 4) as u32,
                );
            }
        }
        // What is left is settled octave by octave, each point as soon as the rest cannot change its sign.
        for (index, octave) in self.octaves.iter().enumerate() {
            octave.add(doubtful);
            let doubt = self.octaves[index + 1..]
                .iter()
                .map(|octave| octave.reach() + SLACK)
                .sum();
            doubtful.retain_doubtful(doubt, |bit, is_solid| {
                words[bit as usize / 64] |= u64::from(is_solid) << (bit % 64)
            });
        }
    }

    /// Which points of a block are certainly solid, and which are in doubt, given the plane through its middle.
    #[inline(always)]
    fn classify<S: Simd>(&self, simd: S, value: f32, slope: Vec3) -> (u64, u64) {
        if value.abs() > slope.abs().element_sum() * self.offsets[0][63] + self.doubts[63] {
            return (if value < 0.0 { u64::MAX } else { 0 }, 0);
        }
        let (mut solid, mut unsure) = (0, 0);
        for first in (0..64).step_by(8) {
            let [x, y, z, doubt] = [
                &self.offsets[0],
                &self.offsets[1],
                &self.offsets[2],
                &self.doubts,
            ]
            .map(|all| &all[first..first + 8]);
            let plane = f32x8::from_slice(simd, x) * slope.x
                + f32x8::from_slice(simd, y) * slope.y
                + f32x8::from_slice(simd, z) * slope.z
                + value;
            let doubt = f32x8::from_slice(simd, doubt);
            solid |= plane.simd_lt(-doubt).to_bitmask() << first;
            unsure |= plane.abs().simd_le(doubt).to_bitmask() << first;
        }
        (solid, unsure)
    }
}
