//! Messages at the foot of the window. Problems stay until they are dismissed.

use super::theme::ROW_HEIGHT;
use crate::files::Problem;
use egui::{Color32, Label, RichText, Ui};

/// Beyond this many problems, the oldest are forgotten.
const MAX_PROBLEMS: usize = 100;
/// A longer list scrolls, so that it cannot crowd out the panels.
const MAX_VISIBLE_LINES: usize = 5;

/// What the window has to tell the user.
#[derive(Default)]
pub struct Notices {
    /// Newest first.
    pub problems: Vec<Problem>,
    /// The latest confirmation, such as that a file was saved.
    confirmation: String,
}

/// The theme's colour for an error or for a warning.
pub fn problem_colour(ui: &Ui, problem: &Problem) -> Color32 {
    if problem.is_warning {
        ui.visuals().warn_fg_color
    } else {
        ui.visuals().error_fg_color
    }
}

/// A problem in its colour, as text that can be copied.
pub fn problem_label(ui: &mut Ui, problem: &Problem) {
    let text = RichText::new(problem.to_string()).color(problem_colour(ui, problem));
    ui.add(Label::new(text).wrap().selectable(true));
}

impl Notices {
    /// Says that something has worked, in place of the last such message.
    pub fn confirm(&mut self, confirmation: impl Into<String>) {
        self.confirmation = confirmation.into();
    }

    /// Adds problems to the list. One that is there already moves to the top.
    pub fn report(&mut self, problems: impl IntoIterator<Item = Problem>) {
        for problem in problems {
            self.problems.retain(|known| *known != problem);
            self.problems.insert(0, problem);
            self.problems.truncate(MAX_PROBLEMS);
        }
    }

    /// Shows the problems, or if there are none the latest confirmation.
    pub fn show(&mut self, ui: &mut Ui) {
        if self.problems.is_empty() {
            ui.add(Label::new(RichText::new(&self.confirmation).weak()).truncate());
            return;
        }
        ui.horizontal_top(|ui| {
            if ui.button("Dismiss").clicked() {
                self.problems.clear();
                ui.ctx().request_repaint();
            }
            self.show_problems(ui);
        });
    }

    fn show_problems(&self, ui: &mut Ui) {
        // One line to spare, since a long message wraps.
        let lines = (self.problems.len() + 1).min(MAX_VISIBLE_LINES);
        let height = ROW_HEIGHT * lines as f32;
        let list = egui::ScrollArea::vertical()
            .min_scrolled_height(height)
            .max_height(height)
            .auto_shrink([false, true]);
        list.show(ui, |ui| {
            ui.vertical(|ui| {
                for problem in &self.problems {
                    problem_label(ui, problem);
                }
            });
        });
    }
}
