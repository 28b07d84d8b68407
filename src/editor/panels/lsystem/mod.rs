//! The L-systems panel: a system's source, the string that it derives, and the drawing of that.
//!
//! A *module* is one letter of the string, with its parameters. A rule makes modules, and a module
//! may draw a segment. Each of the three views reports the rule or module under the pointer, and
//! on the next frame all three highlight what belongs to it. The drawing is either flat, in
//! `drawing`, or a lit plant, in `plant_view`.

mod arrangement;
mod derivation_controls;
mod derived;
mod drawing;
mod growth_animation;
mod highlights;
mod hovered;
mod library_buttons;
mod line_numbers;
mod plant_view;
mod planting;
mod pointing;
mod projected_plant;
mod renaming;
mod seed_grid;
mod source;
mod string;
mod syntax;

use super::dimensions::{DimensionSwitch, Dimensions};
use super::system_controls::{constant_sliders, pick_system};
use crate::editor::command::Command;
use crate::editor::panel::{Panel, PanelEntry, Placement};
use crate::editor::panel_id::PanelId;
use crate::editor::path_purpose::PathPurpose;
use crate::editor::workspace::Workspace;
use crate::export::PictureKind;
use crate::lsystem::{LSystem, LSystemLibrary, sweep_constant};
use crate::preset::Preset;
use crate::tuning::ParameterGroup;
use crate::ui::Session;
use crate::ui::widgets::{ParameterRows, section};
use arrangement::Arrangement;
use derivation_controls::{derivation_controls, module_count_plot};
use derived::DerivationJob;
use drawing::DrawingView;
use egui::Ui;
use growth_animation::GrowthAnimation;
use hovered::Hovered;
use library_buttons::library_buttons;
use plant_view::PlantView;
use renaming::Renaming;
use seed_grid::SeedGridView;
use source::show_source;
use string::StringView;

pub const ENTRY: PanelEntry = PanelEntry::new::<LSystemPanel>(PanelId::LSYSTEMS, Placement::Main);

/// The menu of constants to sweep does not scroll, so a longer one would run off the window.
const MAX_SWEEP_MENU_ITEMS: usize = 30;

#[derive(Default)]
struct LSystemPanel {
    /// The name of the system that was selected on the last frame.
    shown_system: String,
    derivation: DerivationJob,
    /// What was under the pointer on the last frame.
    hovered: Option<Hovered>,
    string: StringView,
    dimensions: DimensionSwitch,
    growth: GrowthAnimation,
    drawing: DrawingView,
    plant: PlantView,
    /// Takes the drawing's place while it is open.
    seed_grid: SeedGridView,
    renaming: Option<Renaming>,
}

impl Panel for LSystemPanel {
    fn show(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        let preset = &mut workspace.session.preset;
        self.update(ui, preset);

        let arrangement = Arrangement::fitting(ui.available_size());
        let hovered_in_text = arrangement
            .text_part(ui.available_size())
            .show(ui, |ui| {
                self.text_column(ui, arrangement, &mut preset.lsystems)
            })
            .inner;
        let hovered_in_drawing = if self.seed_grid.is_open() {
            self.seed_grid.show(ui, preset);
            None
        } else {
            self.show_drawing(ui, &mut workspace.session)
        };

        let hovered = hovered_in_drawing.or(hovered_in_text);
        if hovered != self.hovered {
            self.hovered = hovered;
            ui.ctx().request_repaint();
        }
    }

    fn controls(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        let preset = &mut workspace.session.preset;
        let commands = &mut workspace.commands;
        select_system(ui, &mut preset.lsystems);
        ui.horizontal_wrapped(|ui| library_buttons(ui, preset, commands, &mut self.renaming));
        if let Some(renaming) = self.renaming.take() {
            self.renaming = renaming.show(ui, preset);
        }

        let lsystems = &mut preset.lsystems;
        section(ui, "Derivation", |ui| {
            derivation_controls(ui, lsystems, &mut self.derivation);
        });
        let Some(derived) = self.derivation.latest() else {
            return;
        };
        // Until a newly selected system has been derived, these are another system's constants.
        let is_selected_system = derived.system.text.name == lsystems.selected;
        if is_selected_system && !derived.system.constants.is_empty() {
            section(ui, "Constants", |ui| {
                constant_controls(ui, lsystems, &derived.system, commands);
            });
        }
        section(ui, "Drawing", |ui| {
            self.drawing_controls(ui, lsystems, commands)
        });
        section(ui, "Modules against step", |ui| {
            module_count_plot(ui, &derived);
        });
    }

