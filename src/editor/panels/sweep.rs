//! One system at several values of a constant, with curves of what follows from it.

use super::lsystem::{constants, pick_system};
use crate::editor::panel::{Panel, PanelEntry, Placement};
use crate::editor::panel_id::PanelId;
use crate::editor::workspace::Workspace;
use crate::export::PictureKind;
use crate::lsystem::{LSystems, sweep_curves, sweep_picture};
use crate::picture::Picture;
use crate::shared::Shared;
use crate::tuning::{Group, Parameter, Spec};
use crate::ui::job::Job;
use crate::ui::theme::ink;
use crate::ui::widgets::{Canvas, Rows, pick, plot, section};
use egui::Ui;
use egui_plot::{Line, VLine};

type Curves = Vec<(String, Vec<[f64; 2]>)>;

#[derive(Default)]
pub struct SweepPanel {
    swept: Job<(LSystems, u64), (Shared<Picture>, Curves)>,
    canvas: Canvas,
}

/// Sweeps a constant across its whole range, or as the preset usually does if it is the usual one.
pub fn sweep_constant(lsystems: &mut LSystems, system: &str, constant: Option<&str>) {
    let declared = lsystems
        .system(system, &[])
        .map(|system| system.constants)
        .unwrap_or_default();
    let (sweep, usual) = (&mut lsystems.sweep, LSystems::default().sweep);
    system.clone_into(&mut sweep.system);
    if let Some(chosen) = declared
        .iter()
        .find(|known| Some(&*known.name) == constant)
        .or(declared.first())
    {
        [sweep.from, sweep.to] = if chosen.name == usual.constant {
            [usual.from, usual.to]
        } else {
            chosen.range
        };
        sweep.constant.clone_from(&chosen.name);
    }
}

fn curves(ui: &mut Ui, curves: &Curves, constant: &str, current: Option<f64>) {
    // Angles and ratios differ too much in size to share an axis.
    let (large, small): (Vec<_>, Vec<_>) = curves
        .iter()
        .partition(|curve| curve.1.iter().any(|point| point[1].abs() > 5.0));
    let groups: Vec<_> = [large, small]
        .into_iter()
        .filter(|group| !group.is_empty())
        .collect();
    ui.columns(groups.len(), |columns| {
        for (ui, group) in columns.iter_mut().zip(groups) {
            let (inks, marker): (Vec<_>, _) = (
                (0..group.len()).map(|index| ink(ui, index)).collect(),
                ink(ui, 3),
            );
            let legend = egui_plot::Legend::default().position(egui_plot::Corner::RightBottom);
            plot(&group[0].0, ui.available_height())
                .legend(legend)
                .include_y(0.0)
                .x_axis_label(if constant == "alpha" { "α" } else { constant })
                .show(ui, |plot| {
                    group.iter().zip(inks).for_each(|((name, points), ink)| {
                        plot.line(Line::new(name, points.clone()).color(ink).width(2.0))
                    });
                    current
                        .into_iter()
                        .for_each(|at| plot.vline(VLine::new("", at).color(marker).width(2.0)));
                });
        }
    });
}

pub const ENTRY: PanelEntry = PanelEntry::new::<SweepPanel>(PanelId::SWEEP, Placement::Main);

impl Panel for SweepPanel {
    fn picture_kind(&self) -> Option<PictureKind> {
        Some(PictureKind::Sweep)
    }

    fn show(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        let (lsystems, key) = (
            &workspace.session.preset.lsystems,
            (
                workspace.session.preset.lsystems.clone(),
                workspace.session.preset.seed,
            ),
        );
        self.swept.want(ui.ctx(), key.clone(), || {
            move |progress: &_| {
                Ok((
                    Shared::new(sweep_picture(&key.0, key.1, progress)?),
                    sweep_curves(&key.0),
                ))
            }
        });
        if let Some((_, all)) = self
            .swept
            .value
            .as_ref()
            .filter(|swept| !swept.1.is_empty())
        {
            let current = lsystems
                .system(&lsystems.sweep.system, &[])
                .ok()
                .and_then(|system| system.values.get(&lsystems.sweep.constant).copied());
            egui::Panel::bottom("sweep curves")
                .resizable(true)
                .default_size(ui.available_height() * 0.48)
                .show(ui, |ui| curves(ui, all, &lsystems.sweep.constant, current));
        }
        let rect = self
            .canvas
            .show(ui, self.swept.value.as_ref().map(|swept| &swept.0))
            .response
            .rect;
        self.swept.status_over(ui, rect);
    }

    fn controls(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        let (lsystems, usual) = (
            &mut workspace.session.preset.lsystems,
            LSystems::default().sweep,
        );
        if let Some(system) = pick_system(ui, lsystems, &lsystems.sweep.system, &usual.system) {
            sweep_constant(lsystems, &system, None);
        }
        let name = lsystems.sweep.system.clone();
        let Ok(system) = lsystems.system(&name, &[]) else {
            return;
        };
        let names = || {
            system
                .constants
                .iter()
                .map(|constant| constant.name.as_str())
        };
        if let Some(constant) = pick(
            ui,
            &Spec::new("constant", "The constant that changes."),
            names(),
            &lsystems.sweep.constant,
            names().next().unwrap_or_default(),
        ) {
            sweep_constant(lsystems, &name, Some(&constant));
        }
        if let Some(constant) = system
            .constants
            .iter()
            .find(|constant| constant.name == lsystems.sweep.constant)
        {
            let ([low, high], sweep) = (constant.range, &mut lsystems.sweep);
            let [from, to] = if constant.name == usual.constant {
                [usual.from, usual.to]
            } else {
                constant.range
            };
            sweep.from.offer(
                &from,
                &Spec::new("from", "The value at the left.").range(low, high, ""),
                &mut Rows(ui),
            );
            sweep.to.offer(
                &to,
                &Spec::new("to", "The value at the right.").range(low, high, ""),
                &mut Rows(ui),
            );
        }
        lsystems.sweep.offer_only(&mut Rows(ui), &["count"]);
        section(ui, "Constants", true, |ui| {
            constants(ui, lsystems, &name, &system)
        });
        ui.add_space(6.0);
        ui.weak("The curves are the system's “let” values. The upright line marks the constant's own value.");
    }
}
