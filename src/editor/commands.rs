//! What menus, keys, dialogs and panels can ask of the editor.

use super::Editor;
use super::dialogs::{Dialog, Gallery, PathDialog, Purpose};
use super::layout::{Arrangement, Tab};
use crate::export::Subject;
use crate::files::{FileKind, Problem, pretty, write_text};
use crate::preset::Preset;
use egui::Context;
use std::path::{Path, PathBuf};

#[derive(Clone, Debug, PartialEq)]
pub enum Command {
    /// Starts from a bundled preset.
    New(&'static str),
    Gallery,
    OpenPath(PathBuf),
    /// Saves, and if that works goes on to another command.
    Save(Option<Box<Command>>),
    /// Asks for a path, and then does with it what the purpose says.
    Ask(Purpose),
    /// Asks how to export the selected picture.
    ExportPicture,
    ExportAgain,
    SaveCorpusEdits,
    Quit,
    /// Carries out a command without asking about unsaved work.
    Regardless(Box<Command>),
    Undo,
    Redo,
    Show(Tab),
    ResetLayout,
    Zoom(i8),
    Preferences,
    About,
    LeaveGame,
    /// Opens a symbol in the Corpus panel, at one of its rules.
    ShowRule(String, usize),
    DebugScene,
}

impl Editor {
    pub(super) fn obey(&mut self, command: Command, ctx: &Context) {
        let discards = match &command {
            Command::New(_) | Command::Quit => true,
            Command::OpenPath(path) => self.opening_discards_work(path),
            _ => false,
        };
        if !discards || !self.document.is_unsaved(&self.desk.preset) {
            self.carry_out(command, ctx);
        } else if !self
            .dialogs
            .iter()
            .any(|dialog| matches!(dialog, Dialog::Unsaved(known) if *known == command))
        {
            self.dialogs.push_front(Dialog::Unsaved(command));
        }
    }

    fn ask(&mut self, purpose: Purpose, ctx: &Context) {
        let near = self
            .document
            .path
            .clone()
            .or_else(|| self.desk.settings.recent.first().map(PathBuf::from));
        let suggested = purpose.suggestion(self.document.path.as_deref(), &self.desk.preset);
        let path = near
            .and_then(|near| std::path::absolute(near).ok())
            .and_then(|near| Some(near.parent()?.to_owned()))
            .or_else(|| std::env::current_dir().ok())
            .unwrap_or_default()
            .join(suggested);
        self.dialogs.push_back(Dialog::Path(PathDialog::new(
            ctx,
            purpose,
            &path,
            self.desk.graphics.is_some(),
        )));
    }

    fn carry_out(&mut self, command: Command, ctx: &Context) {
        match command {
            Command::Regardless(command) => self.carry_out(*command, ctx),
            Command::New(name) => self.take_preset(Preset::bundled(name).unwrap_or_default(), None),
            Command::Gallery => self.dialogs.push_back(Dialog::Gallery(Gallery::default())),
            Command::OpenPath(path) => self.open(&path),
            // A preset that came out of a picture must not be written over that picture.
            Command::Save(then) => match self
                .document
                .path
                .clone()
                .filter(|path| !FileKind::is_png(path))
            {
                Some(path) => self.use_path(Purpose::SavePreset(then), &path, ctx),
                None => self.ask(Purpose::SavePreset(then), ctx),
            },
            Command::Ask(purpose) => self.ask(purpose, ctx),
            Command::ExportPicture => {
                let subject = self.layout.selected.subject().unwrap_or(Subject::Tile);
                let subject = if subject == Subject::Tile && self.panels.terrain.shows_sheet {
                    Subject::Sheet
                } else {
                    subject
                };
                self.ask(Purpose::Picture(self.exports.options_for(subject)), ctx);
            }
            Command::ExportAgain => match self.exports.latest.clone() {
                Some((purpose, path)) => self.use_path(purpose, &path, ctx),
                None => self.carry_out(Command::ExportPicture, ctx),
            },
            Command::SaveCorpusEdits => {
                let desk = &mut self.desk;
                desk.corpora
                    .save_edits(&mut desk.preset.grammar, &mut desk.notices);
                if desk.preset.grammar.edits.keys().any(|key| {
                    !key.starts_with('#')
                        && desk.corpora.homes(key, &desk.preset.grammar).is_empty()
                }) {
                    self.ask(Purpose::Corpus, ctx);
                }
            }
            Command::Quit => {
                self.is_closing = true;
                self.exports.cancel();
                let _ = self.recovery.keep(None);
                ctx.send_viewport_cmd(egui::ViewportCommand::Close);
            }
            Command::Undo => self.document.step(false, &mut self.desk),
            Command::Redo => self.document.step(true, &mut self.desk),
            Command::Show(tab) => self.layout.reveal(tab),
            Command::ResetLayout => self.layout = Arrangement::default().into(),
            Command::Zoom(steps) => {
                let scale = &mut self.desk.settings.ui_scale;
                *scale = if steps == 0 {
                    1.0
                } else {
                    ((*scale * 10.0).round() + f32::from(steps)).clamp(6.0, 20.0) / 10.0
                };
            }
            Command::Preferences => self.dialogs.push_back(Dialog::Preferences),
            Command::About => self.dialogs.push_back(Dialog::About),
            Command::LeaveGame => self.layout.reveal(self.layout.previous),
            Command::ShowRule(key, rule) => {
                self.panels.corpus.select(key, rule);
                self.layout.reveal(Tab::Corpus);
            }
            Command::DebugScene => {
                self.panels.grammar.debug(&self.desk.journey);
                self.layout.reveal(Tab::Grammar);
            }
        }
    }

    /// Does what a path was asked for.
    pub(super) fn use_path(&mut self, purpose: Purpose, path: &Path, ctx: &Context) {
        let desk = &mut self.desk;
        let written = match &purpose {
            Purpose::Open => return desk.commands.push(Command::OpenPath(path.to_owned())),
            Purpose::Picture(_) | Purpose::Mesh => {
                return self.exports.start(ctx, purpose, path, desk);
            }
            Purpose::SavePreset(_) | Purpose::CopyPreset => desk.preset.save(path),
            Purpose::LSystem => desk
                .preset
                .lsystems
                .file_text(&desk.preset.lsystems.selected)
                .and_then(|text| write_text(path, &text)),
            Purpose::Corpus => self.save_new_corpus(path),
        };
        if let Err(problem) = written {
            return self.desk.notices.problems([problem]);
        }
        self.desk.notices.tell(format!("Saved {}", path.display()));
        self.desk.settings.remember(path);
        if let Purpose::SavePreset(then) = purpose {
            self.document.mark_saved(&self.desk.preset, path.to_owned());
            self.desk.commands.extend(then.map(|command| *command));
        }
        ctx.request_repaint();
    }

    /// Moves the edits that belong to no file into a new corpus, and has the preset use it.
    fn save_new_corpus(&mut self, path: &Path) -> Result<(), Problem> {
        let grammar = &mut self.desk.preset.grammar;
        let (kept, symbols): (_, std::collections::BTreeMap<_, _>) = grammar
            .edits
            .clone()
            .into_iter()
            .partition(|(key, _)| key.starts_with('#'));
        write_text(
            path,
            &pretty(&serde_json::json!({"version": 1, "symbols": symbols})),
        )?;
        grammar.edits = kept;
        grammar.files.push(super::opening::full_name(path));
        Ok(())
    }
}
