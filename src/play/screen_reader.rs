//! What a screen reader is given beyond the widgets' own labels.
//!
//! Text is asked for through closures, which are called only while a screen reader is listening.

use egui::accesskit::Live;
use egui::{Rect, Response, Role, Sense, Ui, Vec2, WidgetInfo};

/// Has a text read out whenever it changes. A screen has one of these, which holds all its news,
/// because several would be read in no set order.
pub fn announce(ui: &Ui, text: impl FnOnce() -> String) {
    let rect = Rect::from_min_size(ui.max_rect().min, Vec2::ZERO);
    let response = ui.interact(rect, ui.scope_id().with("announcement"), Sense::hover());
    response.widget_info(|| WidgetInfo::new(Role::Status));
    ui.ctx().accesskit_node_builder(response.id, |node| {
        node.set_label(text());
        node.set_live(Live::Polite);
    });
}

/// Gives a widget more to be read after its label.
pub fn describe(response: &Response, text: impl FnOnce() -> String) {
    response.ctx.accesskit_node_builder(response.id, |node| {
        let text = text();
        if !text.is_empty() {
            node.set_description(text);
        }
    });
}

/// Joins the parts that are not empty, with a full stop after any that needs one for its pause.
pub fn sentences(parts: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let mut sentences = Vec::new();
    for part in parts {
        let part = part.as_ref().trim();
        if part.ends_with(char::is_alphanumeric) {
            sentences.push(format!("{part}."));
        } else if !part.is_empty() {
            sentences.push(part.to_owned());
        }
    }
    sentences.join(" ")
}
