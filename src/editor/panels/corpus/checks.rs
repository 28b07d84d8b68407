//! The "Checks" section of the controls: what is wrong with the symbols and the story.

use crate::files::Problem;
use crate::preset::Content;
use crate::shared::Shared;
use crate::ui::Session;
use crate::ui::job::Job;
use crate::ui::notices::problem_label;
use crate::ui::widgets::section;
use egui::Ui;

/// Every problem listed is laid out on every frame, so the rest are only counted.
const MAX_LISTED_PROBLEMS: usize = 100;

/// All that the result of the checks depends on.
#[derive(Clone, PartialEq)]
struct CheckRequest {
    content: Shared<Content>,
    /// The debugger's axiom, which is checked too.
    axiom: String,
    /// The names of the land's grounds, which conditions and variants should keep to.
    grounds: Vec<String>,
}

/// Runs the checks in the background after every edit, and lists what they find.
#[derive(Default)]
pub struct ChecksSection {
    problems: Job<CheckRequest, Vec<Problem>>,
}

impl ChecksSection {
    /// Draws the section. The checks run even while it is folded away.
    pub fn show(&mut self, ui: &mut Ui, session: &Session) {
        let request = CheckRequest {
            content: session.content(),
            axiom: session.preset.grammar.axiom.clone(),
            grounds: session
                .preset
                .land
                .ground_names()
                .map(str::to_owned)
                .collect(),
        };
        self.problems.request(ui.ctx(), request.clone(), || {
            move |_: &_| {
                let grounds = request.grounds.iter().map(String::as_str);
                Ok(request.content.check(Some(&request.axiom), grounds))
            }
        });
        section(ui, "Checks", |ui| match &self.problems.value {
            Some(problems) => list_problems(ui, problems),
            None => self.problems.show_status(ui),
        });
    }
}

/// Counts the problems, and lists them with the errors first.
fn list_problems(ui: &mut Ui, problems: &[Problem]) {
    if problems.is_empty() {
        ui.label("No problems in the symbols or the story.");
        return;
    }
    let (warnings, errors): (Vec<_>, Vec<_>) =
        problems.iter().partition(|problem| problem.is_warning);
    let error_count = errors.len();
    let warning_count = warnings.len();
    ui.label(format!("Errors: {error_count}. Warnings: {warning_count}."));
    for problem in errors.iter().chain(&warnings).take(MAX_LISTED_PROBLEMS) {
        problem_label(ui, problem);
    }
}
