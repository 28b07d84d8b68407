//! What a person prefers, apart from any preset, and the file that keeps it.

use super::notices::Notices;
use super::saved_layout::SavedLayout;
use crate::files::{
    DataFileLock, Json, Problem, SourceText, pretty_json, read_data_file, write_data_file,
};
use crate::render::RenderQuality;
use crate::tuning::{ParameterChecker, choices, parameters};
use serde_json::json;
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
        /// Still the pulse of the vessels and the smoke, and leave out birds and drifting ash.
        reduced_motion: bool = false;
        /// How loud the game is.
        volume: f32 = 0.6, 0, 1, "×";
        /// Silence the game.
        mute: bool = false;
        /// For the story alone: the driver pencils in whatever the clues prove.
        driver_deduces: bool = false;
        /// How much work goes into 3D pictures; automatic is low on a software adapter.
        quality: QualityChoice = QualityChoice::Automatic;
        /// The files opened and saved lately, newest first.
        recent: Vec<String> = Vec::new();
        /// Where the panels are.
        layout: SavedLayout = SavedLayout::default();
        /// The newer panels that have been given a tab once. One that is closed then stays so.
        introduced_panels: Vec<String> = Vec::new();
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
    /// The names of those that bear on the game.
    pub const OF_THE_GAME: &[&str] = &[
        "text_size",
        "reduced_motion",
        "volume",
        "mute",
        "driver_deduces",
        "quality",
    ];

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

/// `settings.json` in the data folder. All windows share it, so each writes only its own changes.
pub struct SettingsFile {
    /// `None` when a file is there that must not be written over, such as a newer version's.
    path: Option<PathBuf>,
    /// This window's settings when they were last read or written.
    written: Settings,
    /// The same, or later ones that could not be written.
    attempted: Settings,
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
            attempted: settings.clone(),
        };
        (file, settings)
    }

    /// Writes what has changed in this window into the file as it is now.
    pub fn save_if_changed(&mut self, settings: &Settings) -> Result<(), Problem> {
        let Some(path) = &self.path else {
            return Ok(());
        };
        if *settings == self.attempted {
            return Ok(());
        }
        // Recorded before the write, so that a failure is reported once and not on every frame.
        self.attempted.clone_from(settings);

        // A window that hangs with the lock must not stop this one from saving.
        let _lock = DataFileLock::take_soon(path);
        let (on_disk, damage) = match read_data_file(path, VERSION.into(), read_settings) {
            Ok(on_disk) => (on_disk, None),
            Err(problem) if path.exists() => return Err(problem),
            Err(problem) => (None, Some(problem)),
        };
        let on_disk = on_disk.as_ref().unwrap_or(&self.written);
        write_data_file(path, &merged_json(&self.written, settings, on_disk))?;
        self.written.clone_from(settings);
        damage.map_or(Ok(()), Err)
    }
}

/// The settings on disk, with the changes that lead from `before` to `after`.
fn merged_json(before: &Settings, after: &Settings, on_disk: &Settings) -> String {
    let mut merged = json!(on_disk);
    let old_values = json!(before);
    let new_values = json!(after);
    for (field, value) in new_values.as_object().into_iter().flatten() {
        if *value != old_values[field] {
            merged[field] = value.clone();
        }
    }
    merged["recent"] = merged_recent(&before.recent, &after.recent, &on_disk.recent).into();
    // By way of `Settings`, since a `Value` would print the size 1.1 as 1.100000023841858.
    let merged: Settings = serde_json::from_value(merged).unwrap_or_else(|_| after.clone());
    pretty_json(&merged)
}

/// The files that this window has used since `before`, and then those on disk.
fn merged_recent(before: &[String], after: &[String], on_disk: &[String]) -> Vec<String> {
    // A file that is used goes to the top, so those that were not are at the end, in their order.
    let mut earlier = before.iter().rev();
    let is_in_old_order = |name: &&String| earlier.any(|known| known == *name);
    let unused_count = after.iter().rev().take_while(is_in_old_order).count();
    let mut merged = after[..after.len() - unused_count].to_vec();

    // From a full list a file is only pushed off, and another window may have used it since.
    let is_full = after.len() >= MAX_RECENT_FILES;
    for name in on_disk {
        let was_removed = !is_full && before.contains(name) && !after.contains(name);
        if !was_removed && !merged.contains(name) {
            merged.push(name.clone());
        }
    }
    merged.truncate(MAX_RECENT_FILES);
    merged
}

fn read_settings(path: &Path) -> Result<Settings, Problem> {
    let json = Json::parse(SourceText::read(path)?)?;
    json.require_version(VERSION.into())?;
    let (settings, _warnings) = ParameterChecker::read::<Settings>(&json)?;
    Ok(settings)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::files::ProblemKind;
    use std::fs;

    fn open(folder: &Path) -> (SettingsFile, Settings) {
        SettingsFile::open(folder, &mut Notices::default())
    }

    fn change((file, settings): &mut (SettingsFile, Settings), edit: impl FnOnce(&mut Settings)) {
        edit(settings);
        file.save_if_changed(settings).unwrap();
    }

    #[test]
    fn two_windows_keep_each_others_preferences() {
        let folder = tempfile::tempdir().unwrap();
        let (mut first, mut second) = (open(folder.path()), open(folder.path()));
        change(&mut first, |settings| settings.theme = Theme::Light);
        change(&mut second, |settings| settings.text_size = 1.1);
        change(&mut first, |settings| settings.reduced_motion = true);
        let expected = Settings {
            text_size: 1.1,
            ..first.1
        };
        assert_eq!(open(folder.path()).1, expected);
    }

    #[test]
    fn two_windows_keep_each_others_recent_files() {
        let folder = tempfile::tempdir().unwrap();
        let path = |name: &str| folder.path().join(name);
        let (mut first, mut second) = (open(folder.path()), open(folder.path()));
        change(&mut first, |settings| settings.remember(&path("a")));
        change(&mut second, |settings| settings.remember(&path("b")));
        change(&mut first, |settings| settings.remember(&path("c")));
        change(&mut second, |settings| settings.remember(&path("d")));
        change(&mut first, |settings| settings.remember(&path("a")));
        let expected = ["a", "d", "c", "b"].map(|name| path(name).display().to_string());
        assert_eq!(open(folder.path()).1.recent, expected);
    }

    #[test]
    fn a_file_that_a_newer_version_has_written_meanwhile_is_left_alone() {
        let folder = tempfile::tempdir().unwrap();
        let (mut file, mut settings) = open(folder.path());
        let path = folder.path().join("settings.json");
        let newer = r#"{"version": 2}"#;
        fs::write(&path, newer).unwrap();
        settings.theme = Theme::Light;
        let problem = file.save_if_changed(&settings).unwrap_err();
        assert_eq!(problem.kind, ProblemKind::NewerVersion);
        assert_eq!(fs::read_to_string(&path).unwrap(), newer);
    }
}
