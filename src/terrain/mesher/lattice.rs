//! The grid on which a field is sampled, and the layout of one bit for each of its points.
//!
//! A *row* of points runs along x. A *layer* is all the rows at one z, from the lowest y upwards.
//! A *column* is all the points at one x.

use super::bits::WORD_BITS;
use crate::terrain::fbm::MAX_NOISE_VALUE;
use crate::terrain::field::{APOTHEM, Field};
use glam::{IVec3, UVec3, Vec3, uvec3, vec3};
use std::ops::Range;

/// Ranges of points are widened by this much at each end, so that rounding leaves none out.
const RANGE_MARGIN_CELLS: f32 = 0.01;

const X_AXIS: usize = 0;
const Y_AXIS: usize = 1;

/// A set bit for each solid point, layer by layer and row by row. Each row starts a new word.
pub type SignBits = Vec<u64>;

/// A box of points at (i + ½)/resolution on each axis. The half keeps them off the floor, y = 0.
///
/// The outermost points are all empty, which is what closes every mesh.
#[derive(Clone, Debug)]
pub struct Lattice {
    /// The side of a cell, in tiles.
    pub spacing: f32,
    /// How many points there are in a row.
    pub row_length: usize,
    /// How many rows there are in a layer.
    pub row_count: usize,
    pub layer_count: usize,
    /// The i of the first point on each axis.
    first: IVec3,
}

impl Lattice {
    /// The lattice that holds all that is solid in a field, with `resolution` cells to a tile.
    pub fn around(field: &Field, resolution: u32) -> Self {
        let highest_ground = field.isovalue + field.noise.amplitude * MAX_NOISE_VALUE;
        // The box round the ground. Its hexagon is centred on x = z = 0.5.
        let mut min = vec3(0.0, 0.0, 0.5 - APOTHEM);
        let mut max = vec3(1.0, highest_ground, 0.5 + APOTHEM);
        for added in field.solids.iter().filter(|solid| !solid.carve) {
            min = min.min(added.min - added.blend);
            max = max.max(added.max + added.blend);
        }
        // The floor cuts off whatever reaches below it.
        min.y = 0.0;

        // Both of these lie at least half a cell outside the box.
        let cells_per_tile = resolution as f32;
        let first = (min * cells_per_tile).floor().as_ivec3() - 1;
        let last = (max * cells_per_tile).ceil().as_ivec3();
        let counts = last - first + 1;
        Self {
            spacing: 1.0 / cells_per_tile,
            row_length: counts.x as usize,
            row_count: counts.y as usize,
            layer_count: counts.z as usize,
            first,
        }
    }

    /// Where a point is in the tile. Indices count from the lattice's first point.
    #[inline]
    pub fn point(&self, index: UVec3) -> Vec3 {
        ((index.as_ivec3() + self.first).as_vec3() + 0.5) * self.spacing
    }

    /// [`Self::point`], from separate indices.
    #[inline]
    pub fn point_at(&self, x: usize, y: usize, z: usize) -> Vec3 {
        self.point(uvec3(x as u32, y as u32, z as u32))
    }

    /// Where a layer is along the tile's z axis.
    #[inline]
    pub fn layer_position(&self, z: usize) -> f32 {
        self.point_at(0, 0, z).z
    }

    /// The x indices of the points from `low` to `high`, which are in tiles.
    pub fn columns_between(&self, low: f32, high: f32) -> Range<usize> {
        self.indices_between(X_AXIS, self.row_length, low, high)
    }

    /// The y indices of the points from `low` to `high`, which are in tiles.
    pub fn rows_between(&self, low: f32, high: f32) -> Range<usize> {
        self.indices_between(Y_AXIS, self.row_count, low, high)
    }

    fn indices_between(&self, axis: usize, count: usize, low: f32, high: f32) -> Range<usize> {
        let index_of = |position: f32| position / self.spacing - 0.5 - self.first[axis] as f32;
        // Adding 1 and truncating gives the next index up, and a negative number truncates to 0.
        let start = (index_of(low) + (1.0 - RANGE_MARGIN_CELLS)) as usize;
        let end = (index_of(high) + (1.0 + RANGE_MARGIN_CELLS)) as usize;
        let end = end.min(count);
        start.min(end)..end
    }

    /// How many words of [`SignBits`] a row takes.
    pub fn words_per_row(&self) -> usize {
        self.row_length.div_ceil(WORD_BITS)
    }

    /// How many words of [`SignBits`] a layer takes.
    pub fn words_per_layer(&self) -> usize {
        self.words_per_row() * self.row_count
    }

    /// Signs in which every point is empty.
    pub fn empty_signs(&self) -> SignBits {
        vec![0; self.words_per_layer() * self.layer_count]
    }
}
