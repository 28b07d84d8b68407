//! Someone met on the road.

use crate::grammar::CharacterMemory;
use crate::land::Hex;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// Tells apart the people of one journey, who are numbered in the order met.
pub type PersonId = u32;

/// A stranger, a passenger, or someone who once was a passenger.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Person {
    /// Stays the same for the whole journey.
    pub id: PersonId,
    /// As it last came out of the grammar. A storylet can change it, through the traits.
    pub name: String,
    /// A few words for the party display. Empty until the person has boarded.
    pub label: String,
    /// A longer description for the journal. Empty until the person has boarded.
    pub note: String,
    /// The rules that the grammar has chosen for this person, such as a trade, by symbol.
    pub traits: CharacterMemory,
    /// The person's own qualities that have been given a value, by name.
    pub qualities: BTreeMap<String, i32>,
    /// Whether the person is in the carriage now.
    pub is_aboard: bool,
    /// Whether the person has ever been in the carriage.
    pub was_carried: bool,
    /// Where the person is bound. With none, a ride lasts a set number of moves.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub destination: Option<Destination>,
}

/// A hamlet on the board.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Destination {
    pub hex: Hex,
    pub name: String,
}
