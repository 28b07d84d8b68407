//! Finds the signs of the rough ground within its hexagon: by rows, by blocks, and then by points.
//!
//! It works on one *slab* of the signs at a time, which is as many layers as a block is deep.
//! That has nothing to do with the shape `Slab`.

use super::block::{
    BLOCK_MIDDLE_CELLS, BLOCK_SIDE, BlockBounds, BlockPoint, ROUNDING_DOUBT, first_layers,
    first_rows, occupied_row_starts, row_of,
};
use crate::terrain::fbm::{Octave, PointBatch};
use crate::terrain::field::{APOTHEM, Field, wall_distance};
use crate::terrain::mesher::bits::{WORD_BITS, fill_bits, ones};
use crate::terrain::mesher::lattice::Lattice;
use fearless_simd::{Level, dispatch};
use glam::Vec3;
use std::ops::Range;

/// How many columns of points are sieved together. Many more would push the doubtful points out of
/// the cache between octaves, and many fewer would leave vectors partly filled.
const COLUMNS_PER_PASS: usize = 16 * BLOCK_SIDE;

/// The x and z of the middle of a tile.
const TILE_MIDDLE: f32 = 0.5;

/// The x and z of the normal of a slanted wall.
const COS_30_DEGREES: f32 = 0.866_025_4;
const SIN_30_DEGREES: f32 = 0.5;

/// One thread's working memory for a [`GroundSieve`].
#[derive(Default)]
pub struct GroundBuffers {
    /// The middle of each block, tagged with its [`BlockOrigin`].
    middles: PointBatch,
    /// The points that the planes left in doubt, each tagged with the index of its bit in the slab.
    doubtful: PointBatch,
}

/// The column and row of a block's first point.
struct BlockOrigin {
    x: usize,
    y: usize,
}

impl BlockOrigin {
    /// A tag holds x in its low half and y in its high half.
    #[inline]
    fn to_tag(&self) -> u32 {
        ((self.y << u16::BITS) | self.x) as u32
    }

    #[inline]
    fn from_tag(tag: u32) -> Self {
        Self {
            x: usize::from(tag as u16),
            y: (tag >> u16::BITS) as usize,
        }
    }
}

/// The rough ground, with what is known of how far and how fast it can change.
pub struct GroundSieve<'a> {
    lattice: &'a Lattice,
    isovalue: f32,
    octaves: &'a [Octave],
    /// The rows that the noise can reach. All below are solid, and all above are empty.
    band: Range<usize>,
    bounds: BlockBounds,
}

impl<'a> GroundSieve<'a> {
    pub fn new(field: &Field, octaves: &'a [Octave], lattice: &'a Lattice) -> Self {
        let reach = octaves.iter().map(Octave::reach).sum::<f32>() + ROUNDING_DOUBT;
        Self {
            lattice,
            isovalue: field.isovalue,
            octaves,
            band: lattice.rows_between(field.isovalue - reach, field.isovalue + reach),
            bounds: BlockBounds::new(octaves, lattice.spacing),
        }
    }

    /// Sets the bits of the solid ground in a slab, which starts at layer `first_z` and is empty.
    pub fn fill_slab(&self, first_z: usize, slab: &mut [u64], buffers: &mut GroundBuffers) {
        let words_per_layer = self.lattice.words_per_layer();
        let layers = first_z..first_z + slab.len() / words_per_layer;
        let within_walls: Vec<Range<usize>> =
            layers.map(|z| self.columns_within_walls(z)).collect();

        // The hexagon is symmetrical, so its widest layer spans all the others.
        let widest = within_walls.iter().max_by_key(|columns| columns.len());
        let Some(widest) = widest.filter(|columns| !columns.is_empty()) else {
            return;
        };
        // Blocks start at multiples of their side, so that none straddles two words.
        let first_column = widest.start / BLOCK_SIDE * BLOCK_SIDE;
        for start in (first_column..widest.end).step_by(COLUMNS_PER_PASS) {
            let end = widest.end.min(start + COLUMNS_PER_PASS);
            self.find_planes(start..end, first_z, &mut buffers.middles);
            self.settle_blocks(first_z, slab, buffers);
            self.settle_points(slab, &mut buffers.doubtful);
        }

        for (layer, columns) in slab.chunks_mut(words_per_layer).zip(within_walls) {
            self.fit_to_walls(layer, columns);
        }
    }

