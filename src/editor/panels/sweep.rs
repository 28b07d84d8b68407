//! The Sweep panel: one L-system drawn at several values of a constant, side by side, above curves
//! of the `let` values that follow from that constant. (A `let` line in a system's text names a
//! value that is worked out from its constants.)

use super::swept_constant::{default_sweep_range, sweep_constant};
use super::system_controls::{constant_sliders, pick_system};
use crate::editor::panel::{Panel, PanelEntry, Placement};
use crate::editor::panel_id::PanelId;
use crate::editor::workspace::Workspace;
use crate::export::PictureKind;
use crate::files::Problem;
use crate::lsystem::{LSystem, LSystemLibrary, sweep_curves, sweep_picture};
use crate::picture::Picture;
use crate::progress::Progress;
use crate::shared::Shared;
use crate::tuning::{Parameter, ParameterGroup, ParameterSpec};
use crate::ui::job::Job;
use crate::ui::theme::Ink;
use crate::ui::widgets::{Canvas, ParameterRows, choice_row, name_plot, plot, section};
use egui::Ui;
use egui_plot::{Corner, Legend, Line, VLine};

pub const ENTRY: PanelEntry = PanelEntry::new::<SweepPanel>(PanelId::SWEEP, Placement::Main);

/// The share of the panel's height that the curves have, until their edge is dragged.
const CURVES_HEIGHT_SHARE: f32 = 0.48;
/// Curves that go beyond this get a plot apart from those that do not. It lies between the sizes
/// of ratios, which are near 1, and of angles in degrees, which would flatten them on one axis.
const LARGE_VALUE: f64 = 5.0;
/// Plots go one above another rather than be narrower than this, in points.
const MIN_PLOT_WIDTH: f32 = 240.0;
const LINE_WIDTH: f32 = 2.0;
/// For the upright line. Curves take the inks in order, so only a fourth curve shares this one.
const UPRIGHT_LINE_INK: Ink = Ink::Purple;

#[derive(Default)]
struct SweepPanel {
    swept: Job<SweepInputs, SweepOutput>,
    canvas: Canvas,
}

/// Everything that the drawings and the curves depend on.
#[derive(Clone, PartialEq)]
struct SweepInputs {
    lsystems: LSystemLibrary,
    world_seed: u64,
}

struct SweepOutput {
    /// The drawings, side by side.
    picture: Shared<Picture>,
    curves: Vec<LetCurve>,
}

/// How one of the system's `let` values changes with the swept constant.
struct LetCurve {
    name: String,
    /// Each is a value of the constant, and the `let` value that it gives.
    points: Vec<[f64; 2]>,
}

impl SweepInputs {
    fn draw(&self, progress: &Progress) -> Result<SweepOutput, Problem> {
        let picture = sweep_picture(&self.lsystems, self.world_seed, progress)?;
        let curves = sweep_curves(&self.lsystems)
            .into_iter()
            .map(|(name, points)| LetCurve { name, points })
            .collect();
        Ok(SweepOutput {
            picture: Shared::new(picture),
            curves,
        })
    }
}

impl LetCurve {
    fn has_large_values(&self) -> bool {
        self.points
            .iter()
            .any(|[_, value]| value.abs() > LARGE_VALUE)
    }
}

impl Panel for SweepPanel {
    fn show(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        let preset = &workspace.session.preset;
        let inputs = SweepInputs {
            lsystems: preset.lsystems.clone(),
            world_seed: preset.seed,
        };
        self.swept.request(ui.ctx(), inputs.clone(), || {
            move |progress: &Progress| inputs.draw(progress)
        });

        let swept = self.swept.value.as_ref();
        if let Some(swept) = swept
            && !swept.curves.is_empty()
        {
            egui::Panel::bottom("sweep curves")
                .resizable(true)
                .default_size(ui.available_height() * CURVES_HEIGHT_SHARE)
                .show(ui, |ui| show_curves(ui, &swept.curves, &preset.lsystems));
        }
        let shown = self.canvas.show(ui, swept.map(|swept| &swept.picture));
        self.swept.show_status_over(ui, shown.response.rect);
    }

    fn controls(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        let lsystems = &mut workspace.session.preset.lsystems;
        let default_system = LSystemLibrary::default().sweep.system;
        if let Some(chosen) = pick_system(ui, lsystems, &lsystems.sweep.system, &default_system) {
            sweep_constant(lsystems, &chosen, None);
        }

        let system_name = lsystems.sweep.system.clone();
        let Ok(system) = lsystems.parse_system(&system_name, &[]) else {
            return;
        };
        if let Some(chosen) = pick_constant(ui, &system, &lsystems.sweep.constant) {
            sweep_constant(lsystems, &system_name, Some(&chosen));
        }
        range_sliders(ui, lsystems, &system);
        lsystems.sweep.edit_only(&mut ParameterRows(ui), &["count"]);
        section(ui, "Constants", |ui| {
            constant_sliders(ui, lsystems, &system_name, &system);
        });
        ui.add_space(6.0);
        ui.weak(
            "The curves are the system's “let” values. \
             The upright line marks the constant's own value.",
        );
    }

    fn picture_kind(&self) -> Option<PictureKind> {
        Some(PictureKind::Sweep)
    }
}

/// A row that lists a system's constants. Gives the name newly chosen.
fn pick_constant(ui: &mut Ui, system: &LSystem, current: &str) -> Option<String> {
    let spec = ParameterSpec::new("constant", "The constant that changes.");
    let names = system
        .constants
        .iter()
        .map(|constant| constant.name.as_str());
    let first_name = names.clone().next().unwrap_or_default();
    choice_row(ui, &spec, names, current, first_name)
}

/// Sliders for the two ends of the sweep, within the range that the swept constant declares.
fn range_sliders(ui: &mut Ui, lsystems: &mut LSystemLibrary, system: &LSystem) {
    let sweep = &mut lsystems.sweep;
    let swept = system
        .constants
        .iter()
        .find(|constant| constant.name == sweep.constant);
    let Some(constant) = swept else {
        return;
    };
    let [min, max] = constant.range;
    let [default_from, default_to] = default_sweep_range(&constant.name, constant.range);
    let from_spec = ParameterSpec::new("from", "The value at the left.").with_range(min, max, "");
    sweep
        .from
        .edit(&default_from, &from_spec, &mut ParameterRows(ui));
    let to_spec = ParameterSpec::new("to", "The value at the right.").with_range(min, max, "");
    sweep.to.edit(&default_to, &to_spec, &mut ParameterRows(ui));
}

/// Plots the curves with large values first, and the rest beside or under them.
fn show_curves(ui: &mut Ui, curves: &[LetCurve], lsystems: &LSystemLibrary) {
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
