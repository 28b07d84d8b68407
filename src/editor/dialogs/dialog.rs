//! The kinds of dialog, and what each answer decides.

use super::buttons::Pick;
use super::gallery::Gallery;
use super::path::{PathDialog, PathRequest};
use super::questions::{self, ConflictAnswer, LostWorkAnswer, OverwriteAnswer, UnsavedAnswer};
use super::system_chooser;
use crate::editor::command::Command;
use crate::editor::linked_files::OutsideChange;
use crate::editor::recovery::LostWork;
use crate::lsystem::LSystemEntry;
use crate::ui::Session;
use crate::ui::corpora::Conflict;
use egui::{Context, Ui};
use std::path::PathBuf;

/// Lengths on screen, in points.
const USUAL_WIDTH: f32 = 480.0;
const GALLERY_WIDTH: f32 = 760.0;
const PADDING: i8 = 16;
/// In a narrow window, a dialog's contents are this much narrower than the window.
const WINDOW_MARGINS: f32 = 48.0;

/// A dialog, with what it is asking about.
pub enum Dialog {
    /// This command would throw away unsaved work.
    UnsavedWork(Command),
    /// Opening this corpus would throw away the edits to a Tracery grammar.
    TraceryEdits(PathBuf),
    /// This save would replace another program's changes.
    Overwrite(PathRequest),
    LostWork(Box<LostWork>),
    CorpusConflict(Conflict),
    FileConflict(OutsideChange),
    Path(Box<PathDialog>),
    /// A Fractint file, and its entries.
    ChooseSystem(PathBuf, Vec<LSystemEntry>),
    Gallery(Gallery),
    Preferences,
    About,
}

impl Dialog {
    /// Whether the system's file dialog is open on its behalf. Nothing may then close it or come
    /// in front of it, or what is chosen there would go unheard.
    pub fn is_waiting_for_system(&self) -> bool {
        matches!(self, Self::Path(dialog) if dialog.system_dialog.is_some())
    }
}

/// What the editor should do, now that a dialog has closed.
pub enum Decision {
    Nothing,
    Run(Command),
    Restore(Box<LostWork>),
    Discard(Box<LostWork>),
    /// Give up the unsaved edits to the grammar symbols with these keys.
    DropEdits(Vec<String>),
    KeepCorpusEdits(Conflict),
    UsePath(PathRequest, PathBuf),
    AskForPath(PathRequest),
    /// Save the document over its file, although another program has changed that.
    Overwrite(PathRequest),
    /// Write the Tracery edits into their grammar, and only if that works open this corpus.
    SaveTraceryEditsThenOpen(PathBuf),
    TakeFile(OutsideChange),
    KeepEdits(OutsideChange),
    /// Add this entry of this file to the preset.
    AddSystem(PathBuf, LSystemEntry),
}

/// A dialog after one frame.
pub enum DialogState {
    Open(Dialog),
    Closed(Decision),
}

/// Shows a dialog over the rest of the window, for one frame.
pub fn show(
    ctx: &Context,
    dialog: Dialog,
    session: &mut Session,
    document_name: &str,
) -> DialogState {
    // A conflict has no neutral answer for Esc to give.
    let is_conflict = matches!(dialog, Dialog::CorpusConflict(_) | Dialog::FileConflict(_));
    let can_escape = !is_conflict && !dialog.is_waiting_for_system();
    let width = if matches!(dialog, Dialog::Gallery(_)) {
        GALLERY_WIDTH
    } else {
        USUAL_WIDTH
    };
    let id = egui::Id::unique(("dialog", std::mem::discriminant(&dialog)));
    let frame = egui::Frame::popup(&ctx.global_style()).inner_margin(PADDING);
    let modal = egui::Modal::new(id).frame(frame).show(ctx, |ui| {
        ui.set_width(width.min(ctx.content_rect().width() - WINDOW_MARGINS));
        show_contents(ui, dialog, session, document_name)
    });
    // While a list is open in the dialog, Esc closes only that.
    let is_escaped =
        !modal.any_popup_open && ctx.input(|input| input.key_pressed(egui::Key::Escape));
    match modal.inner {
        DialogState::Open(_) if can_escape && is_escaped => DialogState::Closed(Decision::Nothing),
        state => state,
    }
}

