//! The menu bar.

use super::command::Command;
use super::panels::PANELS;
use super::path_purpose::PathPurpose;
use super::shortcuts;
use super::state::Editor;
use crate::ui::settings::{SizeStep, Theme};
use crate::ui::widgets::seed_field;
use egui::{Button, Ui};

/// Draws the menus, and beside them the world's seed.
pub fn menu_bar(ui: &mut Ui, editor: &mut Editor) {
    egui::MenuBar::new().ui(ui, |ui| {
        ui.menu_button("File", |ui| file_menu(ui, editor));
        ui.menu_button("Edit", |ui| edit_menu(ui, editor));
        ui.menu_button("View", |ui| view_menu(ui, editor));
        ui.menu_button("Help", |ui| help_menu(ui, editor));
        ui.separator();
        // A menu bar draws its buttons without frames, and the seed's button needs one.
        ui.reset_style();
        seed_field(ui, "World seed", &mut editor.workspace.session.preset.seed);
    });
}

fn file_menu(ui: &mut Ui, editor: &mut Editor) {
    let ask = Command::AskForPath;
    item(ui, editor, "New", Command::NEW_DEFAULT);
    item(ui, editor, "Preset gallery…", Command::ShowGallery);
    item(ui, editor, "Open…", ask(PathPurpose::Open));
    recent_files_menu(ui, editor);
    ui.separator();
    item(ui, editor, "Save", Command::Save);
    item(ui, editor, "Save as…", ask(PathPurpose::SavePreset));
    item(
        ui,
        editor,
        "Save edits to their corpora",
        Command::SaveCorpusEdits,
    );
    ui.separator();
    item(ui, editor, "Export picture…", Command::ExportPicture);
    item(ui, editor, "Export mesh…", ask(PathPurpose::ExportMesh));
    item(ui, editor, "Export preset…", ask(PathPurpose::ExportPreset));
    item(
        ui,
        editor,
        "Export L-system…",
        ask(PathPurpose::ExportLSystem),
    );
    item(ui, editor, "Export again", Command::ExportAgain);
    ui.separator();
    item(ui, editor, "Quit", Command::Quit);
}

fn recent_files_menu(ui: &mut Ui, editor: &mut Editor) {
    let recent = editor.workspace.session.settings.recent.clone();
    ui.add_enabled_ui(!recent.is_empty(), |ui| {
        ui.menu_button("Open recent", |ui| {
            for path in &recent {
                item(ui, editor, path, Command::Open(path.into()));
            }
        });
    });
}

fn edit_menu(ui: &mut Ui, editor: &mut Editor) {
    item(ui, editor, "Undo", Command::Undo);
    item(ui, editor, "Redo", Command::Redo);
    ui.separator();
    item(ui, editor, "Preferences…", Command::ShowPreferences);
}

fn view_menu(ui: &mut Ui, editor: &mut Editor) {
    for panel in PANELS {
        let label = if editor.dock.layout.is_open(panel.id) {
            panel.id.to_string()
        } else {
            format!("{} (closed)", panel.id)
        };
        item(ui, editor, &label, Command::Show(panel.id));
    }
    ui.separator();
    item(ui, editor, "Reset layout", Command::ResetLayout);
    item(ui, editor, "Larger", Command::Zoom(SizeStep::Larger));
    item(ui, editor, "Smaller", Command::Zoom(SizeStep::Smaller));
    item(ui, editor, "Normal size", Command::ResetZoom);
    ui.separator();
    let theme = &mut editor.workspace.session.settings.theme;
    ui.radio_value(theme, Theme::Dark, "Dark theme");
    ui.radio_value(theme, Theme::Light, "Light theme");
}

fn help_menu(ui: &mut Ui, editor: &mut Editor) {
    item(ui, editor, "Manual", Command::ShowManual);
    item(ui, editor, "List of keys", Command::ShowKeys);
    ui.separator();
    item(ui, editor, "About Concrete Earth", Command::ShowAbout);
}

/// A menu item that sends a command, with its shortcut if it has one.
fn item(ui: &mut Ui, editor: &mut Editor, label: &str, command: Command) {
    let mut button = Button::new(label);
    if let Some(keys) = shortcuts::label_for(ui.ctx(), &command) {
        button = button.shortcut_text(keys);
    }
    if ui
        .add_enabled(has_something_to_do(editor, &command), button)
        .clicked()
    {
        editor.workspace.commands.push(command);
    }
}

/// An item with nothing to do is greyed out.
fn has_something_to_do(editor: &Editor, command: &Command) -> bool {
    match command {
        Command::Undo => editor.document.can_undo(),
        Command::Redo => editor.document.can_redo(),
        Command::ExportAgain => editor.exports.latest.is_some(),
        Command::SaveCorpusEdits => !editor.workspace.session.preset.grammar.edits.is_empty(),
        _ => true,
    }
}
