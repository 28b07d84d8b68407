//! The settings of marching squares, and the sampling of the field that they select.

use super::discs::two_discs;
use super::grid::SampleGrid;
use crate::terrain::field::{Field, hexagon_norm};
use crate::terrain::settings::Terrain;
use crate::terrain::shape::turned;
use crate::tuning::{choices, parameters};
use glam::{DVec2, Vec3, vec3};

/// A slice spans this many tiles, to take in what leans out.
const SLICE_SPAN: f32 = 1.3;
/// The middle of the unit square, and of a tile's unit cube, along any axis.
const MIDDLE: f32 = 0.5;

choices! {
    /// What is sampled.
    pub enum SquaresField {
        /// Two overlapping discs, whose area is known exactly.
        Discs = "discs",
        /// The outline of a tile, seen from above.
        Hex = "hex",
        /// A level slice through the tile being edited, with north at the top.
        Horizontal = "horizontal-slice",
        /// An upright slice through the tile being edited.
        Vertical = "vertical-slice",
    }
}

parameters! {
    /// What the marching-squares panel samples, and how it draws the result.
    pub struct SquaresSettings {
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

impl SquaresSettings {
    /// Where a point of the unit square lies in the tile, when the field is a slice.
    pub fn slice_point(&self, at: DVec2) -> Option<Vec3> {
        match self.field {
            SquaresField::Discs | SquaresField::Hex => None,
            SquaresField::Horizontal => Some(self.horizontal_slice_point(at)),
            SquaresField::Vertical => Some(self.vertical_slice_point(at)),
        }
    }

    fn horizontal_slice_point(&self, at: DVec2) -> Vec3 {
        let from_middle = (at.as_vec2() - MIDDLE) * SLICE_SPAN;
        // Up the square is north, which is −z.
        vec3(MIDDLE + from_middle.x, self.height, MIDDLE - from_middle.y)
    }

    fn vertical_slice_point(&self, at: DVec2) -> Vec3 {
        let from_middle = (at.as_vec2() - MIDDLE) * SLICE_SPAN;
        turned(from_middle.extend(self.offset), self.turn) + MIDDLE
    }

    /// Samples the selected field with `resolution` cells along each side.
    ///
    /// `terrain` and `seed` give the tile that a slice cuts through.
    pub fn sample(&self, terrain: &Terrain, seed: u64, resolution: usize) -> SampleGrid {
        let tile = Field::new(terrain, seed);
        let tile_isovalue = f64::from(terrain.isovalue);
        // A `Field` has its isovalue subtracted already. The panel shows the value before that.
        let tile_value = |point: Vec3| f64::from(tile.value(point)) + tile_isovalue;
        match self.field {
            SquaresField::Discs => SampleGrid::sample(resolution, self.disc_isovalue, two_discs),
            SquaresField::Hex => SampleGrid::sample(resolution, self.hex_isovalue, |at| {
                f64::from(hexagon_norm(at.x as f32, at.y as f32))
            }),
            SquaresField::Horizontal => SampleGrid::sample(resolution, tile_isovalue, |at| {
                tile_value(self.horizontal_slice_point(at))
            }),
            SquaresField::Vertical => SampleGrid::sample(resolution, tile_isovalue, |at| {
                tile_value(self.vertical_slice_point(at))
            }),
        }
    }
}
