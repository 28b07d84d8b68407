//! Runs the stages of meshing in order.

use super::fast::FastSampler;
use super::lattice::Lattice;
use super::sampler::FieldSampler;
use super::sharp::{NEEDLE_RADIUS_CELLS, sharpen};
use super::sweep::sweep;
use crate::progress::{Cancelled, Progress};
use crate::terrain::field::Field;
use crate::terrain::mesh::Mesh;
use crate::terrain::settings::{Mesher, Terrain};
use std::time::Instant;

/// Meshes a field with `resolution` cells across the tile. The grid grows to hold what leans out.
pub fn mesh_field(
    field: &Field,
    mesher: Mesher,
    resolution: u32,
    progress: &Progress,
) -> Result<Mesh, Cancelled> {
    let field = field_to_sample(field, mesher, resolution);
    let lattice = Lattice::around(&field, resolution);
    let sampler = FastSampler::new(&field, &lattice);
    extract_mesh(&sampler, &field, &lattice, mesher, progress)
}

/// The field as a mesher sees it. The sharp one needs thorns thick enough for the lattice.
pub(super) fn field_to_sample(field: &Field, mesher: Mesher, resolution: u32) -> Field {
    let needle_radius = match mesher {
        Mesher::Sharp => NEEDLE_RADIUS_CELLS / resolution as f32,
        Mesher::Cubes | Mesher::Tetrahedra => 0.0,
    };
    field.clone().with_needles(needle_radius)
}

/// Meshes a field through a sampler that was made for that field and lattice.
pub(super) fn extract_mesh(
    sampler: &impl FieldSampler,
    field: &Field,
    lattice: &Lattice,
    mesher: Mesher,
    progress: &Progress,
) -> Result<Mesh, Cancelled> {
    let signs = sampler.signs(progress)?;
    let mut faceted = sweep(sampler, lattice, &signs, mesher, progress)?;
    if mesher == Mesher::Sharp {
        sharpen(&mut faceted, field, lattice.spacing);
    }
    Ok(faceted.with_materials(field))
}

/// The mesh of the selected tile, and how long it took to make.
pub struct TimedMesh {
    /// The finished mesh, with normals and materials.
    pub mesh: Mesh,
    /// The time from the tile's parameters to the finished mesh.
    pub milliseconds: f64,
}

impl TimedMesh {
    /// Meshes the landmark that `terrain` selects, with the mesher and resolution that it sets.
    pub fn new(terrain: &Terrain, seed: u64, progress: &Progress) -> Result<Self, Cancelled> {
        let start = Instant::now();
        let field = Field::new(terrain, seed);
        Ok(Self {
            mesh: mesh_field(&field, terrain.mesher, terrain.resolution, progress)?,
            milliseconds: start.elapsed().as_secs_f64() * 1e3,
        })
    }
}
