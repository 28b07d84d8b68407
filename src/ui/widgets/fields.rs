//! Text fields for values that are not text.

use egui::{Id, Response, TextEdit, Ui};
use std::hash::{BuildHasher, RandomState};

const SEED_FIELD_WIDTH: f32 = 96.0;
/// A rolled seed is below this, so that it is short enough to tell to someone.
const ROLLED_SEED_LIMIT: u64 = 1_000_000;

/// A field that shows a value's text, and gives the new text in a frame in which it was edited.
///
/// What is typed stays while the field has the focus, valid or not. Otherwise nobody could get
/// from one valid value to another through an invalid one.
pub fn parsed_field(
    ui: &mut Ui,
    id: Id,
    value_text: String,
    width: f32,
) -> (Response, Option<String>) {
    let has_focus = ui.memory(|memory| memory.has_focus(id));
    let mut text = match ui.data(|data| data.get_temp::<String>(id)) {
        Some(being_typed) if has_focus => being_typed,
        _ => value_text,
    };
    let response = ui.add(TextEdit::singleline(&mut text).id(id).desired_width(width));
    ui.data_mut(|data| data.insert_temp(id, text.clone()));
    let edited = response.changed().then_some(text);
    (response, edited)
}

/// A seed, with a button that rolls a new one. It cannot be dragged, since a slip of the mouse
/// would lose a world.
pub fn seed_field(ui: &mut Ui, label: &str, seed: &mut u64) {
    let name = ui
        .label(label)
        .on_hover_text("The number from which the whole world follows.");
    let id = Id::unique(("seed", label));
    let (field, edited) = parsed_field(ui, id, seed.to_string(), SEED_FIELD_WIDTH);
    field.labelled_by(name.id);
    if let Some(Ok(typed)) = edited.map(|text| text.trim().parse()) {
        *seed = typed;
    }
    if ui
        .button("Roll")
        .on_hover_text("Take a new seed at random.")
        .clicked()
    {
        // Each new hasher has a random key.
        *seed = RandomState::new().hash_one(*seed) % ROLLED_SEED_LIMIT;
    }
}
