//! Reads a file's bytes, up to a limit.

use super::problem::{Location, Problem, ProblemKind};
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

/// Files are read whole, so without a limit a video opened by mistake would fill the memory.
const MAX_FILE_MIB: u64 = 64;
const MAX_FILE_BYTES: u64 = MAX_FILE_MIB * 1024 * 1024;

/// A path's extension in lower case and without the dot, or nothing if it has none.
pub fn lowercase_extension(path: &Path) -> String {
    let extension = path.extension().unwrap_or_default();
    extension.to_string_lossy().to_lowercase()
}

/// Reads a whole file, unless it is past the size limit.
pub fn read_bytes(path: &Path) -> Result<Vec<u8>, Problem> {
    let file = File::open(path).map_err(|error| unreadable(path, &error))?;
    // A pipe or a device has no size to ask for, so one byte too many is the only evidence.
    let mut bytes = Vec::new();
    file.take(MAX_FILE_BYTES + 1)
        .read_to_end(&mut bytes)
        .map_err(|error| unreadable(path, &error))?;
    if bytes.len() as u64 > MAX_FILE_BYTES {
        let cause = format!("is larger than the limit of {MAX_FILE_MIB} MiB");
        let problem = Location::file(path.display()).error(cause);
        return Err(problem.of_kind(ProblemKind::TooLarge));
    }
    Ok(bytes)
}

/// The problem to report when the system fails to open or read a file.
pub fn unreadable(path: &Path, error: &io::Error) -> Problem {
    Location::file(path.display())
        .error(format!("cannot be read: {error}"))
        .of_kind(ProblemKind::Io(error.kind()))
}
