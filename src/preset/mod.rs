//! The one document that the editor edits, and the ways of reading and writing it.
//!
//! Meshes, drawings, sentences and journeys are all functions of a [`Preset`].

mod bundled;
mod content;
mod document;
mod edits;
mod file;
mod grammar_settings;
mod land_references;
mod look;
mod migration;
mod overrides;
mod parse;
mod paths;
mod png_chunk;
mod tile;

pub use bundled::bundled_preset_names;
pub use content::Content;
pub use document::{PRESET_VERSION, Preset};
pub use grammar_settings::GrammarSettings;
pub use look::{Look, MapExtent, View};
pub use png_chunk::PNG_KEYWORD;

#[cfg(test)]
mod tests;
