//! Buttons that go through a process one step at a time, as on a media player.

use super::basic::icon_button;
use egui::{Button, DragValue, Ui, vec2};

/// Wide enough for both "Run" and "Pause", so that nothing moves when the label changes.
const RUN_BUTTON_WIDTH: f32 = 48.0;
/// However fast the steps go by, frames come no oftener than this.
const SHORTEST_FRAME_SECS: f32 = 0.03;
/// Dragging the counter this many points goes from the first step to the last.
const FULL_DRAG_LENGTH: f64 = 300.0;
/// In steps for each point, so that a short process is not too stiff to drag through.
const SLOWEST_DRAG_SPEED: f64 = 0.05;

/// When, and from which step, running began.
#[derive(Clone, Copy)]
struct RunStart {
    time_secs: f64,
    step: usize,
}

/// Steps through `0..=last` by buttons, or by itself.
#[derive(Default)]
pub struct Stepper {
    /// `None` is the end, and stays the end when the process grows longer.
    pub step: Option<usize>,
    running_from: Option<RunStart>,
}

impl Stepper {
    /// `noun` is what a step is called in the controls' names.
    pub fn show(&mut self, ui: &mut Ui, noun: &str, last: usize, steps_per_sec: f64) {
        let now_secs = ui.input(|input| input.time);
        let mut step = self.step.unwrap_or(last).min(last);
        if let Some(start) = self.running_from {
            let steps_run = ((now_secs - start.time_secs) * steps_per_sec) as usize;
            step = start.step.saturating_add(steps_run).min(last);
            if step == last {
                self.running_from = None;
            }
            let step_secs = 1.0 / steps_per_sec as f32;
            ui.ctx()
                .request_repaint_after_secs(step_secs.max(SHORTEST_FRAME_SECS));
        }
        ui.horizontal_wrapped(|ui| {
            self.jump_buttons(ui, noun, &mut step, last);
            self.run_button(ui, &mut step, last, now_secs);
            let drag_speed = (last as f64 / FULL_DRAG_LENGTH).max(SLOWEST_DRAG_SPEED);
            ui.add(DragValue::new(&mut step).range(0..=last).speed(drag_speed))
                .accessible_name(format!("Current {noun}"));
            ui.weak(format!("of {last}"));
        });
        self.step = (step < last).then_some(step);
    }

    fn jump_buttons(&mut self, ui: &mut Ui, noun: &str, step: &mut usize, last: usize) {
        let jumps = [
            ("|◀", "First", 0),
            ("◀", "Previous", step.saturating_sub(1)),
            ("▶", "Next", (*step + 1).min(last)),
            ("▶|", "Last", last),
        ];
        for (sign, name, target) in jumps {
            let goes_somewhere = target != *step;
            if icon_button(ui, sign, &format!("{name} {noun}"), goes_somewhere) {
                *step = target;
                self.running_from = None;
            }
        }
    }

    fn run_button(&mut self, ui: &mut Ui, step: &mut usize, last: usize, now_secs: f64) {
        let is_running = self.running_from.is_some();
        let label = if is_running { "Pause" } else { "Run" };
        let button = Button::new(label).min_size(vec2(RUN_BUTTON_WIDTH, 0.0));
        if !ui.add_enabled(last > 0, button).clicked() {
            return;
        }
        if *step == last {
            *step = 0;
        }
        let start = RunStart {
            time_secs: now_secs,
            step: *step,
        };
        self.running_from = (!is_running).then_some(start);
    }
}
