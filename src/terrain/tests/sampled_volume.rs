//! Measures a field's volume by dense sampling, with none of the mesher's code, and says how near
//! to it a mesh of a given resolution can be expected to come.
//!
//! No fixed tolerance would mean much: a random tile may be four cells wide, with shapes and noise
//! far finer than a cell. So the tolerance is measured too. The values at a cell's eight corners
//! predict the field inside it, by trilinear interpolation. Where that prediction has the wrong
//! sign, the grid is too coarse for the field, and the volume of all such places is *unresolved*.
//! It is nothing along a plane, and grows with creases, curves and thin features.
//!
//! The sharp mesher (`mesher/sharp.rs`) is marching cubes with creases and thorns' tips restored.
//! It has those corner values and more, so it is held to doing no worse than that prediction: it is
//! excused the unresolved volume, and the error of the sampling. That is a standard to meet and not
//! a theorem. Plain marching cubes, which bevels every crease, can miss it. On grids this coarse it
//! allows several percent; `closed_forms.rs` has the tight checks.
//!
//! The grid is offset by half a cell so that its points are those of the mesher's `Lattice`, which
//! keeps them off the floor at y = 0.

use crate::dice::Dice;
use crate::terrain::Field;
use glam::{IVec3, Vec3, ivec3, vec3};

/// Cells are divided into *strata*, at least this many across a tile, and each is sampled at two
/// random points. More would sharpen the measurement, at a cost that grows as the cube.
const MIN_STRATA_PER_TILE: u32 = 32;

/// The sampling error is taken to be at most this many standard deviations. Chance exceeds that
/// less than once in ten thousand measurements.
const DEVIATIONS: f64 = 4.0;

/// What sampling found, in cubic tiles.
#[derive(Debug)]
pub struct SampledVolume {
    /// The volume in which the field is negative.
    pub solid: f64,
    /// The volume in which interpolating between the grid's points gives the wrong sign.
    pub unresolved: f64,
    /// How far `solid` may be from the truth by the luck of the samples.
    pub sampling_error: f64,
}

impl SampledVolume {
    /// Samples a field over the grid that has `resolution` cells to a tile.
    pub fn measure(field: &Field, resolution: u32) -> Self {
        let mut counter = SampleCounter {
            field,
            resolution: resolution as f32,
            strata_per_side: MIN_STRATA_PER_TILE.div_ceil(resolution) as i32,
            dice: Dice::new(1, "volume"),
            solid: 0,
            mispredicted: 0,
            split_strata: 0,
        };
        for cell in cells_near_solid(field, resolution) {
            counter.sample_cell(cell);
        }

        let strata_per_tile = f64::from(resolution) * f64::from(counter.strata_per_side);
        let volume_per_sample = strata_per_tile.powi(-3) / 2.0;
        // The variance of the sum of two samples is the expected square of their difference, and
        // that square is 1 in a split stratum and 0 in any other.
        let deviation = f64::from(counter.split_strata).sqrt();
        Self {
            solid: f64::from(counter.solid) * volume_per_sample,
            unresolved: f64::from(counter.mispredicted) * volume_per_sample,
            sampling_error: DEVIATIONS * deviation * volume_per_sample,
        }
    }

    /// How far from `solid` a mesh's volume may be.
    pub fn tolerance(&self) -> f64 {
        self.unresolved + self.sampling_error
    }
}

/// Every index from `first` to `last`, inclusive on each axis.
fn indices(first: IVec3, last: IVec3) -> impl Iterator<Item = IVec3> {
    let size = (last - first + 1).max(IVec3::ZERO);
    (0..size.element_product())
        .map(move |n| first + ivec3(n % size.x, n / size.x % size.y, n / (size.x * size.y)))
}

/// The cells that touch the ground's box or an added shape's. Cell i starts at (i + ½)/resolution.
fn cells_near_solid(field: &Field, resolution: u32) -> Vec<IVec3> {
    // The ground is where y plus noise equals the isovalue, so that is its mean height. Before it
    // is scaled by the amplitude, the noise is never larger than 1.
    let highest_ground = field.isovalue + field.noise.amplitude;
    let mut boxes = vec![[Vec3::ZERO, vec3(1.0, highest_ground, 1.0)]];
    for added in field.solids.iter().filter(|solid| !solid.carve) {
        let min = added.min - added.blend;
        let above_floor = min.with_y(min.y.max(0.0));
        boxes.push([above_floor, added.max + added.blend]);
    }

    let cell_of = |point: Vec3| (point * resolution as f32 - 0.5).floor().as_ivec3();
    let mut cells: Vec<IVec3> = boxes
        .into_iter()
        .flat_map(|[min, max]| indices(cell_of(min), cell_of(max)))
        .collect();
    cells.sort_unstable_by_key(IVec3::to_array);
    cells.dedup();
    cells
}

/// Counts samples, cell by cell.
struct SampleCounter<'a> {
    field: &'a Field,
    resolution: f32,
    strata_per_side: i32,
    dice: Dice,
    /// Samples at which the field is negative.
    solid: u32,
    /// Samples whose sign the corners of their cell predict wrongly.
    mispredicted: u32,
    /// Strata with one solid sample and one empty.
    split_strata: u32,
}

impl SampleCounter<'_> {
    /// The field at a point given in cells, where whole numbers are the grid's points.
    fn value_at(&self, in_cells: Vec3) -> f32 {
        self.field.value((in_cells + 0.5) / self.resolution)
    }

    fn sample_cell(&mut self, cell: IVec3) {
        let corner_values: Vec<f32> = indices(cell, cell + 1)
            .map(|corner| self.value_at(corner.as_vec3()))
            .collect();
        for stratum in indices(IVec3::ZERO, IVec3::splat(self.strata_per_side - 1)) {
            let first_is_solid = self.take_sample(cell, stratum, &corner_values);
            let second_is_solid = self.take_sample(cell, stratum, &corner_values);
            if first_is_solid != second_is_solid {
                self.split_strata += 1;
            }
        }
    }

    /// Counts one random point of a stratum, and returns whether it is solid.
    fn take_sample(&mut self, cell: IVec3, stratum: IVec3, corner_values: &[f32]) -> bool {
        let mut random = || self.dice.between(0.0, 1.0);
        let within_stratum = vec3(random(), random(), random());
        let within_cell = (stratum.as_vec3() + within_stratum) / self.strata_per_side as f32;

        let is_solid = self.value_at(cell.as_vec3() + within_cell) < 0.0;
        if is_solid {
            self.solid += 1;
        }
        let is_predicted_solid = trilinear(corner_values, within_cell) < 0.0;
        if is_solid != is_predicted_solid {
            self.mispredicted += 1;
        }
        is_solid
    }
}

/// Interpolates between the values at a unit cube's corners, in which x changes fastest, then y.
fn trilinear(corner_values: &[f32], point: Vec3) -> f32 {
    let lerp = |from: f32, to: f32, share: f32| from + (to - from) * share;
    let along_x = |first: usize| lerp(corner_values[first], corner_values[first + 1], point.x);
    let near = lerp(along_x(0), along_x(2), point.y);
    let far = lerp(along_x(4), along_x(6), point.y);
    lerp(near, far, point.z)
}
