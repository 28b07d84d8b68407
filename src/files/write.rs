//! Writing that never leaves half a file.
//!
//! The new content goes into a temporary file in the same folder, which is flushed to the disk and
//! then renamed over the old one. A rename within one file system is atomic, so whatever fails and
//! whenever, the path holds either the whole old file or the whole new one.

use super::problem::{Location, Problem, ProblemKind};
use super::retry::rename;
use crate::progress::Cancelled;
use std::fs::{self, File};
use std::io::{self, BufWriter, Read, Write};
use std::path::Path;

/// How the name of a temporary file starts. The dot hides it on Unix.
const TEMPORARY_PREFIX: &str = ".saving-";

/// How far into a file its first line end is looked for.
const LINE_END_SEARCH_BYTES: u64 = 4096;

/// Makes `path` hold what `fill` writes. On any failure the old file is untouched. A device or a
/// pipe is written to directly, with no such promise.
///
/// If `fill` stops with [`Cancelled`], the problem's kind is [`ProblemKind::Cancelled`].
pub fn write_atomically(
    path: &Path,
    fill: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<(), Problem> {
    replace_file(path, fill).map_err(|error| unwritable(path, &error))
}

/// Makes `path` hold `text` as UTF-8, atomically. A file that has Windows line ends keeps them.
pub fn write_text(path: &Path, text: &str) -> Result<(), Problem> {
    if has_windows_line_ends(path) {
        let text = text.replace("\r\n", "\n").replace('\n', "\r\n");
        return write_atomically(path, |out| out.write_all(text.as_bytes()));
    }
    write_atomically(path, |out| out.write_all(text.as_bytes()))
}

/// Whether the path is an ordinary file whose first line ends in `\r\n`.
fn has_windows_line_ends(path: &Path) -> bool {
    // Opening a pipe would wait for someone to write to it.
    if !path.is_file() {
        return false;
    }
    let mut start = Vec::new();
    let read =
        File::open(path).and_then(|file| file.take(LINE_END_SEARCH_BYTES).read_to_end(&mut start));
    // In UTF-16, a NUL stands between the two.
    start.retain(|byte| *byte != 0);
    let first_line = start.split_inclusive(|byte| *byte == b'\n').next();
    read.is_ok() && first_line.is_some_and(|line| line.ends_with(b"\r\n"))
}

fn replace_file(
    path: &Path,
    fill: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    let existing = fs::metadata(path).ok();
    if let Some(existing) = &existing {
        // Devices and pipes cannot be replaced, and opening a folder gives the right error.
        if !existing.is_file() {
            return fill(&mut File::create(path)?);
        }
        // A rename would succeed, since it needs only the folder's permission.
        if existing.permissions().readonly() {
            let kind = io::ErrorKind::PermissionDenied;
            return Err(io::Error::new(kind, "it is read-only"));
        }
    }

    // Write through a symbolic link instead of replacing it.
    let target = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let folder = target.parent().unwrap_or(Path::new("."));
    // `create_new` gives ordinary permissions, where tempfile's own would be private.
    let mut temporary = tempfile::Builder::new()
        .prefix(TEMPORARY_PREFIX)
        .make_in(folder, |path| File::create_new(path))?;

    let mut buffered = BufWriter::new(temporary.as_file_mut());
    fill(&mut buffered)?;
    let file = buffered
        .into_inner()
        .map_err(io::IntoInnerError::into_error)?;
    file.sync_all()?;
    if let Some(existing) = existing {
        file.set_permissions(existing.permissions())?;
    }
    let mut temporary_path = temporary.into_temp_path();
    rename(&temporary_path, &target)?;
    temporary_path.disable_cleanup(true);
    Ok(())
}

/// The problem to report for a write that did not finish.
fn unwritable(path: &Path, error: &io::Error) -> Problem {
    let kind = if Cancelled::is_cause_of(error) {
        ProblemKind::Cancelled
    } else {
        ProblemKind::Io(error.kind())
    };
    // tempfile appends the name of the temporary file, which means nothing to the user.
    let message = error.to_string();
    let reason = message.split(" at path ").next().unwrap_or_default();
    let reassurance = if path.is_file() {
        "; the existing file is unchanged"
    } else {
        ""
    };
    Location::file(path.display())
        .error(format!("cannot be written: {reason}{reassurance}"))
        .of_kind(kind)
}
