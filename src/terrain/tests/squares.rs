//! Marching squares.

use crate::terrain::{SampleGrid, SquaresSettings, Terrain};
use crate::testing::assert_near;
use glam::dvec2;

/// The area of the two overlapping discs that are the default field.
const TWO_DISCS_AREA: f64 = 0.553_850;

/// Edges are cut where the field crosses the isovalue, not at their middles.
const INTERPOLATE: bool = true;

fn two_discs_error(resolution: usize) -> f64 {
    let grid = SquaresSettings::default().sample(&Terrain::default(), 0, resolution);
    (grid.area(INTERPOLATE) - TWO_DISCS_AREA).abs()
}

/// One cell, with the value `inside` at two opposite corners and 1 at the other two.
fn saddle(inside: f64) -> SampleGrid {
    SampleGrid {
        resolution: 1,
        isovalue: 0.0,
        values: vec![inside, 1.0, 1.0, inside],
    }
}

#[test]
fn two_discs_have_their_known_exact_area() {
    let area = SquaresSettings::default().exact_area().unwrap();
    assert_near(area, TWO_DISCS_AREA, 1e-6);
}

#[test]
fn two_discs_converge_on_their_area_at_second_order() {
    let doublings = 3.0;
    let order = (two_discs_error(32) / two_discs_error(256)).log2() / doublings;
    assert_near(order, 2.0, 0.15);
    assert!(two_discs_error(256) < 3e-5);
}

#[test]
fn a_saddle_whose_middle_is_inside_is_one_polygon() {
    let cell = saddle(-3.0).march_cell(0, 0.0, INTERPOLATE);
    assert_eq!(cell.case, 0b0101);
    assert_eq!(cell.polygons.len(), 1);
}

#[test]
fn a_saddle_whose_middle_is_outside_is_two_polygons() {
    let cell = saddle(-0.5).march_cell(0, 0.0, INTERPOLATE);
    assert_eq!(cell.polygons.len(), 2);
}

#[test]
fn an_edge_is_cut_where_the_line_between_its_values_crosses_the_isovalue() {
    let cell = saddle(-3.0).march_cell(0, 0.0, INTERPOLATE);
    assert_eq!(cell.segments[0][0], dvec2(0.75, 0.0));
}
