//! Finds the preset that an exported PNG carries, so that a picture opens as the world it shows.

use crate::files::{Location, Problem, SourceText, unreadable};
use std::fs::File;
use std::io::BufReader;
use std::path::Path;

/// The keyword of the UTF-8 text chunk (`iTXt`) in which a PNG carries its preset.
pub const PNG_KEYWORD: &str = "concrete-earth preset";

/// The JSON of the preset in a PNG. The pixels are not decoded.
pub fn read_preset_chunk(path: &Path) -> Result<SourceText, Problem> {
    let whole_file = || Location::file(path.display());
    let file = File::open(path).map_err(|error| unreadable(path, &error))?;
    let reader = png::Decoder::new(BufReader::new(file))
        .read_info()
        .map_err(|error| whole_file().error(format!("is a damaged PNG: {error}")))?;
    // Exports never compress the chunk, and a compressed one could expand to any size.
    let chunks = &reader.info().utf8_text;
    let chunk = chunks
        .iter()
        .find(|chunk| chunk.keyword == PNG_KEYWORD && !chunk.compressed);
    let Some(json) = chunk.and_then(|chunk| chunk.get_text().ok()) else {
        return Err(whole_file().error("this PNG carries no preset"));
    };
    Ok(SourceText::new(path.display().to_string(), json))
}
