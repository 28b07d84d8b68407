//! The gizmo: arrows, rings and boxes that move, turn and size the selected shape.
//!
//! A [`Tool`] has some [`Grip`]s, and holding one is a [`Drag`]. Rings are no rectangles, so the
//! grips are not widgets of their own: the gizmo takes a press on the viewport when it is near one.

mod drag;
mod grip;
mod tool;

use super::overlay::Overlay;
use crate::terrain::Shape;
use drag::Drag;
use egui::{CursorIcon, Id, Key, Modifiers, Response, Role, Sense, Stroke, Ui, WidgetInfo};
use glam::Vec3;
use grip::Grip;
use tool::Tool;

/// The line that shows the axis of a drag: its width in points, and its reach each way in tiles.
const GUIDE_WIDTH: f32 = 1.0;
const GUIDE_REACH: f32 = 1.0;

/// The chosen tool, and any drag in progress.
#[derive(Default)]
pub struct Gizmo {
    tool: Tool,
    drag: Option<Drag>,
    /// What the drag has done so far, in words.
    read_out: Option<String>,
}

impl Gizmo {
    /// Whether the user has put the handles and outlines out of sight.
    pub fn is_hidden(&self) -> bool {
        self.tool == Tool::Hide
    }

    /// Whether the dots at the ends of shapes belong on screen. They move things too.
    pub fn shows_point_handles(&self) -> bool {
        self.tool == Tool::Move && !self.is_held()
    }

    /// Whether a grip is held, so that the drag is not the camera's.
    pub fn is_held(&self) -> bool {
        self.drag.is_some()
    }

    /// One button for each tool.
    pub fn tool_buttons(&mut self, ui: &mut Ui) {
        for tool in Tool::ALL {
            ui.selectable_value(&mut self.tool, tool, tool.name())
                .on_hover_text(format!("{} ({})", tool.help(), tool.key().name()));
        }
    }

    /// Applies this frame's keys and pointer. The shapes are measured from `origin`.
    pub fn operate(
        &mut self,
        viewport: &Response,
        overlay: &Overlay,
        origin: Vec3,
        shapes: &mut [Shape],
        selected: usize,
    ) {
        let ctx = &viewport.ctx;
        for tool in Tool::ALL {
            if !self.is_held() && take_key(viewport, tool.key()) {
                self.tool = tool;
                ctx.request_repaint();
            }
        }
        if ctx.input(|input| input.pointer.primary_pressed()) {
            self.read_out = None;
            self.drag = self.grab(viewport, overlay, origin, shapes, selected);
        }
        self.follow_pointer(ctx, overlay, shapes);
    }

    /// The drag that this frame's press starts, if it is on a grip.
    fn grab(
        &self,
        viewport: &Response,
        overlay: &Overlay,
        origin: Vec3,
        shapes: &[Shape],
        selected: usize,
    ) -> Option<Drag> {
        if !viewport.is_pointer_button_down_on() {
            return None;
        }
        let grabbed_at = viewport.ctx.input(|input| input.pointer.press_origin())?;
        let geometry = &shapes.get(selected)?.geometry;
        let pivot = origin + geometry.middle();
        let grips = Grip::all(self.tool, geometry, pivot, overlay);
        Some(Drag {
            grip: Grip::nearest(&grips, grabbed_at)?.clone(),
            shape_index: selected,
            before: geometry.clone(),
            pivot,
            grabbed_at,
        })
    }

    fn follow_pointer(&mut self, ctx: &egui::Context, overlay: &Overlay, shapes: &mut [Shape]) {
        let Some(drag) = self.drag.take() else {
            return;
        };
        let pointer = ctx.input(|input| input.pointer.clone());
        // The button may have come up while another tab was in front.
        let is_live = pointer.primary_down() || pointer.primary_released();
        let Some(shape) = shapes.get_mut(drag.shape_index).filter(|_| is_live) else {
            return;
        };
        let shown = shape.geometry.clone();
        let is_cancelled = ctx.input(|input| input.key_pressed(Key::Escape));
        // A mere click changes nothing, not even by snapping.
        let has_begun = |at: &egui::Pos2| *at != drag.grabbed_at || self.read_out.is_some();
        let snaps = ctx.input(|input| input.modifiers.command);
        if is_cancelled {
            shape.geometry = drag.before.clone();
        } else if let Some(at) = pointer.interact_pos().filter(has_begun)
            && let Some(dragged) = drag.to(at, snaps, overlay)
        {
            shape.geometry = dragged.geometry;
            self.read_out = Some(dragged.read_out);
        }
        if shape.geometry != shown {
            ctx.request_repaint();
        }
        if pointer.primary_down() && !is_cancelled {
            self.drag = Some(drag);
        }
    }

    /// Paints the grips on a shape that is measured from `origin`.
    pub fn show(
        &self,
        ui: &Ui,
        viewport: &Response,
        overlay: &Overlay,
        origin: Vec3,
        shape: &Shape,
    ) {
        let pivot = origin + shape.geometry.middle();
        let grips = Grip::all(self.tool, &shape.geometry, pivot, overlay);
        if let Some(drag) = &self.drag {
            self.show_drag(ui, overlay, drag, &grips);
            return;
        }
        let pointer = viewport.hover_pos().filter(|_| !viewport.dragged());
        let hovered = pointer.and_then(|pointer| Grip::nearest(&grips, pointer));
        if hovered.is_some() {
            ui.ctx().set_cursor_icon(CursorIcon::Grab);
        }
        for grip in &grips {
            let is_lit = hovered.is_some_and(|hovered| hovered.axis == grip.axis);
            grip.paint(overlay, is_lit);
            name_for_screen_readers(
                ui,
                grip.spot().intersect(overlay.rect),
                Role::Button,
                &grip.label(),
            );
        }
    }

    /// The held grip alone, its axis, and the read-out.
    fn show_drag(&self, ui: &Ui, overlay: &Overlay, drag: &Drag, grips: &[Grip]) {
        ui.ctx().set_cursor_icon(CursorIcon::Grabbing);
        if drag.grip.axis.is_some() {
            let reach = drag.grip.direction * GUIDE_REACH;
            let guide = overlay.path_of(&[drag.pivot - reach, drag.pivot + reach]);
            overlay
                .painter
                .line(guide, Stroke::new(GUIDE_WIDTH, drag.grip.colour()));
        }
        if let Some(held) = grips.iter().find(|grip| grip.axis == drag.grip.axis) {
            let is_lit = true;
            held.paint(overlay, is_lit);
        }
        if let Some(read_out) = &self.read_out
            && let Some(pointer) = ui.ctx().pointer_interact_pos()
        {
            let rect = overlay.paint_note(pointer, read_out);
            name_for_screen_readers(ui, rect, Role::Status, read_out);
        }
    }
}

/// Whether a key was pressed with the pointer over the viewport, and not typed into a field.
pub fn take_key(viewport: &Response, key: Key) -> bool {
    let ctx = &viewport.ctx;
    viewport.contains_pointer()
        && !ctx.text_edit_focused()
        && ctx.input_mut(|input| input.consume_key(Modifiers::NONE, key))
}

/// Names something that is only painted. It takes no clicks from the viewport under it.
fn name_for_screen_readers(ui: &Ui, rect: egui::Rect, role: Role, label: &str) {
    if !rect.is_positive() {
        return;
    }
    let is_enabled = true;
    ui.interact(rect, Id::unique(label), Sense::hover())
        .widget_info(|| WidgetInfo::labeled(role, is_enabled, label));
}
