//! The sampler that the product uses: shapes only near them, and noise only where it can matter.
//!
//! The field starts from the ground's term, and takes a `max` with the walls, a `min` or `max` with
//! each shape, and a `max` with the floor. The ground comes first but costs most, so it is put off.
//! That is possible because any chain of `min` and `max` applied to a number only clamps it between
//! two limits, which can be found without knowing the number. Noise is then computed just for the
//! points at which the ground might fall between the limits.
//!
//! For example, at a point 0.01 outside a wall and 0.02 from an added slab, the field is
//! min(max(ground, 0.01), 0.02), or the ground clamped to 0.01..0.02. If the point is 0.15 below
//! the mean ground and noise can add only 0.08, then the value is the wall's 0.01.
//!
//! A blend is neither a `min` nor a `max`, so [`Blends`] afterwards corrects the points near one.

use super::blends::Blends;
use super::lattice::{Lattice, SignBits};
use super::sampler::{FieldSampler, VALUE_LIMIT_CELLS, affects_normals};
use super::signs::find_signs;
use crate::progress::{Cancelled, Progress};
use crate::terrain::fbm::{Octave, PointBatch};
use crate::terrain::field::{Facet, Field, FieldTerm, wall_distance};
use glam::Vec3;

/// The value of one of the field's terms at a point, and which term it is.
#[derive(Clone, Copy)]
struct TermValue {
    value: f32,
    term: FieldTerm,
}

impl TermValue {
    #[inline]
    fn new(value: f32, term: FieldTerm) -> Self {
        Self { value, term }
    }

    /// The larger term. A tie goes to `self`, as in the plain evaluation.
    #[inline]
    fn max(self, other: Self) -> Self {
        if other.value > self.value {
            other
        } else {
            self
        }
    }

    /// The smaller term. A tie goes to `self`, as in the plain evaluation.
    #[inline]
    fn min(self, other: Self) -> Self {
        if other.value < self.value {
            other
        } else {
            self
        }
    }
}

/// The two limits between which the other terms clamp the ground's, at one point.
#[derive(Clone, Copy)]
struct GroundLimits {
    low: TermValue,
    high: TermValue,
}

impl GroundLimits {
    /// The limits that the walls alone set.
    #[inline]
    fn from_walls(point: Vec3) -> Self {
        Self {
            low: TermValue::new(wall_distance(point.x, point.z), FieldTerm::Wall),
            high: TermValue::new(f32::MAX, FieldTerm::Ground),
        }
    }

    /// Extends the chain with a `max`, which cuts solid away.
    #[inline]
    fn intersect(&mut self, term: TermValue) {
        self.low = self.low.max(term);
        self.high = self.high.max(term);
    }

    /// Extends the chain with a `min`, which adds solid.
    #[inline]
    fn unite(&mut self, term: TermValue) {
        self.low = self.low.min(term);
        self.high = self.high.min(term);
    }

    /// The term that decides the field, given the ground's value.
    #[inline]
    fn clamp(&self, ground: f32) -> TermValue {
        if ground < self.low.value {
            self.low
        } else if ground > self.high.value {
            self.high
        } else {
            TermValue::new(ground, FieldTerm::Ground)
        }
    }
}

/// One thread's working memory for a [`FastSampler`].
#[derive(Default)]
pub struct FastSamplerBuffers {
    /// One for each of the points being sampled.
    limits: Vec<GroundLimits>,
    /// The points that need noise, in order, each tagged with its index among all the points.
    noisy: PointBatch,
}

/// Samples one field on one lattice. It is quickest when each call's points have nearly the same z.
pub struct FastSampler<'a> {
    field: &'a Field,
    lattice: &'a Lattice,
    octaves: Vec<Octave>,
    /// The most that all the octaves together can add or take away.
    noise_reach: f32,
    /// [`VALUE_LIMIT_CELLS`], in tiles.
    value_limit: f32,
    /// `None` if no shape is blended.
    blends: Option<Blends<'a>>,
}

impl<'a> FastSampler<'a> {
    pub fn new(field: &'a Field, lattice: &'a Lattice) -> Self {
        let octaves = Octave::all(field);
        let noise_reach = octaves.iter().map(Octave::reach).sum();
        Self {
            field,
            lattice,
            octaves,
            noise_reach,
            value_limit: VALUE_LIMIT_CELLS * lattice.spacing,
            blends: Blends::of(field, lattice),
        }
    }

    /// The ground's term before any noise is added.
    #[inline]
    fn flat_ground(&self, point: Vec3) -> f32 {
        point.y - self.field.isovalue
    }

