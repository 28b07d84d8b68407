//! The field for what the driver sees of a ground or a landmark.

use egui::{TextEdit, Ui};

/// A field under its name, as wide as the panel, which grows with its text.
pub fn description_field(ui: &mut Ui, description: &mut String, help: &str) {
    let label = ui.label("Description").on_hover_text(help);
    let field = TextEdit::multiline(description)
        .hint_text(help)
        .desired_rows(1)
        .desired_width(f32::INFINITY);
    ui.add(field).labelled_by(label.id);
}
