//! Messages at the foot of the window. Problems stay until they are dismissed.

use crate::files::Problem;
use egui::{Color32, Ui};

const MAX_PROBLEMS: usize = 100;

#[derive(Default)]
pub struct Notices {
    pub problems: Vec<Problem>,
    news: String,
}

pub fn problem_colour(ui: &Ui, problem: &Problem) -> Color32 {
    if problem.is_warning {
        ui.visuals().warn_fg_color
    } else {
        ui.visuals().error_fg_color
    }
}

pub fn problem_label(ui: &mut Ui, problem: &Problem) {
    ui.add(
        egui::Label::new(
            egui::RichText::new(problem.to_string()).color(problem_colour(ui, problem)),
        )
        .wrap()
        .selectable(true),
    );
}

impl Notices {
    pub fn tell(&mut self, news: impl Into<String>) {
        self.news = news.into();
    }

    pub fn problems(&mut self, problems: impl IntoIterator<Item = Problem>) {
        for problem in problems {
            self.problems.retain(|known| *known != problem);
            self.problems.insert(0, problem);
            self.problems.truncate(MAX_PROBLEMS);
        }
    }

    pub fn ui(&mut self, ui: &mut Ui) {
        if self.problems.is_empty() {
            ui.add(egui::Label::new(egui::RichText::new(&self.news).weak()).truncate());
            return;
        }
        ui.horizontal_top(|ui| {
            if ui.button("Dismiss").clicked() {
                self.problems.clear();
                ui.ctx().request_repaint();
            }
            let height = 20.0 * (self.problems.len() + 1).min(5) as f32;
            egui::ScrollArea::vertical()
                .min_scrolled_height(height)
                .max_height(height)
                .auto_shrink([false, true])
                .show(ui, |ui| {
                    ui.vertical(|ui| {
                        self.problems
                            .iter()
                            .for_each(|problem| problem_label(ui, problem))
                    });
                });
        });
    }
}
