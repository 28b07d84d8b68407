//! Tells what a file is from its content.

use super::{Json, Problem, Text, extension};
use serde_json::Value;
use std::io::Read;
use std::path::Path;

/// The kinds of file that can be opened.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FileKind {
    /// JSON, or a PNG that carries it.
    Preset,
    /// Ours, Tracery's or the prototype's.
    Corpus,
    /// Ours or Fractint's.
    LSystem,
}

impl FileKind {
    pub fn is_png(path: &Path) -> bool {
        let mut start = [0; 4];
        // A pipe can be read only once, and is left for the text reader.
        path.is_file()
            && std::fs::File::open(path)
                .and_then(|mut file| file.read_exact(&mut start))
                .is_ok()
            && start == *b"\x89PNG"
    }

    /// Broken JSON is an error here, since its kind cannot be known.
    pub fn of(path: &Path) -> Result<Self, Problem> {
        if Self::is_png(path) {
            return Ok(Self::Preset);
        }
        let text = Text::read(path)?;
        let opens_like_json = text
            .content
            .trim_start()
            .strip_prefix('{')
            .is_some_and(|rest| rest.trim_start().starts_with('"'));
        match Json::parse(text) {
            Ok(json) => Ok(Self::of_json(&json.value)),
            Err(problem) if opens_like_json || extension(path) == "json" => Err(problem),
            Err(_) => Ok(Self::LSystem),
        }
    }

    pub fn of_json(value: &Value) -> Self {
        let Some(map) = value.as_object() else {
            return Self::Corpus;
        };
        let is_ours = map.get("version").is_some_and(Value::is_number);
        let has_corpus_section = [
            "symbols",
            "storylets",
            "endings",
            "fates",
            "words",
            "qualities",
        ]
        .iter()
        .any(|key| map.contains_key(*key));
        // Foreign grammars hold only text, lists and `productions` tables at the top.
        let holds_settings = map.values().any(|value| {
            value.is_number() || (value.is_object() && value.get("productions").is_none())
        });
        let is_foreign =
            !is_ours && !map.is_empty() && (!holds_settings || map.contains_key("origin"));
        if has_corpus_section || is_foreign {
            Self::Corpus
        } else {
            Self::Preset
        }
    }
}
