//! The row of buttons at the foot of a dialog.

use egui::Ui;

/// Between a dialog's contents and its buttons, in points.
const GAP_ABOVE: f32 = 8.0;

/// Shows a button for each label, and gives the answer that goes with the one clicked.
pub fn button_row<A: Copy>(ui: &mut Ui, buttons: &[(&str, A)]) -> Option<A> {
    ui.add_space(GAP_ABOVE);
    let mut clicked = None;
    ui.horizontal(|ui| {
        for &(label, answer) in buttons {
            if ui.button(label).clicked() {
                clicked = Some(answer);
            }
        }
    });
    clicked
}

/// A row with one button. Says whether it was clicked.
pub fn only_button(ui: &mut Ui, label: &str) -> bool {
    button_row(ui, &[(label, ())]).is_some()
}

/// The answer to a dialog that offers things to pick from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Pick<T> {
    Chosen(T),
    Cancelled,
}
