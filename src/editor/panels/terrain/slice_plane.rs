//! Shows where the Squares panel's slice cuts the tile, and the outline that it finds there.

use super::overlay::Overlay;
use crate::preset::Preset;
use crate::terrain::{SquaresField, SquaresSettings, Terrain};
use crate::ui::job::Job;
use egui::{Context, Shape, Stroke};
use glam::{DVec2, Vec3, dvec2};

/// Cells along each side of the slice. More would trail further behind a drag.
const OUTLINE_RESOLUTION: usize = 96;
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

/// All that an outline depends on.
#[derive(Clone, PartialEq)]
struct SliceInputs {
    slice: SquaresSettings,
    terrain: Terrain,
    seed: u64,
}

impl SliceInputs {
    fn in_tile(&self, in_square: DVec2) -> Vec3 {
        self.slice.slice_point(in_square).unwrap_or_default()
    }

    /// The ends of each piece of the outline, in the tile.
    fn outline(&self) -> Vec<[Vec3; 2]> {
        let grid = self
            .slice
            .sample(&self.terrain, self.seed, OUTLINE_RESOLUTION);
        let interpolate = true;
        grid.march_cells(grid.isovalue, interpolate)
            .flat_map(|cell| cell.segments)
            .map(|ends| ends.map(|end| self.in_tile(end)))
            .collect()
    }
}

/// The plane, whose outline is found in the background and holds while the camera moves.
#[derive(Default)]
pub struct SlicePlane {
    outline: Job<SliceInputs, Vec<[Vec3; 2]>>,
}

impl SlicePlane {
    /// Paints it as a tinted square, with the outline of the tile on it.
    pub fn paint(&mut self, ctx: &Context, overlay: &Overlay, preset: &Preset) {
        let inputs = SliceInputs {
            slice: as_slice(&preset.squares),
            terrain: preset.tile_terrain(),
            seed: preset.tile_seed(),
        };
        let corners = UNIT_SQUARE.map(|corner| overlay.on_screen(inputs.in_tile(corner)));
        let tint = overlay.glow.gamma_multiply(PLANE_OPACITY);
        let border = Stroke::new(BORDER_WIDTH, overlay.glow);
        let plane = Shape::convex_polygon(corners.to_vec(), tint, border);
        overlay.painter.add(plane);

        self.outline
            .request(ctx, inputs.clone(), || move |_: &_| Ok(inputs.outline()));
        let stroke = Stroke::new(OUTLINE_WIDTH, overlay.glow);
        let line =
            |ends: &[Vec3; 2]| Shape::line_segment(ends.map(|it| overlay.on_screen(it)), stroke);
        overlay
            .painter
            .extend(self.outline.value.iter().flatten().map(line));
    }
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
