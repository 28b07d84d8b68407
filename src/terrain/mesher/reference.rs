//! The plain sampler that the fast one is tested against: every term at every point, through the
//! `noise` crate.

use super::bits::WORD_BITS;
use super::lattice::{Lattice, SignBits};
use super::pipeline::{Checking, extract_mesh, field_to_sample};
use super::sampler::{FieldSampler, VALUE_LIMIT_CELLS, affects_normals};
use crate::progress::{Cancelled, Progress};
use crate::terrain::fbm::Octave;
use crate::terrain::field::{Facet, Field};
use crate::terrain::mesh::Mesh;
use crate::terrain::settings::Mesher;
use glam::{DVec3, Vec3};
use noise::{NoiseFn, Simplex};

/// How far to each side the noise is sampled to find its slope, in tiles. A much larger step would
/// blur the slope, and a much smaller one would lose it in rounding.
const SLOPE_STEP: f64 = 1e-6;

/// Meshes a field as the product does, but with no evaluation skipped.
pub fn dense_mesh(field: &Field, mesher: Mesher, resolution: u32) -> Mesh {
    mesh_densely(field, mesher, resolution, Checking::Untangled)
}

/// The same for a mesh that is only to be drawn.
pub fn dense_mesh_to_draw(field: &Field, mesher: Mesher, resolution: u32) -> Mesh {
    mesh_densely(field, mesher, resolution, Checking::Unchecked)
}

fn mesh_densely(field: &Field, mesher: Mesher, resolution: u32, checking: Checking) -> Mesh {
    let field = field_to_sample(field, mesher, resolution);
    let lattice = Lattice::around(&field, resolution);
    let sampler = DenseSampler::new(&field, &lattice);
    extract_mesh(
        &sampler,
        &field,
        &lattice,
        mesher,
        checking,
        &Progress::default(),
    )
    .expect("nothing cancels it")
}

/// One octave of the ground, as the `noise` crate computes it.
struct PlainOctave {
    simplex: Simplex,
    frequency: f64,
    weight: f64,
}

struct DenseSampler<'a> {
    field: &'a Field,
    lattice: &'a Lattice,
    /// The octaves that go into normals.
    shaded_octaves: Vec<PlainOctave>,
}

impl<'a> DenseSampler<'a> {
    fn new(field: &'a Field, lattice: &'a Lattice) -> Self {
        let mut shaded_octaves = Vec::new();
        for (seed, octave) in (field.noise_seed..).zip(Octave::all(field)) {
            if affects_normals(&octave, lattice) {
                shaded_octaves.push(PlainOctave {
                    simplex: Simplex::new(seed),
                    frequency: octave.frequency.into(),
                    weight: octave.weight.into(),
                });
            }
        }
        Self {
            field,
            lattice,
            shaded_octaves,
        }
    }

    /// The ground's term, up to a constant, with only the octaves that go into normals.
    fn shaded_ground(&self, point: DVec3) -> f64 {
        let mut ground = point.y;
        for octave in &self.shaded_octaves {
            let scaled = point * octave.frequency;
            ground += octave.weight * octave.simplex.get(scaled.to_array());
        }
        ground
    }

    /// The gradient of [`Self::shaded_ground`], by central differences.
    fn ground_slope(&self, point: Vec3) -> Vec3 {
        let point = point.as_dvec3();
        let slopes = DVec3::AXES.map(|axis| {
            let step = axis * SLOPE_STEP;
            let rise = self.shaded_ground(point + step) - self.shaded_ground(point - step);
            rise / (2.0 * SLOPE_STEP)
        });
        DVec3::from(slopes).as_vec3()
    }
}

impl FieldSampler for DenseSampler<'_> {
    type Buffers = ();

    fn signs(&self, _: &Progress) -> Result<SignBits, Cancelled> {
        let lattice = self.lattice;
        let mut signs = lattice.empty_signs();
        for (z, layer) in signs.chunks_mut(lattice.words_per_layer()).enumerate() {
            for (y, row) in layer.chunks_mut(lattice.words_per_row()).enumerate() {
                for x in 0..lattice.row_length {
                    if self.field.value(lattice.point_at(x, y, z)) < 0.0 {
                        row[x / WORD_BITS] |= 1 << (x % WORD_BITS);
                    }
                }
            }
        }
        Ok(signs)
    }

    fn values(&self, points: &[Vec3], _: &mut (), values: &mut Vec<f32>) {
        let limit = VALUE_LIMIT_CELLS * self.lattice.spacing;
        values.clear();
        for &point in points {
            values.push(self.field.value(point).clamp(-limit, limit));
        }
    }

    fn append_normals_and_facets(
        &self,
        points: &[Vec3],
        _: &mut (),
        normals: &mut Vec<Vec3>,
        facets: &mut Vec<Facet>,
    ) {
        for &point in points {
            let ground = self.field.ground_value(point);
            let slope = self.ground_slope(point);
            let (normal, facet) = self.field.blended_normal_and_facet(point, ground, slope);
            normals.push(normal);
            facets.push(facet);
        }
    }
}
