//! Asking for a path, and then saving or exporting to it.

use super::command::Command;
use super::corpus_edits::save_with_new_corpus;
use super::dialogs::{Dialog, PathDialog, PathRequest};
use super::exports::Export;
use super::known_file::is_same_file;
use super::path_purpose::PathPurpose;
use super::state::Editor;
use crate::files::{FileKind, Location, Problem, write_text};
use crate::preset::Preset;
use egui::Context;
use std::path::{Path, PathBuf};

/// Saves the document, asking for a path if need be. `then` follows only if the save works.
pub fn save(editor: &mut Editor, ctx: &Context, then: Option<Command>) {
    let request = PathRequest {
        purpose: PathPurpose::SavePreset,
        then,
    };
    if editor.document.changed_file().is_some() {
        return editor.ask_first(Dialog::Overwrite(request));
    }
    overwrite(editor, ctx, request);
}

/// Saves the document over its file, whatever is there now.
pub fn overwrite(editor: &mut Editor, ctx: &Context, request: PathRequest) {
    match editor.document.path().map(Path::to_owned) {
        // A preset that was read out of an exported PNG must not be written over that picture.
        Some(path) if !FileKind::is_png(&path) => use_path(editor, ctx, request, &path),
        _ => ask_for_path(editor, ctx, request),
    }
}

/// Opens the path dialog. Its answer goes to [`use_path`].
pub fn ask_for_path(editor: &mut Editor, ctx: &Context, request: PathRequest) {
    let session = &editor.workspace.session;
    let name = request
        .purpose
        .suggested_name(editor.document.path(), &session.preset);
    let suggestion = starting_folder(editor).join(name);
    let dialog = PathDialog::new(ctx, request, &suggestion, session.native_window.clone());
    editor.dialogs.push_back(Dialog::Path(Box::new(dialog)));
}

/// The document's folder, or that of the most recent file, or the working folder.
fn starting_folder(editor: &Editor) -> PathBuf {
    let most_recent = editor
        .workspace
        .session
        .settings
        .recent
        .first()
        .map(Path::new);
    let nearby_file = editor.document.path().or(most_recent);
    let nearby_file = nearby_file.and_then(|file| std::path::absolute(file).ok());
    match nearby_file.as_deref().and_then(Path::parent) {
        Some(folder) => folder.to_owned(),
        None => std::env::current_dir().unwrap_or_default(),
    }
}

/// Does what a path was asked for.
pub fn use_path(editor: &mut Editor, ctx: &Context, request: PathRequest, path: &Path) {
    if let Err(problem) = refuse_file_in_use(editor, request.purpose, path) {
        return editor.workspace.session.notices.report([problem]);
    }
    let session = &mut editor.workspace.session;
    let written = match request.purpose {
        PathPurpose::Open => {
            return editor
                .workspace
                .commands
                .push(Command::Open(path.to_owned()));
        }
        PathPurpose::ExportPicture(options) => {
            return editor
                .exports
                .start(ctx, Export::Picture(options), path, session);
        }
        PathPurpose::ExportMesh => return editor.exports.start(ctx, Export::Mesh, path, session),
        PathPurpose::ExportPlant => return editor.exports.start(ctx, Export::Plant, path, session),
        PathPurpose::SavePreset | PathPurpose::ExportPreset => session.preset.save(path),
        PathPurpose::ExportLSystem => write_selected_system(&session.preset, path),
        PathPurpose::SaveNewCorpus => save_with_new_corpus(session, path),
    };
    if let Err(problem) = written {
        return session.notices.report([problem]);
    }
    session.notices.confirm(format!("Saved {}", path.display()));
    session.settings.remember(path);
    // A copy that is exported over the document's own file saves it too.
    let is_documents_file = editor
        .document
        .path()
        .is_some_and(|own| is_same_file(own, path));
    if request.purpose == PathPurpose::SavePreset || is_documents_file {
        editor.document.mark_saved(&session.preset, path.to_owned());
    }
    // The file no longer holds what any system was copied from.
    let links = &mut editor.linked_files.systems;
    links.retain(|link| !is_same_file(&link.file.path, path));
    if let Some(next) = request.then {
        editor.workspace.commands.push(next);
    }
    ctx.request_repaint();
}

/// One file cannot be two things to the document. Each would be saved over the other.
fn refuse_file_in_use(editor: &Editor, purpose: PathPurpose, path: &Path) -> Result<(), Problem> {
    if purpose == PathPurpose::Open {
        return Ok(());
    }
    let refuse = |role: &str| {
        let cause = format!("is {role}, so nothing was written; choose another name");
        Err(Location::file(path.display()).error(cause))
    };
    let corpora = &editor.workspace.session.preset.grammar.files;
    if corpora
        .iter()
        .any(|corpus| is_same_file(Path::new(corpus), path))
    {
        return refuse("one of this preset's corpora");
    }
    let writes_preset = matches!(purpose, PathPurpose::SavePreset | PathPurpose::ExportPreset);
    let is_saved_there = |own: &Path| is_same_file(own, path) && !FileKind::is_png(own);
    if !writes_preset && editor.document.path().is_some_and(is_saved_there) {
        return refuse("the open preset");
    }
    Ok(())
}

fn write_selected_system(preset: &Preset, path: &Path) -> Result<(), Problem> {
    let text = preset.lsystems.export_text(&preset.lsystems.selected)?;
    write_text(path, &text)
}
