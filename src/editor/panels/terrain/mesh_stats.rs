//! The figures that the Terrain panel reports about a mesh.

use crate::terrain::TimedMesh;

/// The size of a mesh and the time that it took, without the mesh itself.
#[derive(Clone, Copy)]
pub struct MeshStats {
    pub vertices: usize,
    pub triangles: usize,
    pub milliseconds: f64,
}

impl MeshStats {
    /// Counts a finished mesh.
    pub fn of(timed: &TimedMesh) -> Self {
        Self {
            vertices: timed.mesh.positions.len(),
            triangles: timed.mesh.triangles.len(),
            milliseconds: timed.milliseconds,
        }
    }
}
