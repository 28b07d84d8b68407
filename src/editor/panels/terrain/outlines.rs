//! Wire outlines of the shapes that the picture does not show, and picking shapes by a click.

use super::overlay::{Overlay, distance_to_path};
use crate::terrain::Field;
use egui::{Color32, Pos2, Stroke};

/// What is carved is outlined in a colour that no axis has.
const CARVED_COLOUR: Color32 = Color32::from_rgb(0xff, 0xa6, 0x3d);
const ADDED_COLOUR: Color32 = Color32::WHITE;
const SELECTED_WIDTH: f32 = 1.6;
const UNSELECTED_WIDTH: f32 = 1.0;
/// Faint enough that the selected outline stands out among a hamlet's many windows.
const UNSELECTED_OPACITY: f32 = 0.6;
/// A click this near to an outline, in points, picks its shape.
const PICK_DISTANCE: f32 = 5.0;
/// How far a click's ray is followed, in tiles. The camera is never this far from any shape.
const PICK_REACH: f32 = 12.0;

/// Outlines every carving shape, and the selected one of either kind.
pub fn paint_outlines(overlay: &Overlay, field: &Field, selected: usize) {
    let faint = Stroke::new(
        UNSELECTED_WIDTH,
        CARVED_COLOUR.gamma_multiply(UNSELECTED_OPACITY),
    );
    for index in carving_indices(field).filter(|&index| index != selected) {
        for path in outline(overlay, field, index) {
            overlay.painter.line(path, faint);
        }
    }
    if let Some(shape) = field.shapes.get(selected) {
        let colour = if shape.carve {
            CARVED_COLOUR
        } else {
            ADDED_COLOUR
        };
        let stroke = Stroke::new(SELECTED_WIDTH, colour);
        overlay.paint_edged_lines(&outline(overlay, field, selected), stroke);
    }
}

/// The carving shape whose outline is at a place on screen, or else the shape that is seen there.
pub fn shape_at(overlay: &Overlay, field: &Field, place: Pos2) -> Option<usize> {
    let mut nearest = None;
    let mut distance_to_beat = PICK_DISTANCE;
    for index in carving_indices(field) {
        for path in outline(overlay, field, index) {
            let distance = distance_to_path(place, &path);
            if distance < distance_to_beat {
                nearest = Some(index);
                distance_to_beat = distance;
            }
        }
    }
    nearest.or_else(|| {
        let ray = overlay.ray_through(place);
        let (_, shape_index) = field.raycast(ray.from, ray.direction, PICK_REACH)?;
        shape_index
    })
}

fn carving_indices(field: &Field) -> impl Iterator<Item = usize> {
    (0..field.shapes.len()).filter(|&index| field.shapes[index].carve)
}

fn outline(overlay: &Overlay, field: &Field, index: usize) -> Vec<Vec<Pos2>> {
    let wires = field.wires(index);
    wires.iter().map(|wire| overlay.path_of(wire)).collect()
}
