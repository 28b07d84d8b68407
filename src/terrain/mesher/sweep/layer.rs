//! Finds the cells and edges of one layer that the surface passes through, from the signs alone.

use super::slots::EdgeSlots;
use crate::terrain::mesher::bits::{WORD_BITS, ones};
use crate::terrain::mesher::cases::corner_offset;
use crate::terrain::mesher::lattice::Lattice;
use glam::{UVec3, uvec3};

/// A run of 64 cells along x, whose first corners are one word of the signs.
pub struct CellStrip {
    /// The first corner of its first cell.
    pub x: usize,
    pub y: usize,
    /// For each of a cube's corners, numbered as in `cases`, which of the cells have it solid.
    corners: [u64; 8],
}

impl CellStrip {
    /// The cells that have both solid and empty corners.
    #[inline]
    pub fn surface_cells(&self) -> u64 {
        let mut any_solid = 0;
        let mut all_solid = u64::MAX;
        for corner in self.corners {
            any_solid |= corner;
            all_solid &= corner;
        }
        any_solid & !all_solid
    }

    /// One cell's pattern, in which bit k says that corner k is solid.
    #[inline]
    pub fn pattern(&self, cell: usize) -> usize {
        let mut pattern = 0;
        for corner in self.corners.iter().rev() {
            pattern = (pattern << 1) | ((corner >> cell) & 1) as usize;
        }
        pattern
    }
}

/// A lattice edge with one solid end. It starts at the point that owns it.
#[derive(Clone, Copy)]
pub struct LatticeCut {
    x: u16,
    y: u16,
    /// The far end, as a corner of the cube whose corner 0 is the start.
    direction: u8,
    pub starts_solid: bool,
}

impl LatticeCut {
    /// The lattice indices of its start, given the layer that it is in.
    #[inline]
    pub fn start(&self, z: usize) -> UVec3 {
        uvec3(self.x.into(), self.y.into(), z as u32)
    }

    /// From its start to its far end.
    #[inline]
    pub fn step(&self) -> UVec3 {
        corner_offset(self.direction)
    }

    /// The lattice indices of its start and its far end, given the layer that it is in.
    #[inline]
    pub fn ends(&self, z: usize) -> [UVec3; 2] {
        let start = self.start(z);
        [start, start + self.step()]
    }
}

/// Where the surface passes between one layer of points and the next. It is reused for many layers.
#[derive(Default)]
pub struct SweptLayer {
    pub z: usize,
    /// The strips that hold some of the surface.
    pub strips: Vec<CellStrip>,
    /// The cuts that this layer's points own, in the order of their vertices.
    pub cuts: Vec<LatticeCut>,
}

impl SweptLayer {
    /// Moves to layer `z`, and finds its strips.
    pub fn find_strips(&mut self, lattice: &Lattice, signs: &[u64], z: usize) {
        self.z = z;
        self.strips.clear();
        let words_per_row = lattice.words_per_row();
        let words_per_layer = lattice.words_per_layer();
        let Some(both_layers) = signs.get(z * words_per_layer..(z + 2) * words_per_layer) else {
            // The last layer of points has no cells beyond it.
            return;
        };
        let (near, far) = both_layers.split_at(words_per_layer);
        let near_above = &near[words_per_row..];
        let far_above = &far[words_per_row..];

        // No surface lies above the highest solid point, and the top row has no cells above it.
        let last_solid_word = near
            .iter()
            .zip(far)
            .rposition(|(near_word, far_word)| near_word | far_word != 0);
        let words_in_use = last_solid_word.map_or(0, |last| last + 1);
        let word_count = words_in_use.min(words_per_layer - words_per_row);

        for word in 0..word_count {
            let strip = CellStrip {
                x: word % words_per_row * WORD_BITS,
                y: word / words_per_row,
                corners: [
                    near[word],
                    one_step_on(near, word),
                    near_above[word],
                    one_step_on(near_above, word),
                    far[word],
                    one_step_on(far, word),
                    far_above[word],
                    one_step_on(far_above, word),
                ],
            };
            if strip.surface_cells() != 0 {
                self.strips.push(strip);
            }
        }
    }

    /// Lists the cuts in the strips, and notes their vertex numbers, counting from `first_vertex`.
    pub fn number_cuts(
        &mut self,
        edges: EdgeSlots,
        first_vertex: usize,
        vertex_numbers: &mut [u32],
    ) {
        self.cuts.clear();
        for &CellStrip { x, y, corners } in &self.strips {
            let first_slot = edges.first_of(uvec3(x as u32, y as u32, self.z as u32));
            let starts = corners[0];
            for (direction_index, &direction) in edges.directions.iter().enumerate() {
                let far_ends = corners[usize::from(direction)];
                for cell in ones(starts ^ far_ends) {
                    let slot = first_slot + cell * edges.x_stride() + direction_index;
                    vertex_numbers[slot] = (first_vertex + self.cuts.len()) as u32;
                    self.cuts.push(LatticeCut {
                        x: (x + cell) as u16,
                        y: y as u16,
                        direction,
                        starts_solid: (starts >> cell) & 1 == 1,
                    });
                }
            }
        }
    }
}

/// The signs of the points one step along x from those of `words[index]`.
#[inline]
fn one_step_on(words: &[u64], index: usize) -> u64 {
    // The last bit comes from the next word. At the end of a row that word starts another row, but
    // every row begins with an empty point, so it still supplies the right bit: 0.
    let next_word = words.get(index + 1).copied().unwrap_or(0);
    (words[index] >> 1) | (next_word << (WORD_BITS - 1))
}
