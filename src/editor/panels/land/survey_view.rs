//! The picture of the board, with no carriage. It asks for frames only while tiles are arriving.

use super::viewpoint::Viewpoint;
use crate::files::Problem;
use crate::render::{Board, Camera, Survey};
use crate::ui::job::float_over;
use crate::ui::notices::problem_label;
use crate::ui::theme::to_color32;
use crate::ui::widgets::Viewport;
use crate::ui::{SceneryJob, Session};
use egui::emath::GuiRounding;
use egui::{Rect, Ui};

/// A longer frame counts as this long, so that a tile does not appear all at once after a rest.
const LONGEST_FRAME_SECS: f32 = 0.1;
/// More messages than this would hide the board.
const MOST_PROBLEMS_SHOWN: usize = 3;

#[derive(Default)]
pub struct SurveyView {
    board: Board,
    /// False until the board has been told what to show.
    is_set: bool,
    scenery_job: SceneryJob,
    viewport: Viewport,
}

impl SurveyView {
    /// The board, which knows where its tiles appear even with no adapter to draw them.
    pub fn board(&self) -> Option<&Board> {
        self.is_set.then_some(&self.board)
    }

    pub fn camera(&self) -> Option<Camera> {
        self.board().map(Board::camera)
    }

    /// Draws one frame.
    pub fn show(&mut self, ui: &Ui, rect: Rect, session: &Session, viewpoint: &Viewpoint) {
        let look = &session.preset.look;
        let background = to_color32(look.haze_colour);
        let rect = rect.round_to_pixels(ui.pixels_per_point());
        let seed = session.preset.seed;
        let Some(settings) = self.scenery_job.update(ui.ctx(), session, seed) else {
            return self.viewport.paint(ui, rect, background);
        };
        if session.graphics.as_ref().is_some_and(|it| !it.is_sound()) {
            // This gives back their memory.
            self.board = Board::default();
            self.viewport = Viewport::default();
        }
        let graphics = session.graphics.as_ref().filter(|it| it.is_sound());

        let pixels = Viewport::size_in_pixels(ui, rect);
        let full_size = pixels.map(|side| side as u32);
        let size = graphics.map_or(full_size, |it| it.render_size(pixels, session.quality()));
        let survey = Survey {
            centre: viewpoint.centre,
            offset: viewpoint.offset,
            tiles_high: viewpoint.tiles_high(),
        };
        self.board.set_survey(survey, &settings, look, size);
        self.is_set = true;
        let Some(graphics) = graphics else {
            return self.viewport.paint(ui, rect, background);
        };

        let frame_secs = ui.input(|input| input.stable_dt).min(LONGEST_FRAME_SECS);
        if self.board.advance(&graphics.renderer, frame_secs) {
            ui.ctx().request_repaint();
        }
        self.board.draw(&graphics.renderer);
        let look = &self.board.local_look(look);
        let view = &mut self.board.view;
        let no_vessels = None;
        if size == full_size && graphics.finish_in_place(ui, rect, view, look, no_vessels) {
            return;
        }
        let finished = view.finish(&graphics.renderer, look, no_vessels);
        self.viewport.set_texture(graphics, finished);
        self.viewport.paint(ui, rect, background);
    }

    /// Says why plants or tiles are missing, if any are.
    pub fn show_problems_over(&self, ui: &mut Ui, picture: Rect) {
        let problems = self.scenery_job.problems().chain(self.board.problem());
        let problems: Vec<&Problem> = problems.collect();
        if problems.is_empty() {
            return;
        }
        float_over(ui, picture, |ui| {
            for problem in problems.iter().take(MOST_PROBLEMS_SHOWN) {
                problem_label(ui, problem);
            }
            if problems.len() > MOST_PROBLEMS_SHOWN {
                ui.weak(format!(
                    "And {} more.",
                    problems.len() - MOST_PROBLEMS_SHOWN
                ));
            }
        });
    }
}
