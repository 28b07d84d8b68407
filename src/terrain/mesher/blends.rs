//! Corrects the fast sampler near blended shapes. A tile that has none never comes here.
//!
//! The fast sampler takes every joint as sharp. A shape with a blend k can change that only in its
//! *zone*, within k of it: farther out by some margin, it leaves alone any value that is within the
//! margin of zero, and keeps any other on its own side. So signs are worked out again inside the
//! zones, and values and normals within [`VALUE_LIMIT_CELLS`] of them.
//!
//! There the whole [`Chain`] is evaluated. It never falls as the ground's term rises, so if it has
//! one sign with both the lowest and the highest ground that noise could make, no noise is needed.
//! Those two bounds are the same all along a row, and with them the chain changes no faster than
//! position does, so its size says how many more points of the row have that sign.

use super::bits::fill_bits;
use super::lattice::{Lattice, SignBits};
use super::sampler::{VALUE_LIMIT_CELLS, affects_normals};
use crate::progress::{Cancelled, Progress};
use crate::terrain::fbm::{Octave, PointBatch};
use crate::terrain::field::{Chain, Facet, Field};
use crate::terrain::solid::Solid;
use glam::Vec3;
use rayon::prelude::*;
use std::ops::Range;

/// Strides are cut to this share of what is safe, so that rounding cannot carry one too far.
const STRIDE_SAFETY: f32 = 0.999;

/// What can be said of a point, and of those after it in its row, without any noise.
enum Verdict {
    /// No zone is within this distance.
    Untouched(f32),
    /// The field is at least this far from zero, and has this sign.
    Settled(f32),
    Doubtful,
}

/// The blended shapes of one field, on one lattice.
pub struct Blends<'a> {
    field: &'a Field,
    lattice: &'a Lattice,
    blended: Vec<&'a Solid>,
    octaves: Vec<Octave>,
    /// The most that all the octaves together can add or take away.
    noise_reach: f32,
}

impl<'a> Blends<'a> {
    /// `None` if the field has no blended shape.
    pub fn of(field: &'a Field, lattice: &'a Lattice) -> Option<Self> {
        let solids = field.solids.iter();
        let blended: Vec<_> = solids.filter(|solid| solid.blend > 0.0).collect();
        if blended.is_empty() {
            return None;
        }
        let octaves = Octave::all(field);
        Some(Self {
            field,
            lattice,
            blended,
            noise_reach: octaves.iter().map(Octave::reach).sum(),
            octaves,
        })
    }

    /// Corrects signs that were found with sharp joints.
    pub fn correct_signs(
        &self,
        signs: &mut SignBits,
        progress: &Progress,
    ) -> Result<(), Cancelled> {
        let layers = signs.par_chunks_mut(self.lattice.words_per_layer());
        layers
            .enumerate()
            .try_for_each_init(PointBatch::default, |doubtful, (z, layer)| {
                for (y, row) in layer.chunks_mut(self.lattice.words_per_row()).enumerate() {
                    progress.check()?;
                    self.correct_row(y, z, row, doubtful);
                }
                Ok(())
            })
    }

    fn correct_row(&self, y: usize, z: usize, row: &mut [u64], doubtful: &mut PointBatch) {
        let columns = self.columns_near_zones(y, z);
        if columns.is_empty() {
            return;
        }
        let stride = |distance: f32| 1 + (distance * STRIDE_SAFETY / self.lattice.spacing) as usize;
        doubtful.clear();
        let mut x = columns.start;
        while x < columns.end {
            let point = self.lattice.point_at(x, y, z);
            match self.judge(point) {
                Verdict::Untouched(distance) => x += stride(distance),
                Verdict::Settled(value) => {
                    let end = columns.end.min(x + stride(value.abs()));
                    fill_bits(row, x..end, value < 0.0);
                    x = end;
                }
                Verdict::Doubtful => {
                    doubtful.push(point, self.flat_ground(point), x as u32);
                    x += 1;
                }
            }
        }

        for octave in &self.octaves {
            octave.add_to(doubtful);
        }
        for (&tag, &ground) in doubtful.tags().iter().zip(doubtful.sums()) {
            let x = tag as usize;
            let is_solid = self.value(self.lattice.point_at(x, y, z), ground) < 0.0;
            fill_bits(row, x..x + 1, is_solid);
        }
    }

