//! Lists the systems in a file, whether it is in our notation or in Fractint's.

use super::fractint;
use crate::files::{Problem, SourceText};
use std::path::Path;

/// One system of a file.
#[derive(Clone, Debug)]
pub struct LSystemEntry {
    /// The name of its Fractint block, or else of the file without its extension.
    pub name: String,
    /// Its text in our notation, not parsed yet, or why it could not be translated.
    pub source: Result<SourceText, Problem>,
}

/// The systems in a file: one if it is ours, and one or more if it is Fractint's.
pub fn systems_in_file(text: &SourceText) -> Vec<LSystemEntry> {
    if fractint::is_fractint(text) {
        let translated = translate_blocks(text);
        if !translated.is_empty() {
            return translated;
        }
    }
    let file_stem = Path::new(&text.name).file_stem().unwrap_or_default();
    vec![LSystemEntry {
        name: file_stem.to_string_lossy().into_owned(),
        source: Ok(text.clone()),
    }]
}

/// An entry for each block of a Fractint file that is not prose. A fault in one spoils no other.
fn translate_blocks(text: &SourceText) -> Vec<LSystemEntry> {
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
        translated.push(LSystemEntry {
            name: block.name.to_owned(),
            source,
        });
    }
    translated
}
