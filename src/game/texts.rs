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

// The keys of the symbols whose text the game gives. Their own rules stand when it has none.
/// The name of the settlement that the carriage is in.
pub const PLACE_KEY: &str = "JOURNEY PLACE";
/// The player's warning as it truly reads, and as the player meant it.
pub const WARNING_KEY: &str = "JOURNEY WARNING";
pub const WARNING_AS_MEANT_KEY: &str = "JOURNEY WARNING AS MEANT";
/// The warning of the last journey, and the name and trade of one of its passengers.
pub const OLD_WARNING_KEY: &str = "JOURNEY OLD WARNING";
pub const OLD_PASSENGER_KEY: &str = "JOURNEY OLD PASSENGER";
pub const OLD_TRADE_KEY: &str = "JOURNEY OLD TRADE";

/// The symbol whose rules are the names of settlements.
pub const PLACE_NAME_KEY: &str = "PLACE NAME";
/// The trait that holds a person's trade.
pub const TRADE_KEY: &str = "TRADE";
/// The traits that `bind` sets to a hamlet's name. The second keeps `{?PLACE NAME #2}`, which is
/// the person's home, from being the same.
pub const DESTINATION_KEYS: [&str; 2] = ["DESTINATION", "PLACE NAME #1"];
