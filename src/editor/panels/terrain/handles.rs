//! What is drawn over the viewport: handles on composed shapes, and the plane of the slice.

use crate::preset::Preset;
use crate::render::Camera;
use crate::terrain::{Field, Squares, SquaresField};
use crate::ui::theme::colour;
use egui::{Color32, Pos2, Rect, Stroke, Ui, vec2};
use glam::{Vec3, dvec2, vec3};

/// With more shapes than this, only the selected one has handles.
const MOST_WITH_HANDLES: usize = 12;
const SLICE_CELLS: usize = 48;

pub fn show(ui: &mut Ui, rect: Rect, preset: &mut Preset, selected: &mut usize) {
    let (camera, painter, glow) = (
        Camera::orbiting(&preset.view, rect.aspect_ratio()),
        ui.painter_at(rect),
        colour(preset.look.palette.glow),
    );
    let on_screen = |point: Vec3| rect.lerp_inside(camera.project(point).truncate().to_array());
    if preset.view.slice_plane {
        let is_slice = preset.squares.slice_point(dvec2(0.0, 0.0)).is_some();
        let squares = Squares {
            field: if is_slice {
                preset.squares.field
            } else {
                SquaresField::Horizontal
            },
            ..preset.squares.clone()
        };
        let place = |at| on_screen(squares.slice_point(at).unwrap_or_default());
        let corners: Vec<Pos2> = [(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0)]
            .map(|(x, y)| place(dvec2(x, y)))
            .into();
        painter.add(egui::Shape::convex_polygon(
            corners,
            glow.gamma_multiply(0.12),
            Stroke::new(1.0, glow),
        ));
        let grid = squares.sample(&preset.terrain, preset.seed, SLICE_CELLS);
        painter.extend(
            grid.cells(grid.isovalue, true)
                .flat_map(|cell| cell.segments)
                .map(|ends| egui::Shape::line_segment(ends.map(place), Stroke::new(2.0, glow))),
        );
    }
    let Some(composed) = preset.terrain.composed_index() else {
        return;
    };
    let origin = Field::new(&preset.terrain, preset.seed).origin();
    let shapes = &mut preset.terrain.composed[composed].shapes;
    let are_few = shapes.len() <= MOST_WITH_HANDLES;
    for (index, shape) in shapes.iter_mut().enumerate() {
        let (handles, is_selected) = (shape.geometry.handles(), index == *selected);
        if is_selected {
            painter.line(
                handles
                    .iter()
                    .map(|handle| on_screen(origin + *handle.1))
                    .collect(),
                Stroke::new(1.0, glow),
            );
        }
        for (name, point) in handles.into_iter().filter(|_| are_few || is_selected) {
            let (at, label) = (
                on_screen(origin + *point),
                format!("Shape {} {name}", index + 1),
            );
            let response = ui
                .interact(
                    Rect::from_center_size(at, vec2(18.0, 18.0)).intersect(rect),
                    egui::Id::unique(&label),
                    egui::Sense::DRAG,
                )
                .on_hover_cursor(egui::CursorIcon::Grab);
            response.widget_info(|| egui::WidgetInfo::labeled(egui::Role::Button, true, &label));
            if response.dragged() {
                // It moves in the plane that faces the camera.
                let (from, shift) = (
                    camera.project(origin + *point),
                    response.drag_delta() / rect.size(),
                );
                let moved = *point + camera.unproject(from + vec3(shift.x, shift.y, 0.0))
                    - camera.unproject(from);
                if shift != egui::Vec2::ZERO && moved.is_finite() {
                    *point = moved.clamp(Vec3::NEG_ONE, Vec3::ONE);
                    ui.ctx().request_repaint();
                }
                *selected = index;
            }
            painter.circle(
                at,
                if response.hovered() { 7.5 } else { 5.5 },
                if is_selected {
                    glow
                } else {
                    Color32::from_gray(215)
                },
                Stroke::new(1.5, Color32::BLACK),
            );
            response.on_hover_text(label);
        }
    }
}