    /// The columns of a layer that are inside the hexagon.
    fn columns_within_walls(&self, z: usize) -> Range<usize> {
        let lattice = self.lattice;
        let layer_position = lattice.layer_position(z);
        let from_middle = (layer_position - TILE_MIDDLE).abs();
        let half_width = (APOTHEM - from_middle * SIN_30_DEGREES) / COS_30_DEGREES;
        let mut candidates =
            lattice.columns_between(TILE_MIDDLE - half_width, TILE_MIDDLE + half_width);

        // The field's own test has the last word, so that its signs agree with its values.
        let is_inside = |&x: &usize| {
            let point = lattice.point_at(x, 0, z);
            wall_distance(point.x, layer_position) < 0.0
        };
        let Some(first) = candidates.find(is_inside) else {
            return 0..0;
        };
        let last = candidates.rfind(is_inside).unwrap_or(first);
        first..last + 1
    }

    /// Fills the rows under the band from wall to wall, and trims the band's rows to the walls.
    fn fit_to_walls(&self, layer: &mut [u64], within_walls: Range<usize>) {
        let words_per_row = self.lattice.words_per_row();
        let mut full_row = vec![0; words_per_row];
        let is_solid = true;
        fill_bits(&mut full_row, within_walls, is_solid);

        let rows = layer.chunks_mut(words_per_row).take(self.band.end);
        for (y, row) in rows.enumerate() {
            let is_under_band = y < self.band.start;
            for (word, &full) in row.iter_mut().zip(&full_row) {
                *word = if is_under_band { full } else { *word & full };
            }
        }
    }

    /// Evaluates the smooth octaves, and their slope, at the middle of each block of the band.
    fn find_planes(&self, columns: Range<usize>, first_z: usize, middles: &mut PointBatch) {
        let to_middle = BLOCK_MIDDLE_CELLS * self.lattice.spacing;
        middles.clear();
        for y in self.band.clone().step_by(BLOCK_SIDE) {
            for x in columns.clone().step_by(BLOCK_SIDE) {
                let middle = self.lattice.point_at(x, y, first_z) + to_middle;
                let tag = BlockOrigin { x, y }.to_tag();
                middles.push(middle, middle.y - self.isovalue, tag);
            }
        }
        middles.clear_slopes();
        for octave in &self.octaves[..self.bounds.smooth_octaves] {
            octave.add_with_slope_to(middles);
        }
    }

    /// Sets the bits that the planes show to be solid, and queues the points left in doubt.
    fn settle_blocks(&self, first_z: usize, slab: &mut [u64], buffers: &mut GroundBuffers) {
        let GroundBuffers { middles, doubtful } = buffers;
        let lattice = self.lattice;
        let words_per_row = lattice.words_per_row();
        let words_per_layer = lattice.words_per_layer();
        let in_slab = first_layers(slab.len() / words_per_layer);

        doubtful.clear();
        for (block, (&tag, &value)) in middles.tags().iter().zip(middles.sums()).enumerate() {
            let BlockOrigin { x, y } = BlockOrigin::from_tag(tag);
            // The ground is y plus noise, and the batch has only the noise's slope.
            let slope = middles.slope(block) + Vec3::Y;
            let signs = dispatch!(Level::new(), simd => self.bounds.classify(simd, value, slope));

            // A block may stick out beyond the last layer, or above the band.
            let in_band = first_rows((self.band.end - y).min(BLOCK_SIDE));
            let wanted = in_slab & in_band;
            let word_of = |point: &BlockPoint| {
                point.z * words_per_layer + (y + point.y) * words_per_row + x / WORD_BITS
            };
            let first_bit = x % WORD_BITS;

            for row_start in ones(occupied_row_starts(signs.solid) & wanted) {
                let word = word_of(&BlockPoint::of_bit(row_start));
                slab[word] |= row_of(signs.solid, row_start) << first_bit;
            }
            for bit in ones(signs.doubtful & wanted) {
                let within = BlockPoint::of_bit(bit);
                let point = lattice.point_at(x + within.x, y + within.y, first_z + within.z);
                let bit_in_slab = word_of(&within) * WORD_BITS + first_bit + within.x;
                doubtful.push(point, point.y - self.isovalue, bit_in_slab as u32);
            }
        }
    }

    /// Adds octave after octave, and settles each point as soon as the rest cannot change its sign.
    fn settle_points(&self, slab: &mut [u64], doubtful: &mut PointBatch) {
        for (index, octave) in self.octaves.iter().enumerate() {
            octave.add_to(doubtful);
            let still_to_come = &self.octaves[index + 1..];
            let doubt = still_to_come
                .iter()
                .map(|octave| octave.reach() + ROUNDING_DOUBT)
                .sum();
            doubtful.retain_doubtful(doubt, |tag, is_solid| {
                // Writing a 0 changes nothing, and is quicker than an unpredictable branch.
                let bit = tag as usize;
                slab[bit / WORD_BITS] |= u64::from(is_solid) << (bit % WORD_BITS);
            });
        }
    }
}