    /// Finds every point's limits, and queues the points whose value the noise can affect.
    fn find_limits(&self, points: &[Vec3], buffers: &mut FastSamplerBuffers) {
        let FastSamplerBuffers { limits, noisy } = buffers;
        limits.clear();
        limits.extend(points.iter().map(|&point| GroundLimits::from_walls(point)));
        self.apply_solids(points, limits);

        noisy.clear();
        for (index, (&point, limits)) in points.iter().zip(limits).enumerate() {
            limits.intersect(TermValue::new(-point.y, FieldTerm::Floor));
            let flat_ground = self.flat_ground(point);
            let highest = flat_ground + self.noise_reach;
            let lowest = flat_ground - self.noise_reach;
            if highest >= limits.low.value && lowest <= limits.high.value {
                noisy.push(point, flat_ground, index as u32);
            }
        }
    }

    /// Adds or carves each solid in turn, at the points that are within the value limit of it.
    fn apply_solids(&self, points: &[Vec3], limits: &mut [GroundLimits]) {
        // Plain comparisons are quicker than `f32::min` and `max`, which must handle NaN.
        let mut min_z = f32::MAX;
        let mut max_z = f32::MIN;
        for point in points {
            min_z = if point.z < min_z { point.z } else { min_z };
            max_z = if point.z > max_z { point.z } else { max_z };
        }

        let margin = self.value_limit;
        for (index, solid) in self.field.solids.iter().enumerate() {
            let Some([min, max]) = solid.bounds_between_z(min_z - margin, max_z + margin) else {
                continue;
            };
            let min = min - margin;
            let max = max + margin;
            let term = FieldTerm::Solid(index as u16);
            for (&point, limits) in points.iter().zip(limits.iter_mut()) {
                let is_near =
                    point.y > min.y && point.x > min.x && point.x < max.x && point.y < max.y;
                if !is_near {
                    continue;
                }
                let distance = solid.distance(point);
                if solid.carve {
                    limits.intersect(TermValue::new(-distance, term));
                } else {
                    limits.unite(TermValue::new(distance, term));
                }
            }
        }
    }

    #[inline]
    fn clamped_value(&self, limits: &GroundLimits, ground: f32) -> f32 {
        let value = limits.clamp(ground).value;
        value.clamp(-self.value_limit, self.value_limit)
    }
}

impl FieldSampler for FastSampler<'_> {
    type Buffers = FastSamplerBuffers;

    fn signs(&self, progress: &Progress) -> Result<SignBits, Cancelled> {
        let mut signs = find_signs(self.field, &self.octaves, self.lattice, progress)?;
        if let Some(blends) = &self.blends {
            blends.correct_signs(&mut signs, progress)?;
        }
        Ok(signs)
    }

    fn values(&self, points: &[Vec3], buffers: &mut Self::Buffers, values: &mut Vec<f32>) {
        self.find_limits(points, buffers);
        let FastSamplerBuffers { limits, noisy } = buffers;
        for octave in &self.octaves {
            octave.add_to(noisy);
        }

        // Take the ground as flat everywhere, and then correct the points where that matters.
        let without_noise = points
            .iter()
            .zip(limits.iter())
            .map(|(&point, limits)| self.clamped_value(limits, self.flat_ground(point)));
        values.clear();
        values.extend(without_noise);
        for (&tag, &ground) in noisy.tags().iter().zip(noisy.sums()) {
            let index = tag as usize;
            values[index] = self.clamped_value(&limits[index], ground);
        }
        if let Some(blends) = &self.blends {
            blends.correct_values(points, noisy, values);
        }
    }

    fn append_normals_and_facets(
        &self,
        points: &[Vec3],
        buffers: &mut Self::Buffers,
        normals: &mut Vec<Vec3>,
        facets: &mut Vec<Facet>,
    ) {
        self.find_limits(points, buffers);
        let FastSamplerBuffers { limits, noisy } = buffers;
        noisy.clear_slopes();
        for octave in &self.octaves {
            if affects_normals(octave, self.lattice) {
                octave.add_with_slope_to(noisy);
            } else {
                octave.add_to(noisy);
            }
        }

        // The noisy points are in the same order as all the points, so one pass pairs them up.
        let noisy_indices = noisy.tags();
        let noisy_grounds = noisy.sums();
        let mut next_noisy = 0;
        for (index, (&point, limits)) in points.iter().zip(limits.iter()).enumerate() {
            let mut ground = self.flat_ground(point);
            let mut ground_slope = Vec3::Y;
            if noisy_indices.get(next_noisy) == Some(&(index as u32)) {
                ground = noisy_grounds[next_noisy];
                ground_slope += noisy.slope(next_noisy);
                next_noisy += 1;
            }
            let term = limits.clamp(ground).term;
            let (normal, facet) = self.field.normal_and_facet(term, point, ground_slope);
            normals.push(normal);
            facets.push(facet);
        }
        if let Some(blends) = &self.blends {
            let first = normals.len() - points.len();
            let first_facet = facets.len() - points.len();
            blends.correct_normals(
                points,
                noisy,
                &mut normals[first..],
                &mut facets[first_facet..],
            );
        }
    }
}
