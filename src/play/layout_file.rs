//! Keeps what has been learned of the keyboard, so that the next start shows the right letters.

use super::key_layout::KeyLayout;
use crate::files::{Location, Problem, read_bytes, read_data_file, write_data_file};
use crate::ui::Session;
use egui::Context;
use serde::Deserialize;
use serde_json::json;
use std::path::{Path, PathBuf};

const FILE_NAME: &str = "keyboard.json";
const VERSION: u64 = 1;

#[derive(Deserialize)]
struct Contents {
    version: u64,
    layout: KeyLayout,
}

/// The layout's file in the data folder. A QWERTY keyboard never needs one.
pub struct LayoutFile {
    /// `None` when a file is there that must not be written over, such as a newer version's.
    path: Option<PathBuf>,
    saved: KeyLayout,
}

impl LayoutFile {
    /// Reads the file, if there is one. What goes wrong is left in the notices.
    pub fn open(session: &mut Session) -> Self {
        let path = session.data_folder.join(FILE_NAME);
        let loaded = read_data_file(&path, VERSION, read);
        let is_writable = loaded.is_ok() || !path.exists();
        let saved = loaded.unwrap_or_else(|problem| {
            session.notices.report([problem]);
            None
        });
        Self {
            path: is_writable.then_some(path),
            saved: saved.unwrap_or_default(),
        }
    }

    /// Gives the window the saved layout, and saves whatever this frame's keys add to it.
    pub fn update(&mut self, ctx: &Context, session: &mut Session) {
        self.saved.assume(ctx);
        KeyLayout::learn(ctx);
        let layout = KeyLayout::of(ctx);
        if layout == self.saved {
            return;
        }
        self.saved = layout;
        let Some(path) = &self.path else {
            return;
        };
        let contents = json!({"version": VERSION, "layout": layout});
        if let Err(problem) = write_data_file(path, &format!("{contents:#}\n")) {
            session.notices.report([problem]);
        }
    }
}

fn read(path: &Path) -> Result<KeyLayout, Problem> {
    let location = || Location::file(path.display());
    let contents: Contents =
        serde_json::from_slice(&read_bytes(path)?).map_err(|error| location().error(error))?;
    if contents.version != VERSION {
        let cause = format!("this program cannot read version {}", contents.version);
        return Err(location().error(cause));
    }
    Ok(contents.layout)
}
