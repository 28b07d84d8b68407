//! The sampler that the product uses: shapes only near them, and noise only where it can matter.

use super::lattice::{Lattice, Signs};
use super::{BAND_CELLS, Sampler, signs};
use crate::progress::{Cancelled, Progress};
use crate::terrain::fbm::{Batch, Octave};
use crate::terrain::field::{Facet, Field, Part, wall_distance};
use glam::Vec3;

/// Octaves with more waves than this to a cell are left out of normals, where they would only sparkle.
const MAX_SHADED_WAVES_PER_CELL: f32 = 0.25;

pub struct Fast<'a> {
    field: &'a Field,
    lattice: &'a Lattice,
    octaves: Vec<Octave>,
    /// The most that noise can add or take away.
    reach: f32,
    band: f32,
}

#[derive(Default)]
pub struct Scratch {
    brackets: Vec<Bracket>,
    noisy: Batch,
}

/// Any chain of `min` and `max` applied to the ground's term clamps it. These are the two limits and their owners.
#[derive(Clone, Copy)]
struct Bracket {
    low: (f32, Part),
    high: (f32, Part),
}

impl Bracket {
    #[inline]
    fn raise(&mut self, term: (f32, Part)) {
        self.low = if term.0 > self.low.0 { term } else { self.low };
        self.high = if term.0 > self.high.0 {
            term
        } else {
            self.high
        };
    }

    #[inline]
    fn lower(&mut self, term: (f32, Part)) {
        self.low = if term.0 < self.low.0 { term } else { self.low };
        self.high = if term.0 < self.high.0 {
            term
        } else {
            self.high
        };
    }

    #[inline]
    fn clamp(&self, ground: f32) -> (f32, Part) {
        if ground < self.low.0 {
            self.low
        } else if ground > self.high.0 {
            self.high
        } else {
            (ground, Part::Ground)
        }
    }
}

impl<'a> Fast<'a> {
    pub fn new(field: &'a Field, lattice: &'a Lattice) -> Self {
        let octaves = Octave::all(field);
        let reach = octaves.iter().map(Octave::reach).sum();
        Self {
            field,
            lattice,
            octaves,
            reach,
            band: BAND_CELLS * lattice.spacing,
        }
    }

    /// Brackets every point, and queues those whose value the noise can affect. The points share one or two layers.
    fn bracket(&self, points: &[Vec3], Scratch { brackets, noisy }: &mut Scratch) {
        brackets.clear();
        brackets.extend(points.iter().map(|point| Bracket {
            low: (wall_distance(point.x, point.z), Part::Wall),
            high: (f32::MAX, Part::Ground),
        }));
        let (near, far) = points
            .iter()
            .fold((f32::MAX, f32::MIN), |(near, far), point| {
                (
                    if point.z < near { point.z } else { near },
                    if point.z > far { point.z } else { far },
                )
            });
        for (index, solid) in self.field.solids.iter().enumerate() {
            let Some([min, max]) = solid.extent(near - self.band, far + self.band) else {
                continue;
            };
            let (min, max) = (min - self.band, max + self.band);
            let part = Part::Solid(index as u16);
            for (point, bracket) in points.iter().zip(brackets.iter_mut()) {
                if point.y > min.y && point.x > min.x && point.x < max.x && point.y < max.y {
                    let distance = solid.distance(*point);
                    if solid.carve {
                        bracket.raise((-distance, part))
                    } else {
                        bracket.lower((distance, part))
                    }
                }
            }
        }
        noisy.clear();
        for (index, (point, bracket)) in points.iter().zip(brackets).enumerate() {
            bracket.raise((-point.y, Part::Floor));
            let level = point.y - self.field.isovalue;
            if level + self.reach >= bracket.low.0 && level - self.reach <= bracket.high.0 {
                noisy.push(*point, level, index as u32);
            }
        }
    }
}

impl Sampler for Fast<'_> {
    type Scratch = Scratch;

    fn signs(&self, progress: &Progress) -> Result<Signs, Cancelled> {
        signs::signs(self.field, &self.octaves, self.lattice, progress)
    }

    fn values(&self, points: &[Vec3], scratch: &mut Scratch, values: &mut Vec<f32>) {
        self.bracket(points, scratch);
        let Scratch { brackets, noisy } = scratch;
        self.octaves.iter().for_each(|octave| octave.add(noisy));
        let value =
            |bracket: &Bracket, ground: f32| bracket.clamp(ground).0.clamp(-self.band, self.band);
        values.clear();
        values.extend(
            points
                .iter()
                .zip(&*brackets)
                .map(|(point, bracket)| value(bracket, point.y - self.field.isovalue)),
        );
        for (&index, &ground) in noisy.tag.iter().zip(&noisy.sum).take(noisy.len()) {
            values[index as usize] = value(&brackets[index as usize], ground);
        }
    }

    fn surfaces(
        &self,
        points: &[Vec3],
        scratch: &mut Scratch,
        normals: &mut Vec<Vec3>,
        facets: &mut Vec<Facet>,
    ) {
        self.bracket(points, scratch);
        let Scratch { brackets, noisy } = scratch;
        noisy.clear_slopes();
        for octave in &self.octaves {
            let is_shaded = octave.frequency * self.lattice.spacing <= MAX_SHADED_WAVES_PER_CELL;
            if is_shaded {
                octave.add_with_slope(noisy)
            } else {
                octave.add(noisy)
            }
        }
        let mut next_noisy = 0;
        for (index, (point, bracket)) in points.iter().zip(&*brackets).enumerate() {
            let (mut ground, mut slope) = (point.y - self.field.isovalue, Vec3::Y);
            if next_noisy < noisy.len() && noisy.tag[next_noisy] as usize == index {
                (ground, slope) = (noisy.sum[next_noisy], slope + noisy.slope(next_noisy));
                next_noisy += 1;
            }
            let (normal, facet) = self.field.surface(bracket.clamp(ground).1, *point, slope);
            normals.push(normal);
            facets.push(facet);
        }
    }
}
