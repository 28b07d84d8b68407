//! Unsaved work, kept on disk in case the process is killed.
//!
//! Each editor holds a lock beside its copy. The system frees the lock when a process dies, which is how a later
//! start tells lost work from that of another window.

use super::notices::Notices;
use crate::files::{Place, Problem, extension, read_own, write_own};
use crate::preset::{Preset, VERSION};
use std::fs::{self, File};
use std::io::{Read, Seek, Write};
use std::path::{Path, PathBuf};

/// A copy of a preset, and the lock that claims it. The lock's file holds the path of the original.
struct Claim {
    copy: PathBuf,
    lock: File,
}

impl Claim {
    fn take(copy: PathBuf) -> std::io::Result<Self> {
        let lock = File::options()
            .read(true)
            .write(true)
            .create(true)
            .truncate(false)
            .open(copy.with_extension("lock"))?;
        match lock.try_lock() {
            Err(fs::TryLockError::WouldBlock) => Err(std::io::ErrorKind::WouldBlock.into()),
            // Where a file system has no locks, a copy is still worth more than none.
            _ => Ok(Self { copy, lock }),
        }
    }

    fn discard(self) {
        let _ = fs::remove_file(&self.copy);
        drop(self.lock);
        let _ = fs::remove_file(self.copy.with_extension("lock"));
    }
}

/// The work of an editor that was killed.
pub struct Orphan {
    pub preset: Preset,
    pub original: Option<PathBuf>,
    claim: Claim,
}

impl Orphan {
    pub fn discard(self) {
        self.claim.discard();
    }
}

pub struct Recovery {
    folder: PathBuf,
    claim: Option<Claim>,
}

impl Recovery {
    pub fn new(data_folder: &Path) -> Self {
        Self {
            folder: data_folder.join("unsaved"),
            claim: None,
        }
    }

    /// Keeps a copy of unsaved work and the path of its original, or with `None` drops the copy.
    pub fn keep(&mut self, work: Option<(&Preset, Option<&Path>)>) -> Result<(), Problem> {
        let Some((preset, original)) = work else {
            self.claim.take().into_iter().for_each(Claim::discard);
            return Ok(());
        };
        let failed = |error| {
            Place::file(self.folder.display()).warning(format!(
                "unsaved work cannot be kept here in case of a crash: {error}"
            ))
        };
        let claim = match &mut self.claim {
            Some(claim) => claim,
            empty => {
                let name = format!(
                    "{}-{}.json",
                    std::time::UNIX_EPOCH
                        .elapsed()
                        .unwrap_or_default()
                        .as_micros(),
                    std::process::id()
                );
                empty.insert(
                    fs::create_dir_all(&self.folder)
                        .and_then(|()| Claim::take(self.folder.join(name)))
                        .map_err(failed)?,
                )
            }
        };
        let (lock, original) = (
            &mut claim.lock,
            original
                .and_then(|path| std::path::absolute(path).ok())
                .unwrap_or_default(),
        );
        lock.set_len(0)
            .and_then(|()| lock.rewind())
            .and_then(|()| lock.write_all(original.to_string_lossy().as_bytes()))
            .map_err(failed)?;
        write_own(&claim.copy, &preset.text_for(&claim.copy))
    }

    /// Takes over an orphan's copy as this editor's own.
    pub fn adopt(&mut self, orphan: Orphan) {
        self.claim
            .replace(orphan.claim)
            .into_iter()
            .for_each(Claim::discard);
    }

    /// Newest first.
    pub fn orphans(&self, notices: &mut Notices) -> Vec<Orphan> {
        let is_copy = |path: &PathBuf| {
            extension(path) == "json"
                && path
                    .file_stem()
                    .is_some_and(|stem| !stem.to_string_lossy().contains('.'))
        };
        let mut copies: Vec<_> = fs::read_dir(&self.folder)
            .into_iter()
            .flatten()
            .flatten()
            .map(|entry| entry.path())
            .filter(is_copy)
            .collect();
        copies.sort_by(|a, b| b.cmp(a));
        let orphan = |copy| {
            let (mut claim, mut original) = (Claim::take(copy).ok()?, String::new());
            let (preset, _) = read_own(&claim.copy, VERSION.into(), Preset::read)
                .map_err(|problem| notices.problems([problem]))
                .ok()??;
            let _ = claim.lock.read_to_string(&mut original);
            Some(Orphan {
                preset,
                original: (!original.is_empty()).then(|| original.into()),
                claim,
            })
        };
        copies.into_iter().filter_map(orphan).collect()
    }
}