    /// The columns of a row from the first zone's box that it meets to the last.
    fn columns_near_zones(&self, y: usize, z: usize) -> Range<usize> {
        let on_row = self.lattice.point_at(0, y, z);
        let mut west = f32::MAX;
        let mut east = f32::MIN;
        for solid in &self.blended {
            let nearest_on_row = on_row.with_x(solid.min.x.midpoint(solid.max.x));
            if solid.box_distance(nearest_on_row) < solid.blend {
                west = west.min(solid.min.x - solid.blend);
                east = east.max(solid.max.x + solid.blend);
            }
        }
        self.lattice.columns_between(west, east)
    }

    fn judge(&self, point: Vec3) -> Verdict {
        let zone_distance = self.zone_distance(point);
        if zone_distance > 0.0 {
            return Verdict::Untouched(zone_distance);
        }
        let flat_ground = self.flat_ground(point);
        let lowest = self.value(point, flat_ground - self.noise_reach);
        if lowest > 0.0 {
            return Verdict::Settled(lowest);
        }
        let highest = self.value(point, flat_ground + self.noise_reach);
        if highest < 0.0 {
            return Verdict::Settled(highest);
        }
        Verdict::Doubtful
    }

    /// Corrects values that were found with sharp joints. `batch` is working memory.
    pub fn correct_values(&self, points: &[Vec3], batch: &mut PointBatch, values: &mut [f32]) {
        self.queue_near_zones(points, batch);
        for octave in &self.octaves {
            octave.add_to(batch);
        }
        let limit = self.value_limit();
        for (&tag, &ground) in batch.tags().iter().zip(batch.sums()) {
            let index = tag as usize;
            values[index] = self.value(points[index], ground).clamp(-limit, limit);
        }
    }

    /// The same for the points' normals and facets.
    pub fn correct_normals(
        &self,
        points: &[Vec3],
        batch: &mut PointBatch,
        normals: &mut [Vec3],
        facets: &mut [Facet],
    ) {
        self.queue_near_zones(points, batch);
        batch.clear_slopes();
        for octave in &self.octaves {
            if affects_normals(octave, self.lattice) {
                octave.add_with_slope_to(batch);
            } else {
                octave.add_to(batch);
            }
        }
        for (place, (&tag, &ground)) in batch.tags().iter().zip(batch.sums()).enumerate() {
            let index = tag as usize;
            let slope = Vec3::Y + batch.slope(place);
            let (normal, facet) = self
                .field
                .blended_normal_and_facet(points[index], ground, slope);
            normals[index] = normal;
            facets[index] = facet;
        }
    }

    /// Fills `batch` with the points whose values a blend may change, tagged with their indices.
    fn queue_near_zones(&self, points: &[Vec3], batch: &mut PointBatch) {
        batch.clear();
        for (index, &point) in points.iter().enumerate() {
            if self.zone_distance(point) < self.value_limit() {
                batch.push(point, self.flat_ground(point), index as u32);
            }
        }
    }

    /// The signed distance to the nearest zone, which may be understated.
    fn zone_distance(&self, point: Vec3) -> f32 {
        let mut nearest = f32::MAX;
        for solid in &self.blended {
            if solid.box_distance(point) - solid.blend < nearest {
                nearest = nearest.min(solid.distance(point) - solid.blend);
            }
        }
        nearest
    }

    /// The field at a point, if the ground's term there is `ground`.
    fn value(&self, point: Vec3, ground: f32) -> f32 {
        let mut chain = Chain::new(point, ground);
        for (index, solid) in self.field.solids.iter().enumerate() {
            if !chain.is_out_of_reach(solid) {
                chain.apply(index, solid);
            }
        }
        chain.close();
        chain.value
    }

    /// The ground's term before any noise is added.
    fn flat_ground(&self, point: Vec3) -> f32 {
        point.y - self.field.isovalue
    }

    fn value_limit(&self) -> f32 {
        VALUE_LIMIT_CELLS * self.lattice.spacing
    }
}
