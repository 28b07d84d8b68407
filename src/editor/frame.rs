//! Starts the editor, and runs each of its frames: input, drawing, then the commands left behind.

use super::command::Command;
use super::dialogs::{self, Dialog, DialogState};
use super::state::{Editor, Startup};
use super::{dispatch, menus, opening, outside_changes, shortcuts};
use crate::files::Problem;
use crate::ui::Session;
use crate::ui::window::{self, WindowContent};
use egui::{Context, Ui, ViewportCommand};

/// Opens the editor's window, and returns when it is closed.
pub fn open_editor(startup: Startup) -> Result<(), Problem> {
    window::open(startup.preset.clone(), |session| start(session, startup))
}

/// Makes the editor, opens what it was started on, and offers any lost work back.
pub fn start(mut session: Session, startup: Startup) -> Editor {
    session.notices.report(startup.warnings);
    let mut editor = Editor::new(session, startup.stored, startup.path);
    if let Some(file) = startup.file {
        opening::open(&mut editor, &file);
        // Someone who only looks at a file should not be asked to save on leaving.
        editor.document.start_from(&editor.workspace.session.preset);
    }
    for work in editor
        .recovery
        .find_lost_work(&mut editor.workspace.session.notices)
    {
        editor.dialogs.push_back(Dialog::LostWork(Box::new(work)));
    }
    editor
}

impl WindowContent for Editor {
    fn ui(&mut self, ui: &mut Ui) {
        let ctx = &ui.ctx().clone();
        self.workspace.session.begin_frame(ctx);
        outside_changes::follow(self, ctx);
        take_input(self, ctx);

        egui::Panel::top("menus").show(ui, |ui| menus::menu_bar(ui, self));
        egui::Panel::bottom("status").show(ui, |ui| {
            let notices = &mut self.workspace.session.notices;
            self.exports.show_status(ui, notices);
            notices.show(ui);
        });
        self.dock.show(ui, &mut self.workspace);
        self.help.show(ctx);
        show_first_dialog(self, ctx);

        self.document.watch(ctx, &mut self.workspace);
        for command in std::mem::take(&mut self.workspace.commands) {
            dispatch::run_command(self, ctx, command);
            ctx.request_repaint();
        }
        self.workspace.game.save(ctx, &mut self.workspace.session);
        self.workspace.game.end_frame();
        update_recovery_copy(self, ctx);
        update_title(self, ctx);
        self.workspace.session.settings.layout = self.dock.layout.saved();
        self.workspace.session.end_frame(ctx);
    }

    /// The close button goes the same way as Quit, which asks about unsaved work. It is heard here
    /// because a minimised window can be closed too.
    fn before_frame(&mut self, ctx: &Context) {
        let viewport = ctx.input(|input| input.viewport().clone());
        if !viewport.close_requested() || self.is_closing {
            return;
        }
        dispatch::run_command(self, ctx, Command::Quit);
        if self.is_closing {
            return;
        }
        ctx.send_viewport_cmd(ViewportCommand::CancelClose);
        if viewport.visible() == Some(false) {
            ctx.send_viewport_cmd(ViewportCommand::Minimized(false));
            ctx.send_viewport_cmd(ViewportCommand::Focus);
        }
        ctx.request_repaint();
    }

    fn keep_work(&mut self) {
        write_or_clear_recovery_copy(self);
    }
}

/// Turns what has happened outside the panels into commands and dialogs.
fn take_input(editor: &mut Editor, ctx: &Context) {
    let workspace = &mut editor.workspace;
    workspace.game.follow_keyboard(ctx, &mut workspace.session);
    for conflict in workspace.session.corpora.conflicts.drain(..) {
        editor.dialogs.push_back(Dialog::CorpusConflict(conflict));
    }

    // A dialog has the keyboard to itself.
    let is_keyboard_free = editor.dialogs.is_empty();
    workspace.game.hears_keys = is_keyboard_free;
    if is_keyboard_free {
        workspace.commands.extend(shortcuts::take_pressed(ctx));
    }

    for file in ctx.input(|input| input.raw.dropped_files.clone()) {
        workspace
            .commands
            .push(Command::Open(file.path().to_owned()));
    }
}

fn show_first_dialog(editor: &mut Editor, ctx: &Context) {
    let Some(dialog) = editor.dialogs.pop_front() else {
        return;
    };
    let document_name = editor.document.name();
    match dialogs::show(ctx, dialog, &mut editor.workspace.session, &document_name) {
        DialogState::Open(dialog) => editor.dialogs.push_front(dialog),
        DialogState::Closed(decision) => {
            dispatch::apply_decision(editor, ctx, decision);
            ctx.request_repaint();
        }
    }
}

/// After every undo step and every save, the copy holds the unsaved work or is gone.
fn update_recovery_copy(editor: &mut Editor, ctx: &Context) {
    if editor.recovered_revision == editor.document.revision() {
        return;
    }
    editor.recovered_revision = editor.document.revision();
    write_or_clear_recovery_copy(editor);
    // Panels drawn earlier in this frame have yet to show the change.
    ctx.request_repaint();
}

fn write_or_clear_recovery_copy(editor: &mut Editor) {
    if editor.has_unsaved_work() && !editor.is_closing {
        let session = &mut editor.workspace.session;
        let document_file = editor.document.file.as_ref();
        if let Err(problem) = editor.recovery.keep(&session.preset, document_file) {
            session.notices.report([problem]);
        }
    } else {
        editor.recovery.clear();
    }
}

fn update_title(editor: &mut Editor, ctx: &Context) {
    let unsaved_mark = if editor.has_unsaved_work() { " *" } else { "" };
    let title = format!("{}{unsaved_mark} – Concrete Earth", editor.document.name());
    if title != editor.title {
        ctx.send_viewport_cmd(ViewportCommand::Title(title.clone()));
        editor.title = title;
    }
}
