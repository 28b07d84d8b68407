//! Marks the cell under the pointer, and says what marching squares makes of it.

use crate::terrain::{SampleGrid, SquaresSettings};
use crate::ui::widgets::ShownCanvas;
use egui::{Color32, Shape, Stroke};
use glam::Vec2;

/// Drawn round the hovered cell.
const CELL_BORDER: Stroke = Stroke {
    width: 1.5,
    color: Color32::WHITE,
};
/// A dot marks each cut, where the field's outline crosses an edge of the cell. In points.
const CUT_DOT_RADIUS: f32 = 4.0;
const CUT_DOT_RED: Color32 = Color32::from_rgb(255, 96, 80);

/// Outlines the hovered cell of the grid in `shown`, with a tooltip of its case, values and cuts.
pub fn describe_hovered_cell(shown: &ShownCanvas, grid: &SampleGrid, squares: &SquaresSettings) {
    let Some(index) = shown
        .pointer()
        .and_then(|position| cell_index_at(grid, position))
    else {
        return;
    };
    let cell = grid.march_cell(index, grid.isovalue, squares.interpolate);
    let cuts = cell.segments.as_flattened();
    let corners = grid.corners(index);

    let corners_on_screen = corners.map(|(position, _)| shown.on_screen(position.as_vec2()));
    let outline = Shape::closed_line(corners_on_screen.into(), CELL_BORDER);
    shown.painter.add(outline);
    for cut in cuts {
        let centre = shown.on_screen(cut.as_vec2());
        shown
            .painter
            .circle_filled(centre, CUT_DOT_RADIUS, CUT_DOT_RED);
    }

    let [bottom_left, bottom_right, top_right, top_left] = corners.map(|(_, value)| value);
    shown.response.clone().on_hover_ui_at_pointer(|ui| {
        ui.strong(format!("Case {} ({:04b})", cell.case, cell.case));
        ui.monospace(format!(
            "{top_left:7.4} {top_right:7.4}\n{bottom_left:7.4} {bottom_right:7.4}"
        ));
        for cut in cuts {
            ui.label(format!("Cut at {:.4}, {:.4}", cut.x, cut.y));
        }
    });
}

/// The cell that holds a position. The grid covers the unit square, row by row from the bottom.
fn cell_index_at(grid: &SampleGrid, position: Vec2) -> Option<usize> {
    let is_on_grid = position.min_element() >= 0.0 && position.max_element() < 1.0;
    if !is_on_grid {
        return None;
    }
    let in_cells = position * grid.resolution as f32;
    // Keeps to the grid even if a position just inside its far edge is rounded onto that edge.
    let last = grid.resolution - 1;
    let column = (in_cells.x as usize).min(last);
    let row = (in_cells.y as usize).min(last);
    Some(row * grid.resolution + column)
}
