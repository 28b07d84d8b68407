//! Lists the systems in a file, whether it is in our notation or in Fractint's.

use super::fractint;
use crate::files::{Problem, Text};
use std::path::Path;

/// One system of a file.
#[derive(Clone, Debug)]
// RENAME LSystemEntry
pub struct Entry {
    /// The name of its Fractint block, or else of the file without its extension.
    pub name: String,
    /// Its text in our notation, not parsed yet, or why it could not be translated.
    pub source: Result<Text, Problem>,
}

/// The systems in a file: one if it is ours, and one or more if it is Fractint's.
// RENAME systems_in_file
pub fn entries(text: &Text) -> Vec<Entry> {
    if fractint::is_fractint(text) {
        let translated = translate_blocks(text);
        if !translated.is_empty() {
            return translated;
        }
    }
    let file_stem = Path::new(&text.name).file_stem().unwrap_or_default();
    vec![Entry {
        name: file_stem.to_string_lossy().into_owned(),
        source: Ok(text.clone()),
    }]
}

/// An entry for each block of a Fractint file that is not prose. A fault in one spoils no other.
fn translate_blocks(text: &Text) -> Vec<Entry> {
    let mut translated = Vec::new();
    for block in fractint::find_blocks(text) {
        if block.is_comment() {
            continue;
        }
        let source = fractint::translate(&block, text);
        // A stray word above a block of prose looks like a name, until the block makes no sense.
        if block.is_named_above && source.is_err() {
            continue;
        }
        translated.push(Entry {
            name: block.name.to_owned(),
            source,
        });
    }
    translated
}
