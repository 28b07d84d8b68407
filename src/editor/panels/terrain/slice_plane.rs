//! Shows where the Squares panel's slice cuts the tile, and the outline that it finds there.

use super::overlay::Overlay;
use crate::preset::Preset;
use crate::terrain::{SquaresField, SquaresSettings};
use egui::{Shape, Stroke};
use glam::{DVec2, dvec2};

/// Cells along each side of the slice. It is sampled on the UI thread on every frame, so a finer
/// outline would make the viewport slower.
const OUTLINE_RESOLUTION: usize = 48;
const OUTLINE_WIDTH: f32 = 2.0;
const BORDER_WIDTH: f32 = 1.0;
/// Faint enough for the tile to show through the plane.
const PLANE_OPACITY: f32 = 0.12;
const UNIT_SQUARE: [DVec2; 4] = [
    dvec2(0.0, 0.0),
    dvec2(1.0, 0.0),
    dvec2(1.0, 1.0),
    dvec2(0.0, 1.0),
];

/// Paints the plane as a tinted square, with the outline of the tile on it.
pub fn paint_slice_plane(overlay: &Overlay, preset: &Preset) {
    let slice = as_slice(&preset.squares);
    let on_screen = |in_square: DVec2| {
        let in_tile = slice.slice_point(in_square).unwrap_or_default();
        overlay.on_screen(in_tile)
    };

    let corners = UNIT_SQUARE.map(on_screen).to_vec();
    let tint = overlay.glow.gamma_multiply(PLANE_OPACITY);
    let border = Stroke::new(BORDER_WIDTH, overlay.glow);
    let plane = Shape::convex_polygon(corners, tint, border);
    overlay.painter.add(plane);

    let grid = slice.sample(
        &preset.tile_terrain(),
        preset.tile_seed(),
        OUTLINE_RESOLUTION,
    );
    let interpolate = true;
    let stroke = Stroke::new(OUTLINE_WIDTH, overlay.glow);
    let outline = grid
        .march_cells(grid.isovalue, interpolate)
        .flat_map(|cell| cell.segments)
        .map(|ends| Shape::line_segment(ends.map(on_screen), stroke));
    overlay.painter.extend(outline);
}

/// The Squares panel's settings, with the horizontal slice in place of a field that is no slice.
fn as_slice(squares: &SquaresSettings) -> SquaresSettings {
    let field = match squares.field {
        SquaresField::Vertical => SquaresField::Vertical,
        SquaresField::Horizontal | SquaresField::Discs | SquaresField::Hex => {
            SquaresField::Horizontal
        }
    };
    SquaresSettings {
        field,
        ..squares.clone()
    }
}
