//! Editing a composed landmark in the viewport: the selected shape, and all that is drawn on it.

use super::gizmo::{Gizmo, take_key};
use super::handles::show_handles;
use super::outlines::{paint_outlines, shape_at};
use super::overlay::Overlay;
use crate::preset::Preset;
use crate::terrain::Field;
use egui::{Key, Response, Ui};

/// The state of the viewport's tools. They do nothing while the landmark is a built-in one.
#[derive(Default)]
pub struct Composer {
    /// The position, in a composed landmark, of the shape whose controls are shown.
    pub selected_shape: usize,
    pub gizmo: Gizmo,
}

impl Composer {
    /// Applies this frame's clicks, drags and keys. Says whether the pointer is taken by the gizmo.
    pub fn operate(&mut self, ui: &Ui, viewport: &Response, preset: &mut Preset) -> bool {
        let Some(landmark_index) = preset.terrain.composed_index() else {
            return false;
        };
        let overlay = Overlay::new(ui, viewport.rect, preset);
        let field = Field::new(&preset.terrain, preset.seed);
        let shapes = &mut preset.terrain.composed[landmark_index].shapes;
        self.selected_shape = self.selected_shape.min(shapes.len().saturating_sub(1));

        let was_held = self.gizmo.is_held();
        self.gizmo.operate(
            viewport,
            &overlay,
            field.origin(),
            shapes,
            self.selected_shape,
        );
        let is_taken = was_held || self.gizmo.is_held();
        if viewport.clicked()
            && !is_taken
            && let Some(place) = viewport.interact_pointer_pos()
            && let Some(index) = shape_at(&overlay, &field, place)
        {
            self.selected_shape = index;
            ui.ctx().request_repaint();
        }
        // What cannot be seen to be selected is not removed.
        let can_remove = !is_taken && !self.gizmo.is_hidden() && !shapes.is_empty();
        if can_remove && take_key(viewport, Key::Delete) {
            shapes.remove(self.selected_shape);
            ui.ctx().request_repaint();
        }
        is_taken
    }

    /// Paints the outlines, the gizmo and the point handles.
    pub fn show(&mut self, ui: &Ui, viewport: &Response, overlay: &Overlay, preset: &mut Preset) {
        let Some(landmark_index) = preset.terrain.composed_index() else {
            return;
        };
        if self.gizmo.is_hidden() {
            return;
        }
        let field = Field::new(&preset.terrain, preset.seed);
        paint_outlines(overlay, &field, self.selected_shape);
        if let Some(shape) = field.shapes.get(self.selected_shape) {
            self.gizmo
                .show(ui, viewport, overlay, field.origin(), shape);
        }
        if self.gizmo.shows_point_handles() {
            let shapes = &mut preset.terrain.composed[landmark_index].shapes;
            show_handles(
                ui,
                overlay,
                field.origin(),
                shapes,
                &mut self.selected_shape,
            );
        }
    }

    /// What the pointer can do, for the viewport's caption.
    pub fn hint(&self, preset: &Preset) -> &'static str {
        if preset.terrain.composed_index().is_none() || self.gizmo.is_hidden() {
            "Drag to orbit · right-drag to pan · wheel to zoom · double-click to reset"
        } else if self.gizmo.is_held() {
            "Hold Ctrl to snap · Esc to cancel"
        } else {
            "Click a shape to select it · G move, R turn, S size · Ctrl snaps · drag to orbit"
        }
    }
}
