//! What a person prefers, apart from any preset, and the file that keeps it.

use super::layout::Arrangement;
use super::notices::Notices;
use crate::files::{Json, Problem, Text, pretty, read_own, write_own};
use crate::render::Quality;
use crate::tuning::{Checker, choices, parameters};
use std::path::{Path, PathBuf};

const VERSION: u32 = 1;
const MAX_RECENT: usize = 10;

choices! {
    /// The colours of the editor.
    pub enum Theme {
        Dark = "dark",
        Light = "light",
    }
}

choices! {
    /// A quality, or leaving it to the adapter.
    pub enum QualityChoice {
        Automatic = "automatic",
        Low = "low",
        High = "high",
    }
}

impl QualityChoice {
    pub fn fixed(self) -> Option<Quality> {
        self.name().parse().ok()
    }
}

parameters! {
    /// A person's preferences.
    pub struct Settings {
        /// The format of the file.
        version: u32 = VERSION;
        /// The colours of the editor.
        theme: Theme = Theme::Dark;
        /// The size of everything in the window.
        ui_scale: f32 = 1.0, 0.6, 2, "×";
        /// The size of the game's text.
        text_size: f32 = 1.0, 0.7, 1.8, "×";
        /// Still the pulse of the vessels.
        reduced_motion: bool = false;
        /// How much work goes into 3D pictures; automatic is low on a software adapter.
        quality: QualityChoice = QualityChoice::Automatic;
        /// The files opened and saved lately, newest first.
        recent: Vec<String> = Vec::new();
        /// Where the panels are.
        layout: Arrangement = Arrangement::default();
    }
}

impl Settings {
    pub fn remember(&mut self, path: &Path) {
        let path = std::path::absolute(path)
            .unwrap_or_else(|_| path.to_owned())
            .display()
            .to_string();
        self.recent.retain(|known| *known != path);
        self.recent.insert(0, path);
        self.recent.truncate(MAX_RECENT);
    }

    pub fn apply(&mut self, ctx: &egui::Context) {
        ctx.set_theme(if self.theme == Theme::Dark {
            egui::Theme::Dark
        } else {
            egui::Theme::Light
        });
        // Scaling in mid-drag would move the slider from under the pointer.
        if !ctx.input(|input| input.pointer.any_down()) {
            ctx.set_zoom_factor(self.ui_scale);
        }
    }
}

pub struct SettingsFile {
    /// `None` when a file is there that must not be written over.
    path: Option<PathBuf>,
    written: Settings,
}

impl SettingsFile {
    pub fn open(data_folder: &Path, notices: &mut Notices) -> (Self, Settings) {
        let path = data_folder.join("settings.json");
        let read = read_own(&path, VERSION.into(), |path| {
            let json = Json::parse(Text::read(path)?)?;
            json.require_version(VERSION.into())?;
            Ok(Checker::read::<Settings>(&json)?.0)
        });
        let is_writable = read.is_ok() || !path.exists();
        let written = read
            .map_err(|problem| notices.problems([problem]))
            .ok()
            .flatten()
            .unwrap_or_default();
        (
            Self {
                path: is_writable.then_some(path),
                written: written.clone(),
            },
            written,
        )
    }

    pub fn keep(&mut self, settings: &Settings) -> Result<(), Problem> {
        let Some(path) = self.path.as_ref().filter(|_| *settings != self.written) else {
            return Ok(());
        };
        self.written.clone_from(settings);
        write_own(path, &pretty(settings))
    }
}
