//! The native windows round the editor and the game.

use super::commands::Command;
use super::desk::Desk;
use super::play::Play;
use super::widgets::Graphics;
use super::{Editor, Opening, job};
use crate::files::{Problem, data_folder};
use crate::preset::{Content, Preset};
use crate::render::Gpu;
use egui::{Event, Ui, ViewportBuilder, ViewportCommand};
use std::time::{Duration, Instant};

const NO_DISPLAY: &str = "Start it from a desktop, or under \"xvfb-run\" (on Debian or Ubuntu, scripts/run installs what a window needs). \
    Without one, preset, render, mesh, lsystem, text, check and simulate still work";

/// A press gets a frame to itself. Otherwise, on a slow adapter, a slider would miss a tap that ends in the frame in
/// which it began, and a drag would include the movement that led up to it.
fn events_for_one_frame(events: &[Event]) -> usize {
    let press = events
        .iter()
        .position(|event| matches!(event, Event::PointerButton { pressed: true, .. }));
    press.map_or(events.len(), |press| press.max(1))
}

struct Window<F> {
    show: F,
    ctx: egui::Context,
    /// Events put off until the next frame.
    deferred: Vec<Event>,
}

impl<F: FnMut(&mut Ui)> eframe::App for Window<F> {
    fn ui(&mut self, ui: &mut Ui, _: &mut eframe::Frame) {
        (self.show)(ui);
    }

    fn raw_input_hook(&mut self, ctx: &egui::Context, input: &mut egui::RawInput) {
        input.events.splice(..0, self.deferred.drain(..));
        self.deferred = input.events.split_off(events_for_one_frame(&input.events));
        if !self.deferred.is_empty() {
            ctx.request_repaint();
        }
    }

    fn clear_color(&self, visuals: &egui::Visuals) -> [f32; 4] {
        visuals.panel_fill.to_normalized_gamma_f32()
    }

    /// Gives cancelled exports a moment to take away their temporary files.
    fn on_exit(&mut self) {
        let start = Instant::now();
        while job::is_busy(&self.ctx) && start.elapsed() < Duration::from_secs(1) {
            std::thread::sleep(Duration::from_millis(10));
        }
    }
}

fn open<F: FnMut(&mut Ui) + 'static>(
    preset: Preset,
    start: impl FnOnce(Desk) -> F,
) -> Result<(), Problem> {
    let viewport = ViewportBuilder::default()
        .with_title("Concrete Earth")
        .with_app_id("concrete-earth")
        .with_inner_size([1280.0, 720.0])
        .with_min_inner_size([480.0, 360.0])
        .with_drag_and_drop(true);
    // Dithering costs a software adapter dearly, and the renderer does its own.
    let options = eframe::NativeOptions {
        viewport,
        dithering: false,
        ..Default::default()
    };
    let ran = eframe::run_native(
        "concrete-earth",
        options,
        Box::new(|creation| {
            let (ctx, graphics) = (
                &creation.egui_ctx,
                creation.wgpu_render_state.clone().map(Graphics::new),
            );
            Ok(Box::new(Window {
                show: start(Desk::new(ctx, preset, graphics, data_folder())),
                ctx: ctx.clone(),
                deferred: Vec::new(),
            }))
        }),
    );
    ran.map_err(|error| match error {
        eframe::Error::Wgpu(_) => Problem::new(format!(
            "no graphics adapter can draw in a window. {}",
            Gpu::ADVICE
        )),
        _ => Problem::new(format!(
            "there is no display to open a window on. {NO_DISPLAY}"
        )),
    })
}

pub fn open_editor(opening: Opening) -> Result<(), Problem> {
    open(opening.preset.clone(), |desk| {
        let mut editor = Editor::new(desk, opening);
        move |ui: &mut Ui| editor.ui(ui)
    })
}

pub fn open_game(preset: Preset) -> Result<(), Problem> {
    Content::load(&preset.grammar)?;
    open(preset, |mut desk| {
        let mut play = Play::new(&mut desk, "journey.json");
        move |ui: &mut Ui| {
            let ctx = &ui.ctx().clone();
            desk.begin_frame(ctx);
            if !desk.notices.problems.is_empty() {
                egui::Panel::bottom("problems").show(ui, |ui| desk.notices.ui(ui));
            }
            play.show(ui, &mut desk, true);
            if std::mem::take(&mut desk.commands).contains(&Command::LeaveGame) {
                ctx.send_viewport_cmd(ViewportCommand::Close);
            }
            desk.end_frame(ctx);
        }
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_press_is_parted_from_the_move_before_it_and_the_release_after() {
        let (pos, moved) = (egui::Pos2::ZERO, Event::PointerMoved(egui::Pos2::ZERO));
        let button = |pressed| Event::PointerButton {
            pos,
            button: egui::PointerButton::Primary,
            pressed,
            modifiers: Default::default(),
        };
        let events = [
            moved.clone(),
            moved.clone(),
            button(true),
            button(false),
            moved,
        ];
        assert_eq!(
            [0, 2, 3].map(|start| events_for_one_frame(&events[start..])),
            [2, 1, 2]
        );
    }
}
