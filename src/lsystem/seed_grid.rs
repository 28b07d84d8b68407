//! A grid that shows one system under several seeds, to choose a variant from.
//!
//! A variant is a number that is mixed with the world's seed. Each cell is a unit square, with a
//! drawing above its variant's number.

use super::library::{LSystemLibrary, variant_seed};
use super::sheet::{collect_drawings, label_colour};
use crate::files::Problem;
use crate::picture::{Bounds, Picture};
use crate::progress::Progress;
use glam::{Vec2, vec2};

/// How many cells the grid is wide.
pub const SEED_GRID_COLUMNS: u32 = 4;
/// How many cells the grid is high.
pub const SEED_GRID_ROWS: u32 = 3;

/// The longer side of a drawing, as a share of its cell.
const DRAWING_SIZE: f32 = 0.82;
/// From the top of a cell to the centre of its drawing. Less than half leaves room for the label.
const TOP_TO_CENTRE: f32 = 0.43;
/// From the centre of a drawing down to the foot of its label.
const CENTRE_TO_LABEL: f32 = 0.51;
const LABEL_SIZE: f32 = 0.08;

/// The selected system for a run of variants, row by row down from the origin.
pub fn seed_grid_picture(
    lsystems: &LSystemLibrary,
    world_seed: u64,
    first_variant: u32,
    progress: &Progress,
) -> Result<Picture, Problem> {
    let system = lsystems.parse_system(&lsystems.selected, &[])?;
    let cells = 0..SEED_GRID_COLUMNS * SEED_GRID_ROWS;
    let draw_cell =
        |cell| system.derive_and_draw(variant_seed(world_seed, first_variant + cell), progress);
    let drawings = collect_drawings(cells.clone().map(draw_cell))?;

    let grid = Bounds {
        min: vec2(0.0, -(SEED_GRID_ROWS as f32)),
        max: vec2(SEED_GRID_COLUMNS as f32, 0.0),
    };
    let mut picture = Picture::new(grid, lsystems.background);
    for (cell, drawing) in cells.zip(drawings) {
        let column = (cell % SEED_GRID_COLUMNS) as f32;
        let row = (cell / SEED_GRID_COLUMNS) as f32;
        let centre = vec2(column + 0.5, -row - TOP_TO_CENTRE);

        let bounds = drawing.bounds();
        let scale = DRAWING_SIZE / bounds.size().max_element();
        let offset = centre - bounds.centre() * scale;
        let grown = drawing.grown(lsystems.growth);
        picture.marks.extend(grown.marks(scale, offset));

        let variant = first_variant + cell;
        let label_foot = centre - Vec2::Y * CENTRE_TO_LABEL;
        let colour = label_colour(lsystems.background);
        picture.add_label(variant.to_string(), label_foot, LABEL_SIZE, colour);
    }
    Ok(picture)
}
