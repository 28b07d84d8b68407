//! What a window asks of the editor or the game.

use egui::Ui;

/// What fills a window.
pub trait WindowContent {
    /// Draws one frame.
    fn ui(&mut self, ui: &mut Ui);

    /// Runs before each frame, and also while the window is minimised and draws none.
    fn before_frame(&mut self, _ctx: &egui::Context) {}

    /// Puts unsaved work where the next start will find it. The window is about to go without
    /// being able to ask, as when the system ends the program or the graphics device is lost.
    fn keep_work(&mut self) {}
}
