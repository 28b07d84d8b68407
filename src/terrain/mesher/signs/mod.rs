//! Decides which lattice points are solid, while evaluating the field at as few as possible.
//!
//! A fine lattice has millions of points, and the field costs several octaves of noise at each. But
//! the sweep needs only each point's sign, and most points are so far from the surface that a rough
//! estimate settles it. So the method throughout is an estimate together with its *doubt*, a bound
//! on how wrong it can be. An estimate farther from zero than its doubt has the true sign.
//!
//! The ground is y − isovalue + noise, and is solid where that is negative. Three sieves settle it,
//! each dearer than the last:
//!
//! 1. **Rows** (`ground`). Noise has a greatest size, its *reach*. Rows more than that below the
//!    isovalue are solid and rows more than that above are empty, which leaves a band between.
//! 2. **Blocks** (`block`). The band is cut into blocks of 4 × 4 × 4 points. The coarse octaves are
//!    evaluated once, with their slope, in the middle of each block, and that tangent plane is the
//!    estimate for all 64 points. By Taylor's theorem it is out by at most ½ · curvature ·
//!    distance². The fine octaves bend too much for a plane to help, so they are left out and their
//!    whole reach is added to the doubt.
//! 3. **Points** (`ground`). The points still in doubt are evaluated one octave at a time, coarsest
//!    first. The doubt is the reach of the octaves still to come, and a point drops out as soon as
//!    its sum is beyond that.
//!
//! The ground is then trimmed to the hexagon, and each **shape** (`solids`) is added or carved in
//! turn, within its bounding box. A shape's value changes no faster than position does, so a point
//! that is d cells from its surface shares its sign with the next d points of the row.
//!
//! Every skip rests on a bound, so no feature is too thin to be found: the bits are those that
//! evaluating every point would give, except where the field is within rounding of zero. The
//! bounds on the noise are in `fbm/bounds.rs`.
//!
//! # Example
//!
//! The default ground has isovalue 0.22, and six octaves with a reach of 0.081. At 96 cells, only
//! the 16 rows between y = 0.139 and y = 0.301 are in the band. The three coarsest octaves make the
//! planes, and the other three have a reach of 0.009. Curvature adds 0.003 to that near the middle
//! of a block, and 0.023 at its corners. So where the plane gives −0.02, a point near the middle is
//! solid, but a corner is in doubt and goes on to the third sieve. If its sum is −0.018 after three
//! octaves, it is solid too, and the last three are never computed.

mod block;
mod ground;
mod solids;

use super::lattice::{Lattice, SignBits};
use crate::progress::{Cancelled, Progress};
use crate::terrain::fbm::Octave;
use crate::terrain::field::Field;
use block::BLOCK_SIDE;
use ground::{GroundBuffers, GroundSieve};
use rayon::prelude::*;
use solids::stamp_solid;

/// Marks the solid points of a lattice. `octaves` are those of the field's ground.
pub fn find_signs(
    field: &Field,
    octaves: &[Octave],
    lattice: &Lattice,
    progress: &Progress,
) -> Result<SignBits, Cancelled> {
    let ground = GroundSieve::new(field, octaves, lattice);
    let mut signs = lattice.empty_signs();

    // Threads take a slab at a time: as many layers as a block is deep, or fewer in the last one.
    let slabs = signs.par_chunks_mut(lattice.words_per_layer() * BLOCK_SIDE);
    slabs
        .enumerate()
        .try_for_each_init(GroundBuffers::default, |buffers, (index, slab)| {
            progress.check()?;
            let first_z = index * BLOCK_SIDE;
            ground.fill_slab(first_z, slab, buffers);
            apply_solids_and_floor(field, lattice, first_z, slab);
            Ok(())
        })?;
    Ok(signs)
}

fn apply_solids_and_floor(field: &Field, lattice: &Lattice, first_z: usize, slab: &mut [u64]) {
    for (z, layer) in (first_z..).zip(slab.chunks_mut(lattice.words_per_layer())) {
        for solid in &field.solids {
            stamp_solid(solid, lattice, z, layer);
        }
        let row_under_floor = &mut layer[..lattice.words_per_row()];
        row_under_floor.fill(0);
    }
}
