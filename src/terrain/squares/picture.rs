//! Pictures of marching squares at work.
//!
//! Widths and sizes are in the picture's units, in which the sampled square is 1 across.

use super::cell::MarchedCell;
use super::grid::SampleGrid;
use super::settings::SquaresSettings;
use crate::picture::{Bounds, Mark, Picture, Rgb, Stroke};
use glam::{DVec2, Vec2, vec2};

const BACKGROUND: Rgb = Rgb::hex(0x171b21);
const CHART_CELL_FILL: Rgb = Rgb::hex(0x252c36);
const INSIDE_FILL: Rgb = Rgb::hex(0x55604a);
const OUTLINE_GREEN: Rgb = Rgb::hex(0xd6f07a);
const OFF_WHITE: Rgb = Rgb::hex(0xece4d0);
const GREY: Rgb = Rgb::hex(0x7d8896);
const NEAR_BLACK: Rgb = Rgb::hex(0x0c0e12);

// The heat map is warm inside and cool outside, and shades away from the outline on both sides.
const HEAT_JUST_INSIDE: Rgb = Rgb::hex(0x4a4c3c);
const HEAT_LOWEST: Rgb = Rgb::hex(0xb39a62);
const HEAT_JUST_OUTSIDE: Rgb = Rgb::hex(0x34465a);
const HEAT_HIGHEST: Rgb = Rgb::hex(0x11161f);

/// The lines between cells. A width of 0 is drawn as a hairline.
const GRID_LINE: LineStyle = LineStyle::new(0.0, Rgb::hex(0x39424e));
/// The outline at the isovalue.
const OUTLINE: LineStyle = LineStyle::new(0.006, OUTLINE_GREEN);
/// The outline that the other way of cutting edges gives.
const COMPARED_OUTLINE: LineStyle = LineStyle::new(0.003, Rgb::hex(0xf0a05a));
/// The outlines at other values.
const ISOLINE: LineStyle = LineStyle::new(0.002, Rgb::hex(0xa9b4c0));
/// The border of the cell that the march has reached.
const CURRENT_CELL_BORDER: LineStyle = LineStyle::new(0.004, OFF_WHITE);

/// The space left round the square.
const MARGIN: f32 = 0.04;
/// On a finer grid than this, lines between the cells would hide the outline.
const MAX_RESOLUTION_WITH_LINES: usize = 64;
/// On a finer grid than this, dots at the grid points would hide the outline.
const MAX_RESOLUTION_WITH_DOTS: usize = 128;
/// The width of a dot, as a share of a cell's.
const DOT_SHARE_OF_CELL: f32 = 0.22;
/// The width at which dots stop growing on a coarse grid.
const MAX_DOT_WIDTH: f32 = 0.014;

/// How a line is drawn.
#[derive(Clone, Copy)]
struct LineStyle {
    width: f32,
    colour: Rgb,
}

impl LineStyle {
    const fn new(width: f32, colour: Rgb) -> Self {
        Self { width, colour }
    }

    fn stroke(self, from: Vec2, to: Vec2) -> Stroke {
        Stroke::new(from, to, self.width, self.colour)
    }
}

/// The lowest and highest of a grid's values and its isovalue.
struct ValueRange {
    lowest: f64,
    highest: f64,
}

impl ValueRange {
    fn of(grid: &SampleGrid) -> Self {
        let mut lowest = grid.isovalue;
        let mut highest = grid.isovalue;
        for value in &grid.values {
            lowest = value.min(lowest);
            highest = value.max(highest);
        }
        Self { lowest, highest }
    }
}

