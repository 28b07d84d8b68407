//! One character's memory: what it is given to start with, and what the expansion added.

use crate::grammar::{Character, key};
use crate::ui::widgets::{cell, icon_button};
use egui::{RichText, TextEdit, Ui};

/// Editing a remembered trait makes it a given one.
pub fn show(
    ui: &mut Ui,
    given: &mut Character,
    remembered: Option<&Character>,
    new_name: &mut String,
) {
    let mut all = remembered.cloned().unwrap_or_default();
    all.extend(given.clone());
    let width = ui.available_width();
    for (name, mut rule) in all.clone().into_iter().take(100) {
        ui.horizontal(|ui| {
            let is_given = given.contains_key(&name);
            let text = RichText::new(&name).small();
            let label = cell(ui, width * 0.44, |ui| {
                ui.label(if is_given { text.strong() } else { text })
            });
            if ui
                .add(
                    TextEdit::singleline(&mut rule)
                        .id(ui.scope_id().with(&name))
                        .desired_width(width * 0.56 - 46.0),
                )
                .labelled_by(label.id)
                .changed()
            {
                given.insert(name.clone(), rule);
            }
            if icon_button(ui, "×", &format!("Let the grammar choose {name}"), is_given) {
                given.remove(&name);
            }
        });
    }
    ui.horizontal(|ui| {
        ui.add(
            TextEdit::singleline(new_name)
                .hint_text("Trait to add")
                .desired_width(width * 0.44 - 8.0),
        );
        if icon_button(ui, "+", "Add this trait", !new_name.trim().is_empty()) {
            given.insert(key(&std::mem::take(new_name)), String::new());
        }
        if ui
            .add_enabled(all != *given, egui::Button::new("Keep"))
            .on_hover_text("Start every expansion with these traits.")
            .clicked()
        {
            *given = all;
        }
        if ui
            .add_enabled(!given.is_empty(), egui::Button::new("Forget"))
            .on_hover_text("Start every expansion with none.")
            .clicked()
        {
            given.clear();
        }
    });
}
