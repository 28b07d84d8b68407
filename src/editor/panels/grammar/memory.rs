//! One character's memory, as a table of traits such as `SURNAME` = "Tolstoy".
//!
//! A trait is either *given*, so that every expansion starts with it, or only *remembered* from the
//! expansion on screen. Given ones have a brighter name. To edit a remembered trait gives it.

use crate::grammar::{CharacterMemory, symbol_key};
use crate::ui::widgets::{cell, icon_button};
use egui::{Button, RichText, TextEdit, Ui};

/// Every row is laid out on every frame, so a grammar that stores more has the rest left out.
const MAX_LISTED_TRAITS: usize = 100;
/// How a row's width is shared between a trait's name and its value.
const NAME_SHARE: f32 = 0.44;
const VALUE_SHARE: f32 = 0.56;
/// What a value's field leaves, out of its share, for the "×" button and the gaps, in points.
const REMOVE_BUTTON_SPACE: f32 = 46.0;
/// What the field for a new name leaves for its own margins, in points.
const NAME_FIELD_MARGINS: f32 = 8.0;

/// The table for one character.
#[derive(Default)]
pub struct MemoryEditor {
    /// What has been typed into "Trait to add".
    new_trait_name: String,
}

impl MemoryEditor {
    /// `remembered` is the character as the expansion on screen left it, if there is one yet.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        given: &mut CharacterMemory,
        remembered: Option<&CharacterMemory>,
    ) {
        // The given traits win, so that typing shows before the next expansion has arrived.
        let mut listed = remembered.cloned().unwrap_or_default();
        listed.extend(given.clone());

        let row_width = ui.available_width();
        for (name, value) in listed.iter().take(MAX_LISTED_TRAITS) {
            ui.horizontal(|ui| trait_row(ui, name, value, given, row_width));
        }
        ui.horizontal_wrapped(|ui| {
            self.new_trait_field(ui, given, row_width);
            keep_and_forget_buttons(ui, given, listed);
        });
    }

    fn new_trait_field(&mut self, ui: &mut Ui, given: &mut CharacterMemory, row_width: f32) {
        let field = TextEdit::singleline(&mut self.new_trait_name)
            .hint_text("Trait to add")
            .desired_width(row_width * NAME_SHARE - NAME_FIELD_MARGINS);
        ui.add(field).accessible_name("Trait to add");
        let has_name = !self.new_trait_name.trim().is_empty();
        if icon_button(ui, "+", "Add this trait", has_name) {
            given.insert(symbol_key(&self.new_trait_name), String::new());
            self.new_trait_name.clear();
        }
    }
}

fn trait_row(ui: &mut Ui, name: &str, value: &str, given: &mut CharacterMemory, row_width: f32) {
    let is_given = given.contains_key(name);
    let mut name_text = RichText::new(name).small();
    if is_given {
        name_text = name_text.strong();
    }
    let label = cell(ui, row_width * NAME_SHARE, |ui| ui.label(name_text));

    let mut value = value.to_owned();
    // Typing can add or remove other traits. An id made from the name keeps the cursor in this one.
    let field = TextEdit::singleline(&mut value)
        .id(ui.scope_id().with(name))
        .desired_width(row_width * VALUE_SHARE - REMOVE_BUTTON_SPACE);
    let field = ui.add(field).labelled_by(label.id);
    if field.changed() {
        given.insert(name.to_owned(), value);
    }

    if icon_button(ui, "×", &format!("Let the grammar choose {name}"), is_given) {
        given.remove(name);
    }
}

fn keep_and_forget_buttons(ui: &mut Ui, given: &mut CharacterMemory, listed: CharacterMemory) {
    let keep = ui
        .add_enabled(listed != *given, Button::new("Keep"))
        .on_hover_text("Start every expansion with these traits.");
    if keep.clicked() {
        *given = listed;
    }
    let forget = ui
        .add_enabled(!given.is_empty(), Button::new("Forget"))
        .on_hover_text("Start every expansion with none.");
    if forget.clicked() {
        given.clear();
    }
}
