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
            // An earlier "Saved" would seem to contradict a save that has just failed.
            if !problem.is_warning {
                self.confirmation.clear();
            }
            self.problems.retain(|known| *known != problem);
            self.problems.insert(0, problem);
            self.problems.truncate(MAX_PROBLEMS);
        }
    }

    /// Shows the latest confirmation, and under it any problems.
    pub fn show(&mut self, ui: &mut Ui) {
        // With nothing to say the line is still there, so that the panels above do not jump.
        if !self.confirmation.is_empty() || self.problems.is_empty() {
            ui.add(Label::new(RichText::new(&self.confirmation).weak()).truncate());
        }
        if self.problems.is_empty() {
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

#[cfg(test)]
mod tests {
    use super::*;
    use egui_kittest::Harness;
    use egui_kittest::kittest::Queryable;

    /// Which of "Saved" and "Broken" are on screen.
    fn shown(mut notices: Notices) -> [bool; 2] {
        let harness = Harness::new_ui(|ui| notices.show(ui));
        ["Saved", "Broken"].map(|text| harness.query_by_label(text).is_some())
    }

    #[test]
    fn an_old_error_does_not_hide_a_later_confirmation() {
        let mut notices = Notices::default();
        notices.report([Problem::new("Broken")]);
        notices.confirm("Saved");
        assert_eq!(shown(notices), [true, true]);
    }

    #[test]
    fn an_error_takes_the_place_of_an_earlier_confirmation() {
        let mut notices = Notices::default();
        notices.confirm("Saved");
        notices.report([Problem::new("Broken")]);
        assert_eq!(shown(notices), [false, true]);
    }
}
