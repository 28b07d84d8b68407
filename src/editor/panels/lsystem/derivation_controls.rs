//! Controls for how far the selected system is derived, and a plot of how its string grows.
//!
//! A *step* rewrites the whole string once, and the labels call it a generation. A *rule
//! application* rewrites one module within a step.

use super::derived::{DerivationJob, DerivedSystem};
use crate::lsystem::{LSystem, LSystemLibrary, MAX_STEPS};
use crate::tuning::{Parameter, ParameterSpec};
use crate::ui::theme::Ink;
use crate::ui::widgets::{ParameterRows, icon_button, name_plot, plot};
use egui::Ui;
use egui_plot::Line;

/// The slider of steps reaches at least this far, however few steps a system declares.
const MIN_SLIDER_END: u32 = 20;
/// Running through every rule application of the last step takes this long, unless that would be
/// slower than `MIN_APPLICATIONS_PER_SEC`.
const RUN_SECS: f64 = 20.0;
const MIN_APPLICATIONS_PER_SEC: f64 = 3.0;

const PLOT_HEIGHT: f32 = 130.0;
const PLOT_LINE_WIDTH: f32 = 2.0;
const PLOT_INK: Ink = Ink::Green;

/// Sets the number of steps, and goes through the last of them one rule application at a time.
pub fn derivation_controls(
    ui: &mut Ui,
    lsystems: &mut LSystemLibrary,
    derivation: &mut DerivationJob,
) {
    let Some(derived) = derivation.latest() else {
        return;
    };
    let system_name = lsystems.selected.clone();
    let mut overrides = lsystems.overrides(&system_name);
    // The derived system has any override in its steps, so the text is read again for its own.
    let declared_steps = lsystems
        .source(&system_name)
        .and_then(|text| LSystem::parse(&text, &overrides.constants))
        .map_or(derived.system.steps, |system| system.steps);

    let steps_before = overrides.steps.unwrap_or(declared_steps);
    let mut steps = steps_before;
    steps_slider(ui, &mut steps, declared_steps);
    ui.horizontal(|ui| step_buttons(ui, &mut steps));
    if steps != steps_before {
        // The preset holds only what differs from the system's text.
        overrides.steps = (steps != declared_steps).then_some(steps);
        lsystems.set_overrides(&system_name, overrides);
        // Another step is now the last, and it is shown whole.
        derivation.application_stepper.step = None;
    }

    ui.weak("One rule application at a time, in the last generation:");
    let applications = derived.total_applications;
    let applications_per_sec = (applications as f64 / RUN_SECS).max(MIN_APPLICATIONS_PER_SEC);
    let stepper = &mut derivation.application_stepper;
    stepper.show(ui, "application", applications, applications_per_sec);
}

fn steps_slider(ui: &mut Ui, steps: &mut u32, declared_steps: u32) {
    // Most strings grow exponentially, so a slider that ran to `MAX_STEPS` would be useless along
    // nearly all of its length. The buttons go further, and the slider's end follows them.
    let half_as_many_again = declared_steps * 3 / 2;
    let slider_end = half_as_many_again
        .max(MIN_SLIDER_END)
        .max(*steps)
        .min(MAX_STEPS);
    let help = "How many generations are derived.";
    let spec = ParameterSpec::new("steps", help).with_range(0.0, slider_end.into(), "steps");
    steps.edit(&declared_steps, &spec, &mut ParameterRows(ui));
}

fn step_buttons(ui: &mut Ui, steps: &mut u32) {
    if icon_button(ui, "◀", "Previous generation", *steps > 0) {
        *steps -= 1;
    }
    if icon_button(ui, "▶", "Next generation", *steps < MAX_STEPS) {
        *steps += 1;
    }
    ui.weak("a whole generation");
}

/// Plots the length of the string after each step, from the axiom at step 0.
pub fn module_count_plot(ui: &mut Ui, derived: &DerivedSystem) {
    let module_counts = derived.derivation.module_counts.iter();
    let points: Vec<[f64; 2]> = module_counts
        .enumerate()
        .map(|(step, &count)| [step as f64, count as f64])
        .collect();
    let line = Line::new("modules", points)
        .color(PLOT_INK.colour(ui))
        .width(PLOT_LINE_WIDTH);
    let shown = plot("sizes", PLOT_HEIGHT)
        .include_y(0.0)
        .show(ui, |plot| plot.line(line));
    name_plot(&shown.response, "Modules after each step");
}
