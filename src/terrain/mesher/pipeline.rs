//! Runs the stages of meshing in order.

use super::blunt_places::BluntPlaces;
use super::fast::FastSampler;
use super::lattice::Lattice;
use super::needles::NEEDLE_RADIUS_CELLS;
use super::sampler::FieldSampler;
use super::sharp::sharpen;
use super::sweep::sweep;
use super::untangle::{Changes, untangle};
use crate::progress::{Cancelled, Progress};
use crate::terrain::field::Field;
use crate::terrain::mesh::Mesh;
use crate::terrain::settings::{Mesher, Terrain};
use std::time::Instant;

/// Whether a sharp mesh is kept from passing through itself.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Checking {
    Untangled,
    Unchecked,
}

/// Meshes a field with `resolution` cells across the tile. The grid grows to hold what leans out.
pub fn mesh_field(
    field: &Field,
    mesher: Mesher,
    resolution: u32,
    progress: &Progress,
) -> Result<Mesh, Cancelled> {
    mesh_quickly(field, mesher, resolution, Checking::Untangled, progress)
}

/// The same, but only to be looked at. It is quicker, and may pass through itself where that cannot
/// be seen.
pub fn mesh_field_to_draw(
    field: &Field,
    mesher: Mesher,
    resolution: u32,
    progress: &Progress,
) -> Result<Mesh, Cancelled> {
    mesh_quickly(field, mesher, resolution, Checking::Unchecked, progress)
}

fn mesh_quickly(
    field: &Field,
    mesher: Mesher,
    resolution: u32,
    checking: Checking,
    progress: &Progress,
) -> Result<Mesh, Cancelled> {
    let field = field_to_sample(field, mesher, resolution);
    let lattice = Lattice::around(&field, resolution);
    let sampler = FastSampler::new(&field, &lattice);
    extract_mesh(&sampler, &field, &lattice, mesher, checking, progress)
}

/// Mends a mesh whose vertices have been moved a little. Says whether it is free of flaws again.
pub fn mend_bent_mesh(
    mesh: &mut Mesh,
    resolution: u32,
    progress: &Progress,
) -> Result<bool, Cancelled> {
    let changes = Changes {
        is_suspect: vec![true; mesh.triangles.len()],
        tips: Vec::new(),
    };
    let spacing = 1.0 / resolution as f32;
    Ok(untangle(mesh, &changes, spacing, progress)?.is_empty())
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
    checking: Checking,
    progress: &Progress,
) -> Result<Mesh, Cancelled> {
    let signs = sampler.signs(progress)?;
    let spacing = lattice.spacing;
    let mut blunt_places = BluntPlaces::default();
    // This seldom repeats. It must end, since a mesh that is blunt everywhere has no flaws.
    loop {
        let mut faceted = sweep(sampler, lattice, &signs, mesher, progress)?;
        if mesher != Mesher::Sharp {
            return Ok(faceted.with_materials(field));
        }
        let changes = sharpen(&mut faceted, field, spacing, &blunt_places);
        let mut mesh = faceted.with_materials(field);
        if checking == Checking::Unchecked {
            return Ok(mesh);
        }
        let tangles = untangle(&mut mesh, &changes, spacing, progress)?;
        if tangles.is_empty() {
            return Ok(mesh);
        }
        blunt_places.widen(tangles, spacing);
    }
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
