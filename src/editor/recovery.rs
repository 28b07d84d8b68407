//! Unsaved work, kept on disk in case the process is killed.
//!
//! An editor with unsaved work keeps a copy of its preset in the data folder, and holds a lock on
//! a file beside that copy. The system frees the lock when a process dies. So at the next start, a
//! copy whose lock can be taken is lost work, and one whose lock is held is another window's.

use super::known_file::KnownFile;
use crate::files::{
    Location, Problem, ProblemKind, lowercase_extension, read_data_file, write_data_file,
};
use crate::preset::{PRESET_VERSION, Preset};
use crate::ui::notices::Notices;
use std::fs::{self, File, TryLockError};
use std::io::{self, Read, Seek, Write};
use std::path::{Path, PathBuf};

/// A recovery copy that this process has the lock for.
struct LockedCopy {
    path: PathBuf,
    /// It also holds, as text, a note of the file that the copy was made from.
    lock_file: File,
}

impl LockedCopy {
    /// Fails if another editor has the lock.
    fn lock(path: PathBuf) -> io::Result<Self> {
        let lock_file = File::options()
            .read(true)
            .write(true)
            .create(true)
            .truncate(false)
            .open(lock_path(&path))?;
        match lock_file.try_lock() {
            Err(TryLockError::WouldBlock) => Err(io::ErrorKind::WouldBlock.into()),
            // Where a file system has no locks, a copy is still worth more than none.
            Ok(()) | Err(TryLockError::Error(_)) => Ok(Self { path, lock_file }),
        }
    }

    /// Takes a name that no other editor has, and that sorts by age.
    fn create_in(folder: &Path) -> io::Result<Self> {
        fs::create_dir_all(folder)?;
        let now = std::time::UNIX_EPOCH.elapsed().unwrap_or_default();
        let name = format!("{}-{}.json", now.as_micros(), std::process::id());
        Self::lock(folder.join(name))
    }

    fn write_document_file(&mut self, document_file: Option<&KnownFile>) -> io::Result<()> {
        let note = document_file.map(KnownFile::to_note).unwrap_or_default();
        self.lock_file.set_len(0)?;
        self.lock_file.rewind()?;
        self.lock_file.write_all(note.as_bytes())
    }

    /// `None` for a document that had never been saved.
    fn read_document_file(&mut self) -> Option<KnownFile> {
        let mut text = String::new();
        self.lock_file.read_to_string(&mut text).ok()?;
        (!text.is_empty()).then(|| KnownFile::from_note(&text))
    }

    fn delete(self) {
        let _ = fs::remove_file(&self.path);
        // Windows cannot remove a file that is still open.
        drop(self.lock_file);
        let _ = fs::remove_file(lock_path(&self.path));
    }
}

fn lock_path(copy_path: &Path) -> PathBuf {
    copy_path.with_extension("lock")
}

/// The unsaved work of an editor that was killed. Dropping this leaves it for the next start.
pub struct LostWork {
    pub preset: Preset,
    /// The file that was being edited, if it had one.
    pub document_file: Option<KnownFile>,
    copy: LockedCopy,
}

impl LostWork {
    /// Gives the work up for good.
    pub fn discard(self) {
        self.copy.delete();
    }
}

/// This editor's recovery copy, and the folder that all editors keep theirs in.
pub struct Recovery {
    folder: PathBuf,
    /// `None` while there is no unsaved work.
    copy: Option<LockedCopy>,
}

impl Recovery {
    pub fn new(data_folder: &Path) -> Self {
        Self {
            folder: data_folder.join("unsaved"),
            copy: None,
        }
    }

    /// Writes the copy. `document_file` is where the preset would be saved, if it has a file.
    pub fn keep(
        &mut self,
        preset: &Preset,
        document_file: Option<&KnownFile>,
    ) -> Result<(), Problem> {
        let explain = |error: io::Error| {
            let cause = format!("unsaved work cannot be kept here in case of a crash: {error}");
            let warning = Location::file(self.folder.display()).warning(cause);
            warning.of_kind(ProblemKind::Io(error.kind()))
        };
        let copy = match &mut self.copy {
            Some(copy) => copy,
            none => none.insert(LockedCopy::create_in(&self.folder).map_err(explain)?),
        };
        copy.write_document_file(document_file).map_err(explain)?;
        write_data_file(&copy.path, &preset.json_for_file(&copy.path))
    }

    /// Deletes the copy, once the work has been saved or given up.
    pub fn clear(&mut self) {
        if let Some(copy) = self.copy.take() {
            copy.delete();
        }
    }

    /// Takes over the copy of some lost work as this editor's own.
    pub fn adopt(&mut self, work: LostWork) {
        self.clear();
        self.copy = Some(work.copy);
    }

    /// The copies that no running editor has, newest first.
    pub fn find_lost_work(&self, notices: &mut Notices) -> Vec<LostWork> {
        let Ok(listing) = fs::read_dir(&self.folder) else {
            return Vec::new();
        };
        let mut paths: Vec<_> = listing.flatten().map(|entry| entry.path()).collect();
        paths.retain(|path| is_recovery_copy(path));
        paths.sort();

        let mut found = Vec::new();
        for path in paths.into_iter().rev() {
            let Ok(mut copy) = LockedCopy::lock(path) else {
                continue;
            };
            match read_data_file(&copy.path, PRESET_VERSION.into(), Preset::read) {
                Ok(Some((preset, _warnings))) => found.push(LostWork {
                    preset,
                    document_file: copy.read_document_file(),
                    copy,
                }),
                Ok(None) => {}
                Err(problem) => notices.report([problem]),
            }
        }
        found
    }
}

/// A name with a second dot is that of a damaged copy that was set aside, or a half-written one.
fn is_recovery_copy(path: &Path) -> bool {
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    lowercase_extension(path) == "json" && !stem.contains('.')
}
