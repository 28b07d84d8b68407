//! The L-system files that were opened into the document, and the watch kept on them and on the
//! document's own file. `outside_changes` decides what to do when one changes.

use super::known_file::KnownFile;
use crate::ui::file_watcher::FileWatcher;
use egui::Context;
use std::path::{Path, PathBuf};

/// An L-system in the preset, and the file that it was copied from.
pub struct LinkedSystem {
    pub file: KnownFile,
    /// Its name in that file, which may hold several.
    pub entry_name: String,
    /// Its name in the preset.
    pub system_name: String,
    /// Its text when it was last read. If the preset now has another, it has been edited here.
    pub text_as_read: String,
}

/// Something in the document whose file another program has changed.
#[derive(Clone, Debug, PartialEq)]
pub struct OutsideChange {
    pub path: PathBuf,
    /// The L-system that came from that file, or `None` if it is the preset's own.
    pub system_name: Option<String>,
}

/// The links last only while the document is open, since a preset holds its systems' whole text.
#[derive(Default)]
pub struct LinkedFiles {
    pub systems: Vec<LinkedSystem>,
    /// It only says when to look. What it read might be older than a save that has been made since.
    watcher: Option<FileWatcher<()>>,
    watched: Vec<String>,
}

impl LinkedFiles {
    /// Adds a link, in place of any that the same system had.
    pub fn link(&mut self, system: LinkedSystem) {
        self.systems
            .retain(|known| known.system_name != system.system_name);
        self.systems.push(system);
    }

    /// Call on every frame. Says whether any of the files may have changed.
    pub fn poll(&mut self, ctx: &Context, preset_path: Option<&Path>) -> bool {
        let system_paths = self.systems.iter().map(|system| system.file.path.as_path());
        let paths = preset_path.into_iter().chain(system_paths);
        let wanted: Vec<_> = paths.map(|path| path.display().to_string()).collect();
        let watcher = self
            .watcher
            .get_or_insert_with(|| FileWatcher::new(ctx, |_| ()));
        if wanted != self.watched {
            watcher.watch(wanted.clone());
            self.watched = wanted;
        }
        let mut may_have_changed = false;
        while watcher.next_change().is_some() {
            may_have_changed = true;
        }
        may_have_changed
    }
}
