//! The buttons that add L-systems to a preset, write them to files, and take them out again.

use super::planting::plant_on_menu;
use super::renaming::Renaming;
use crate::editor::command::Command;
use crate::editor::path_purpose::PathPurpose;
use crate::lsystem::bundled_system_names;
use crate::preset::Preset;
use egui::{Button, Ui};

/// A number is added to this name if another system has it.
const NEW_SYSTEM_NAME: &str = "mine";
/// A small plant, with one constant to show how a slider is declared.
const NEW_SYSTEM_SOURCE: &str = "\
const angle = 25 in 0..90  # The turn at a fork
steps: 4
angle: angle
axiom: F

F -> F[+F]F[-F]F
";

/// New, Import, Export and Rename; then Revert for a bundled system, or Delete for one of the
/// preset's own; then the menu that plants it.
pub fn library_buttons(
    ui: &mut Ui,
    preset: &mut Preset,
    commands: &mut Vec<Command>,
    renaming: &mut Option<Renaming>,
) {
    let system_name = preset.lsystems.selected.clone();
    let new = ui
        .button("New")
        .on_hover_text("Start a system of your own, kept in the preset.");
    if new.clicked() {
        preset.lsystems.selected = preset
            .lsystems
            .add_system(NEW_SYSTEM_NAME, NEW_SYSTEM_SOURCE);
    }
    if ui.button("Import…").clicked() {
        commands.push(Command::AskForPath(PathPurpose::Open));
    }
    if ui.button("Export…").clicked() {
        commands.push(Command::AskForPath(PathPurpose::ExportLSystem));
    }
    let rename = ui
        .button("Rename…")
        .on_hover_text("A bundled system becomes your own, and the original stays in the list.");
    if rename.clicked() {
        *renaming = Some(Renaming::new(&system_name));
    }

    // Both throw away all that the preset holds of the system. Only a bundled one outlives that.
    let is_bundled = bundled_system_names().any(|bundled| bundled == system_name);
    let discard = Button::new(if is_bundled { "Revert" } else { "Delete" });
    let is_in_preset = preset.lsystems.systems.contains_key(&system_name);
    if ui.add_enabled(is_in_preset, discard).clicked() {
        preset.discard_system(&system_name);
    }
    plant_on_menu(ui, preset, commands);
}
