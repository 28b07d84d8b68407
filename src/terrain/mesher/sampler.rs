//! What the mesher needs to know about a field, whichever way that is worked out.

use super::lattice::{Lattice, SignBits};
use crate::progress::{Cancelled, Progress};
use crate::terrain::fbm::Octave;
use crate::terrain::field::Facet;
use glam::Vec3;

/// Sampled values are clamped to this many cells from zero, so that shapes farther off need not be
/// evaluated. Clamping a value at the end of a cut edge moves that edge's vertex, so this is well
/// above the √3 cells of the longest edge.
pub const VALUE_LIMIT_CELLS: f32 = 3.0;

/// Octaves with more waves than this to a cell are left out of normals. The mesh is too coarse to
/// show their shape, so they would only sparkle; a lower limit would make the ground look smoother.
const MAX_SHADED_WAVES_PER_CELL: f32 = 0.25;

/// Whether an octave is coarse enough for its slope to go into the ground's normals.
#[inline]
pub fn affects_normals(octave: &Octave, lattice: &Lattice) -> bool {
    octave.frequency * lattice.spacing <= MAX_SHADED_WAVES_PER_CELL
}

/// A way of evaluating a field on and between the points of a lattice. Solid is negative.
pub trait FieldSampler: Sync {
    /// Working memory, of which each thread has its own.
    type Buffers: Default;

    /// Finds which points of the lattice are solid.
    fn signs(&self, progress: &Progress) -> Result<SignBits, Cancelled>;

    /// Replaces `values` with the field at each point, clamped to [`VALUE_LIMIT_CELLS`].
    fn values(&self, points: &[Vec3], buffers: &mut Self::Buffers, values: &mut Vec<f32>);

    /// Appends the normal and the facet at each point, which must be on or near the surface.
    fn append_normals_and_facets(
        &self,
        points: &[Vec3],
        buffers: &mut Self::Buffers,
        normals: &mut Vec<Vec3>,
        facets: &mut Vec<Facet>,
    );
}
