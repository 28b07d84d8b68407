//! The files that the program keeps for itself: saves, settings and unsaved work.
//!
//! Nobody chose to open these, so a damaged one must not stop the program from starting. Nor may
//! it be lost, so it is renamed before anything can be written over it.

use super::json::Json;
use super::problem::{Problem, ProblemKind};
use super::retry::rename;
use super::text::SourceText;
use super::write::write_text;
use std::fs;
use std::path::{Path, PathBuf};

const FOLDER_NAME: &str = "concrete-earth";

/// Where the files are kept: in `CONCRETE_EARTH_DATA`, or else the platform's data folder.
pub fn data_folder() -> PathBuf {
    if let Some(folder) = std::env::var_os("CONCRETE_EARTH_DATA") {
        return PathBuf::from(folder);
    }
    let qualifier = "";
    let organisation = "";
    match directories::ProjectDirs::from(qualifier, organisation, FOLDER_NAME) {
        Some(folders) => folders.data_dir().to_owned(),
        // The user has no home folder.
        None => std::env::temp_dir().join(FOLDER_NAME),
    }
}

/// Writes one of the program's own files, making its folder if need be.
pub fn write_data_file(path: &Path, text: &str) -> Result<(), Problem> {
    if let Some(folder) = path.parent() {
        // If this fails, the write says why.
        let _ = fs::create_dir_all(folder);
    }
    write_text(path, text)
}

/// Reads one of the program's own files with `read`, if it is there.
///
/// A damaged file is set aside, and the problem is only a warning. A file whose format is later
/// than `newest_version`, or that the system fails to read, may well be whole. It is left as it is,
/// and the caller must not write over it.
pub fn read_data_file<T>(
    path: &Path,
    newest_version: u64,
    read: impl FnOnce(&Path) -> Result<T, Problem>,
) -> Result<Option<T>, Problem> {
    if !path.exists() {
        return Ok(None);
    }
    match read(path) {
        Ok(value) => Ok(Some(value)),
        Err(problem) if matches!(problem.kind, ProblemKind::Io(_) | ProblemKind::NewerVersion) => {
            Err(problem)
        }
        Err(problem) if is_newer_than(path, newest_version) => Err(problem),
        Err(problem) => Err(set_aside(path, problem)),
    }
}

/// Whether the file is JSON whose `version` is above the one given.
fn is_newer_than(path: &Path, version: u64) -> bool {
    let Ok(json) = SourceText::read(path).and_then(Json::parse) else {
        return false;
    };
    let declared = json.value["version"].as_u64();
    declared.is_some_and(|declared| declared > version)
}

/// Moves a damaged file out of the way, and turns its problem into a warning that says where to.
fn set_aside(path: &Path, problem: Problem) -> Problem {
    let new_path = unused_damaged_path(path);
    let outcome = match rename(path, &new_path) {
        Ok(()) => format!("It was set aside as {}", new_path.display()),
        Err(_) => "It could not be set aside".to_owned(),
    };
    Problem {
        cause: format!("{}. {outcome}", problem.cause),
        is_warning: true,
        ..problem
    }
}

/// For `a.json`, the first of `a.damaged-1.json`, `a.damaged-2.json`, … that is not yet taken.
fn unused_damaged_path(path: &Path) -> PathBuf {
    let mut number = 1;
    loop {
        let candidate = path.with_extension(format!("damaged-{number}.json"));
        if !candidate.exists() {
            return candidate;
        }
        number += 1;
    }
}
