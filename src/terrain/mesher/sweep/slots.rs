//! Where points and edges go in the sweep's tables, which hold two layers at a time.
//!
//! Even and odd layers are interleaved, so each new layer overwrites the one before last.

use crate::terrain::mesher::lattice::Lattice;
use glam::UVec3;

/// A cell touches two layers of points.
pub const LAYERS_HELD: usize = 2;

/// How many entries a table of points needs.
pub fn point_slot_count(lattice: &Lattice) -> usize {
    lattice.row_length * lattice.row_count * LAYERS_HELD
}

/// A point's place in a table of points.
#[inline]
pub fn point_slot(lattice: &Lattice, point: UVec3) -> usize {
    let within_layer = point.y as usize * lattice.row_length + point.x as usize;
    within_layer * LAYERS_HELD + point.z as usize % LAYERS_HELD
}

/// The layout of a table of edges: for each point's slot, one entry for each edge that it owns.
#[derive(Clone, Copy)]
pub struct EdgeSlots<'a> {
    pub lattice: &'a Lattice,
    /// The edges that a point owns, each named by the cube corner that it leads to from corner 0.
    pub directions: &'a [u8],
}

impl EdgeSlots<'_> {
    /// How many entries the table needs.
    pub fn count(&self) -> usize {
        point_slot_count(self.lattice) * self.directions.len()
    }

    /// The place of a point's first edge. Its others follow, in the order of `directions`.
    #[inline]
    pub fn first_of(&self, point: UVec3) -> usize {
        point_slot(self.lattice, point) * self.directions.len()
    }

    /// How far apart the entries of neighbours in a row are.
    #[inline]
    pub fn x_stride(&self) -> usize {
        LAYERS_HELD * self.directions.len()
    }
}
