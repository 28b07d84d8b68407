//! The plain sampler that the fast one is tested against: every term at every point, through `noise`.

use super::lattice::{Lattice, Signs};
use super::{BAND_CELLS, Sampler, extract, prepare};
use crate::progress::{Cancelled, Progress};
use crate::terrain::field::{Facet, Field};
use crate::terrain::{Mesh, Mesher};
use glam::Vec3;

struct Dense<'a>(&'a Field, &'a Lattice);

pub fn dense_mesh(field: &Field, mesher: Mesher, resolution: u32) -> Mesh {
    let (field, lattice) = prepare(field, mesher, resolution);
    extract(
        &Dense(&field, &lattice),
        &field,
        &lattice,
        mesher,
        &Progress::default(),
    )
    .expect("nothing cancels it")
}

impl Sampler for Dense<'_> {
    type Scratch = ();

    fn signs(&self, _: &Progress) -> Result<Signs, Cancelled> {
        let Self(field, lattice) = self;
        let [width, height, depth] = lattice.size;
        let mut signs = vec![0; lattice.layer_words() * depth];
        for (row, words) in signs.chunks_mut(lattice.row_words()).enumerate() {
            for x in 0..width {
                words[x / 64] |=
                    u64::from(field.value(lattice.point_at(x, row % height, row / height)) < 0.0)
                        << (x % 64);
            }
        }
        Ok(signs)
    }

    fn values(&self, points: &[Vec3], (): &mut (), values: &mut Vec<f32>) {
        let band = BAND_CELLS * self.1.spacing;
        *values = points
            .iter()
            .map(|point| self.0.value(*point).clamp(-band, band))
            .collect();
    }

    fn surfaces(
        &self,
        points: &[Vec3],
        (): &mut (),
        normals: &mut Vec<Vec3>,
        facets: &mut Vec<Facet>,
    ) {
        for &point in points {
            let slope = Vec3::AXES.map(|axis| {
                self.0.ground(point + axis * 5e-4) - self.0.ground(point - axis * 5e-4)
            });
            let (normal, facet) =
                self.0
                    .surface(self.0.value_and_part(point).1, point, slope.into());
            normals.push(normal);
            facets.push(facet);
        }
    }
}
