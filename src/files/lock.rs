//! Keeps two windows from writing one of the program's own files at once.
//!
//! A write replaces the file, and any lock on it would go too. So the lock is on an empty file
//! beside it. The system frees a lock when its process ends, however that happens.

use super::retry::retry_briefly;
use std::fs::{self, File, TryLockError};
use std::io;
use std::path::Path;

/// The sole use of a data file, until this is dropped.
pub struct DataFileLock {
    /// `None` where locks cannot be had. Saving without one is still better than not saving.
    _lock_file: Option<File>,
}

impl DataFileLock {
    /// `None` if another window has the lock.
    pub fn take(path: &Path) -> Option<Self> {
        let Ok(lock_file) = open_lock_file(path) else {
            return Some(Self { _lock_file: None });
        };
        match lock_file.try_lock() {
            Err(TryLockError::WouldBlock) => None,
            Ok(()) | Err(TryLockError::Error(_)) => Some(Self {
                _lock_file: Some(lock_file),
            }),
        }
    }

    /// Waits a moment for another window to finish. `None` if it does not.
    pub fn take_soon(path: &Path) -> Option<Self> {
        retry_briefly(|| Self::take(path).ok_or(()), |()| true).ok()
    }
}

fn open_lock_file(path: &Path) -> io::Result<File> {
    if let Some(folder) = path.parent() {
        fs::create_dir_all(folder)?;
    }
    File::options()
        .write(true)
        .create(true)
        .truncate(false)
        .open(path.with_extension("lock"))
}
