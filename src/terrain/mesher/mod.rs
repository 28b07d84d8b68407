//! From a field to triangles.
//!
//! Every mesh is closed, manifold, wound outwards and free of zero-area triangles, and is the same at any thread
//! count. The work has two stages: a [`Sampler`] marks which lattice points are solid, one bit each; then the sweep
//! visits only the edges and cells where those bits differ.

pub mod cases;
mod fast;
mod lattice;
#[cfg(test)]
pub mod reference;
mod sharp;
mod signs;
mod sweep;

use super::field::{Facet, Field};
use super::mesh::Mesh;
use super::settings::{Mesher, Terrain};
use crate::progress::{Cancelled, Progress};
use glam::Vec3;
use lattice::{Lattice, Signs};

/// Sampled values are clamped to this many cells from zero, so that shapes farther off need not be evaluated.
const BAND_CELLS: f32 = 3.0;

/// A way of evaluating a field on and between the points of a lattice.
trait Sampler: Sync {
    /// Working memory, one for each thread.
    type Scratch: Default;

    fn signs(&self, progress: &Progress) -> Result<Signs, Cancelled>;

    /// Replaces `values` with the clamped field at each point.
    fn values(&self, points: &[Vec3], scratch: &mut Self::Scratch, values: &mut Vec<f32>);

    /// Appends the normal and facet at each point, which is on or near the surface.
    fn surfaces(
        &self,
        points: &[Vec3],
        scratch: &mut Self::Scratch,
        normals: &mut Vec<Vec3>,
        facets: &mut Vec<Facet>,
    );
}

/// Meshes a field with `resolution` cells across the tile. The grid grows to hold whatever leans out.
pub fn mesh(
    field: &Field,
    mesher: Mesher,
    resolution: u32,
    progress: &Progress,
) -> Result<Mesh, Cancelled> {
    let (field, lattice) = prepare(field, mesher, resolution);
    extract(
        &fast::Fast::new(&field, &lattice),
        &field,
        &lattice,
        mesher,
        progress,
    )
}

fn prepare(field: &Field, mesher: Mesher, resolution: u32) -> (Field, Lattice) {
    let needle = if mesher == Mesher::Sharp {
        sharp::NEEDLE_CELLS / resolution as f32
    } else {
        0.0
    };
    let field = field.clone().with_needles(needle);
    let lattice = Lattice::around(&field, resolution);
    (field, lattice)
}

fn extract(
    sampler: &impl Sampler,
    field: &Field,
    lattice: &Lattice,
    mesher: Mesher,
    progress: &Progress,
) -> Result<Mesh, Cancelled> {
    let signs = sampler.signs(progress)?;
    let mut surface = sweep::sweep(sampler, lattice, &signs, mesher, progress)?;
    if mesher == Mesher::Sharp {
        sharp::sharpen(&mut surface, field, lattice.spacing);
    }
    surface.mesh.materials = surface
        .facets
        .iter()
        .map(|facet| field.material(facet.part))
        .collect();
    Ok(surface.mesh)
}

/// The mesh of the selected tile, and the time from its parameters to the finished mesh with normals.
pub struct TimedMesh {
    pub mesh: Mesh,
    pub milliseconds: f64,
}

impl TimedMesh {
    pub fn new(terrain: &Terrain, seed: u64, progress: &Progress) -> Result<Self, Cancelled> {
        let start = std::time::Instant::now();
        let mesh = mesh(
            &Field::new(terrain, seed),
            terrain.mesher,
            terrain.resolution,
            progress,
        )?;
        Ok(Self {
            mesh,
            milliseconds: start.elapsed().as_secs_f64() * 1e3,
        })
    }
}
