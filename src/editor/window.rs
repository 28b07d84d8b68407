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

    /// A slider ignores a tap that begins and ends within one frame, as it easily does on a slow adapter.
    fn raw_input_hook(&mut self, ctx: &egui::Context, input: &mut egui::RawInput) {
        input.events.splice(..0, self.deferred.drain(..));
        let press = input.events.iter().position(|event| matches!(event, Event::PointerButton { pressed: true, .. }));
        if let Some(press) = press.filter(|press| press + 1 < input.events.len()) {
            self.deferred = input.events.split_off(press + 1);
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

fn open<F: FnMut(&mut Ui) + 'static>(preset: Preset, start: impl FnOnce(Desk) -> F) -> Result<(), Problem> {
    let viewport = ViewportBuilder::default()
        .with_title("Concrete Earth")
        .with_app_id("concrete-earth")
        .with_inner_size([1280.0, 720.0])
        .with_min_inner_size([480.0, 360.0])
        .with_drag_and_drop(true);
    // Dithering costs a software adapter dearly, and the renderer does its own.
    let options = eframe::NativeOptions { viewport, dithering: false, ..Default::default() };
    let ran = eframe::run_native(
        "concrete-earth",
        options,
        Box::new(|creation| {
            let (ctx, graphics) = (&creation.egui_ctx, creation.wgpu_render_state.clone().map(Graphics::new));
            Ok(Box::new(Window {
                show: start(Desk::new(ctx, preset, graphics, data_folder())),
                ctx: ctx.clone(),
                deferred: Vec::new(),
            }))
        }),
    );
    ran.map_err(|error| match error {
        eframe::Error::Wgpu(_) => Problem::new(format!("no graphics adapter can draw in a window. {}", Gpu::ADVICE)),
        _ => Problem::new(format!("there is no display to open a window on. {NO_DISPLAY}")),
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
