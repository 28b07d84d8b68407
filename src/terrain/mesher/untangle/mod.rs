//! Finds where a mesh passes through itself, and edits it until it does not.
//!
//! # The problem
//!
//! The sweep's triangles stay within their cells, and so never meet. Sharpening moves vertices out
//! of their cells, onto creases, corners and tips. Most of that is harmless, but two cells may find
//! one corner, or a face may fold over on itself. Keeping every vertex in its cell would cure that,
//! and would cut notches in every slanting edge.
//!
//! # The method
//!
//! A *flaw* is a pair of triangles that clash (see [`triangle`]), or one that has next to no area.
//! Only *suspect* triangles, those that have been changed, can have one.
//!
//! 1. Test each suspect against the triangles near it (see [`flaws`] and [`grid`]).
//! 2. For each flaw, list the edits to the vertices involved (see [`star`]): merge one into a
//!    neighbour, or draw it a little towards them all.
//! 3. Of those that leave fewer flaws, make the one that changes the shape least (see
//!    [`mender`]). Merging along a crease or across a flat face changes it not at all, and that is
//!    nearly always enough.
//!
//! # The guarantee
//!
//! Every edit keeps the mesh closed and manifold, and lowers the number of flaws, so the work ends.
//! Either none is left, or the caller is told where they are.

mod changes;
mod flaws;
mod grid;
mod mender;
mod star;
mod triangle;

pub use changes::Changes;

use crate::progress::{Cancelled, Progress};
use crate::terrain::mesh::Mesh;
use flaws::FlawTest;
use glam::Vec3;
use mender::Mender;

/// Rids a mesh of flaws as far as it can, and gives a point of each triangle that still has one.
pub fn untangle(
    mesh: &mut Mesh,
    changes: &Changes,
    spacing: f32,
    progress: &Progress,
) -> Result<Vec<Vec3>, Cancelled> {
    let flaw_test = FlawTest::new(spacing);
    let flawed = flaw_test.find_flawed(mesh, &changes.is_suspect);
    let mut tangles = Vec::new();
    if !flawed.is_empty() {
        tangles = Mender::new(mesh, changes, &flawed, flaw_test).mend_all(flawed, progress)?;
    }
    mesh.drop_unused_vertices();
    Ok(tangles)
}
