//! Marching squares over the unit square.

use super::field::{Field, hex};
use super::settings::Terrain;
use crate::progress::{Cancelled, Progress};
use crate::tuning::{choices, parameters};
use glam::{DVec2, Vec3, dvec2, vec3};
use rayon::prelude::*;

/// A slice spans this many tiles, to take in what leans out.
const SLICE_SPAN: f32 = 1.3;
/// The resolution that stands in for the truth where no formula gives the area.
const FINE_RESOLUTION: usize = 512;

choices! {
    /// What is sampled.
    pub enum SquaresField {
        Discs = "discs",
        Hex = "hex",
        Horizontal = "horizontal-slice",
        Vertical = "vertical-slice",
    }
}

parameters! {
    /// The marching-squares panel.
    pub struct Squares {
        /// Two discs, the hexagon, or a slice through the tile being edited.
        field: SquaresField = SquaresField::Discs;
        /// Cells along each side.
        resolution: u32 = 16, 1, 256, "cells";
        /// Points where the field is below this are inside.
        disc_isovalue: f64 = 0.16, 0.001, 0.5, "f";
        /// Points where Hex is below this are inside; 1 is the tile's wall.
        hex_isovalue: f64 = 0.9, 0.05, 1.3, "f";
        /// The height of the horizontal slice above the floor.
        height: f32 = 0.3, 0, 1.2, "tiles";
        /// The turn of the vertical slice.
        turn: f32 = 0.0, -180, 180, "°";
        /// How far the vertical slice is from the middle.
        offset: f32 = 0.0, -0.6, 0.6, "tiles";
        /// Cut each edge where the field crosses the isovalue, instead of at its midpoint.
        interpolate: bool = true;
        /// Also draw the outline that the other setting gives.
        compare: bool = true;
        /// Mark grid points: bright inside, dark outside.
        grid_points: bool = true;
        /// Colour the square by the field's value.
        heat_map: bool = true;
        /// Further outlines, at values either side of the isovalue.
        isolines: u32 = 0, 0, 12, "lines";
    }
}

impl Squares {
    /// Where a point of the square lies in the tile, when the field is a slice.
    pub fn slice_point(&self, at: DVec2) -> Option<Vec3> {
        let at = (at.as_vec2() - 0.5) * SLICE_SPAN;
        match self.field {
            SquaresField::Discs | SquaresField::Hex => None,
            SquaresField::Horizontal => Some(vec3(0.5 + at.x, self.height, 0.5 - at.y)),
            SquaresField::Vertical => {
                Some(super::shape::turned(vec3(at.x, at.y, self.offset), self.turn) + 0.5)
            }
        }
    }

    pub fn sample(&self, terrain: &Terrain, seed: u64, resolution: usize) -> Grid {
        let field = Field::new(terrain, seed);
        let isovalue = match self.field {
            SquaresField::Discs => self.disc_isovalue,
            SquaresField::Hex => self.hex_isovalue,
            SquaresField::Horizontal | SquaresField::Vertical => terrain.isovalue.into(),
        };
        Grid::sample(resolution, isovalue, |at| match self.slice_point(at) {
            Some(point) => f64::from(field.value(point)) + isovalue,
            None if self.field == SquaresField::Hex => hex(at.x as f32, at.y as f32).into(),
            None => (at - 0.5)
                .length_squared()
                .min(4.0 * (at - 0.75).length_squared()),
        })
    }

    /// The enclosed area in closed form, where there is one.
    pub fn exact_area(&self) -> Option<f64> {
        match self.field {
            SquaresField::Hex if self.hex_isovalue <= 1.0 => {
                Some(3.0 * 3f64.sqrt() / 8.0 * self.hex_isovalue.powi(2))
            }
            SquaresField::Discs if self.disc_isovalue <= 0.25 => {
                let (radius, apart) = (self.disc_isovalue.sqrt(), 0.125f64.sqrt());
                // The part of a disc that is not beyond the chord shared with the other.
                let kept = |own: f64, other: f64| {
                    let angle = ((apart * apart + own * own - other * other) / (2.0 * apart * own))
                        .clamp(-1.0, 1.0)
                        .acos();
                    own * own * (std::f64::consts::PI - angle + angle.sin() * angle.cos())
                };
                Some(kept(radius, radius / 2.0) + kept(radius / 2.0, radius))
            }
            _ => None,
        }
    }
}

