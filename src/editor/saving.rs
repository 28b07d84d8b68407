//! Asking for a path, and then saving or exporting to it.

use super::command::Command;
use super::corpus_edits::save_to_new_corpus;
use super::dialogs::{Dialog, PathDialog, PathRequest};
use super::exports::Export;
use super::path_purpose::PathPurpose;
use super::state::Editor;
use crate::files::{FileKind, Problem, write_text};
use crate::preset::Preset;
use egui::Context;
use std::path::{Path, PathBuf};

/// Saves the document, asking for a path if need be. `then` follows only if the save works.
pub fn save(editor: &mut Editor, ctx: &Context, then: Option<Command>) {
    let request = PathRequest {
        purpose: PathPurpose::SavePreset,
        then,
    };
    match editor.document.path.clone() {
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
        .suggested_name(editor.document.path.as_deref(), &session.preset);
    let suggestion = starting_folder(editor).join(name);
    // Tests have no window, and must not open the system's dialog.
    let has_window = session.graphics.is_some();
    let dialog = PathDialog::new(ctx, request, &suggestion, has_window);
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
    let nearby_file = editor.document.path.as_deref().or(most_recent);
    let nearby_file = nearby_file.and_then(|file| std::path::absolute(file).ok());
    match nearby_file.as_deref().and_then(Path::parent) {
        Some(folder) => folder.to_owned(),
        None => std::env::current_dir().unwrap_or_default(),
    }
}

/// Does what a path was asked for.
pub fn use_path(editor: &mut Editor, ctx: &Context, request: PathRequest, path: &Path) {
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
        PathPurpose::SavePreset | PathPurpose::ExportPreset => session.preset.save(path),
        PathPurpose::ExportLSystem => write_selected_system(&session.preset, path),
        PathPurpose::SaveNewCorpus => save_to_new_corpus(&mut session.preset.grammar, path),
    };
    if let Err(problem) = written {
        return session.notices.report([problem]);
    }
    session.notices.confirm(format!("Saved {}", path.display()));
    session.settings.remember(path);
    if request.purpose == PathPurpose::SavePreset {
        editor.document.mark_saved(&session.preset, path.to_owned());
    }
    if let Some(next) = request.then {
        editor.workspace.commands.push(next);
    }
    ctx.request_repaint();
}

fn write_selected_system(preset: &Preset, path: &Path) -> Result<(), Problem> {
    let text = preset.lsystems.export_text(&preset.lsystems.selected)?;
    write_text(path, &text)
}
