//! Questions that stop the editor until they are answered.

mod gallery;
mod path;

pub use gallery::Gallery;
pub use path::{PathDialog, Purpose};

use super::Editor;
use super::commands::Command;
use super::corpora::Conflict;
use super::recovery::Orphan;
use super::widgets::Rows;
use crate::files::excerpt;
use crate::lsystem::Entry;
use crate::preset::Preset;
use crate::tuning::Group;
use egui::{Context, Ui};

pub enum Dialog {
    /// This command would throw away unsaved work.
    Unsaved(Command),
    Recover(Box<Orphan>),
    Conflict(Conflict),
    Path(PathDialog),
    /// The entries of a Fractint file.
    Entries(Vec<Entry>),
    Gallery(Gallery),
    Preferences,
    About,
}

/// A heading, some text and a row of buttons. Gives the position of the one clicked.
fn question(ui: &mut Ui, heading: &str, text: &str, answers: &[&str]) -> Option<usize> {
    ui.heading(heading);
    ui.label(text);
    buttons(ui, answers)
}

fn buttons(ui: &mut Ui, answers: &[&str]) -> Option<usize> {
    ui.add_space(8.0);
    ui.horizontal(|ui| {
        (0..answers.len())
            .filter(|index| ui.button(answers[*index]).clicked())
            .last()
    })
    .inner
}

impl Editor {
    pub(super) fn show_dialog(&mut self, ctx: &Context) {
        let Some(dialog) = self.dialogs.pop_front() else {
            return;
        };
        // A conflict has no neutral answer.
        let can_be_waved_away = !matches!(dialog, Dialog::Conflict(_));
        let modal = egui::Modal::new(egui::Id::unique((
            "dialog",
            std::mem::discriminant(&dialog),
        )))
        .frame(egui::Frame::popup(&ctx.global_style()).inner_margin(16));
        let shown = modal.show(ctx, |ui| {
            ui.set_width(
                if matches!(dialog, Dialog::Gallery(_)) {
                    760.0f32
                } else {
                    480.0
                }
                .min(ctx.content_rect().width() - 48.0),
            );
            self.dialog(ui, dialog)
        });
        let is_waved_away = can_be_waved_away
            && !shown.any_popup_open
            && ctx.input(|input| input.key_pressed(egui::Key::Escape));
        match shown.inner.filter(|_| !is_waved_away) {
            Some(dialog) => self.dialogs.push_front(dialog),
            None => ctx.request_repaint(),
        }
    }

    /// Gives the dialog back while it is still open.
    fn dialog(&mut self, ui: &mut Ui, mut dialog: Dialog) -> Option<Dialog> {
        let answer = match &mut dialog {
            Dialog::Unsaved(_) => question(
                ui,
                "Save your changes?",
                &format!("{} has changes that are not saved.", self.document.name()),
                &["Save first", "Discard changes", "Cancel"],
            ),
            Dialog::Recover(orphan) => {
                let name = orphan
                    .original
                    .as_ref()
                    .map_or("an untitled preset".to_owned(), |path| {
                        path.display().to_string()
                    });
                question(
                    ui,
                    "Restore unsaved work?",
                    &format!("Concrete Earth was stopped while {name} had unsaved changes."),
                    &["Restore", "Discard it", "Ask next time"],
                )
            }
            Dialog::Conflict(Conflict { file, symbols }) => {
                let text = format!(
                    "{file} was changed by another program, in symbols that you have edited here: {}.",
                    excerpt(&symbols.join(", "))
                );
                question(
                    ui,
                    "Which version?",
                    &text,
                    &["Keep my edits", "Take the file's"],
                )
            }
            Dialog::Path(path) => path.ui(ui),
            Dialog::Entries(entries) => choose_entry(ui, entries),
            Dialog::Gallery(gallery) => gallery.ui(ui, &mut self.desk),
            Dialog::Preferences => {
                ui.heading("Preferences");
                self.desk.settings.offer_all(&mut Rows(ui));
                buttons(ui, &["Close"])
            }
            Dialog::About => {
                let text = format!(
                    "A workbench for procedural worlds, with a game inside it.\n\nThe design comes from Sam Drysdale's 2023 report “Concrete Earth: A DirectX Game”. \
                     The program is under the MIT or Apache-2.0 licence, and embeds the DejaVu fonts.\n\nSaves and settings are in {}.",
                    self.desk.data_folder.display()
                );
                question(
                    ui,
                    concat!("Concrete Earth ", env!("CARGO_PKG_VERSION")),
                    &text,
                    &["Close"],
                )
            }
        };
        let Some(answer) = answer else {
            return Some(dialog);
        };
        match (dialog, answer) {
            (Dialog::Unsaved(command), 0) => {
                self.desk.commands.push(Command::Save(Some(command.into())))
            }
            (Dialog::Unsaved(command), 1) => {
                self.desk.commands.push(Command::Regardless(command.into()))
            }
            (Dialog::Recover(orphan), 0) => self.restore(*orphan),
            (Dialog::Recover(orphan), 1) => orphan.discard(),
            (Dialog::Conflict(conflict), 1) => self
                .desk
                .preset
                .grammar
                .edits
                .retain(|key, _| !conflict.symbols.contains(key)),
            (Dialog::Path(dialog), 0) => {
                self.use_path(dialog.purpose.clone(), &dialog.path(), ui.ctx())
            }
            (Dialog::Entries(mut entries), index) if index < entries.len() => {
                let taken = self.take_entry(entries.swap_remove(index));
                self.desk.notices.problems(taken.err());
            }
            _ => {}
        }
        None
    }

    fn restore(&mut self, orphan: Orphan) {
        let stored = orphan
            .original
            .as_deref()
            .and_then(|path| Preset::read(path).ok())
            .unwrap_or_default()
            .0;
        self.document
            .replace(&orphan.preset, stored, orphan.original.clone());
        self.desk.preset = orphan.preset.clone();
        self.recovery.adopt(orphan);
        // Any other lost work waits for the next start, so that it cannot replace this.
        self.dialogs
            .retain(|dialog| !matches!(dialog, Dialog::Recover(_)));
    }
}

/// The entry clicked, or one past the last for Cancel.
fn choose_entry(ui: &mut Ui, entries: &[Entry]) -> Option<usize> {
    ui.heading("Choose an entry");
    let mut chosen = None;
    egui::ScrollArea::vertical()
        .max_height(320.0)
        .auto_shrink([false, true])
        .show_rows(ui, 20.0, entries.len(), |ui, rows| {
            for index in rows {
                ui.horizontal(|ui| {
                    if ui
                        .add_enabled(
                            entries[index].source.is_ok(),
                            egui::Button::new(&entries[index].name),
                        )
                        .clicked()
                    {
                        chosen = Some(index);
                    }
                    if let Err(problem) = &entries[index].source {
                        ui.add(
                            egui::Label::new(egui::RichText::new(&problem.cause).weak()).truncate(),
                        )
                        .on_hover_text(problem.to_string());
                    }
                });
            }
        });
    buttons(ui, &["Cancel"]).map(|_| entries.len()).or(chosen)
}