/// The grid and its outlines.
///
/// With `marched_cells`, the march is shown part way: only that many cells are outlined, and the
/// next has a border.
pub fn squares_picture(
    squares: &SquaresSettings,
    grid: &SampleGrid,
    marched_cells: Option<usize>,
) -> Picture {
    let cell_limit = marched_cells.unwrap_or(usize::MAX);
    let march = |isovalue: f64, interpolate: bool| -> Vec<MarchedCell> {
        grid.march_cells(isovalue, interpolate)
            .take(cell_limit)
            .collect()
    };
    let cells = march(grid.isovalue, squares.interpolate);
    let range = ValueRange::of(grid);
    let place = |point: DVec2| point.as_vec2();

    let mut picture = Picture::new(Bounds::UNIT.with_margin(MARGIN), BACKGROUND);
    let marks = &mut picture.marks;
    if squares.heat_map {
        marks.push(heat_map(grid, &range));
    } else {
        marks.push(inside_fill(&cells, place));
    }
    marks.push(grid_lines(grid.resolution));
    for index in 0..squares.isolines {
        let level = isoline_level(index, squares.isolines, grid.isovalue, &range);
        let isoline_cells = march(level, squares.interpolate);
        marks.push(outline(&isoline_cells, place, ISOLINE));
    }
    if squares.compare {
        let compared_cells = march(grid.isovalue, !squares.interpolate);
        marks.push(outline(&compared_cells, place, COMPARED_OUTLINE));
    }
    marks.push(outline(&cells, place, OUTLINE));
    if squares.grid_points && grid.resolution <= MAX_RESOLUTION_WITH_DOTS {
        let dot_width = (DOT_SHARE_OF_CELL / grid.resolution as f32).min(MAX_DOT_WIDTH);
        marks.push(grid_dots(grid, place, dot_width));
    }
    if let Some(current_cell) = marched_cells
        && current_cell < grid.cell_count()
    {
        marks.push(cell_border(grid, current_cell));
    }
    picture
}

/// The sixteen cases, in two rows, each with its number below it.
pub fn square_case_chart() -> Picture {
    const CASE_COUNT: u8 = 16;
    const COLUMNS: u8 = 8;
    /// From one case to the next along a row, and from one row to the next.
    const STEP: Vec2 = vec2(1.5, -2.1);
    /// The unit squares with a margin of 0.3, and more at the bottom for the labels.
    const BOUNDS: Bounds = Bounds {
        min: vec2(-0.3, -3.0),
        max: vec2(11.8, 1.3),
    };

    let mut picture = Picture::new(BOUNDS, BACKGROUND);
    for case in 0..CASE_COUNT {
        let column = f32::from(case % COLUMNS);
        let row = f32::from(case / COLUMNS);
        draw_case(&mut picture, case, vec2(column, row) * STEP);
    }
    picture
}

/// Draws one case of the chart, as a unit square with its bottom left corner at `origin`.
fn draw_case(picture: &mut Picture, case: u8, origin: Vec2) {
    const CASE_OUTLINE: LineStyle = LineStyle::new(0.06, OUTLINE_GREEN);
    const DOT_WIDTH: f32 = 0.19;
    const LABEL_OFFSET: Vec2 = vec2(0.5, -0.62);
    const LABEL_SIZE: f32 = 0.45;

    let grid = one_cell_grid(case);
    let interpolate = false;
    let cells = [grid.march_cell(0, grid.isovalue, interpolate)];
    let place = |point: DVec2| origin + point.as_vec2();
    let square = Bounds::UNIT.corners().map(|corner| origin + corner);
    picture.marks.extend([
        Mark::Fill {
            polygons: vec![square.to_vec()],
            colour: CHART_CELL_FILL,
        },
        inside_fill(&cells, place),
        outline(&cells, place, CASE_OUTLINE),
        grid_dots(&grid, place, DOT_WIDTH),
    ]);
    picture.add_label(
        case.to_string(),
        origin + LABEL_OFFSET,
        LABEL_SIZE,
        OFF_WHITE,
    );
}

/// A grid whose only cell has the given case.
fn one_cell_grid(case: u8) -> SampleGrid {
    // A case counts its corners anticlockwise, but a grid holds its values row by row.
    let corners_by_row = [0, 1, 3, 2];
    let values = corners_by_row.map(|corner| {
        let is_inside = case & (1 << corner) != 0;
        if is_inside { -1.0 } else { 1.0 }
    });
    SampleGrid {
        resolution: 1,
        isovalue: 0.0,
        values: values.to_vec(),
    }
}

/// The cells' segments. `place` takes a point of the grid into the picture.
fn outline(cells: &[MarchedCell], place: impl Fn(DVec2) -> Vec2, style: LineStyle) -> Mark {
    let strokes = cells
        .iter()
        .flat_map(|cell| &cell.segments)
        .map(|&[from, to]| style.stroke(place(from), place(to)))
        .collect();
    Mark::Strokes(strokes)
}

