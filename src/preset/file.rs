//! Opens and saves presets.

use super::bundled::bundled_preset_names;
use super::document::Preset;
use super::parse::PresetAndWarnings;
use super::paths::{absolute_from_preset, relative_to_preset};
use super::png_chunk::read_preset_chunk;
use crate::files::{
    FileKind, Problem, ProblemKind, SourceText, nearest_name_hint, pretty_json, write_text,
};
use std::path::Path;

impl Preset {
    /// Reads the file with this name if there is one, and otherwise a bundled preset.
    pub fn read_file_or_bundled(path_or_name: &Path) -> Result<PresetAndWarnings, Problem> {
        let name = path_or_name.to_string_lossy();
        if !path_or_name.is_file()
            && let Some(preset) = Self::bundled(&name)
        {
            return Ok((preset, Vec::new()));
        }
        let looks_like_path = name.contains(['.', '/', '\\']);
        if looks_like_path || path_or_name.exists() {
            return Self::read(path_or_name);
        }
        let hint = nearest_name_hint(&name, bundled_preset_names());
        let cause = format!("there is no file or bundled preset \"{name}\"{hint}");
        Err(Problem::new(cause).of_kind(ProblemKind::UnknownName))
    }

    /// Reads a JSON file, or a PNG that carries one. Corpus paths in the result are absolute.
    pub fn read(path: &Path) -> Result<PresetAndWarnings, Problem> {
        let text = if FileKind::is_png(path) {
            read_preset_chunk(path)?
        } else {
            SourceText::read(path)?
        };
        let (mut preset, warnings) = Self::parse(text)?;
        for corpus_path in &mut preset.grammar.files {
            *corpus_path = absolute_from_preset(corpus_path, path);
        }
        Ok((preset, warnings))
    }

    /// The JSON to store in a file at `path`, with corpus paths made relative to it.
    pub fn json_for_file(&self, path: &Path) -> String {
        let mut stored = self.clone();
        for corpus_path in &mut stored.grammar.files {
            *corpus_path = relative_to_preset(Path::new(corpus_path), path);
        }
        pretty_json(&stored)
    }

    /// Writes the preset as JSON, atomically.
    pub fn save(&self, path: &Path) -> Result<(), Problem> {
        write_text(path, &self.json_for_file(path))
    }
}
