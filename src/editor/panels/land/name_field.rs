//! The field in which a ground or a region is renamed.

use crate::files::Problem;
use egui::{Key, TextEdit, Ui};

/// A longer name would not fit in the lists.
const MAX_NAME_LETTERS: usize = 40;

/// A name changes only once it is entered, since a ground's name decides where its patches lie.
#[derive(Default)]
pub struct NameField {
    /// What has been typed, while the field has the keyboard.
    typed: Option<String>,
    /// The name that stayed, and why the one entered in its place was refused.
    refusal: Option<(String, Problem)>,
}

impl NameField {
    /// Shows `name`. When another is entered, or the field is left, `rename` is given it.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        name: &str,
        rename: impl FnOnce(&str) -> Result<(), Problem>,
    ) {
        let mut text = self.typed.take().unwrap_or_else(|| name.to_owned());
        let row = ui.horizontal(|ui| {
            let label = ui.label("Name");
            let field = TextEdit::singleline(&mut text)
                .char_limit(MAX_NAME_LETTERS.max(name.chars().count()))
                .desired_width(f32::INFINITY);
            ui.add(field).labelled_by(label.id)
        });
        let field = row.inner;
        let is_given_up = ui.input(|input| input.key_pressed(Key::Escape));
        if field.has_focus() {
            self.typed = Some(text);
            self.refusal = None;
        } else if field.lost_focus() && !is_given_up && text != name {
            let problem = rename(text.trim()).err();
            self.refusal = problem.map(|problem| (name.to_owned(), problem));
            ui.ctx().request_repaint();
        }

        self.refusal.take_if(|(kept_name, _)| kept_name != name);
        if let Some((_, problem)) = &self.refusal {
            let refusal = format!("Not renamed: {}.", problem.cause);
            ui.colored_label(ui.visuals().error_fg_color, refusal);
        }
    }
}
