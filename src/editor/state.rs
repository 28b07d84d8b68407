//! Everything that the editor holds between frames.

use super::dialogs::Dialog;
use super::dock::Dock;
use super::document::Document;
use super::exports::Exports;
use super::help::Help;
use super::layout::Layout;
use super::linked_files::LinkedFiles;
use super::recovery::Recovery;
use super::workspace::Workspace;
use crate::files::Problem;
use crate::preset::Preset;
use crate::ui::Session;
use std::collections::VecDeque;
use std::path::PathBuf;

/// What the editor starts with.
#[derive(Default)]
pub struct Startup {
    /// The preset to edit, with the command line's flags applied.
    pub preset: Preset,
    /// The same preset before any flags. The difference counts as unsaved work.
    pub stored: Preset,
    /// The file that it came from, unless it is a bundled one.
    pub path: Option<PathBuf>,
    /// What was odd about that file.
    pub warnings: Vec<Problem>,
    /// A corpus or L-system to open on top of it.
    pub file: Option<PathBuf>,
}

/// The editor's state. `frame` runs it, and `dispatch` changes it on command.
pub struct Editor {
    pub workspace: Workspace,
    pub document: Document,
    pub linked_files: LinkedFiles,
    pub recovery: Recovery,
    /// The document's revision when the recovery copy was last brought up to date.
    pub recovered_revision: u64,
    pub dock: Dock,
    pub exports: Exports,
    pub help: Help,
    /// The first is shown, and the rest wait their turn.
    pub dialogs: VecDeque<Dialog>,
    /// The window's title, as last sent to the system.
    pub title: String,
    /// Set once closing has been agreed to.
    pub is_closing: bool,
}

impl Editor {
    /// An editor on the session's preset. `stored` and `path` are as in [`Startup`].
    pub fn new(mut session: Session, stored: Preset, path: Option<PathBuf>) -> Self {
        let mut layout = Layout::restored(session.settings.layout.clone());
        layout.introduce_later_panels(&mut session.settings.introduced_panels);
        let document = Document::new(&session.preset, stored, path);
        Self {
            recovered_revision: document.revision(),
            document,
            linked_files: LinkedFiles::default(),
            help: Help::default(),
            recovery: Recovery::new(&session.data_folder),
            dock: Dock::new(layout),
            workspace: Workspace::new(session),
            exports: Exports::default(),
            dialogs: VecDeque::new(),
            title: String::new(),
            is_closing: false,
        }
    }

    /// Asks a question before any that are waiting.
    pub fn ask_first(&mut self, dialog: Dialog) {
        let is_front_taken = self
            .dialogs
            .front()
            .is_some_and(Dialog::is_waiting_for_system);
        let position = if is_front_taken { 1 } else { 0 };
        self.dialogs.insert(position, dialog);
    }

    /// Whether the preset differs from its file.
    pub fn has_unsaved_work(&mut self) -> bool {
        self.document.is_unsaved(&self.workspace.session.preset)
    }
}
