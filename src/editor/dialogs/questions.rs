//! The dialogs that are only some text and a few buttons. Each gives `None` until it is answered.

use super::buttons::{answer_row, only_button};
use crate::editor::linked_files::OutsideChange;
use crate::editor::recovery::LostWork;
use crate::files::excerpt;
use crate::tuning::ParameterGroup;
use crate::ui::corpora::Conflict;
use crate::ui::settings::Settings;
use crate::ui::widgets::ParameterRows;
use egui::Ui;
use std::path::Path;

#[derive(Clone, Copy)]
pub enum UnsavedAnswer {
    SaveFirst,
    Discard,
    Cancel,
}

/// Asks what to do with unsaved work that is about to be thrown away.
pub fn unsaved_work(ui: &mut Ui, document_name: &str) -> Option<UnsavedAnswer> {
    ui.heading("Save your changes?");
    ui.label(format!("{document_name} has changes that are not saved."));
    let buttons = [
        ("Save first", UnsavedAnswer::SaveFirst),
        ("Discard changes", UnsavedAnswer::Discard),
        ("Cancel", UnsavedAnswer::Cancel),
    ];
    answer_row(ui, &buttons)
}

#[derive(Clone, Copy)]
pub enum LostWorkAnswer {
    Restore,
    Discard,
    AskNextTime,
}

/// Offers back the work of an editor that was killed.
pub fn lost_work(ui: &mut Ui, work: &LostWork) -> Option<LostWorkAnswer> {
    let name = match &work.document_file {
        Some(file) => file.path.display().to_string(),
        None => "an untitled preset".to_owned(),
    };
    ui.heading("Restore unsaved work?");
    ui.label(format!(
        "Concrete Earth was stopped while {name} had unsaved changes."
    ));
    let buttons = [
        ("Restore", LostWorkAnswer::Restore),
        ("Discard it", LostWorkAnswer::Discard),
        ("Ask next time", LostWorkAnswer::AskNextTime),
    ];
    answer_row(ui, &buttons)
}

#[derive(Clone, Copy)]
pub enum ConflictAnswer {
    KeepEdits,
    TakeFile,
}

/// Asks whose version stands, of symbols that were edited both here and in their file.
pub fn corpus_conflict(ui: &mut Ui, conflict: &Conflict) -> Option<ConflictAnswer> {
    let file = &conflict.file;
    let symbols = excerpt(&conflict.symbols.join(", "));
    ui.heading("Which version?");
    ui.label(format!(
        "{file} has another version of symbols that you have edited here: {symbols}. \
         Another program may have changed it."
    ));
    conflict_buttons(ui)
}

/// Asks the same of the preset, or of one of its L-systems.
pub fn file_conflict(ui: &mut Ui, change: &OutsideChange) -> Option<ConflictAnswer> {
    let file = change.path.display();
    let edited = match &change.system_name {
        Some(name) => format!("you have edited the L-system “{}” here", excerpt(name)),
        None => "you have unsaved changes here".to_owned(),
    };
    ui.heading("Which version?");
    ui.label(format!(
        "{file} was changed by another program, and {edited}."
    ));
    conflict_buttons(ui)
}

fn conflict_buttons(ui: &mut Ui) -> Option<ConflictAnswer> {
    let buttons = [
        ("Keep my edits", ConflictAnswer::KeepEdits),
        ("Take the file's", ConflictAnswer::TakeFile),
    ];
    answer_row(ui, &buttons)
}

#[derive(Clone, Copy)]
pub enum OverwriteAnswer {
    SaveElsewhere,
    Replace,
    Cancel,
}

/// Asks before a save replaces what another program has put in the document's file.
pub fn overwrite(ui: &mut Ui, document_name: &str) -> Option<OverwriteAnswer> {
    ui.heading("Replace the other program's changes?");
    ui.label(format!(
        "{document_name} has been changed by another program since it was read here."
    ));
    let buttons = [
        ("Save as…", OverwriteAnswer::SaveElsewhere),
        ("Replace", OverwriteAnswer::Replace),
        ("Cancel", OverwriteAnswer::Cancel),
    ];
    answer_row(ui, &buttons)
}

/// Asks what to do with the edits to a Tracery grammar that another corpus is about to replace.
pub fn tracery_edits(ui: &mut Ui) -> Option<UnsavedAnswer> {
    ui.heading("Save your edits to the Tracery grammar?");
    ui.label("Opening this file closes that grammar, and your edits are not in its file yet.");
    let buttons = [
        ("Save to the grammar", UnsavedAnswer::SaveFirst),
        ("Discard edits", UnsavedAnswer::Discard),
        ("Cancel", UnsavedAnswer::Cancel),
    ];
    answer_row(ui, &buttons)
}

/// Changes take effect at once. Says whether the dialog was closed.
pub fn preferences(ui: &mut Ui, settings: &mut Settings) -> bool {
    ui.heading("Preferences");
    settings.edit_all(&mut ParameterRows(ui));
    only_button(ui, "Close")
}

/// Says whether the dialog was closed.
pub fn about(ui: &mut Ui, data_folder: &Path) -> bool {
    ui.heading(concat!("Concrete Earth ", env!("CARGO_PKG_VERSION")));
    ui.label(format!(
        "A workbench for procedural worlds, with a game inside it.\n\n\
         The design comes from Sam Drysdale's 2023 report “Concrete Earth: A DirectX Game”. \
         The program is under the MIT or Apache-2.0 licence, and embeds the DejaVu fonts.\n\n\
         Saves and settings are in {}.",
        data_folder.display()
    ));
    only_button(ui, "Close")
}
