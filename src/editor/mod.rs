//! The windows: a dock of panels round one document, and the game alone.
//!
//! Panels change the preset on the [`Desk`] and leave [`Command`]s there. Undo, the unsaved mark and recovery all
//! come from watching that preset, so no panel has to know of them.

mod commands;
mod corpora;
mod desk;
mod dialogs;
mod document;
mod exports;
mod job;
mod layout;
mod menus;
mod notices;
mod opening;
mod panels;
mod play;
mod recovery;
mod settings;
mod theme;
mod widgets;
mod window;

pub use play::draw_display;
pub use window::{open_editor, open_game};

use crate::files::Problem;
use crate::preset::Preset;
use commands::Command;
use desk::Desk;
use dialogs::Dialog;
use document::Document;
use egui::Ui;
use exports::Exports;
use layout::Layout;
use panels::Panels;
use recovery::Recovery;
use std::collections::VecDeque;
use std::path::PathBuf;

/// What the editor starts with.
#[derive(Default)]
pub struct Opening {
    pub preset: Preset,
    /// The preset as it is stored, before any flags, and where.
    pub stored: Preset,
    pub path: Option<PathBuf>,
    pub warnings: Vec<Problem>,
    /// A corpus or L-system to open on top of it.
    pub file: Option<PathBuf>,
}

struct Editor {
    desk: Desk,
    document: Document,
    recovery: Recovery,
    layout: Layout,
    panels: Panels,
    exports: Exports,
    /// The first is shown, and the rest wait their turn.
    dialogs: VecDeque<Dialog>,
    title: String,
    /// Set once closing has been agreed to.
    is_closing: bool,
}

impl Editor {
    fn new(mut desk: Desk, opening: Opening) -> Self {
        desk.notices.problems(opening.warnings);
        let mut editor = Self {
            document: Document::new(&desk.preset, opening.stored, opening.path),
            recovery: Recovery::new(&desk.data_folder),
            layout: Layout::from(desk.settings.layout.clone()),
            panels: Panels::new(&mut desk),
            exports: Exports::default(),
            dialogs: VecDeque::new(),
            title: String::new(),
            is_closing: false,
            desk,
        };
        if let Some(file) = opening.file {
            editor.open(&file);
            editor.document.start_from(&editor.desk.preset);
        }
        editor.dialogs.extend(
            editor
                .recovery
                .orphans(&mut editor.desk.notices)
                .into_iter()
                .map(|orphan| Dialog::Recover(Box::new(orphan))),
        );
        editor
    }

    fn ui(&mut self, ui: &mut Ui) {
        let ctx = &ui.ctx().clone();
        self.desk.begin_frame(ctx);
        self.dialogs
            .extend(self.desk.corpora.conflicts.drain(..).map(Dialog::Conflict));
        self.desk.is_in_dialog = !self.dialogs.is_empty();
        if !self.desk.is_in_dialog {
            menus::shortcuts(ctx, &mut self.desk.commands);
        }
        let dropped: Vec<_> = ctx.input(|input| {
            input
                .raw
                .dropped_files
                .iter()
                .map(|file| file.path().to_owned())
                .collect()
        });
        self.desk
            .commands
            .extend(dropped.into_iter().map(Command::OpenPath));
        if ctx.input(|input| input.viewport().close_requested()) && !self.is_closing {
            ctx.send_viewport_cmd(egui::ViewportCommand::CancelClose);
            self.desk.commands.push(Command::Quit);
        }

        egui::Panel::top("menus").show(ui, |ui| self.menu_bar(ui));
        egui::Panel::bottom("status").show(ui, |ui| {
            self.exports.status(ui, &mut self.desk.notices);
            self.desk.notices.ui(ui);
        });
        self.layout.show(ui, &mut self.panels, &mut self.desk);
        self.show_dialog(ctx);

        let before = self.document.edition();
        self.document.watch(ctx, &mut self.desk);
        for command in std::mem::take(&mut self.desk.commands) {
            self.obey(command, ctx);
            ctx.request_repaint();
        }
        let is_unsaved = self.document.is_unsaved(&self.desk.preset);
        if before != self.document.edition() {
            let kept = self.recovery.keep(
                (is_unsaved && !self.is_closing)
                    .then_some((&self.desk.preset, self.document.path.as_deref())),
            );
            self.desk.notices.problems(kept.err());
            // Panels drawn earlier in this frame have yet to show the change.
            ctx.request_repaint();
        }
        self.desk.settings.layout = self.layout.arrangement();
        self.desk.end_frame(ctx);
        let title = format!(
            "{}{} – Concrete Earth",
            self.document.name(),
            if is_unsaved { " *" } else { "" }
        );
        if title != self.title {
            ctx.send_viewport_cmd(egui::ViewportCommand::Title(title.clone()));
            self.title = title;
        }
    }
}

#[cfg(test)]
mod tests;