    fn picture_kind(&self) -> Option<PictureKind> {
        match self.dimensions.current() {
            Dimensions::Flat => Some(PictureKind::LSystem),
            Dimensions::Solid => Some(PictureKind::Plant),
        }
    }
}

impl LSystemPanel {
    /// Keeps the derivation up with the preset.
    fn update(&mut self, ui: &Ui, preset: &Preset) {
        let lsystems = &preset.lsystems;
        if self.shown_system != lsystems.selected {
            self.shown_system = lsystems.selected.clone();
            self.derivation.reset_stepper();
            self.drawing.reset_view();
        }
        self.derivation.update(ui.ctx(), lsystems, preset.seed);
        if let Some(derived) = self.derivation.latest() {
            self.dimensions.follow(&derived.system);
        }
    }

    /// The switch, above the flat drawing or the plant. Gives what is under the pointer there.
    fn show_drawing(&mut self, ui: &mut Ui, session: &mut Session) -> Option<Hovered> {
        ui.horizontal(|ui| self.dimensions.show(ui));
        let lsystems = &session.preset.lsystems;
        let growth = self.growth.advance(ui.ctx()) * lsystems.growth;
        let derivation = &mut self.derivation;
        match self.dimensions.current() {
            Dimensions::Flat => {
                if let Some(derived) = derivation.latest() {
                    let background = lsystems.background;
                    self.drawing.update(ui.ctx(), derived, growth, background);
                }
                self.drawing.show(ui, derivation, self.hovered)
            }
            Dimensions::Solid => {
                if let Some(derived) = derivation.latest() {
                    self.plant.update(ui.ctx(), session, derived, growth);
                }
                self.plant.show(ui, session, derivation, self.hovered)
            }
        }
    }

    /// The source above the string. Gives what is under the pointer in either.
    fn text_column(
        &mut self,
        ui: &mut Ui,
        arrangement: Arrangement,
        lsystems: &mut LSystemLibrary,
    ) -> Option<Hovered> {
        let hovered_in_string = arrangement
            .string_part(ui.available_size())
            .show(ui, |ui| {
                // Otherwise the panel would shrink to fit while there is no string yet.
                ui.take_available_space();
                let derived = self.derivation.latest()?;
                self.string.show(ui, &derived, self.hovered)
            })
            .inner;
        let hovered_in_source = show_source(ui, lsystems, &self.derivation, self.hovered);
        hovered_in_source.or(hovered_in_string)
    }

    fn drawing_controls(
        &mut self,
        ui: &mut Ui,
        lsystems: &mut LSystemLibrary,
        commands: &mut Vec<Command>,
    ) {
        lsystems.edit_all(&mut ParameterRows(ui));
        ui.horizontal_wrapped(|ui| {
            if ui.button("Animate growth").clicked() {
                self.growth.start(ui.ctx());
            }
            self.seed_grid.buttons(ui, lsystems.variant);
            let export = ui
                .button("Export mesh…")
                .on_hover_text("Write the stems and leaves, with their colours.");
            if export.clicked() {
                commands.push(Command::AskForPath(PathPurpose::ExportPlant));
            }
        });
    }
}

fn select_system(ui: &mut Ui, lsystems: &mut LSystemLibrary) {
    let default_system = LSystemLibrary::default().selected;
    if let Some(chosen) = pick_system(ui, lsystems, &lsystems.selected, &default_system) {
        lsystems.selected = chosen;
    }
}

/// Sliders for the selected system's constants, and a menu that opens one in the Sweep panel.
fn constant_controls(
    ui: &mut Ui,
    lsystems: &mut LSystemLibrary,
    system: &LSystem,
    commands: &mut Vec<Command>,
) {
    let system_name = lsystems.selected.clone();
    constant_sliders(ui, lsystems, &system_name, system);
    ui.menu_button("Sweep a constant…", |ui| {
        for constant in system.constants.iter().take(MAX_SWEEP_MENU_ITEMS) {
            if ui.button(&constant.name).clicked() {
                sweep_constant(lsystems, &system_name, Some(&constant.name));
                commands.push(Command::Show(PanelId::SWEEP));
            }
        }
    });
}
