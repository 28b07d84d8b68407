//! Choosing a system, tuning its constants, and stepping through its derivation.

use super::LSystemPanel;
use crate::editor::command::Command;
use crate::editor::panel_id::PanelId;
use crate::editor::panels::sweep::sweep_constant;
use crate::editor::path_purpose::PathPurpose;
use crate::editor::workspace::Workspace;
use crate::lsystem::{
    LSystems, MAX_STEPS, SEED_COLUMNS, SEED_ROWS, System, Tuned, Vessels, bundled_names,
};
use crate::preset::Preset;
use crate::tuning::{Group, Parameter, Spec};
use crate::ui::theme::ink;
use crate::ui::widgets::{Rows, icon_button, pick, plot, section};
use egui::Ui;

const NEW_SYSTEM: &str = "const angle = 25 in 0..90  # The turn at a fork\nsteps: 4\nangle: angle\naxiom: F\n\nF -> F[+F]F[-F]F\n";
const LAST_VARIANT: u32 = 9999;

pub fn pick_system(
    ui: &mut Ui,
    lsystems: &LSystems,
    current: &str,
    default: &str,
) -> Option<String> {
    pick(
        ui,
        &Spec::new("system", "A bundled L-system, or one of your own."),
        lsystems.names(),
        current,
        default,
    )
}

/// A slider for each declared constant.
pub fn constants(ui: &mut Ui, lsystems: &mut LSystems, name: &str, system: &System) {
    let mut tuned = lsystems.tuned(name);
    for constant in system.constants.iter().take(200) {
        let before = tuned
            .constants
            .get(&constant.name)
            .copied()
            .unwrap_or(constant.default);
        let (mut value, help) = (
            before,
            if constant.help.is_empty() {
                "A constant of this system."
            } else {
                &constant.help
            },
        );
        value.offer(
            &constant.default,
            &Spec::new(&constant.name, help).range(constant.range[0], constant.range[1], ""),
            &mut Rows(ui),
        );
        if value != before {
            tuned.constants.remove(&constant.name);
            tuned
                .constants
                .extend((value != constant.default).then(|| (constant.name.clone(), value)));
            lsystems.set_tuned(name, tuned.clone());
        }
    }
}

fn library_buttons(
    ui: &mut Ui,
    Preset {
        lsystems, vessels, ..
    }: &mut Preset,
    commands: &mut Vec<Command>,
) {
    let (name, usual) = (lsystems.selected.clone(), LSystems::default());
    let is_bundled = bundled_names().any(|bundled| bundled == name);
    if ui
        .button("New")
        .on_hover_text("Start a system of your own, kept in the preset.")
        .clicked()
    {
        lsystems.selected = lsystems.adopt("mine", NEW_SYSTEM);
    }
    for (label, purpose) in [
        ("Import…", PathPurpose::Open),
        ("Export…", PathPurpose::ExportLSystem),
    ] {
        commands.extend(
            ui.button(label)
                .clicked()
                .then_some(Command::AskForPath(purpose)),
        );
    }
    if ui
        .add_enabled(
            lsystems.systems.contains_key(&name),
            egui::Button::new(if is_bundled { "Revert" } else { "Delete" }),
        )
        .clicked()
    {
        lsystems.set_tuned(&name, Tuned::default());
        let users = [
            (&mut lsystems.selected, usual.selected),
            (&mut lsystems.sweep.system, usual.sweep.system),
            (&mut vessels.system, Vessels::default().system),
        ];
        users
            .into_iter()
            .filter(|(user, _)| !is_bundled && **user == name)
            .for_each(|(user, usual)| *user = usual);
    }
}

