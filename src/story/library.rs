//! A whole story: everything that its files declare, by name.

use super::clue::Clue;
use super::places::PlaceCatalogue;
use super::position::CorpusPosition;
use super::quality::Quality;
use super::stonework::Stonework;
use super::storylet::{Ending, Fate, Reader, Storylet};
use crate::files::Problem;
use indexmap::IndexMap;
use std::sync::Arc;

/// Locating a problem costs a pass over its file, so reading a list and checking a story both
/// give up once there are this many.
pub const MAX_PROBLEMS: usize = 200;

/// The story sections of some corpora, merged. Each part is kept with where it was written.
///
/// The maps keep the order of the files. Draws depend on that order, so seeds do too.
#[derive(Debug, Default)]
pub struct Story {
    /// By id. A scene shares its storylet, and keeps it when the story is read again.
    pub storylets: IndexMap<String, (Arc<Storylet>, CorpusPosition)>,
    /// By id.
    pub endings: IndexMap<String, (Ending, CorpusPosition)>,
    /// What an epilogue may say became of a passenger.
    pub(super) fates: Vec<(Fate, CorpusPosition)>,
    /// By id.
    pub(super) readers: IndexMap<String, (Reader, CorpusPosition)>,
    /// The evidence that `study` and `hear` draw on.
    pub(super) clues: Vec<(Clue, CorpusPosition)>,
    /// What the markers say.
    pub stonework: Stonework,
    /// Where each of its waymarks, and each line of its testimony, was written.
    pub(super) waymark_positions: Vec<CorpusPosition>,
    pub(super) testimony_positions: Vec<CorpusPosition>,
    /// By name: the built-in ones, and then those that the files declare.
    pub qualities: IndexMap<String, Quality>,
    /// Each cipher word in lower case, with its family. The runes of a family share strokes.
    pub words: IndexMap<String, String>,
    /// The places that its conditions can name.
    pub(super) places: PlaceCatalogue,
    /// The faults met in reading it. What could not be read was left out.
    pub problems: Vec<Problem>,
}

impl Story {
    /// The storylet with this id.
    pub fn storylet(&self, id: &str) -> Option<&Arc<Storylet>> {
        let (storylet, _position) = self.storylets.get(id)?;
        Some(storylet)
    }

    /// Every storylet, in order.
    pub fn all_storylets(&self) -> impl Iterator<Item = &Arc<Storylet>> + Clone {
        self.storylets
            .values()
            .map(|(storylet, _position)| storylet)
    }

    /// The ending with this id.
    pub fn ending(&self, id: &str) -> Option<&Ending> {
        let (ending, _position) = self.endings.get(id)?;
        Some(ending)
    }

    /// Every ending, in order.
    pub fn all_endings(&self) -> impl Iterator<Item = &Ending> {
        self.endings.values().map(|(ending, _position)| ending)
    }

    /// Every fate, in order.
    pub fn all_fates(&self) -> impl Iterator<Item = &Fate> + Clone {
        self.fates.iter().map(|(fate, _position)| fate)
    }

    /// Every reader of the player's warning, in order.
    pub fn all_readers(&self) -> impl Iterator<Item = &Reader> {
        self.readers.values().map(|(reader, _position)| reader)
    }

    /// Every clue, in order.
    pub fn all_clues(&self) -> impl Iterator<Item = &Clue> {
        self.clues.iter().map(|(clue, _position)| clue)
    }

    /// Whether the player works the runes out. Without clues, only `learn` gives their meanings.
    pub fn has_clues(&self) -> bool {
        !self.clues.is_empty()
    }

    /// Whether the game works out the quality of this name, and the story has none of its own.
    pub fn derives(&self, quality: &str) -> bool {
        let declaration = self.qualities.get(quality);
        declaration.is_some_and(|declaration| declaration.is_derived)
    }

    /// Each cipher word with its family.
    pub fn lexicon(&self) -> impl Iterator<Item = (&str, &str)> {
        self.words
            .iter()
            .map(|(word, family)| (word.as_str(), family.as_str()))
    }
}
