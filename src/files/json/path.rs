//! Paths to the values inside a JSON file.

use crate::dice::{mix, mix_text};
use crate::files::wording::excerpt;

/// A path boiled down to one number. The parser files each value's offset under it, and so need
/// not build a path for every value. A collision could misplace a message, but not change a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct PathHash(u64);

impl PathHash {
    /// The path of no steps, which leads to the whole file.
    pub const ROOT: Self = Self(0);

    /// One step further, to a member of an object.
    pub fn key(self, key: &str) -> Self {
        Self(mix_text(self.0, key))
    }

    /// One step further, to an item of an array.
    pub fn index(self, index: usize) -> Self {
        Self(mix(self.0, index as u64))
    }
}

/// The way to a value inside a JSON file. The default path leads to the whole file.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct JsonPath {
    /// The path as messages show it, such as `terrain.composed.0.name`.
    dotted: String,
    /// The hash of the path after each step, so that a missing value can be placed at its parent.
    hashes: Vec<PathHash>,
}

impl JsonPath {
    /// The path to a member of the outermost object.
    pub fn top_level(key: &str) -> Self {
        Self::default().key(key)
    }

    /// The path to a member of the object at this path.
    pub fn key(&self, key: &str) -> Self {
        self.with_step(&excerpt(key), self.hash().key(key))
    }

    /// The path to an item of the array at this path.
    pub fn index(&self, index: usize) -> Self {
        self.with_step(&index.to_string(), self.hash().index(index))
    }

    fn with_step(&self, label: &str, hash: PathHash) -> Self {
        let separator = if self.dotted.is_empty() { "" } else { "." };
        Self {
            dotted: format!("{}{separator}{label}", self.dotted),
            hashes: [self.hashes.as_slice(), &[hash]].concat(),
        }
    }

    /// The path as messages show it.
    pub(super) fn dotted(&self) -> &str {
        &self.dotted
    }

    /// The hash of the whole path.
    pub(super) fn hash(&self) -> PathHash {
        self.hashes.last().copied().unwrap_or(PathHash::ROOT)
    }

    /// The hash of this path, then that of its parent, and so on up to the root.
    pub(super) fn hashes_up_to_root(&self) -> impl Iterator<Item = PathHash> {
        self.hashes.iter().rev().copied().chain([PathHash::ROOT])
    }
}
