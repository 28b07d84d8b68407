//! What a journey shows the player: scenes, epilogues and the journal.
//!
//! Each holds all that it needs, so edits to the story cannot pull it apart. All are part of a
//! save, whose field names and error messages the `serde` attributes fix.

use super::person::PersonId;
use super::preview::ChoicePreview;
use crate::grammar::{CharacterMemory, ExpanderState};
use crate::story::{MAX_CAST, Storylet, cipher_words};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

/// One of the options on screen.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Offer {
    /// As the player reads it.
    pub text: String,
    /// Its known gains and costs.
    #[serde(rename = "terms")]
    pub preview: ChoicePreview,
    /// Which of the storylet's choices it is. `None` is the way out that is added to a scene that
    /// would otherwise have no option.
    #[serde(rename = "choice")]
    pub(super) choice_index: Option<usize>,
}

/// A storylet as it is being played.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Scene {
    /// The storylet as it was when the scene opened.
    pub storylet: Arc<Storylet>,
    /// Its first character, written `*`, and then its second, written `**`.
    pub cast: Vec<PersonId>,
    /// The storylet's text, as the player reads it.
    pub text: String,
    /// The options, including any that the player cannot afford.
    pub offers: Vec<Offer>,
    /// What has visibly changed: as the scene opened, or once it is answered, through the answer.
    pub changes: Vec<String>,
    /// Once it is answered: the text of the option taken, and the text of its outcome.
    pub answer: Option<(String, String)>,
    /// The id of the storylet that a `next` effect has asked to follow.
    #[serde(rename = "next")]
    pub(super) next_storylet: Option<String>,
    /// The id of the ending that an `end` effect has asked to follow.
    #[serde(rename = "end")]
    pub(super) next_ending: Option<String>,
    /// The words of the tile's stone, if the scene is about that.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(super) stone: Vec<String>,
    /// The clues just found: as the scene opened, or once it is answered, through the answer.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub clues: Vec<FoundClue>,
    /// Whether a `compose` effect has asked for the player's warning.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub(super) asks_for_warning: bool,
}

/// A clue, as a card shows it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FoundClue {
    /// The true meaning of the rune that it is about.
    pub word: String,
    pub text: String,
}

/// The runes that the player has left for those who come after.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Warning {
    /// What each truly means.
    pub words: Vec<String>,
    /// What the player took each to mean.
    pub meant: Vec<String>,
}

impl Warning {
    /// How many of its runes the player has wrong.
    pub(super) fn mistakes(&self) -> usize {
        let pairs = self.words.iter().zip(&self.meant);
        pairs.filter(|(word, meant)| word != meant).count()
    }
}

impl Scene {
    /// The words that its card shows as runes: the storylet's own, or else those of the stone.
    pub fn inscription(&self) -> Vec<String> {
        let own = cipher_words(&self.storylet.inscription);
        if own.is_empty() {
            self.stone.clone()
        } else {
            own
        }
    }

    /// What came of the player's answer, or until there is one, the scene's own text.
    pub fn latest_text(&self) -> &str {
        self.outcome_text().unwrap_or(&self.text)
    }

    /// What came of the player's answer, once there is one.
    pub fn outcome_text(&self) -> Option<&String> {
        let (_option_text, outcome_text) = self.answer.as_ref()?;
        Some(outcome_text)
    }
}

/// An ending as the player reads it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Epilogue {
    /// The ending's id.
    pub id: String,
    /// The ending's title.
    pub title: String,
    /// The ending's text, and then each closing paragraph that applies.
    pub paragraphs: Vec<String>,
    /// What each later reader makes of the player's warning.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub readings: Vec<String>,
    /// What became of each passenger.
    pub fates: Vec<String>,
    /// Whether the player may go on afterwards, as they may from an ending that they chose.
    pub can_drive_on: bool,
}

impl Epilogue {
    /// Its paragraphs under their headings, in order. The first heading is empty.
    pub fn sections(&self) -> impl Iterator<Item = (&'static str, &[String])> {
        let all = [
            ("", self.paragraphs.as_slice()),
            ("Those who read it", &self.readings),
            ("Those you carried", &self.fates),
        ];
        all.into_iter()
            .filter(|(_, paragraphs)| !paragraphs.is_empty())
    }
}

/// An answered scene, as the journal keeps it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(expecting = "struct Entry")]
pub struct JournalEntry {
    /// How many moves had been made.
    pub moves: i32,
    /// The name of the landmark, or of the ground where there was none.
    pub place: String,
    /// The text of the scene.
    pub scene: String,
    /// The text of the option taken.
    pub choice: String,
    /// The text of what came of it.
    pub outcome: String,
}

/// All that the grammar needs to expand a text again, word for word.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(expecting = "struct Origin")]
pub struct TextOrigin {
    /// The text before it was expanded.
    pub text: String,
    /// The traits of `*` and `**` at that moment.
    pub characters: [CharacterMemory; MAX_CAST],
    /// The grammar's dice and history at that moment.
    #[serde(rename = "voice")]
    pub grammar_state: ExpanderState,
    /// The name of the ground on which it was expanded. Older saves have none.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub ground: Option<String>,
}
