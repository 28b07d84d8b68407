//! A file that the editor has read or written, and can tell has changed since.

use std::hash::BuildHasher;
use std::path::{Path, PathBuf};

/// A path, and what was there when the editor last took notice of it.
#[derive(Clone)]
pub struct KnownFile {
    pub path: PathBuf,
    /// `None` if the file could not be read then.
    content_hash: Option<u64>,
}

impl KnownFile {
    /// Takes the file as it is now.
    pub fn new(path: PathBuf) -> Self {
        Self {
            content_hash: hash_of_content(&path),
            path,
        }
    }

    /// As two lines of text, for a later start to read with [`Self::from_note`].
    pub fn to_note(&self) -> String {
        let path = std::path::absolute(&self.path).unwrap_or_else(|_| self.path.clone());
        format!(
            "{}\n{}",
            path.display(),
            self.content_hash.unwrap_or_default()
        )
    }

    /// A note that has only a path takes the file as it is now.
    pub fn from_note(note: &str) -> Self {
        if let Some((path, hash)) = note.rsplit_once('\n')
            && let Ok(hash) = hash.parse()
        {
            return Self {
                path: path.into(),
                content_hash: Some(hash),
            };
        }
        Self::new(note.into())
    }

    /// Whether it now holds something else. One that has gone holds nothing that could be lost.
    pub fn has_changed(&self) -> bool {
        let now = hash_of_content(&self.path);
        now.is_some() && now != self.content_hash
    }

    /// Takes the file as it is now, once its change has been read or overruled.
    pub fn accept_change(&mut self) {
        self.content_hash = hash_of_content(&self.path);
    }
}

fn hash_of_content(path: &Path) -> Option<u64> {
    // Reading a pipe would wait for ever.
    if !path.is_file() {
        return None;
    }
    let bytes = std::fs::read(path).ok()?;
    Some(rustc_hash::FxBuildHasher.hash_one(bytes))
}

/// Whether two paths lead to one file, however they are spelled and whether or not it exists.
pub fn is_same_file(first: &Path, second: &Path) -> bool {
    let resolved = |path: &Path| {
        path.canonicalize()
            .or_else(|_| std::path::absolute(path))
            .ok()
    };
    resolved(first).is_some() && resolved(first) == resolved(second)
}
