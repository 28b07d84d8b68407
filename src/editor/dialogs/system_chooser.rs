//! The list from which one of a Fractint file's many L-systems is chosen.

use super::buttons::{Pick, only_button};
use crate::lsystem::LSystemEntry;
use egui::{Button, Label, RichText, Ui};

/// In points. A longer list scrolls.
const LIST_HEIGHT: f32 = 320.0;
const ROW_HEIGHT: f32 = 20.0;

/// Gives the position of the entry clicked. One that cannot be read is greyed out, and says why.
pub fn show(ui: &mut Ui, entries: &[LSystemEntry]) -> Option<Pick<usize>> {
    ui.heading("Choose an entry");
    let mut answer = None;
    egui::ScrollArea::vertical()
        .max_height(LIST_HEIGHT)
        .auto_shrink([false, true])
        .show_rows(ui, ROW_HEIGHT, entries.len(), |ui, visible_rows| {
            for index in visible_rows {
                if ui.horizontal(|ui| row(ui, &entries[index])).inner {
                    answer = Some(Pick::Chosen(index));
                }
            }
        });
    if only_button(ui, "Cancel") {
        return Some(Pick::Cancelled);
    }
    answer
}

/// Says whether the entry was clicked.
fn row(ui: &mut Ui, entry: &LSystemEntry) -> bool {
    let button = ui.add_enabled(entry.source.is_ok(), Button::new(&entry.name));
    if let Err(problem) = &entry.source {
        let cause = Label::new(RichText::new(&problem.cause).weak()).truncate();
        ui.add(cause).on_hover_text(problem.to_string());
    }
    button.clicked()
}
