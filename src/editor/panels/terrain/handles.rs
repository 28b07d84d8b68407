//! The dots in the viewport by which one end of a thorn or a bank is dragged.
//!
//! A shape's *points* are places in the tile. Sizes on screen are in egui's units.

use super::overlay::Overlay;
use crate::terrain::{MAX_REACH, Shape};
use egui::{Color32, CursorIcon, Id, Pos2, Rect, Response, Role, Sense, Stroke, Ui, WidgetInfo};
use glam::{Vec3, vec3};

/// With more shapes than this only the selected one has handles, or they would hide the tile.
const MAX_SHAPES_WITH_HANDLES: usize = 12;
/// The square in which a handle can be grabbed. It is larger than the dot, to be easy to hit.
const GRAB_SIZE: egui::Vec2 = egui::Vec2::splat(18.0);
const DOT_RADIUS: f32 = 5.5;
const HOVERED_DOT_RADIUS: f32 = 7.5;
const UNSELECTED_DOT_GREY: Color32 = Color32::from_gray(215);
/// Keeps a pale dot visible against pale ground.
const DOT_BORDER: Stroke = Stroke {
    width: 1.5,
    color: Color32::BLACK,
};
/// How far a handle can be dragged from the landmark's origin, along each axis.
const MAX_REACH_TILES: Vec3 = Vec3::splat(MAX_REACH);

/// Shows handles on shapes that are measured from `origin`. Dragging a handle moves that point of
/// its shape, and selects the shape.
pub fn show_handles(
    ui: &Ui,
    overlay: &Overlay,
    origin: Vec3,
    shapes: &mut [Shape],
    selected_shape: &mut usize,
) {
    let is_crowded = shapes.len() > MAX_SHAPES_WITH_HANDLES;

    for (index, shape) in shapes.iter_mut().enumerate() {
        let is_selected = index == *selected_shape;
        if is_crowded && !is_selected {
            continue;
        }
        let handles = shape.geometry.handles();
        // A shape with only one point is moved by the gizmo.
        if handles.len() == 1 {
            continue;
        }
        let dot_colour = if is_selected {
            overlay.glow
        } else {
            UNSELECTED_DOT_GREY
        };
        for (point_name, point) in handles {
            let label = format!("Shape {} {point_name}", index + 1);
            let centre = overlay.on_screen(origin + *point);
            let handle = show_handle(ui, overlay, centre, dot_colour, &label);
            if handle.dragged() {
                *selected_shape = index;
                if let Some(moved) = dragged_point(overlay, origin, *point, handle.drag_delta()) {
                    *point = moved;
                    ui.ctx().request_repaint();
                }
            }
        }
    }
}

/// One dot that can be dragged. The label is its tooltip, and its name to egui and screen readers.
fn show_handle(ui: &Ui, overlay: &Overlay, centre: Pos2, fill: Color32, label: &str) -> Response {
    let grab_rect = Rect::from_center_size(centre, GRAB_SIZE).intersect(overlay.rect);
    let handle = ui
        .interact(grab_rect, Id::unique(label), Sense::DRAG)
        .on_hover_cursor(CursorIcon::Grab);
    let is_enabled = true;
    handle.widget_info(|| WidgetInfo::labeled(Role::Button, is_enabled, label));
    let radius = if handle.hovered() {
        HOVERED_DOT_RADIUS
    } else {
        DOT_RADIUS
    };
    overlay.painter.circle(centre, radius, fill, DOT_BORDER);
    handle.on_hover_text(label)
}

/// Where a point, measured from `origin`, goes when its handle is dragged across the screen. It
/// keeps its depth, and so moves in the plane that faces the camera. `None` if it stays put.
fn dragged_point(overlay: &Overlay, origin: Vec3, point: Vec3, drag: egui::Vec2) -> Option<Vec3> {
    // Projected positions are shares of the viewport's width and height, and a depth.
    let projected_drag = drag / overlay.rect.size();
    if projected_drag == egui::Vec2::ZERO {
        return None;
    }
    let camera = &overlay.camera;
    let projected_from = camera.project(origin + point);
    let projected_to = projected_from + vec3(projected_drag.x, projected_drag.y, 0.0);
    let moved = point + camera.unproject(projected_to) - camera.unproject(projected_from);
    if !moved.is_finite() {
        return None;
    }
    Some(moved.clamp(-MAX_REACH_TILES, MAX_REACH_TILES))
}
