//! What a journey shows the player. Each holds all that it needs, so edits to the story cannot pull it apart.

use crate::grammar::{Character, Voice};
use crate::story::{Change, Choice, Effect, Storylet};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::sync::Arc;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Person {
    pub id: u32,
    /// The name, and a short and a long description, as they last came out of the grammar.
    pub name: String,
    pub label: String,
    pub note: String,
    pub traits: Character,
    pub qualities: BTreeMap<String, i32>,
    pub is_aboard: bool,
    pub was_carried: bool,
}

/// What the player is told of a choice beforehand.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Terms {
    pub coin: i32,
    pub provisions: i32,
    /// Only a rough size: −1 eases the curse, 1 stirs it and 2 deepens it.
    pub curse: i32,
    pub words: usize,
    /// Seats taken, or freed if negative.
    pub seats: i32,
}

impl Terms {
    pub fn of(choice: &Choice) -> Self {
        let total = |name| Effect::total(&choice.effects, name);
        let words = choice.effects.iter().map(|effect| match effect.change {
            Change::Study(count) => count.min(999),
            Change::Learn(_) => 1,
            _ => 0,
        });
        let curse = total("dose").signum() + i32::from(total("dose") >= 4);
        Self {
            coin: total("coin"),
            provisions: total("provisions"),
            curse,
            words: words.sum(),
            seats: choice.seats_needed(),
        }
    }

    pub fn phrases(&self) -> Vec<String> {
        let signed = |amount: i32, one: &str, many: &str| {
            (amount != 0).then(|| {
                format!(
                    "{}{} {}",
                    if amount > 0 { '+' } else { '−' },
                    amount.unsigned_abs(),
                    if amount.abs() == 1 { one } else { many }
                )
            })
        };
        let curse = [
            (-1, "eases the curse"),
            (1, "stirs the curse"),
            (2, "deepens the curse"),
        ]
        .into_iter()
        .find(|level| level.0 == self.curse);
        let seats = (self.seats != 0).then_some(if self.seats > 0 {
            "takes a seat"
        } else {
            "frees a seat"
        });
        let amounts = [
            signed(self.coin, "coin", "coin"),
            signed(self.provisions, "provision", "provisions"),
            signed(self.words as i32, "word", "words"),
        ];
        amounts
            .into_iter()
            .flatten()
            .chain(
                curse
                    .map(|level| level.1)
                    .into_iter()
                    .chain(seats)
                    .map(str::to_owned),
            )
            .collect()
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Offer {
    pub text: String,
    pub terms: Terms,
    /// Which of the storylet's choices it is. A scene that would have no option gets one that is none of them.
    pub choice: Option<usize>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Scene {
    pub storylet: Arc<Storylet>,
    /// The ids of the people in it.
    pub cast: Vec<u32>,
    pub text: String,
    pub offers: Vec<Offer>,
    /// What has visibly changed: as the scene opened, or once it is answered, through the answer.
    pub changes: Vec<String>,
    /// The option taken and what came of it.
    pub answer: Option<(String, String)>,
    /// A storylet or an ending that an effect has asked for.
    pub next: Option<String>,
    pub end: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Epilogue {
    pub id: String,
    pub title: String,
    pub paragraphs: Vec<String>,
    /// What became of each passenger.
    pub fates: Vec<String>,
    pub can_drive_on: bool,
}

/// A scene as the journal keeps it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Entry {
    pub moves: i32,
    pub place: String,
    pub scene: String,
    pub choice: String,
    pub outcome: String,
}

/// All that the grammar needs to say a text again, word for word.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Origin {
    pub text: String,
    pub characters: [Character; 2],
    pub voice: Voice,
}
