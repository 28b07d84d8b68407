//! The grammar texts that the game expands itself, outside any storylet.
//!
//! `{*NAME}` expands the symbol `NAME` for the person in question, who remembers the rule chosen.

use super::places::every_landmark;
use crate::grammar::{Grammar, symbol_key};
use crate::terrain::Landmark;

/// A person's name.
pub const PERSON_NAME: &str = "{*NAME}";
/// A few words on a passenger, for the party display.
pub const PASSENGER_LABEL: &str = "{*PASSENGER LABEL}";
/// A longer description of a passenger, for the journal.
pub const PASSENGER_NOTE: &str = "{*PASSENGER NOTE}";

/// The text for what the driver sees of a landmark. `None` is a composed one.
pub fn sight_text(landmark: Option<Landmark>) -> String {
    let name = landmark.map_or("composed", Landmark::name);
    format!("{{SIGHT {name}}}")
}

/// The text for what the driver sees of a ground with nothing on it, if the grammar has one.
pub fn ground_sight_text(ground: &str, grammar: &Grammar) -> Option<String> {
    let key = symbol_key(&format!("SIGHT {ground}"));
    let text = Grammar::axiom_for(&key);
    // A ground that is called `well` must not be seen as one.
    let mut landmarks = every_landmark().filter(|landmark| *landmark != Some(Landmark::Salt));
    let is_a_landmarks = landmarks.any(|landmark| sight_text(landmark).eq_ignore_ascii_case(&text));
    (grammar.symbols.contains_key(&key) && !is_a_landmarks).then_some(text)
}

/// Every text that the game expands itself, so that the grammar can be checked against them.
pub fn built_in_texts() -> impl Iterator<Item = String> {
    let sights = every_landmark().map(sight_text);
    let of_people = [PERSON_NAME, PASSENGER_LABEL, PASSENGER_NOTE].map(str::to_owned);
    sights.chain(of_people)
}
