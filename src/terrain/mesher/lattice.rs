//! The grid on which a field is sampled, and one bit for each of its points.

use crate::terrain::fbm::MAX_VALUE;
use crate::terrain::field::{APOTHEM, Field};
use glam::{IVec3, UVec3, Vec3, uvec3, vec3};
use std::ops::Range;

/// Points at (i + ½)/n, which keeps them off the floor. The outermost ones are all empty, so meshes close.
#[derive(Clone, Debug)]
pub struct Lattice {
    pub spacing: f32,
    pub size: [usize; 3],
    first: IVec3,
}

impl Lattice {
    pub fn around(field: &Field, resolution: u32) -> Self {
        let top = field.isovalue + field.noise.amplitude * MAX_VALUE;
        let ground = (vec3(0.0, 0.0, 0.5 - APOTHEM), vec3(1.0, top, 0.5 + APOTHEM));
        let added = field.solids.iter().filter(|solid| !solid.carve);
        let (min, max) = added.fold(ground, |(min, max), solid| {
            (min.min(solid.min), max.max(solid.max))
        });
        let cells = resolution as f32;
        let first = (min.with_y(0.0) * cells).floor().as_ivec3() - 1;
        let last = (max * cells).ceil().as_ivec3();
        Self {
            spacing: 1.0 / cells,
            size: (last - first + 1).to_array().map(|count| count as usize),
            first,
        }
    }

    #[inline]
    pub fn point(&self, index: UVec3) -> Vec3 {
        ((index.as_ivec3() + self.first).as_vec3() + 0.5) * self.spacing
    }

    #[inline]
    pub fn point_at(&self, x: usize, y: usize, z: usize) -> Vec3 {
        self.point(uvec3(x as u32, y as u32, z as u32))
    }

    /// The indices along an axis of the points from `low` to `high`, with a hair to spare.
    pub fn span(&self, axis: usize, low: f32, high: f32) -> Range<usize> {
        let index = |at: f32| at / self.spacing - 0.5 - self.first[axis] as f32;
        let end = ((index(high) + 1.01) as usize).min(self.size[axis]);
        ((index(low) + 0.99) as usize).min(end)..end
    }

    /// Words to a row of bits along x.
    pub fn row_words(&self) -> usize {
        self.size[0].div_ceil(64)
    }

    pub fn layer_words(&self) -> usize {
        self.row_words() * self.size[1]
    }
}

/// A set bit for each solid point: x within a row, rows by y within a layer, and layers by z.
pub type Signs = Vec<u64>;

/// Sets or clears a run of bits in a row.
#[inline]
pub fn fill_bits(row: &mut [u64], bits: Range<usize>, is_solid: bool) {
    let mut at = bits.start;
    while at < bits.end {
        let count = (bits.end - at).min(64 - at % 64);
        let mask = u64::MAX >> (64 - count) << (at % 64);
        row[at / 64] = if is_solid {
            row[at / 64] | mask
        } else {
            row[at / 64] & !mask
        };
        at += count;
    }
}

/// The positions of the set bits of a word, lowest first.
#[inline]
pub fn set_bits(mut word: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let bit = (word != 0).then(|| word.trailing_zeros() as usize)?;
        word &= word - 1;
        Some(bit)
    })
}
