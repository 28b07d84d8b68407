//! Pictures of marching squares at work.

use super::squares::{Cell, Grid, Squares};
use crate::picture::{Bounds, Mark, Picture, Rgb, Stroke};
use glam::{DVec2, Vec2, vec2};

const BACKGROUND: Rgb = Rgb::hex(0x171b21);
const GRID: Rgb = Rgb::hex(0x39424e);
const INSIDE: Rgb = Rgb::hex(0x55604a);
const OUTLINE: Rgb = Rgb::hex(0xd6f07a);
const COMPARED: Rgb = Rgb::hex(0xf0a05a);
const BONE: Rgb = Rgb::hex(0xece4d0);
const DARK: Rgb = Rgb::hex(0x0c0e12);

fn outline<'a>(
    cells: impl IntoIterator<Item = &'a Cell>,
    place: impl Fn(DVec2) -> Vec2,
    width: f32,
    colour: Rgb,
) -> Mark {
    let segments = cells.into_iter().flat_map(|cell| &cell.segments);
    Mark::Strokes(
        segments
            .map(|&[from, to]| Stroke::new(place(from), place(to), width, colour))
            .collect(),
    )
}

fn inside<'a>(cells: impl IntoIterator<Item = &'a Cell>, place: impl Fn(DVec2) -> Vec2) -> Mark {
    let polygons = cells.into_iter().flat_map(|cell| &cell.polygons);
    Mark::Fill {
        polygons: polygons
            .map(|polygon| polygon.iter().copied().map(&place).collect())
            .collect(),
        colour: INSIDE,
    }
}

fn grid_points(grid: &Grid, place: impl Fn(DVec2) -> Vec2, size: f32) -> Mark {
    let dots = grid.values.iter().enumerate().flat_map(|(index, value)| {
        let dot = |size: f32, colour: Rgb| {
            Stroke::new(
                place(grid.point(index)),
                place(grid.point(index)),
                size,
                colour,
            )
        };
        if *value < grid.isovalue {
            [dot(size * 1.25, DARK), dot(size, BONE)]
        } else {
            [dot(size, Rgb::hex(0x7d8896)), dot(size * 0.65, DARK)]
        }
    });
    Mark::Strokes(dots.collect())
}

/// The grid and its outlines, over the first `marched` cells if that is given.
pub fn squares_picture(squares: &Squares, grid: &Grid, marched: Option<usize>) -> Picture {
    let mut picture = Picture::new(Bounds::UNIT.grown(0.04), BACKGROUND);
    let (side, place) = (grid.resolution, |point: DVec2| point.as_vec2());
    let cells = |isovalue: f64, interpolate: bool| -> Vec<Cell> {
        grid.cells(isovalue, interpolate)
            .take(marched.unwrap_or(usize::MAX))
            .collect()
    };
    let (low, high) = grid
        .values
        .iter()
        .fold((grid.isovalue, grid.isovalue), |(low, high), value| {
            (value.min(low), value.max(high))
        });
    let main = cells(grid.isovalue, squares.interpolate);
    picture.marks.push(if squares.heat_map {
        let heat = |value: &f64| match value - grid.isovalue {
            below if below < 0.0 => {
                Rgb::hex(0x4a4c3c).mix(Rgb::hex(0xb39a62), (below / (low - grid.isovalue)) as f32)
            }
            above => Rgb::hex(0x34465a).mix(
                Rgb::hex(0x11161f),
                (above / (high - grid.isovalue).max(1e-9)).sqrt() as f32,
            ),
        };
        Mark::Lattice {
            side: side + 1,
            colours: grid.values.iter().map(heat).collect(),
            bounds: Bounds::UNIT,
        }
    } else {
        inside(&main, place)
    });
    // Past these counts, lines and dots would hide the outline.
    let lines = if side <= 64 { side } else { 1 };
    let rules = (0..=lines)
        .map(|line| line as f32 / lines as f32)
        .flat_map(|at| {
            [
                Stroke::new(vec2(at, 0.0), vec2(at, 1.0), 0.0, GRID),
                Stroke::new(vec2(0.0, at), vec2(1.0, at), 0.0, GRID),
            ]
        });
    picture.marks.push(Mark::Strokes(rules.collect()));
    for line in 0..squares.isolines {
        let towards = if line % 2 == 0 {
            grid.isovalue.midpoint(high)
        } else {
            low
        };
        let share = f64::from(line / 2 + 1) / f64::from(squares.isolines.div_ceil(2) + 1);
        let level = grid.isovalue + (towards - grid.isovalue) * share;
        picture.marks.push(outline(
            &cells(level, squares.interpolate),
            place,
            0.002,
            Rgb::hex(0xa9b4c0),
        ));
    }
    if squares.compare {
        picture.marks.push(outline(
            &cells(grid.isovalue, !squares.interpolate),
            place,
            0.003,
            COMPARED,
        ));
    }
    picture.marks.push(outline(&main, place, 0.006, OUTLINE));
    if squares.grid_points && side <= 128 {
        picture
            .marks
            .push(grid_points(grid, place, (0.22 / side as f32).min(0.014)));
    }
    if let Some(cell) = marched.filter(|cell| *cell < side * side) {
        let corners = grid.corners(cell).map(|corner| place(corner.0));
        picture.marks.push(Mark::Strokes(
            (0..4)
                .map(|at| Stroke::new(corners[at], corners[(at + 1) % 4], 0.004, BONE))
                .collect(),
        ));
    }
    picture
}

/// The sixteen cases, in two rows.
pub fn case_chart() -> Picture {
    let mut picture = Picture::new(
        Bounds {
            min: vec2(-0.3, -3.0),
            max: vec2(11.8, 1.3),
        },
        BACKGROUND,
    );
    for case in 0..16u8 {
        let origin = vec2(f32::from(case % 8) * 1.5, f32::from(case / 8) * -2.1);
        let place = |point: DVec2| origin + point.as_vec2();
        let values = [0, 1, 3, 2].map(|corner| if case >> corner & 1 == 1 { -1.0 } else { 1.0 });
        let grid = Grid {
            resolution: 1,
            isovalue: 0.0,
            values: values.to_vec(),
        };
        let cell = grid.cell(0, 0.0, false);
        picture.marks.push(Mark::Fill {
            polygons: vec![
                Bounds::UNIT
                    .corners()
                    .map(|corner| origin + corner)
                    .to_vec(),
            ],
            colour: Rgb::hex(0x252c36),
        });
        picture.marks.extend([
            inside([&cell], place),
            outline([&cell], place, 0.06, OUTLINE),
            grid_points(&grid, place, 0.19),
        ]);
        picture.label(case.to_string(), origin + vec2(0.5, -0.62), 0.45, BONE);
    }
    picture
}
