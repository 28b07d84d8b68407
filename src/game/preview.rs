//! What the player is told of a choice beforehand, and the words for it.

use crate::story::EffectTotals;
use serde::{Deserialize, Serialize};
use std::cmp::Ordering;

// The player never sees the dose as a number, but only one of these rough sizes. Saves hold them as
// numbers, and bots weigh them as such.
const EASES_CURSE: i32 = -1;
const LEAVES_CURSE: i32 = 0;
const STIRS_CURSE: i32 = 1;
const DEEPENS_CURSE: i32 = 2;
/// The least dose that is said to deepen the curse. By default, a typical marker gives about 1.
const DEEPENING_DOSE: i32 = 4;

/// The gains and costs that are shown under an option. Negative amounts are losses.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
// Saves, and the messages about damaged ones, call this "terms".
#[serde(expecting = "struct Terms")]
pub struct ChoicePreview {
    /// Coin gained.
    pub coin: i32,
    /// Provisions gained.
    pub provisions: i32,
    /// Only a rough size: −1 eases the curse, 1 stirs it and 2 deepens it.
    pub curse: i32,
    /// Cipher words learned.
    pub words: usize,
    /// Clues found. `Some(0)` is a search for them that will find nothing new.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub clues: Option<usize>,
    /// Seats taken, or freed if negative.
    pub seats: i32,
}

impl ChoicePreview {
    /// The preview of some effects, for a driver who still has `words_left` cipher words to learn,
    /// and would find so many `clues` by them.
    pub(super) fn of(totals: &EffectTotals, words_left: usize, clues: usize) -> Self {
        let seeks_clues = totals.studied + totals.heard > 0;
        Self {
            clues: seeks_clues.then_some(clues),
            coin: totals.coin,
            provisions: totals.provisions,
            curse: rough_size(totals.dose),
            words: totals.words.min(words_left),
            seats: totals.seats,
        }
    }

    /// A short phrase for each thing that changes, such as "−2 coin" and "takes a seat".
    pub fn phrases(&self) -> Vec<String> {
        let phrases = [
            amount_phrase(self.coin, "coin", "coin"),
            amount_phrase(self.provisions, "provision", "provisions"),
            amount_phrase(self.words as i32, "word", "words"),
            self.clues.map(clue_phrase),
            curse_phrase(self.curse).map(str::to_owned),
            seat_phrase(self.seats).map(str::to_owned),
        ];
        phrases.into_iter().flatten().collect()
    }
}

/// The rough size of a change in the dose.
fn rough_size(dose: i32) -> i32 {
    match dose {
        ..0 => EASES_CURSE,
        0 => LEAVES_CURSE,
        1..DEEPENING_DOSE => STIRS_CURSE,
        DEEPENING_DOSE.. => DEEPENS_CURSE,
    }
}

/// "+1 word" or "−3 provisions", and nothing for 0.
fn amount_phrase(amount: i32, singular: &str, plural: &str) -> Option<String> {
    if amount == 0 {
        return None;
    }
    let sign = if amount > 0 { '+' } else { '−' };
    let size = amount.unsigned_abs();
    let noun = if size == 1 { singular } else { plural };
    Some(format!("{sign}{size} {noun}"))
}

fn clue_phrase(count: usize) -> String {
    amount_phrase(count as i32, "clue", "clues").unwrap_or_else(|| "no new clue".to_owned())
}

fn curse_phrase(rough_size: i32) -> Option<&'static str> {
    match rough_size {
        EASES_CURSE => Some("eases the curse"),
        STIRS_CURSE => Some("stirs the curse"),
        DEEPENS_CURSE => Some("deepens the curse"),
        _ => None,
    }
}

fn seat_phrase(seats_taken: i32) -> Option<&'static str> {
    match seats_taken.cmp(&0) {
        Ordering::Greater => Some("takes a seat"),
        Ordering::Less => Some("frees a seat"),
        Ordering::Equal => None,
    }
}
