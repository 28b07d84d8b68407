//! Converts the paths of a preset's corpora between their two forms.
//!
//! In a file they are relative to the preset, so that its folder can be moved or shared. In memory
//! they are absolute, so that the preset can be saved somewhere else. `/a/words/own.json` is stored
//! in `/a/worlds/one.json` as `../words/own.json`.

use std::path::{Component, Path, PathBuf};

/// The absolute form of a path that was read from the preset at `preset_path`.
pub fn absolute_from_preset(stored: &str, preset_path: &Path) -> String {
    let joined = folder_of(preset_path).join(stored);
    // This fails for a missing file, which is reported later, when the corpus is read.
    let resolved = joined.canonicalize().unwrap_or(joined);
    resolved.display().to_string()
}

/// The way to `file` from the folder of the preset at `preset_path`, with forward slashes so that
/// it works on any system.
pub fn relative_to_preset(file: &Path, preset_path: &Path) -> String {
    let folder = folder_of(preset_path);
    let file = folder_of(file).join(file.file_name().unwrap_or_default());
    let shared_steps = file
        .components()
        .zip(folder.components())
        .take_while(|(in_file, in_folder)| in_file == in_folder)
        .count();
    // No relative path leads from one Windows drive to another.
    if shared_steps == 0 {
        return file.display().to_string();
    }
    let steps_up = folder
        .components()
        .skip(shared_steps)
        .map(|_| Component::ParentDir);
    let steps_down = file.components().skip(shared_steps);
    let steps: Vec<_> = steps_up
        .chain(steps_down)
        .map(|step| step.as_os_str().to_string_lossy())
        .collect();
    steps.join("/")
}

/// The folder that holds a file, made absolute and with links resolved as far as possible. The file
/// itself need not exist yet.
fn folder_of(file: &Path) -> PathBuf {
    let file = std::path::absolute(file).unwrap_or_else(|_| file.to_owned());
    let folder = file.parent().unwrap_or(&file);
    folder.canonicalize().unwrap_or_else(|_| folder.to_owned())
}
