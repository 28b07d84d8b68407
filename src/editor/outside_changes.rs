//! Reloads the preset and its L-systems when another program changes their files.
//!
//! A reload is an undo step like any other. Where the same thing has unsaved edits here, the user
//! is asked which version stands. Corpora follow the same rule, in `ui/corpora.rs`.

use super::dialogs::Dialog;
use super::linked_files::{LinkedSystem, OutsideChange};
use super::state::Editor;
use crate::files::{Location, Problem, ProblemKind, SourceText};
use crate::lsystem::systems_in_file;
use crate::preset::Preset;
use egui::Context;

/// Call on every frame.
pub fn follow(editor: &mut Editor, ctx: &Context) {
    if !editor.linked_files.poll(ctx, editor.document.path()) {
        return;
    }
    for change in changed_files(editor) {
        match has_edits_at_stake(editor, &change) {
            Ok(false) => take_file(editor, &change),
            Ok(true) => ask_once(editor, change),
            // Half-typed text is common. The document stays as it is until the file is whole.
            Err(problem) => editor.workspace.session.notices.report([problem]),
        }
    }
}

fn changed_files(editor: &mut Editor) -> Vec<OutsideChange> {
    let mut changes = Vec::new();
    if let Some(path) = editor.document.changed_file() {
        changes.push(OutsideChange {
            path: path.to_owned(),
            system_name: None,
        });
    }
    // A system that has been deleted or renamed no longer follows its file.
    let own_systems = &editor.workspace.session.preset.lsystems.systems;
    let links = &mut editor.linked_files.systems;
    links.retain(|link| own_systems.contains_key(&link.system_name));
    for link in links.iter().filter(|link| link.file.has_changed()) {
        changes.push(OutsideChange {
            path: link.file.path.clone(),
            system_name: Some(link.system_name.clone()),
        });
    }
    changes
}

/// Whether reloading would throw edits away. Fails if the file cannot be reloaded as it is.
fn has_edits_at_stake(editor: &mut Editor, change: &OutsideChange) -> Result<bool, Problem> {
    let Some(name) = &change.system_name else {
        Preset::read(&change.path)?;
        return Ok(editor.has_unsaved_work());
    };
    let Some(link) = editor
        .linked_files
        .systems
        .iter()
        .find(|link| link.system_name == *name)
    else {
        return Ok(false);
    };
    let in_file = read_system(link)?;
    let in_preset = editor
        .workspace
        .session
        .preset
        .lsystems
        .source(name)?
        .content;
    let is_edited_here = in_preset != link.text_as_read;
    // The change may be to another of the file's systems.
    let is_edited_there = in_file != link.text_as_read;
    Ok(is_edited_here && is_edited_there && in_preset != in_file)
}

fn ask_once(editor: &mut Editor, change: OutsideChange) {
    let asks_the_same =
        |dialog: &Dialog| matches!(dialog, Dialog::FileConflict(waiting) if *waiting == change);
    if !editor.dialogs.iter().any(asks_the_same) {
        editor.dialogs.push_back(Dialog::FileConflict(change));
    }
}

/// The text that a linked system now has in its file.
fn read_system(link: &LinkedSystem) -> Result<String, Problem> {
    let path = &link.file.path;
    let mut entries = systems_in_file(&SourceText::read(path)?).into_iter();
    let Some(entry) = entries.find(|entry| entry.name == link.entry_name) else {
        let cause = format!("no longer has the entry \"{}\"", link.entry_name);
        return Err(Location::file(path.display())
            .warning(cause)
            .of_kind(ProblemKind::UnknownName));
    };
    Ok(entry.source?.content)
}

/// Puts the file's version into the document.
pub fn take_file(editor: &mut Editor, change: &OutsideChange) {
    let reloaded = match &change.system_name {
        None => editor.document.reload(&mut editor.workspace),
        Some(name) => reload_system(editor, name),
    };
    let notices = &mut editor.workspace.session.notices;
    let file = change.path.display().to_string();
    notices
        .problems
        .retain(|problem| problem.location.file != file);
    match reloaded {
        Ok(warnings) => {
            notices.report(warnings);
            notices.confirm(format!("Reloaded {file}"));
        }
        Err(problem) => notices.report([problem]),
    }
}

/// Gives no warnings, since the panel shows a system's faults in place.
fn reload_system(editor: &mut Editor, name: &str) -> Result<Vec<Problem>, Problem> {
    let mut links = editor.linked_files.systems.iter_mut();
    if let Some(link) = links.find(|link| link.system_name == name) {
        link.file.accept_change();
        let text = read_system(link)?;
        if text != link.text_as_read {
            let lsystems = &mut editor.workspace.session.preset.lsystems;
            let mut overrides = lsystems.overrides(name);
            overrides.source = Some(text.clone());
            lsystems.set_overrides(name, overrides);
            link.text_as_read = text;
        }
    }
    Ok(Vec::new())
}

/// Lets the document's version stand. Saving will then replace the file's without asking again.
pub fn keep_edits(editor: &mut Editor, change: &OutsideChange) {
    let Some(name) = &change.system_name else {
        return editor.document.overrule_file();
    };
    let mut links = editor.linked_files.systems.iter_mut();
    if let Some(link) = links.find(|link| link.system_name == *name) {
        link.file.accept_change();
    }
}
