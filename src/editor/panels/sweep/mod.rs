//! The Sweep panel: one L-system drawn at several values of a constant, side by side, above curves
//! of the `let` values that follow from that constant. (A `let` line in a system's text names a
//! value that is worked out from its constants.)

mod curves;
mod inputs;
mod row_view;

use super::dimensions::{DimensionSwitch, Dimensions};
use super::system_controls::{constant_sliders, pick_system};
use crate::editor::panel::{Panel, PanelEntry, Placement};
use crate::editor::panel_id::PanelId;
use crate::editor::workspace::Workspace;
use crate::export::PictureKind;
use crate::lsystem::{LSystem, LSystemLibrary, default_sweep_range, sweep_constant, sweep_picture};
use crate::picture::Picture;
use crate::progress::Progress;
use crate::shared::Shared;
use crate::tuning::{Parameter, ParameterGroup, ParameterSpec};
use crate::ui::job::Job;
use crate::ui::widgets::{Canvas, ParameterRows, choice_row, section};
use curves::{LetCurve, show_curves};
use egui::Ui;
use inputs::SweepInputs;
use row_view::RowView;

pub const ENTRY: PanelEntry = PanelEntry::new::<SweepPanel>(PanelId::SWEEP, Placement::Main);

/// The share of the panel's height that the curves have, until their edge is dragged.
const CURVES_HEIGHT_SHARE: f32 = 0.48;
/// The same under lit plants, which are more worth looking at.
const CURVES_HEIGHT_SHARE_IN_3D: f32 = 0.3;

#[derive(Default)]
struct SweepPanel {
    dimensions: DimensionSwitch,
    curves: Job<LSystemLibrary, Vec<LetCurve>>,
    /// The flat drawings, side by side.
    drawings: Job<SweepInputs, Shared<Picture>>,
    canvas: Canvas,
    row: RowView,
}

impl SweepPanel {
    /// Takes the foot of `ui`, if the system has any `let` values.
    fn show_curves(&mut self, ui: &mut Ui, lsystems: &LSystemLibrary) {
        self.curves.request(ui.ctx(), lsystems.clone(), || {
            let lsystems = lsystems.clone();
            move |_: &Progress| {
                // While the system has a fault, the last good curves stay, as the picture does.
                lsystems.parse_system(&lsystems.sweep.system, &[])?;
                Ok(LetCurve::all(&lsystems))
            }
        });
        if let Some(curves) = &self.curves.value
            && !curves.is_empty()
        {
            // Each picture remembers its own edge.
            let (name, share) = match self.dimensions.current() {
                Dimensions::Flat => ("sweep curves", CURVES_HEIGHT_SHARE),
                Dimensions::Solid => ("sweep curves in 3D", CURVES_HEIGHT_SHARE_IN_3D),
            };
            egui::Panel::bottom(name)
                .resizable(true)
                .default_size(ui.available_height() * share)
                .show(ui, |ui| show_curves(ui, curves, lsystems));
        }
    }

    fn show_drawings(&mut self, ui: &mut Ui, inputs: SweepInputs) {
        self.drawings.request(ui.ctx(), inputs.clone(), || {
            move |progress: &Progress| {
                sweep_picture(&inputs.lsystems, inputs.world_seed, progress).map(Shared::new)
            }
        });
        let shown = self.canvas.show(ui, self.drawings.value.as_ref());
        self.drawings.show_status_over(ui, shown.response.rect);
    }
}

impl Panel for SweepPanel {
    fn show(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        let session = &mut workspace.session;
        let lsystems = &session.preset.lsystems;
        if let Ok(system) = lsystems.parse_system(&lsystems.sweep.system, &[]) {
            self.dimensions.follow(&system);
        }
        ui.horizontal(|ui| self.dimensions.show(ui));
        self.show_curves(ui, lsystems);

        let inputs = SweepInputs {
            lsystems: lsystems.clone(),
            world_seed: session.preset.seed,
        };
        match self.dimensions.current() {
            Dimensions::Flat => self.show_drawings(ui, inputs),
            Dimensions::Solid => self.row.show(ui, session, inputs),
        }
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
        match self.dimensions.current() {
            Dimensions::Flat => Some(PictureKind::Sweep),
            Dimensions::Solid => Some(PictureKind::PlantSweep),
        }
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
