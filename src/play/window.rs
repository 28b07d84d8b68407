//! The game alone in a window.

use super::command::GameHost;
use super::game_view::GameView;
use super::save_file::PLAY_SAVE_NAME;
use crate::files::Problem;
use crate::preset::{Content, Preset};
use crate::ui::Session;
use crate::ui::window::{self, WindowContent};
use egui::{Key, Modifiers, Ui, ViewportCommand};

/// Plays a preset's game, and returns when the window is closed.
pub fn open_game(preset: Preset) -> Result<(), Problem> {
    // Broken corpora are refused here, since this window has no way to mend them.
    Content::load(&preset.grammar)?;
    window::open(preset, |mut session| GameWindow {
        game: GameView::new(&mut session, PLAY_SAVE_NAME, GameHost::OwnWindow),
        session,
    })
}

struct GameWindow {
    session: Session,
    game: GameView,
}

impl WindowContent for GameWindow {
    fn ui(&mut self, ui: &mut Ui) {
        let ctx = ui.ctx().clone();
        self.session.begin_frame(&ctx);
        if !self.session.notices.problems.is_empty() {
            egui::Panel::bottom("problems").show(ui, |ui| self.session.notices.show(ui));
        }
        let is_quitting = ctx.input_mut(|input| input.consume_key(Modifiers::COMMAND, Key::Q));
        self.game.show(ui, &mut self.session);
        if self.game.take_leave_request() || is_quitting {
            ctx.send_viewport_cmd(ViewportCommand::Close);
        }
        self.session.end_frame(&ctx);
    }
}
