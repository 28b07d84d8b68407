//! Carries out commands, and what people decide in dialogs.

use super::command::Command;
use super::dialogs::{Decision, Dialog, Gallery};
use super::layout::Layout;
use super::path_purpose::PathPurpose;
use super::state::Editor;
use super::{corpus_edits, opening, outside_changes, saving};
use crate::export::PictureKind;
use crate::preset::Preset;
use egui::Context;

/// Carries out a command, or first asks about the unsaved work that it would throw away.
pub fn run_command(editor: &mut Editor, ctx: &Context, command: Command) {
    if let Command::Open(path) = &command
        && opening::would_drop_tracery_edits(editor, path)
    {
        // Saving the preset is no help here, since the next save would be without them.
        return editor.ask_first(Dialog::TraceryEdits(path.clone()));
    }
    let is_risky = replaces_document(&command) && editor.has_unsaved_work();
    if !is_risky {
        return carry_out(editor, ctx, command);
    }
    let asks_the_same =
        |dialog: &Dialog| matches!(dialog, Dialog::UnsavedWork(waiting) if *waiting == command);
    if !editor.dialogs.iter().any(asks_the_same) {
        editor.ask_first(Dialog::UnsavedWork(command));
    }
}

fn replaces_document(command: &Command) -> bool {
    match command {
        Command::Open(path) => opening::is_readable_preset(path),
        other => matches!(other, Command::New(_) | Command::Quit),
    }
}

fn carry_out(editor: &mut Editor, ctx: &Context, command: Command) {
    let layout = &mut editor.dock.layout;
    let session = &mut editor.workspace.session;
    match command {
        Command::New(name) => {
            let preset = Preset::bundled(name).unwrap_or_default();
            opening::replace_document(editor, preset, None);
        }
        Command::ShowGallery => editor
            .dialogs
            .push_back(Dialog::Gallery(Gallery::default())),
        Command::Open(path) => opening::open(editor, &path),
        Command::Save => saving::save(editor, ctx, None),
        Command::SaveThen(next) => saving::save(editor, ctx, Some(*next)),
        Command::DiscardThen(next) => carry_out(editor, ctx, *next),
        Command::AskForPath(PathPurpose::ExportMesh) => ask_to_export_mesh(editor, ctx),
        Command::AskForPath(purpose) => saving::ask_for_path(editor, ctx, purpose.into()),
        Command::ExportPicture => ask_to_export_picture(editor, ctx),
        Command::ExportAgain => match editor.exports.latest.clone() {
            Some((export, path)) => editor.exports.start(ctx, export, &path, session),
            None => ask_to_export_picture(editor, ctx),
        },
        // Nothing is written until every question has been answered.
        Command::SaveCorpusEdits if corpus_edits::needs_new_corpus(session) => {
            saving::ask_for_path(editor, ctx, PathPurpose::SaveNewCorpus.into());
        }
        Command::SaveCorpusEdits => corpus_edits::save_to_home_files(session, |_| true),
        Command::Quit => {
            editor.is_closing = true;
            editor.exports.cancel();
            editor.recovery.clear();
            ctx.send_viewport_cmd(egui::ViewportCommand::Close);
        }
        Command::Undo => editor.document.undo(&mut editor.workspace),
        Command::Redo => editor.document.redo(&mut editor.workspace),
        Command::Show(panel) => layout.reveal(panel),
        Command::Send(panel, request) => editor.dock.send(panel, request, &editor.workspace),
        Command::LeaveGame => layout.reveal(layout.previous),
        Command::ResetLayout => *layout = Layout::default(),
        Command::Zoom(step) => session.settings.step_ui_scale(step),
        Command::ResetZoom => session.settings.ui_scale = 1.0,
        Command::ShowPreferences => editor.dialogs.push_back(Dialog::Preferences),
        Command::ShowManual => editor.help.open_manual(ctx),
        Command::ShowKeys => editor.help.open_keys(ctx),
        Command::ShowAbout => editor.dialogs.push_back(Dialog::About),
    }
}

fn ask_to_export_picture(editor: &mut Editor, ctx: &Context) {
    let kind = editor.dock.selected_picture().unwrap_or(PictureKind::Tile);
    let mut options = editor.exports.options_for(kind);
    options.map = editor.dock.selected_map();
    let purpose = PathPurpose::ExportPicture(options);
    saving::ask_for_path(editor, ctx, purpose.into());
}

/// The mesh is the plant's while one is shown in 3D, and otherwise the tile's.
fn ask_to_export_mesh(editor: &mut Editor, ctx: &Context) {
    let purpose = match editor.dock.selected_picture() {
        Some(PictureKind::Plant) => PathPurpose::ExportPlant,
        _ => PathPurpose::ExportMesh,
    };
    saving::ask_for_path(editor, ctx, purpose.into());
}

/// Acts on the answer to a dialog that has just closed.
pub fn apply_decision(editor: &mut Editor, ctx: &Context, decision: Decision) {
    match decision {
        Decision::Nothing => {}
        Decision::Run(command) => editor.workspace.commands.push(command),
        Decision::Restore(work) => opening::restore(editor, *work),
        Decision::Discard(work) => work.discard(),
        Decision::DropEdits(keys) => {
            let edits = &mut editor.workspace.session.preset.grammar.edits;
            edits.retain(|key, _| !keys.contains(key));
        }
        Decision::KeepCorpusEdits(conflict) => {
            editor.workspace.session.corpora.keep_edits(&conflict)
        }
        Decision::UsePath(request, path) => saving::use_path(editor, ctx, request, &path),
        Decision::AskForPath(request) => saving::ask_for_path(editor, ctx, request),
        Decision::Overwrite(request) => saving::overwrite(editor, ctx, request),
        Decision::SaveTraceryEditsThenOpen(path) => {
            if corpus_edits::save_tracery_edits(&mut editor.workspace.session) {
                editor.workspace.commands.push(Command::Open(path));
            }
        }
        Decision::TakeFile(change) => outside_changes::take_file(editor, &change),
        Decision::KeepEdits(change) => outside_changes::keep_edits(editor, &change),
        Decision::AddSystem(path, entry) => {
            if let Err(problem) = opening::add_system(editor, &path, entry) {
                editor.workspace.session.notices.report([problem]);
            }
        }
    }
}