/// The cells' insides, in one flat colour. `place` takes a point of the grid into the picture.
fn inside_fill(cells: &[MarchedCell], place: impl Fn(DVec2) -> Vec2) -> Mark {
    let polygons = cells
        .iter()
        .flat_map(|cell| &cell.polygons)
        .map(|polygon| polygon.iter().copied().map(&place).collect())
        .collect();
    Mark::Fill {
        polygons,
        colour: INSIDE_FILL,
    }
}

/// A dot at each grid point: bright with a dark rim inside, and dark with a grey rim outside.
fn grid_dots(grid: &SampleGrid, place: impl Fn(DVec2) -> Vec2, width: f32) -> Mark {
    let mut dots = Vec::with_capacity(2 * grid.values.len());
    for (index, &value) in grid.values.iter().enumerate() {
        let at = place(grid.point(index));
        let dot = |width: f32, colour: Rgb| Stroke::new(at, at, width, colour);
        if value < grid.isovalue {
            let rim_width = width * 1.25;
            dots.push(dot(rim_width, NEAR_BLACK));
            dots.push(dot(width, OFF_WHITE));
        } else {
            let hole_width = width * 0.65;
            dots.push(dot(width, GREY));
            dots.push(dot(hole_width, NEAR_BLACK));
        }
    }
    Mark::Strokes(dots)
}

/// The whole square, coloured by the field's value.
fn heat_map(grid: &SampleGrid, range: &ValueRange) -> Mark {
    let colours = grid
        .values
        .iter()
        .map(|&value| heat_colour(value, grid.isovalue, range))
        .collect();
    Mark::HeatMap {
        side: grid.points_per_side(),
        colours,
        bounds: Bounds::UNIT,
    }
}

fn heat_colour(value: f64, isovalue: f64, range: &ValueRange) -> Rgb {
    /// Avoids 0/0 when no value is above the isovalue.
    const MIN_SPAN: f64 = 1e-9;

    let excess = value - isovalue;
    if excess < 0.0 {
        let share = excess / (range.lowest - isovalue);
        HEAT_JUST_INSIDE.mix(HEAT_LOWEST, share as f32)
    } else {
        let share = excess / (range.highest - isovalue).max(MIN_SPAN);
        // The root spends more of the shades near the outline.
        HEAT_JUST_OUTSIDE.mix(HEAT_HIGHEST, share.sqrt() as f32)
    }
}

/// The lines between the cells, or only the square's border when the grid is too fine.
fn grid_lines(resolution: usize) -> Mark {
    let divisions = if resolution <= MAX_RESOLUTION_WITH_LINES {
        resolution
    } else {
        1
    };
    let mut strokes = Vec::new();
    for line in 0..=divisions {
        let at = line as f32 / divisions as f32;
        strokes.push(GRID_LINE.stroke(vec2(at, 0.0), vec2(at, 1.0)));
        strokes.push(GRID_LINE.stroke(vec2(0.0, at), vec2(1.0, at)));
    }
    Mark::Strokes(strokes)
}

/// The value of the `index`th of `count` isolines. They come in pairs, one outside the outline and
/// one inside, and each pair is an even step further from it.
fn isoline_level(index: u32, count: u32, isovalue: f64, range: &ValueRange) -> f64 {
    let is_outside = index.is_multiple_of(2);
    let limit = if is_outside {
        // Only half way: the highest values tend to be in corners, where a line hardly shows.
        isovalue.midpoint(range.highest)
    } else {
        range.lowest
    };
    let pair = index / 2;
    let pair_count = count.div_ceil(2);
    let share = f64::from(pair + 1) / f64::from(pair_count + 1);
    isovalue + (limit - isovalue) * share
}

/// The four sides of one cell.
fn cell_border(grid: &SampleGrid, cell: usize) -> Mark {
    let [a, b, c, d] = grid.corners(cell).map(|(position, _)| position.as_vec2());
    let sides = [[a, b], [b, c], [c, d], [d, a]];
    let strokes = sides.map(|[from, to]| CURRENT_CELL_BORDER.stroke(from, to));
    Mark::Strokes(strokes.to_vec())
}