/// For a range of resolutions: the resolution, and the error in area without and with interpolation.
pub fn area_errors(
    squares: &Squares,
    terrain: &Terrain,
    seed: u64,
    progress: &Progress,
) -> Result<Vec<[f64; 3]>, Cancelled> {
    let truth = squares
        .exact_area()
        .unwrap_or_else(|| squares.sample(terrain, seed, FINE_RESOLUTION).area(true));
    let errors = [4, 6, 8, 11, 16, 23, 32, 45, 64, 91, 128].map(|resolution| {
        progress.check()?;
        let grid = squares.sample(terrain, seed, resolution);
        Ok([
            resolution as f64,
            (grid.area(false) - truth).abs(),
            (grid.area(true) - truth).abs(),
        ])
    });
    errors.into_iter().collect()
}

/// A field sampled at (i/n, j/n).
#[derive(Clone, Debug)]
pub struct Grid {
    pub resolution: usize,
    pub isovalue: f64,
    /// Row by row from the bottom.
    pub values: Vec<f64>,
}

/// What marching squares makes of one cell.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Cell {
    /// A bit for each inside corner, anticlockwise from the bottom left.
    pub case: u8,
    /// Pieces of outline, with the inside on their left.
    pub segments: Vec<[DVec2; 2]>,
    /// The inside, as anticlockwise polygons.
    pub polygons: Vec<Vec<DVec2>>,
}

impl Grid {
    pub fn sample(resolution: usize, isovalue: f64, field: impl Fn(DVec2) -> f64 + Sync) -> Self {
        let mut grid = Self {
            resolution,
            isovalue,
            values: Vec::new(),
        };
        grid.values = (0..(resolution + 1).pow(2))
            .into_par_iter()
            .map(|index| field(grid.point(index)))
            .collect();
        grid
    }

    /// Where the value with this index was sampled.
    pub fn point(&self, index: usize) -> DVec2 {
        dvec2(
            (index % (self.resolution + 1)) as f64,
            (index / (self.resolution + 1)) as f64,
        ) / self.resolution as f64
    }

    /// The corners of a cell and their values. Cells are numbered row by row from the bottom.
    pub fn corners(&self, cell: usize) -> [(DVec2, f64); 4] {
        let first = cell + cell / self.resolution;
        [
            first,
            first + 1,
            first + self.resolution + 2,
            first + self.resolution + 1,
        ]
        .map(|index| (self.point(index), self.values[index]))
    }

    pub fn cell(&self, cell: usize, isovalue: f64, interpolate: bool) -> Cell {
        let corners = self.corners(cell);
        let is_inside = |corner: usize| corners[corner % 4].1 < isovalue;
        let case = (0..4).fold(0, |case, corner| {
            case | u8::from(is_inside(corner)) << corner
        });
        // Only edges with one end inside are cut, so their values differ.
        let cut = |edge: usize| {
            let ((a, at_a), (b, at_b)) = (corners[edge % 4], corners[(edge + 1) % 4]);
            a.lerp(
                b,
                if interpolate {
                    (isovalue - at_a) / (at_b - at_a)
                } else {
                    0.5
                },
            )
        };
        let [a, b, c, d] = corners.map(|corner| corner.1);
        let is_parted = matches!(case, 5 | 10) && (a * c - b * d) / (a + c - b - d) >= isovalue;
        let mut found = Cell {
            case,
            ..Cell::default()
        };
        let mut joined = Vec::new();
        for corner in (0..4).filter(|&corner| is_inside(corner)) {
            if is_parted {
                found.segments.push([cut(corner), cut(corner + 3)]);
                found
                    .polygons
                    .push(vec![corners[corner].0, cut(corner), cut(corner + 3)]);
                continue;
            }
            joined.push(corners[corner].0);
            if !is_inside(corner + 1) {
                let back_in = (corner + 1..)
                    .find(|&edge| is_inside(edge + 1))
                    .unwrap_or(corner);
                let segment = [cut(corner), cut(back_in)];
                found.segments.push(segment);
                joined.extend(segment);
            }
        }
        found
            .polygons
            .extend((!joined.is_empty()).then_some(joined));
        found
    }

    pub fn cells(&self, isovalue: f64, interpolate: bool) -> impl Iterator<Item = Cell> {
        (0..self.resolution.pow(2)).map(move |cell| self.cell(cell, isovalue, interpolate))
    }

    pub fn area(&self, interpolate: bool) -> f64 {
        let shoelace = |polygon: Vec<DVec2>| {
            polygon
                .iter()
                .zip(polygon.iter().cycle().skip(1))
                .map(|(a, b)| a.perp_dot(*b))
                .sum::<f64>()
        };
        self.cells(self.isovalue, interpolate)
            .flat_map(|cell| cell.polygons)
            .map(shoelace)
            .sum::<f64>()
            / 2.0
    }
}
