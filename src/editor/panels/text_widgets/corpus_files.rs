//! The "Corpora" section of the controls: which corpus files the preset uses.

use crate::editor::command::Command;
use crate::editor::path_purpose::PathPurpose;
use crate::editor::workspace::Workspace;
use crate::tuning::ParameterGroup;
use crate::ui::Session;
use crate::ui::widgets::{ParameterRows, cell, icon_button, section};
use egui::{Button, Ui};
use std::path::Path;

/// What a file's name leaves for the "×" button beside it, in points.
const REMOVE_BUTTON_SPACE: f32 = 32.0;

/// Lists the files, with buttons to drop one, to add one, and to save the edits into them.
pub fn corpus_files_section(ui: &mut Ui, workspace: &mut Workspace) {
    section(ui, "Corpora", |ui| {
        let settings = &mut workspace.session.preset.grammar;
        settings.edit_only(&mut ParameterRows(ui), &["bundled"]);
        let edit_count = settings.edits.len();
        file_rows(ui, &mut workspace.session);
        ui.horizontal_wrapped(|ui| buttons(ui, edit_count, &mut workspace.commands));
    });
}

fn file_rows(ui: &mut Ui, session: &mut Session) {
    let name_width = ui.available_width() - REMOVE_BUTTON_SPACE;
    let files = &mut session.preset.grammar.files;
    let mut removed = None;
    for (index, path) in files.iter().enumerate() {
        let name = Path::new(path).file_name().unwrap_or_default();
        let name = name.to_string_lossy();
        let label = match session.corpora.get(path) {
            Some(_) => name.to_string(),
            None => format!("{name} (unreadable)"),
        };
        ui.horizontal(|ui| {
            cell(ui, name_width, |ui| ui.label(label).on_hover_text(path));
            if icon_button(ui, "×", &format!("Stop using {name}"), true) {
                removed = Some(index);
            }
        });
    }
    if let Some(index) = removed {
        files.remove(index);
    }
}

fn buttons(ui: &mut Ui, edit_count: usize, commands: &mut Vec<Command>) {
    if ui.button("Add a file…").clicked() {
        commands.push(Command::AskForPath(PathPurpose::Open));
    }
    let save = Button::new(format!("Save edits to corpora ({edit_count})"));
    let save = ui
        .add_enabled(edit_count > 0, save)
        .on_hover_text("Until then, edits are kept in the preset.");
    if save.clicked() {
        commands.push(Command::SaveCorpusEdits);
    }
}
