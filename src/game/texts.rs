//! The grammar texts that the game expands itself, outside any storylet.
//!
//! `{*NAME}` expands the symbol `NAME` for the person in question, who remembers the rule chosen.

use super::places::every_landmark;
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

/// Every text that the game expands itself, so that the grammar can be checked against them.
pub fn built_in_texts() -> impl Iterator<Item = String> {
    let sights = every_landmark().map(sight_text);
    let of_people = [PERSON_NAME, PASSENGER_LABEL, PASSENGER_NOTE].map(str::to_owned);
    sights.chain(of_people)
}
