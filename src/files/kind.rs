//! Tells what a file is from its content, so that it opens whatever it is called.
//!
//! The name counts in one case: a `.json` file that does not parse is an error, not an L-system.

use super::json::Json;
use super::problem::Problem;
use super::read::lowercase_extension;
use super::text::SourceText;
use serde_json::{Map, Value};
use std::fs::File;
use std::io::Read;
use std::path::Path;

/// The first four bytes of every PNG.
const PNG_SIGNATURE: [u8; 4] = *b"\x89PNG";

/// The top-level keys that a corpus in our format may have, and a preset never does.
const CORPUS_SECTIONS: &[&str] = &[
    "symbols",
    "storylets",
    "endings",
    "fates",
    "words",
    "qualities",
    "clues",
    "waymarks",
    "testimony",
    "readers",
];

/// The kinds of file that can be opened.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FileKind {
    /// Settings as JSON, or a PNG that carries them.
    Preset,
    /// A text grammar as JSON, in our format, the Tracery library's, or that of the prototype: the
    /// 2023 game that this project follows. `grammar/format.rs` shows all three.
    Corpus,
    /// An L-system, in our notation or Fractint's.
    LSystem,
}

impl FileKind {
    /// Whether the path is an ordinary file that starts like a PNG.
    pub fn is_png(path: &Path) -> bool {
        // A pipe can be read only once, and is left for the text reader.
        if !path.is_file() {
            return false;
        }
        let mut start = [0; PNG_SIGNATURE.len()];
        let read = File::open(path).and_then(|mut file| file.read_exact(&mut start));
        read.is_ok() && start == PNG_SIGNATURE
    }

    /// Reads a file to find its kind. Broken JSON is an error, since its kind cannot be known. Any
    /// other text is taken for an L-system.
    pub fn of_file(path: &Path) -> Result<Self, Problem> {
        if Self::is_png(path) {
            return Ok(Self::Preset);
        }
        let text = SourceText::read(path)?;
        let is_meant_as_json =
            starts_like_json(&text.content) || lowercase_extension(path) == "json";
        match Json::parse(text) {
            Ok(json) => Ok(Self::of_json(&json.value)),
            Err(problem) if is_meant_as_json => Err(problem),
            Err(_) => Ok(Self::LSystem),
        }
    }

    /// Whether parsed JSON is a preset or a corpus.
    pub fn of_json(value: &Value) -> Self {
        let Some(object) = value.as_object() else {
            // This is neither kind. Reading it as a corpus reports that an object was expected.
            return Self::Corpus;
        };
        let has_corpus_section = CORPUS_SECTIONS.iter().any(|key| object.contains_key(*key));
        if has_corpus_section || is_foreign_grammar(object) {
            Self::Corpus
        } else {
            Self::Preset
        }
    }
}

/// Whether the text opens with a brace and then a quote.
fn starts_like_json(text: &str) -> bool {
    let after_brace = text.trim_start().strip_prefix('{');
    after_brace.is_some_and(|rest| rest.trim_start().starts_with('"'))
}

/// Whether a top-level object is a grammar in Tracery's format or the prototype's. Their keys are
/// whatever the author chose, so they are known mostly by the shape of their values.
fn is_foreign_grammar(object: &Map<String, Value>) -> bool {
    let has_our_version = object.get("version").is_some_and(Value::is_number);
    if has_our_version || object.is_empty() {
        return false;
    }
    let has_tracery_start_symbol = object.contains_key("origin");
    has_tracery_start_symbol || !object.values().any(looks_like_setting)
}

/// Whether a top-level value is a number, or an object without `productions`. A foreign grammar has
/// neither: Tracery's values are text or lists, and the prototype's are objects with that key.
fn looks_like_setting(value: &Value) -> bool {
    let is_group_of_settings = value.is_object() && value.get("productions").is_none();
    value.is_number() || is_group_of_settings
}
