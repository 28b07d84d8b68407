//! Tries again for a moment when another program is in the way.
//!
//! On Windows, a virus scanner or an indexer opens each new file, and until it lets go that file
//! can be neither renamed nor replaced.

use std::path::Path;
use std::time::Duration;
use std::{fs, io, thread};

/// The pause before each further try. They come to half a second, since a window may be waiting.
const PAUSES_MS: [u64; 7] = [5, 10, 20, 40, 75, 150, 200];

/// Windows' `ERROR_ACCESS_DENIED`, `ERROR_SHARING_VIOLATION` and `ERROR_LOCK_VIOLATION`.
const WINDOWS_IN_USE_CODES: [i32; 3] = [5, 32, 33];

/// Renames a file, waiting briefly for a program that has either path open.
pub fn rename(from: &Path, to: &Path) -> io::Result<()> {
    let may_pass = |error: &io::Error| cfg!(windows) && means_in_use_on_windows(error);
    retry_briefly(|| fs::rename(from, to), may_pass)
}

pub fn means_in_use_on_windows(error: &io::Error) -> bool {
    let code = error.raw_os_error();
    code.is_some_and(|code| WINDOWS_IN_USE_CODES.contains(&code))
}

/// Repeats `attempt` while it fails in a way that may pass, and gives its last result.
pub fn retry_briefly<T, E>(
    mut attempt: impl FnMut() -> Result<T, E>,
    may_pass: impl Fn(&E) -> bool,
) -> Result<T, E> {
    for pause in PAUSES_MS {
        match attempt() {
            Err(error) if may_pass(&error) => thread::sleep(Duration::from_millis(pause)),
            result => return result,
        }
    }
    attempt()
}
