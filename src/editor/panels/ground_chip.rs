//! A ground as it is shown in a list: a swatch of its colour, and its name.

use crate::land::Ground;
use crate::ui::theme::to_color32;
use crate::ui::widgets::one_line;
use egui::{Atom, Button, Color32, IdSalt, Response, Stroke, StrokeKind, Ui, Vec2};

// These are in points.
const SWATCH_SIZE: Vec2 = Vec2::splat(12.0);
const SWATCH_CORNER_RADIUS: f32 = 3.0;

/// The colour by which a ground is known: its water's, if it is mostly that.
pub fn swatch_colour(ground: &Ground) -> Color32 {
    let is_mostly_water = ground.water > 0.5;
    to_color32(if is_mostly_water {
        ground.water_colour
    } else {
        ground.colour
    })
}

/// A button for a ground.
pub fn ground_chip(ui: &mut Ui, ground: &Ground, is_selected: bool) -> Response {
    let swatch_id = IdSalt::new("swatch");
    let contents = (Atom::custom(swatch_id, SWATCH_SIZE), one_line(&ground.name));
    let chip = Button::selectable(is_selected, contents).atom_ui(ui);
    if let Some(swatch) = chip.rect(swatch_id) {
        ui.painter().rect(
            swatch,
            SWATCH_CORNER_RADIUS,
            swatch_colour(ground),
            Stroke::new(1.0, ui.visuals().weak_text_color()),
            StrokeKind::Inside,
        );
    }
    chip.response
}