fn show_contents(
    ui: &mut Ui,
    dialog: Dialog,
    session: &mut Session,
    document_name: &str,
) -> DialogState {
    use DialogState::{Closed, Open};
    match dialog {
        Dialog::UnsavedWork(command) => match questions::unsaved_work(ui, document_name) {
            None => Open(Dialog::UnsavedWork(command)),
            Some(UnsavedAnswer::SaveFirst) => {
                Closed(Decision::Run(Command::SaveThen(command.into())))
            }
            Some(UnsavedAnswer::Discard) => {
                Closed(Decision::Run(Command::DiscardThen(command.into())))
            }
            Some(UnsavedAnswer::Cancel) => Closed(Decision::Nothing),
        },
        Dialog::TraceryEdits(path) => match questions::tracery_edits(ui) {
            None => Open(Dialog::TraceryEdits(path)),
            Some(UnsavedAnswer::SaveFirst) => Closed(Decision::SaveTraceryEditsThenOpen(path)),
            Some(UnsavedAnswer::Discard) => Closed(Decision::Run(Command::DiscardThen(
                Command::Open(path).into(),
            ))),
            Some(UnsavedAnswer::Cancel) => Closed(Decision::Nothing),
        },
        Dialog::Overwrite(request) => match questions::overwrite(ui, document_name) {
            None => Open(Dialog::Overwrite(request)),
            Some(OverwriteAnswer::SaveElsewhere) => Closed(Decision::AskForPath(request)),
            Some(OverwriteAnswer::Replace) => Closed(Decision::Overwrite(request)),
            Some(OverwriteAnswer::Cancel) => Closed(Decision::Nothing),
        },
        Dialog::FileConflict(change) => match questions::file_conflict(ui, &change) {
            None => Open(Dialog::FileConflict(change)),
            Some(ConflictAnswer::KeepEdits) => Closed(Decision::KeepEdits(change)),
            Some(ConflictAnswer::TakeFile) => Closed(Decision::TakeFile(change)),
        },
        Dialog::LostWork(work) => match questions::lost_work(ui, &work) {
            None => Open(Dialog::LostWork(work)),
            Some(LostWorkAnswer::Restore) => Closed(Decision::Restore(work)),
            Some(LostWorkAnswer::Discard) => Closed(Decision::Discard(work)),
            Some(LostWorkAnswer::AskNextTime) => Closed(Decision::Nothing),
        },
        Dialog::CorpusConflict(conflict) => match questions::corpus_conflict(ui, &conflict) {
            None => Open(Dialog::CorpusConflict(conflict)),
            Some(ConflictAnswer::KeepEdits) => Closed(Decision::KeepCorpusEdits(conflict)),
            Some(ConflictAnswer::TakeFile) => Closed(Decision::DropEdits(conflict.symbols)),
        },
        Dialog::Path(mut dialog) => match dialog.show(ui) {
            None => Open(Dialog::Path(dialog)),
            Some(Pick::Chosen(path)) => Closed(Decision::UsePath(dialog.request, path)),
            Some(Pick::Cancelled) => Closed(Decision::Nothing),
        },
        Dialog::ChooseSystem(path, mut entries) => match system_chooser::show(ui, &entries) {
            None => Open(Dialog::ChooseSystem(path, entries)),
            Some(Pick::Chosen(index)) => {
                Closed(Decision::AddSystem(path, entries.swap_remove(index)))
            }
            Some(Pick::Cancelled) => Closed(Decision::Nothing),
        },
        Dialog::Gallery(mut gallery) => match gallery.show(ui, session) {
            None => Open(Dialog::Gallery(gallery)),
            Some(Pick::Chosen(name)) => Closed(Decision::Run(Command::New(name))),
            Some(Pick::Cancelled) => Closed(Decision::Nothing),
        },
        Dialog::Preferences => {
            let is_closed = questions::preferences(ui, &mut session.settings);
            if is_closed {
                Closed(Decision::Nothing)
            } else {
                Open(dialog)
            }
        }
        Dialog::About => {
            let is_closed = questions::about(ui, &session.data_folder);
            if is_closed {
                Closed(Decision::Nothing)
            } else {
                Open(dialog)
            }
        }
    }
}
