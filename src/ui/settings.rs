//! What a person prefers, apart from any preset, and the file that keeps it.

use super::notices::Notices;
use super::saved_layout::SavedLayout;
use crate::files::{Json, Problem, SourceText, pretty_json, read_data_file, write_data_file};
use crate::render::RenderQuality;
use crate::tuning::{ParameterChecker, choices, parameters};
use std::path::{Path, PathBuf};

/// The format version of the settings file.
const VERSION: u32 = 1;
/// How many files the "Open recent" menu lists.
const MAX_RECENT_FILES: usize = 10;

// These repeat the ranges that `Settings` declares for `ui_scale` and `text_size`.
const MIN_UI_SCALE: f32 = 0.6;
const MAX_UI_SCALE: f32 = 2.0;
const MIN_TEXT_SIZE: f32 = 0.7;
const MAX_TEXT_SIZE: f32 = 1.8;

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
    /// The quality, unless it is left to the adapter.
    pub fn fixed(self) -> Option<RenderQuality> {
        match self {
            Self::Automatic => None,
            Self::Low => Some(RenderQuality::Low),
            Self::High => Some(RenderQuality::High),
        }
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
        layout: SavedLayout = SavedLayout::default();
    }
}

/// Which way a key changes a size.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SizeStep {
    Smaller,
    Larger,
}

impl SizeStep {
    /// The next whole tenth in this direction.
    /// Counting in tenths keeps rounding errors out of the settings file.
    fn after(self, size: f32) -> f32 {
        let tenths = (size * 10.0).round();
        match self {
            Self::Smaller => (tenths - 1.0) / 10.0,
            Self::Larger => (tenths + 1.0) / 10.0,
        }
    }
}

impl Settings {
    /// Puts a file at the top of the recent ones.
    pub fn remember(&mut self, path: &Path) {
        let absolute = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
        let name = absolute.display().to_string();
        self.recent.retain(|known| *known != name);
        self.recent.insert(0, name);
        self.recent.truncate(MAX_RECENT_FILES);
    }

    /// Changes the size of everything in the window, within its slider's range.
    pub fn step_ui_scale(&mut self, step: SizeStep) {
        self.ui_scale = step.after(self.ui_scale).clamp(MIN_UI_SCALE, MAX_UI_SCALE);
    }

    /// Changes the size of the game's text, within its slider's range.
    pub fn step_text_size(&mut self, step: SizeStep) {
        self.text_size = step
            .after(self.text_size)
            .clamp(MIN_TEXT_SIZE, MAX_TEXT_SIZE);
    }

    /// Gives the window its theme and scale.
    pub fn apply(&self, ctx: &egui::Context) {
        ctx.set_theme(match self.theme {
            Theme::Dark => egui::Theme::Dark,
            Theme::Light => egui::Theme::Light,
        });
        // Scaling in mid-drag would move the slider from under the pointer.
        if !ctx.input(|input| input.pointer.any_down()) {
            ctx.set_zoom_factor(self.ui_scale);
        }
    }
}

/// `settings.json` in the data folder.
pub struct SettingsFile {
    /// `None` when a file is there that must not be written over, such as a newer version's.
    path: Option<PathBuf>,
    /// The settings as they were last read or written.
    written: Settings,
}

impl SettingsFile {
    /// Reads the file. Where that fails, it says why and gives the default settings.
    pub fn open(data_folder: &Path, notices: &mut Notices) -> (Self, Settings) {
        let path = data_folder.join("settings.json");
        let read = read_data_file(&path, VERSION.into(), read_settings);
        let is_writable = read.is_ok() || !path.exists();
        let settings = match read {
            Ok(settings) => settings.unwrap_or_default(),
            Err(problem) => {
                notices.report([problem]);
                Settings::default()
            }
        };
        let file = Self {
            path: is_writable.then_some(path),
            written: settings.clone(),
        };
        (file, settings)
    }

    /// Writes the settings, unless the file already has them.
    pub fn save_if_changed(&mut self, settings: &Settings) -> Result<(), Problem> {
        let Some(path) = &self.path else {
            return Ok(());
        };
        if *settings == self.written {
            return Ok(());
        }
        // Recorded before the write, so that a failure is reported once and not on every frame.
        self.written.clone_from(settings);
        write_data_file(path, &pretty_json(settings))
    }
}

fn read_settings(path: &Path) -> Result<Settings, Problem> {
    let json = Json::parse(SourceText::read(path)?)?;
    json.require_version(VERSION.into())?;
    let (settings, _warnings) = ParameterChecker::read::<Settings>(&json)?;
    Ok(settings)
}
