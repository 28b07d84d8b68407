//! Plots how the error in the enclosed area falls as the grid gets finer.
//!
//! Both axes are logarithmic, so the slope of a curve shows the order of its method. `egui_plot`
//! is given the logarithms as plain coordinates, and the axis labels turn them back into numbers.

use super::inputs::SquaresInputs;
use crate::files::Problem;
use crate::preset::Preset;
use crate::progress::Progress;
use crate::terrain::area_errors;
use crate::ui::job::Job;
use crate::ui::theme::Ink;
use crate::ui::widgets::{name_plot, plot};
use egui::{Color32, Context, Ui};
use egui_plot::{Corner, GridMark, Legend, Line, VLine, uniform_grid_spacer};

/// Smaller errors are plotted as this one, since an error of zero has no logarithm.
const SMALLEST_PLOTTED_ERROR: f64 = 1e-9;
/// The steps between fine, medium and bold grid lines. One step is a doubling of the resolution,
/// or a tenfold error, and there are no lines between those.
const GRID_STEPS: [f64; 3] = [1.0, 1.0, 1.0];
const LINE_WIDTH: f32 = 2.0;
const MIDPOINTS_INK: Ink = Ink::Orange;
const INTERPOLATED_INK: Ink = Ink::Green;

/// The plot, and the job that measures its points.
#[derive(Default)]
pub struct AreaErrorPlot {
    curves: Job<SquaresInputs, ErrorCurves>,
}

/// For each way of cutting a cell's edges, points of log₂ resolution and log₁₀ error.
#[derive(Clone, Default)]
struct ErrorCurves {
    midpoints: Vec<[f64; 2]>,
    interpolated: Vec<[f64; 2]>,
}

impl AreaErrorPlot {
    /// Fills the rest of `ui`. An upright line marks the preset's own resolution.
    pub fn show(&mut self, ui: &mut Ui, preset: &Preset) {
        self.update(ui.ctx(), preset);
        ui.strong("Area error against resolution");

        let curves = self.curves.value.clone().unwrap_or_default();
        let midpoints = Line::new("midpoints", curves.midpoints).color(MIDPOINTS_INK.colour(ui));
        let interpolated =
            Line::new("interpolated", curves.interpolated).color(INTERPOLATED_INK.colour(ui));
        let log_resolution = f64::from(preset.squares.resolution).log2();
        let shown = plot("area error", ui.available_height())
            .legend(Legend::default().position(Corner::LeftBottom))
            .x_grid_spacer(uniform_grid_spacer(|_| GRID_STEPS))
            .y_grid_spacer(uniform_grid_spacer(|_| GRID_STEPS))
            .x_axis_formatter(|mark, _| label_if_whole(mark, mark.value.exp2().to_string()))
            .y_axis_formatter(|mark, _| label_if_whole(mark, format!("1e{}", mark.value)))
            .x_axis_label("cells")
            // The coordinates under the pointer would be shown as logarithms.
            .show_x(false)
            .show_y(false)
            .show(ui, |plot| {
                plot.line(midpoints.width(LINE_WIDTH));
                plot.line(interpolated.width(LINE_WIDTH));
                plot.vline(VLine::new("", log_resolution).color(Color32::GRAY));
            });
        name_plot(&shown.response, "area error against resolution");
    }

    fn update(&mut self, ctx: &Context, preset: &Preset) {
        let mut inputs = SquaresInputs::of(preset);
        // The curves have resolutions of their own, so moving that slider must not restart the job.
        inputs.squares.resolution = 1;
        self.curves.request(ctx, inputs.clone(), || {
            move |progress: &Progress| measure_curves(&inputs, progress)
        });
    }
}

fn measure_curves(inputs: &SquaresInputs, progress: &Progress) -> Result<ErrorCurves, Problem> {
    let errors = area_errors(&inputs.squares, &inputs.terrain, inputs.seed, progress)?;
    let mut curves = ErrorCurves::default();
    for [resolution, midpoints_error, interpolated_error] in errors {
        let plotted = |error: f64| [resolution.log2(), error.max(SMALLEST_PLOTTED_ERROR).log10()];
        curves.midpoints.push(plotted(midpoints_error));
        curves.interpolated.push(plotted(interpolated_error));
    }
    Ok(curves)
}

/// Leaves a mark on an axis without its label unless it stands at a whole power.
fn label_if_whole(mark: GridMark, label: String) -> String {
    if mark.value.fract() == 0.0 {
        label
    } else {
        String::new()
    }
}
