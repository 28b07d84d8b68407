//! Plots of how a system's `let` values change with the swept constant.

use crate::lsystem::{LSystemLibrary, sweep_curves};
use crate::ui::theme::Ink;
use crate::ui::widgets::{name_plot, plot};
use egui::Ui;
use egui_plot::{Corner, Legend, Line, VLine};

/// Curves that go beyond this get a plot apart from those that do not. It lies between the sizes
/// of ratios, which are near 1, and of angles in degrees, which would flatten them on one axis.
const LARGE_VALUE: f64 = 5.0;
/// Plots go one above another rather than be narrower than this, in points.
const MIN_PLOT_WIDTH: f32 = 240.0;
const LINE_WIDTH: f32 = 2.0;
/// For the upright line. Curves take the inks in order, so only a fourth curve shares this one.
const UPRIGHT_LINE_INK: Ink = Ink::Purple;

/// How one of the system's `let` values changes with the swept constant.
pub struct LetCurve {
    name: String,
    /// Each is a value of the constant, and the `let` value that it gives.
    points: Vec<[f64; 2]>,
}

impl LetCurve {
    /// One for each `let` of the swept system.
    pub fn all(lsystems: &LSystemLibrary) -> Vec<Self> {
        let curves = sweep_curves(lsystems).into_iter();
        curves.map(|(name, points)| Self { name, points }).collect()
    }

    fn has_large_values(&self) -> bool {
        self.points
            .iter()
            .any(|[_, value]| value.abs() > LARGE_VALUE)
    }
}

/// Plots the curves with large values first, and the rest beside or under them.
pub fn show_curves(ui: &mut Ui, curves: &[LetCurve], lsystems: &LSystemLibrary) {
    let (large, small): (Vec<_>, Vec<_>) =
        curves.iter().partition(|curve| curve.has_large_values());
    let mut groups = vec![large, small];
    groups.retain(|group| !group.is_empty());

    // The bundled `zamir` system, an arterial tree after Zamir (2001), spells his α in Latin.
    let axis_label = match lsystems.sweep.constant.as_str() {
        "alpha" => "α",
        name => name,
    };
    let marked_value = unswept_value(lsystems);
    let plot_count = groups.len() as f32;
    if ui.available_width() < plot_count * MIN_PLOT_WIDTH {
        let gaps = (plot_count - 1.0) * ui.spacing().item_spacing.y;
        let height = (ui.available_height() - gaps) / plot_count;
        for group in groups {
            plot_curves(ui, &group, axis_label, marked_value, height);
        }
        return;
    }
    let height = ui.available_height();
    ui.columns(groups.len(), |columns| {
        for (column, group) in columns.iter_mut().zip(groups) {
            plot_curves(column, &group, axis_label, marked_value, height);
        }
    });
}

/// The value that the swept constant has everywhere but in the sweep.
fn unswept_value(lsystems: &LSystemLibrary) -> Option<f64> {
    let system = lsystems.parse_system(&lsystems.sweep.system, &[]).ok()?;
    system.values.get(&lsystems.sweep.constant).copied()
}

/// One plot of at least one curve, with an upright line where the constant is `marked_value`.
fn plot_curves(
    ui: &mut Ui,
    curves: &[&LetCurve],
    axis_label: &str,
    marked_value: Option<f64>,
    height: f32,
) {
    let mut lines = Vec::new();
    for (index, curve) in curves.iter().enumerate() {
        let line = Line::new(&curve.name, curve.points.clone());
        lines.push(
            line.color(Ink::for_series(index).colour(ui))
                .width(LINE_WIDTH),
        );
    }
    let upright_line_colour = UPRIGHT_LINE_INK.colour(ui);
    // No curve is in two plots, so the name of the first tells egui which plot this is.
    let plot_id = &curves[0].name;
    let shown = plot(plot_id, height)
        .legend(Legend::default().position(Corner::RightBottom))
        .include_y(0.0)
        .x_axis_label(axis_label)
        .show(ui, |plot| {
            for line in lines {
                plot.line(line);
            }
            if let Some(value) = marked_value {
                plot.vline(
                    VLine::new("", value)
                        .color(upright_line_colour)
                        .width(LINE_WIDTH),
                );
            }
        });
    let names: Vec<_> = curves.iter().map(|curve| curve.name.as_str()).collect();
    name_plot(
        &shown.response,
        &format!("{} against {axis_label}", names.join(", ")),
    );
}
