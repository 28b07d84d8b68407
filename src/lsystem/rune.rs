//! One rune of the markers' dead language, and a measure of how unlike two runes look.
//!
//! Comparing lists of strokes would not do, since different strokes can make the same shape. So a
//! rune is traced on a coarse grid, and the distance between two runes is the number of cells that
//! one covers and the other does not. The grid fits in one integer, with a bit for each cell, so a
//! comparison is an exclusive or and a count of bits.

use super::drawing::Segment;
use glam::{DVec2, Vec2, vec2};

/// The width and height of the box in which the `cipher` system draws. It stands on the origin.
const SYSTEM_BOX: Vec2 = vec2(3.0, 5.0);

/// The grid has 9 × 14 = 126 cells, which nearly fills a `u128` and is about the shape of a rune.
/// The number of columns is odd, so that an upright through the middle lies in one of them.
const GRID_COLUMNS: f32 = 9.0;
const GRID_ROWS: f32 = 14.0;
/// A stroke is traced at the ends of this many equal pieces. That is more than the grid has rows,
/// so even the longest stroke skips no row or column.
const TRACE_PIECES: u32 = 16;

/// Straight strokes, each as its two ends, from y = 0 to 1 and centred on x = 0.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Rune(pub Vec<[Vec2; 2]>);

impl Rune {
    /// The width of a rune, whose height is 1.
    pub const WIDTH: f32 = SYSTEM_BOX.x / SYSTEM_BOX.y;

    /// The two ends of each stroke.
    pub fn strokes(&self) -> &[[Vec2; 2]] {
        let Self(strokes) = self;
        strokes
    }

    /// This rune with a further stroke for each segment that the `cipher` system drew.
    pub(super) fn with_segments(&self, segments: &[Segment]) -> Self {
        let mut strokes = self.strokes().to_vec();
        for segment in segments {
            strokes.push([to_rune_space(segment.from), to_rune_space(segment.to)]);
        }
        Self(strokes)
    }

    /// The cells of the grid that its strokes pass through.
    pub(super) fn coverage(&self) -> RuneCoverage {
        let mut cells = 0;
        for &[from, to] in self.strokes() {
            for piece in 0..=TRACE_PIECES {
                let point = from.lerp(to, piece as f32 / TRACE_PIECES as f32);
                cells |= 1 << cell_index(point);
            }
        }
        RuneCoverage { cells }
    }
}

/// Which cells of the grid a rune covers.
#[derive(Clone, Copy, Debug)]
pub struct RuneCoverage {
    /// A bit for each cell, row by row from the bottom left.
    cells: u128,
}

impl RuneCoverage {
    /// How many cells only one of the two covers.
    pub fn distance(self, other: Self) -> u32 {
        (self.cells ^ other.cells).count_ones()
    }
}

/// Scales a point of the system's box to a height of 1. One outside the box is moved to its edge.
fn to_rune_space(point: DVec2) -> Vec2 {
    let min = vec2(-SYSTEM_BOX.x / 2.0, 0.0);
    let max = vec2(SYSTEM_BOX.x / 2.0, SYSTEM_BOX.y);
    point.as_vec2().clamp(min, max) / SYSTEM_BOX.y
}

/// The cell nearest to a point of a rune. The outer cells are centred on the rune's edges.
fn cell_index(point: Vec2) -> u32 {
    let last_row = GRID_ROWS - 1.0;
    let last_column = GRID_COLUMNS - 1.0;
    let share_from_left = point.x / Rune::WIDTH + 0.5;
    let row = (point.y * last_row).round().clamp(0.0, last_row);
    let column = (share_from_left * last_column).round();
    (row * GRID_COLUMNS + column.clamp(0.0, last_column)) as u32
}
