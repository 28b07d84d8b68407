//! The few things that move over the board: `smoke`, `birds` and drifting `ash`.
//!
//! Each is a function of the seed, the place and the time, so nothing is kept between frames. They
//! are painted flat, on a `sketch` that lies over the finished picture, and so cost no 3D frame.

mod ash;
mod birds;
mod sketch;
mod smoke;

#[cfg(test)]
mod tests;

use crate::land::Land;
use crate::preset::{Look, Preset};
use crate::render::Board;
use egui::{Mesh, Rect, Ui};
use sketch::Sketch;

/// While something moves, it is painted this often. It all moves slowly enough for that.
const FRAME_SECS: f32 = 1.0 / 12.0;
/// The moment that a still shows.
const STILL_SECS: f64 = 0.0;

/// What moves over one picture of the board.
pub struct Ambience<'a> {
    board: &'a Board,
    land: Land<'a>,
    look: Look,
    picture: Rect,
}

impl<'a> Ambience<'a> {
    /// `seed` is the journey's.
    pub fn new(board: &'a Board, preset: &'a Preset, seed: u64, picture: Rect) -> Self {
        Self {
            board,
            land: preset.board(seed),
            look: board.local_look(&preset.look),
            picture,
        }
    }

    /// Paints this frame, and asks for the next when something will have moved.
    pub fn show(&self, ui: &Ui, reduced_motion: bool) {
        let painter = ui.painter_at(self.picture);
        if reduced_motion {
            painter.add(self.still());
            return;
        }
        let (mesh, wait_secs) = self.frame(ui.input(|input| input.time));
        painter.add(mesh);
        if let Some(wait_secs) = wait_secs
            && ui.input(|input| input.focused)
        {
            ui.ctx().request_repaint_after_secs(wait_secs);
        }
    }

    /// Only the smoke, standing still. Birds that hung in the air would look wrong.
    pub fn still(&self) -> Mesh {
        let mut sketch = self.sketch();
        smoke::draw(&mut sketch, self.board.chimneys(), &self.look, STILL_SECS);
        sketch.mesh
    }

    /// What is in view at a time, and how long it will do for. With no limit, it does for ever.
    fn frame(&self, now_secs: f64) -> (Mesh, Option<f32>) {
        let mut sketch = self.sketch();
        smoke::draw(&mut sketch, self.board.chimneys(), &self.look, now_secs);
        ash::draw(&mut sketch, now_secs);
        let secs_to_next_flock = birds::draw(&mut sketch, now_secs);
        let wait_secs = if sketch.mesh.is_empty() {
            secs_to_next_flock.map(|secs| secs.max(FRAME_SECS))
        } else {
            Some(FRAME_SECS)
        };
        (sketch.mesh, wait_secs)
    }

    fn sketch(&self) -> Sketch<'_> {
        Sketch {
            land: self.land,
            centre: self.board.centre(),
            ground_height: self.board.mean_level(),
            camera: self.board.camera(),
            picture: self.picture,
            mesh: Mesh::default(),
        }
    }
}
