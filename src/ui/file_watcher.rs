//! Notices when other programs change some files, and reads them again in the background.
//!
//! It polls by path. Unlike the system's change notifications, that works on every file system,
//! and still sees a file that a text editor has saved by renaming a new one over it.

use egui::Context;
use std::collections::BTreeMap;
use std::hash::BuildHasher;
use std::path::Path;
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, channel};
use std::time::{Duration, SystemTime};

/// Short enough that a save in another program seems to show at once.
const POLL_INTERVAL: Duration = Duration::from_millis(250);
/// Larger files are not read on every poll, and are known by their time and length alone.
const MAX_HASHED_BYTES: u64 = 1 << 20;

/// Enough about a file to tell that it has changed.
#[derive(PartialEq)]
struct Fingerprint {
    modified: Option<SystemTime>,
    length: u64,
    /// A quick save can leave the time and the length as they were.
    content_hash: Option<u64>,
}

impl Fingerprint {
    /// `None` when the file cannot be read.
    fn of(path: &Path) -> Option<Self> {
        let metadata = std::fs::metadata(path).ok()?;
        if !metadata.is_file() {
            return None;
        }
        let content_hash = if metadata.len() < MAX_HASHED_BYTES {
            let bytes = std::fs::read(path).ok()?;
            Some(rustc_hash::FxBuildHasher.hash_one(bytes))
        } else {
            None
        };
        Some(Self {
            modified: metadata.modified().ok(),
            length: metadata.len(),
            content_hash,
        })
    }
}

/// A file that has changed, and what it now holds.
pub struct FileChange<T> {
    pub file: String,
    pub reading: T,
}

/// A thread that watches files. It ends when this is dropped.
pub struct FileWatcher<T> {
    file_lists: Sender<Vec<String>>,
    changes: Receiver<FileChange<T>>,
}

impl<T: Send + 'static> FileWatcher<T> {
    /// Starts with no files. `read` runs on the watcher's thread, for each file that changes.
    pub fn new(ctx: &Context, read: fn(&Path) -> T) -> Self {
        let (list_sender, list_receiver) = channel();
        let (change_sender, change_receiver) = channel();
        let ctx = ctx.clone();
        std::thread::spawn(move || poll_until_dropped(&ctx, &list_receiver, &change_sender, read));
        Self {
            file_lists: list_sender,
            changes: change_receiver,
        }
    }

    /// Watches these files instead of the earlier ones. Each is reported once straight away, so
    /// that a change made since the caller read it is not missed.
    pub fn watch(&self, files: Vec<String>) {
        let _ = self.file_lists.send(files);
    }

    /// The oldest change that has not been taken yet.
    pub fn next_change(&self) -> Option<FileChange<T>> {
        self.changes.try_recv().ok()
    }
}

fn poll_until_dropped<T>(
    ctx: &Context,
    file_lists: &Receiver<Vec<String>>,
    changes: &Sender<FileChange<T>>,
    read: fn(&Path) -> T,
) {
    let mut last_seen: BTreeMap<String, Option<Fingerprint>> = BTreeMap::new();
    loop {
        match file_lists.recv_timeout(POLL_INTERVAL) {
            Ok(files) => last_seen = files.into_iter().map(|file| (file, None)).collect(),
            Err(RecvTimeoutError::Timeout) => {}
            Err(RecvTimeoutError::Disconnected) => return,
        }
        for (file, before) in &mut last_seen {
            let path = Path::new(file);
            let now = Fingerprint::of(path);
            // A file that is missing for a moment is being replaced.
            if now.is_none() || now == *before {
                continue;
            }
            *before = now;
            let _ = changes.send(FileChange {
                file: file.clone(),
                reading: read(path),
            });
            ctx.request_repaint();
        }
    }
}
