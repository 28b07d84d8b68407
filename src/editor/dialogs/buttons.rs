//! The row of buttons at the foot of a dialog.

use egui::{Event, Key, Ui};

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

/// The same for a question. Enter gives the first answer, which must be one that loses nothing.
pub fn answer_row<A: Copy>(ui: &mut Ui, buttons: &[(&str, A)]) -> Option<A> {
    // Where the keyboard has moved to another button, Enter clicks that one instead.
    let clicked = button_row(ui, buttons);
    // A key that is still held from the dialog before must not answer this one.
    let is_enter = |event: &Event| {
        matches!(
            event,
            Event::Key {
                key: Key::Enter,
                pressed: true,
                repeat: false,
                ..
            }
        )
    };
    let is_entered = ui.input(|input| input.events.iter().any(is_enter));
    let (_label, default_answer) = buttons.first()?;
    clicked.or(is_entered.then_some(*default_answer))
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
