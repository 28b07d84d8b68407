//! Giving the selected system another name.

use crate::files::Problem;
use crate::preset::Preset;
use egui::text::{CCursor, CCursorRange};
use egui::{Key, Response, TextEdit, Ui};

/// A longer name would not fit in the list of systems.
const MAX_NAME_LETTERS: usize = 60;
/// In points. It leaves room for the buttons in a side panel of the usual width.
const FIELD_WIDTH: f32 = 140.0;

/// A name that is being typed. The preset does not change until it is accepted.
pub struct Renaming {
    old_name: String,
    typed: String,
    /// Why the name was refused, until it is edited.
    refusal: Option<Problem>,
    /// Whether the field is to take the keyboard, with all of its text selected.
    wants_focus: bool,
}

impl Renaming {
    pub fn new(old_name: &str) -> Self {
        Self {
            old_name: old_name.to_owned(),
            typed: old_name.to_owned(),
            refusal: None,
            wants_focus: true,
        }
    }

    /// Shows the field and its buttons. Gives itself back, unless it was accepted or given up.
    pub fn show(mut self, ui: &mut Ui, preset: &mut Preset) -> Option<Self> {
        if preset.lsystems.selected != self.old_name {
            return None;
        }
        let row = ui.horizontal_wrapped(|ui| {
            let field = self.name_field(ui);
            let was_left_by = |key| field.lost_focus() && ui.input(|input| input.key_pressed(key));
            let (by_enter, by_escape) = (was_left_by(Key::Enter), was_left_by(Key::Escape));
            let is_accepted = ui.button("OK").clicked() || by_enter;
            let is_cancelled = ui.button("Cancel").clicked() || by_escape;
            (is_accepted, is_cancelled)
        });
        let (is_accepted, is_cancelled) = row.inner;
        if is_cancelled {
            return None;
        }
        if is_accepted {
            ui.ctx().request_repaint();
            match preset.rename_system(&self.old_name, self.typed.trim()) {
                Ok(()) => return None,
                Err(problem) => self.refusal = Some(problem),
            }
            self.wants_focus = true;
        }
        if let Some(problem) = &self.refusal {
            let refusal = format!("Not renamed: {}.", problem.cause);
            ui.colored_label(ui.visuals().error_fg_color, refusal);
        }
        Some(self)
    }

    fn name_field(&mut self, ui: &mut Ui) -> Response {
        let label = ui.label("New name");
        let mut editor = TextEdit::singleline(&mut self.typed)
            .char_limit(MAX_NAME_LETTERS)
            .desired_width(FIELD_WIDTH)
            .show(ui);
        let field = editor.response.response.labelled_by(label.id);
        if field.changed() {
            self.refusal = None;
        }
        if std::mem::take(&mut self.wants_focus) {
            let whole_name = CCursorRange::two(CCursor::new(0), editor.galley.end());
            editor.state.cursor.set_char_range(Some(whole_name));
            editor.state.store(ui.ctx(), field.id);
            field.request_focus();
        }
        field
    }
}
