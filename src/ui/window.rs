//! The native window that holds either the editor or the game.

use super::job;
use super::session::Session;
use super::widgets::Graphics;
use crate::files::{Problem, ProblemKind, data_folder};
use crate::preset::Preset;
use crate::render::Gpu;
use egui::{Event, Ui, ViewportBuilder};
use std::time::{Duration, Instant};

/// In points.
const OPENING_SIZE: [f32; 2] = [1280.0, 720.0];
const SMALLEST_SIZE: [f32; 2] = [480.0, 360.0];

/// How long cancelled exports get, at exit, to take away their temporary files.
const CLEAN_UP_TIME: Duration = Duration::from_secs(1);
const CLEAN_UP_POLL: Duration = Duration::from_millis(10);

const NO_DISPLAY_ADVICE: &str = "Start it from a desktop, or under \"xvfb-run\" (on Debian or \
    Ubuntu, scripts/run installs what a window needs). Without one, preset, render, mesh, \
    lsystem, text, check and simulate still work";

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

/// Opens a window on a preset, and returns when it is closed.
pub fn open<C: WindowContent + 'static>(
    preset: Preset,
    make_content: impl FnOnce(Session) -> C,
) -> Result<(), Problem> {
    let viewport = ViewportBuilder::default()
        .with_title("Concrete Earth")
        .with_app_id("concrete-earth")
        .with_inner_size(OPENING_SIZE)
        .with_min_inner_size(SMALLEST_SIZE)
        .with_drag_and_drop(true);
    let options = eframe::NativeOptions {
        viewport,
        // egui's dithering costs a software adapter dearly.
        dithering: false,
        ..Default::default()
    };
    let create: eframe::AppCreator = Box::new(|creation| {
        let ctx = &creation.egui_ctx;
        #[cfg(feature = "internals")]
        super::widget_report::install_if_asked(ctx);
        let graphics = creation.wgpu_render_state.clone().map(Graphics::new);
        let mut session = Session::new(ctx, preset, graphics, data_folder());
        session.native_window = creation.winit_window().cloned();
        Ok(Box::new(Window {
            content: make_content(session),
            ctx: ctx.clone(),
            deferred_events: Vec::new(),
        }))
    });
    eframe::run_native("concrete-earth", options, create).map_err(explain)
}

fn explain(error: eframe::Error) -> Problem {
    let cause = match error {
        eframe::Error::Wgpu(_) => {
            format!(
                "no graphics adapter can draw in a window. {}",
                Gpu::NO_ADAPTER_ADVICE
            )
        }
        _ => format!("there is no display to open a window on. {NO_DISPLAY_ADVICE}"),
    };
    Problem::new(cause).of_kind(ProblemKind::Graphics)
}

struct Window<C> {
    content: C,
    ctx: egui::Context,
    /// Input put off until the next frame.
    deferred_events: Vec<Event>,
}

impl<C: WindowContent> eframe::App for Window<C> {
    fn ui(&mut self, ui: &mut Ui, _: &mut eframe::Frame) {
        self.content.ui(ui);
    }

    fn logic(&mut self, ctx: &egui::Context, _: &mut eframe::Frame) {
        self.content.before_frame(ctx);
    }

    fn raw_input_hook(&mut self, ctx: &egui::Context, input: &mut egui::RawInput) {
        let mut events = std::mem::take(&mut self.deferred_events);
        events.append(&mut input.events);
        self.deferred_events = events.split_off(events_for_one_frame(&events));
        input.events = events;
        if !self.deferred_events.is_empty() {
            ctx.request_repaint();
        }
    }

    fn clear_color(&self, visuals: &egui::Visuals) -> [f32; 4] {
        visuals.panel_fill.to_normalized_gamma_f32()
    }

    fn on_exit(&mut self) {
        self.content.keep_work();
        let start = Instant::now();
        while job::is_busy(&self.ctx) && start.elapsed() < CLEAN_UP_TIME {
            std::thread::sleep(CLEAN_UP_POLL);
        }
    }
}

/// How many of the waiting events this frame should take.
///
/// A press gets a frame to itself. Otherwise, on a slow adapter, a slider would miss a tap that
/// ends in the frame in which it began, and a drag would include the movement that led up to it.
fn events_for_one_frame(events: &[Event]) -> usize {
    let is_press = |event: &Event| matches!(event, Event::PointerButton { pressed: true, .. });
    match events.iter().position(is_press) {
        None => events.len(),
        Some(0) => 1,
        Some(events_before_press) => events_before_press,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_press_is_parted_from_the_move_before_it_and_the_release_after() {
        let moved = || Event::PointerMoved(egui::Pos2::ZERO);
        let button = |pressed| Event::PointerButton {
            pos: egui::Pos2::ZERO,
            button: egui::PointerButton::Primary,
            pressed,
            modifiers: Default::default(),
        };
        let events = [moved(), moved(), button(true), button(false), moved()];
        assert_eq!(events_for_one_frame(&events), 2);
        assert_eq!(events_for_one_frame(&events[2..]), 1);
        assert_eq!(events_for_one_frame(&events[3..]), 2);
    }
}
