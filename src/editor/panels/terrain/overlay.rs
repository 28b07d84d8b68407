//! Paints flat marks over the rendered tile, at places given in the tile's own space.

use crate::preset::Preset;
use crate::render::Camera;
use crate::ui::theme::to_color32;
use egui::{Color32, Painter, Pos2, Rect, Ui};
use glam::Vec3;

/// A painter over the viewport, with the camera that the picture under it was taken through.
pub struct Overlay {
    /// The viewport, on screen.
    pub rect: Rect,
    pub camera: Camera,
    /// Clipped to the viewport.
    pub painter: Painter,
    /// The palette's glow colour, in which the marks are drawn.
    pub glow: Color32,
}

impl Overlay {
    /// The overlay for a viewport that shows a single tile.
    pub fn new(ui: &Ui, rect: Rect, preset: &Preset) -> Self {
        Self {
            rect,
            camera: Camera::orbiting(&preset.view, rect.aspect_ratio()),
            painter: ui.painter_at(rect),
            glow: to_color32(preset.look.palette.glow),
        }
    }

    /// Where a point of the tile appears in the window.
    pub fn on_screen(&self, point: Vec3) -> Pos2 {
        let shares_of_viewport = self.camera.project(point).truncate();
        self.rect.lerp_inside(shares_of_viewport.to_array())
    }
}
