//! Storylets and endings, in the shape that story files and saves give them.

use super::condition::Condition;
use super::effects::Effect;
use serde::{Deserialize, Serialize};

/// The most characters in a scene: the grammar can tell two apart, as `*` and `**`.
pub const MAX_CAST: usize = 2;
/// The most choices in a scene: the player answers with the keys 1, 2 and 3.
pub const MAX_CHOICES: usize = 3;
/// The greatest weight. It keeps the sum of all weights finite.
pub const MAX_WEIGHT: f64 = 1e9;

fn default_weight() -> f64 {
    1.0
}

/// Who can play a part in a storylet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Role {
    /// Someone new, made up for the scene.
    Stranger,
    /// Someone already in the carriage.
    Passenger,
}

/// A scene that can happen, with the choices that it offers.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Storylet {
    /// The name by which `seen` and `next` refer to it.
    pub id: String,
    /// What the player reads. Like every text, it goes through the grammar first.
    pub text: String,
    /// What the player may do about it.
    pub choices: Vec<Choice>,
    /// It can be drawn only when all of these hold.
    #[serde(default)]
    pub when: Vec<Condition>,
    /// Who plays the first character, written `*`, and then the second, written `**`.
    #[serde(default)]
    pub cast: Vec<Role>,
    /// Applied as the scene opens, before its text is written.
    #[serde(default)]
    pub effects: Vec<Effect>,
    /// Cipher words separated by spaces, shown as runes until they are learned.
    #[serde(default)]
    pub inscription: String,
    /// Whether it can happen more than once in a journey.
    #[serde(default)]
    pub repeat: bool,
    /// Whether it happens as soon as its conditions hold.
    #[serde(default)]
    pub urgent: bool,
    /// Whether it is reached only through a `next` effect.
    #[serde(default)]
    pub chained: bool,
    /// Multiplies its chance of being drawn.
    #[serde(default = "default_weight")]
    pub weight: f64,
}

/// Something that the player may do in a scene.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Choice {
    /// The option as the player reads it.
    pub text: String,
    /// What may come of it. One is drawn.
    pub outcomes: Vec<Outcome>,
    /// It is hidden unless all of these hold.
    #[serde(default)]
    pub when: Vec<Condition>,
    /// What it is sure to do. The player is told of these beforehand.
    #[serde(default)]
    pub effects: Vec<Effect>,
}

/// Text with conditions: a choice's outcome, an ending's closing paragraph, or a passenger's fate.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Outcome {
    /// What the player reads.
    pub text: String,
    /// It is possible only when all of these hold.
    #[serde(default)]
    pub when: Vec<Condition>,
    /// For a choice's outcome: applied before the text is written, as a surprise.
    #[serde(default)]
    pub effects: Vec<Effect>,
    /// Its chance against the other outcomes with as many conditions.
    #[serde(default = "default_weight")]
    pub weight: f64,
}

/// What an epilogue may say became of a passenger.
#[derive(Clone, Debug, Deserialize)]
#[serde(from = "WrittenFate")]
pub struct Fate {
    pub outcome: Outcome,
    /// Whether it gives way to another, when it would tell of two passengers in the same words.
    pub is_unique: bool,
}

/// A fate as a file has it.
#[derive(Deserialize)]
#[serde(deny_unknown_fields, expecting = "a fate")]
struct WrittenFate {
    text: String,
    #[serde(default)]
    when: Vec<Condition>,
    #[serde(default)]
    effects: Vec<Effect>,
    #[serde(default = "default_weight")]
    weight: f64,
    #[serde(default)]
    unique: bool,
}

impl From<WrittenFate> for Fate {
    fn from(written: WrittenFate) -> Self {
        Self {
            is_unique: written.unique,
            outcome: Outcome {
                text: written.text,
                when: written.when,
                effects: written.effects,
                weight: written.weight,
            },
        }
    }
}

/// Someone who comes upon the player's warning, long afterwards.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Reader {
    /// The name by which a later file replaces it.
    pub id: String,
    /// What they may make of it. The first whose conditions hold is told.
    pub readings: Vec<Outcome>,
}

/// A way for a journey to end.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Ending {
    /// The name by which an `end` effect refers to it.
    pub id: String,
    /// The heading of the epilogue.
    pub title: String,
    /// The first paragraph of the epilogue.
    pub text: String,
    /// It comes by itself as soon as all of these hold. With none, it must be chosen.
    #[serde(default)]
    pub when: Vec<Condition>,
    /// While all of these hold, it lets the tile have its own scene first. With none, it never does.
    #[serde(default)]
    pub waits_when: Vec<Condition>,
    /// Further paragraphs, each added if its conditions hold.
    #[serde(default)]
    pub closing: Vec<Outcome>,
}

impl Ending {
    /// Whether it comes only through an `end` effect, and never by itself.
    pub fn is_chosen(&self) -> bool {
        self.when.is_empty()
    }
}
