//! A field sampled over the unit square, and the march across its cells.

use super::cell::{MarchedCell, SampledCell};
use glam::{DVec2, dvec2};
use rayon::prelude::*;

/// A field sampled at the corners of a square grid of cells.
///
/// Points and cells are each numbered row by row from the bottom left. Wherever `interpolate` is
/// asked for, it says whether edges are cut where the field crosses the isovalue, or at midpoints.
#[derive(Clone, Debug)]
pub struct SampleGrid {
    /// How many cells lie along a side. There is one more point than that.
    pub resolution: usize,
    /// Points whose values are below this are inside.
    pub isovalue: f64,
    /// The field at each point.
    pub values: Vec<f64>,
}

impl SampleGrid {
    /// Evaluates `field` at every point of a grid with `resolution` cells along each side.
    pub fn sample(resolution: usize, isovalue: f64, field: impl Fn(DVec2) -> f64 + Sync) -> Self {
        let mut grid = Self {
            resolution,
            isovalue,
            values: Vec::new(),
        };
        let point_count = grid.points_per_side().pow(2);
        grid.values = (0..point_count)
            .into_par_iter()
            .map(|index| field(grid.point(index)))
            .collect();
        grid
    }

    /// How many points lie along a side.
    pub(super) fn points_per_side(&self) -> usize {
        self.resolution + 1
    }

    /// How many cells there are in all.
    pub(super) fn cell_count(&self) -> usize {
        self.resolution.pow(2)
    }

    /// Where the value with this index was sampled.
    pub fn point(&self, index: usize) -> DVec2 {
        let column = index % self.points_per_side();
        let row = index / self.points_per_side();
        dvec2(column as f64, row as f64) / self.resolution as f64
    }

    /// The indices of a cell's corners, anticlockwise from the bottom left.
    fn corner_indices(&self, cell: usize) -> [usize; 4] {
        let column = cell % self.resolution;
        let row = cell / self.resolution;
        let bottom_left = row * self.points_per_side() + column;
        let top_left = bottom_left + self.points_per_side();
        [bottom_left, bottom_left + 1, top_left + 1, top_left]
    }

    /// The position and value of each corner of a cell, anticlockwise from the bottom left.
    pub fn corners(&self, cell: usize) -> [(DVec2, f64); 4] {
        self.corner_indices(cell)
            .map(|index| (self.point(index), self.values[index]))
    }

    /// Marches one cell. The isovalue need not be the grid's own.
    pub fn march_cell(&self, cell: usize, isovalue: f64, interpolate: bool) -> MarchedCell {
        let corners = self.corner_indices(cell);
        let sampled = SampledCell {
            positions: corners.map(|index| self.point(index)),
            values: corners.map(|index| self.values[index]),
            isovalue,
            interpolate,
        };
        sampled.march()
    }

    /// Marches every cell, in order.
    pub fn march_cells(
        &self,
        isovalue: f64,
        interpolate: bool,
    ) -> impl Iterator<Item = MarchedCell> {
        (0..self.cell_count()).map(move |cell| self.march_cell(cell, isovalue, interpolate))
    }

    /// The area inside the outline, where the whole square's is 1.
    pub fn area(&self, interpolate: bool) -> f64 {
        let doubled: f64 = self
            .march_cells(self.isovalue, interpolate)
            .flat_map(|cell| cell.polygons)
            .map(|polygon| doubled_area(&polygon))
            .sum();
        doubled / 2.0
    }
}

/// Twice the area of an anticlockwise polygon, by the shoelace formula.
fn doubled_area(polygon: &[DVec2]) -> f64 {
    let next_corners = polygon.iter().cycle().skip(1);
    polygon
        .iter()
        .zip(next_corners)
        .map(|(corner, next)| corner.perp_dot(*next))
        .sum()
}