impl LSystemPanel {
    fn stepping(&mut self, ui: &mut Ui, lsystems: &mut LSystems, name: &str) {
        let Some(derived) = self.derived.value.clone() else {
            return;
        };
        let mut tuned = lsystems.tuned(name);
        let usual = lsystems
            .source(name)
            .and_then(|text| System::parse(&text, &tuned.constants))
            .map_or(derived.system.steps, |system| system.steps);
        let before = tuned.steps.unwrap_or(usual);
        let (mut steps, most) = (before, (usual * 3 / 2).max(20).max(before).min(MAX_STEPS));
        steps.offer(
            &usual,
            &Spec::new("steps", "How many generations are derived.").range(
                0.0,
                most.into(),
                "steps",
            ),
            &mut Rows(ui),
        );
        ui.horizontal(|ui| {
            steps -= u32::from(icon_button(ui, "◀", "Previous generation", steps > 0));
            steps += u32::from(icon_button(ui, "▶", "Next generation", steps < MAX_STEPS));
            ui.weak("a whole generation");
        });
        if steps != before {
            (tuned.steps, self.applications.at) = ((steps != usual).then_some(steps), None);
            lsystems.set_tuned(name, tuned);
        }
        ui.weak("One rule application at a time, in the last generation:");
        self.applications.ui(
            ui,
            "application",
            derived.applications,
            (derived.applications as f64 / 20.0).max(3.0),
        );
    }

    fn variety(&mut self, ui: &mut Ui, lsystems: &mut LSystems) {
        lsystems.offer_all(&mut Rows(ui));
        ui.horizontal(|ui| {
            if ui.button("Animate growth").clicked() {
                self.growing_since_secs = Some(ui.input(|input| input.time));
            }
            let page = SEED_COLUMNS * SEED_ROWS;
            if ui
                .add(egui::Button::new("Grid of seeds").selected(self.seed_page.is_some()))
                .clicked()
            {
                self.seed_page = self.seed_page.xor(Some(
                    (lsystems.variant / page * page).min(LAST_VARIANT - page),
                ));
            }
            if let Some(first) = &mut self.seed_page {
                *first -= page * u32::from(icon_button(ui, "◀", "Earlier seeds", *first >= page));
                *first += page
                    * u32::from(icon_button(
                        ui,
                        "▶",
                        "Later seeds",
                        *first + 2 * page <= LAST_VARIANT,
                    ));
            }
        });
    }

    pub(super) fn all_controls(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        let lsystems = &mut workspace.session.preset.lsystems;
        pick_system(
            ui,
            lsystems,
            &lsystems.selected,
            &LSystems::default().selected,
        )
        .into_iter()
        .for_each(|name| lsystems.selected = name);
        ui.horizontal(|ui| {
            library_buttons(ui, &mut workspace.session.preset, &mut workspace.commands)
        });
        let lsystems = &mut workspace.session.preset.lsystems;
        let name = lsystems.selected.clone();
        section(ui, "Derivation", true, |ui| {
            self.stepping(ui, lsystems, &name)
        });
        let Some(derived) = self.derived.value.clone() else {
            return;
        };
        if derived.system.text.name == name && !derived.system.constants.is_empty() {
            section(ui, "Constants", true, |ui| {
                constants(ui, lsystems, &name, &derived.system);
                ui.menu_button("Sweep a constant…", |ui| {
                    for constant in derived
                        .system
                        .constants
                        .iter()
                        .take(30)
                        .filter(|constant| ui.button(&constant.name).clicked())
                    {
                        sweep_constant(lsystems, &name, Some(&constant.name));
                        workspace.commands.push(Command::Show(PanelId::SWEEP));
                    }
                });
            });
        }
        section(ui, "Drawing", true, |ui| self.variety(ui, lsystems));
        section(ui, "Modules against step", true, |ui| {
            let points: Vec<_> = (0..)
                .zip(&derived.derivation.sizes)
                .map(|(step, size)| [f64::from(step), *size as f64])
                .collect();
            let line = egui_plot::Line::new("modules", points)
                .color(ink(ui, 0))
                .width(2.0);
            plot("sizes", 130.0)
                .include_y(0.0)
                .show(ui, |plot| plot.line(line));
        });
    }
}
