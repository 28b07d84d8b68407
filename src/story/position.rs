//! Where a part of the story was written, so that a fault in it can be reported at its line.

use crate::files::{JsonPath, Location};
use crate::grammar::Corpus;
use crate::shared::Shared;

/// A value in a corpus file.
#[derive(Clone, Debug)]
pub struct CorpusPosition {
    pub(super) corpus: Shared<Corpus>,
    pub(super) path: JsonPath,
}

impl CorpusPosition {
    /// The whole of a corpus.
    pub(super) fn root(corpus: &Shared<Corpus>) -> Self {
        Self {
            corpus: corpus.clone(),
            path: JsonPath::default(),
        }
    }

    /// A field of the object that is here.
    pub(super) fn field(&self, key: &str) -> Self {
        Self {
            corpus: self.corpus.clone(),
            path: self.path.key(key),
        }
    }

    /// An item of the list in a field of the object that is here.
    pub(super) fn item(&self, key: &str, index: usize) -> Self {
        Self {
            corpus: self.corpus.clone(),
            path: self.path.key(key).index(index),
        }
    }

    /// The file, line and column. Finding the line costs a pass over the file.
    pub(super) fn locate(&self) -> Location {
        self.corpus.json.location_of(&self.path)
    }
}
