//! The state of one journey, and the plain ways to read and write it.

use super::action::Action;
use super::legacy::Legacy;
use super::notebook::Notebook;
use super::person::{Person, PersonId};
use super::rules::GameRules;
use super::scene::{Epilogue, JournalEntry, Offer, Scene, TextOrigin, Warning};
use crate::dice::Dice;
use crate::grammar::ExpanderState;
use crate::land::{Hex, Site};
use crate::story::quality_names::{COIN, DOSE, ENDED, MAX_DOSE, PROVISIONS, UNDERSTANDING};
use crate::terrain::Landmark;
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, VecDeque};

/// The *reveal*: the step of understanding at which the driver learns what the curse is.
const REVEAL_STEP: i32 = 3;

/// What the journey is waiting for.
#[derive(Clone, Copy, Debug)]
pub enum Phase<'a> {
    /// A move.
    Road,
    /// An answer to this scene.
    Choice(&'a Scene),
    /// The player to finish reading what came of this scene.
    Outcome(&'a Scene),
    /// The warning that this scene's outcome has asked for.
    Composing(&'a Scene),
    /// Nothing, unless the epilogue lets the player drive on.
    Ended(&'a Epilogue),
}

/// One game, from its start to now. A save is this struct as JSON.
///
/// `actions` grows for as long as the journey lasts. Every other list has a limit of its own, or is
/// limited by the size of the story or the grammar.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Journey {
    /// Decides the land, and starts the dice.
    pub seed: u64,
    /// The tile that the carriage is on.
    pub hex: Hex,
    /// The tile before this one.
    pub came_from: Hex,
    /// The driver's qualities that have been given a value, by name.
    pub qualities: BTreeMap<String, i32>,
    /// The cipher words that are certain, in the order in which they were inked or taught.
    pub words: Vec<String>,
    /// Those aboard, those once carried, and the strangers of this scene, in the order met.
    pub people: Vec<Person>,
    /// The latest answered scenes, the oldest first.
    pub journal: VecDeque<JournalEntry>,
    /// Every action taken, so that the journey can be rewound and replayed.
    pub actions: Vec<Action>,
    /// For the id of each storylet played, the number of its latest scene, counting from 1.
    #[serde(rename = "seen")]
    pub last_seen: BTreeMap<String, u32>,
    /// How many scenes have opened.
    #[serde(rename = "scenes")]
    pub scene_count: u32,
    /// Where the latest scene's, outcome's or ending's text came from, for the grammar debugger.
    #[serde(rename = "origin")]
    pub text_origin: Option<TextOrigin>,
    /// The doors into the waste's repository that were placed after the reveal, the latest last.
    pub doors: Vec<Hex>,
    /// The runes and stones met, with the player's clues and guesses.
    #[serde(default, skip_serializing_if = "Notebook::is_empty")]
    pub notebook: Notebook,
    /// What the latest move brought, outside any scene.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub news: Vec<String>,
    /// The warning that the player has composed.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub warning: Option<Warning>,
    /// What the player's earlier journeys have left.
    #[serde(default, skip_serializing_if = "Legacy::is_empty")]
    pub legacy: Legacy,
    /// The id of the ending that the player has driven on from.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) ending_reached: Option<String>,
    /// The scene on screen, answered or not.
    pub(super) scene: Option<Scene>,
    /// The ending on screen. It hides any scene.
    pub(super) epilogue: Option<Epilogue>,
    /// The ids of the storylets played since the last move.
    #[serde(rename = "played")]
    pub(super) played_here: Vec<String>,
    /// Whether this tile has had its one chance of a scene that is not urgent.
    pub(super) has_had_ordinary_turn: bool,
    /// The fraction of the dose that its quality, a whole number, cannot hold.
    pub(super) dose_remainder: f32,
    /// The id that the next person met will have.
    #[serde(rename = "next_person")]
    pub(super) next_person_id: PersonId,
    /// Decides what happens.
    pub(super) dice: Dice,
    /// Decides how it is worded. It has dice of its own, so that rewording leaves `dice` alone.
    #[serde(rename = "voice")]
    pub(super) grammar_state: ExpanderState,
}

impl Journey {
    /// A journey on its first tile, before its opening scene.
    pub(super) fn unstarted(seed: u64, legacy: Legacy, rules: &GameRules) -> Self {
        let start = Hex::default();
        let qualities = BTreeMap::from([
            (PROVISIONS.to_owned(), rules.balance.start_provisions as i32),
            (COIN.to_owned(), rules.balance.start_coin as i32),
        ]);
        Self {
            seed,
            hex: start,
            came_from: start.offset(0, -Hex::ROWS_PER_TILE),
            qualities,
            words: Vec::new(),
            people: Vec::new(),
            journal: VecDeque::new(),
            actions: Vec::new(),
            last_seen: BTreeMap::new(),
            scene_count: 0,
            text_origin: None,
            doors: Vec::new(),
            notebook: Notebook::default(),
            news: Vec::new(),
            warning: None,
            legacy,
            ending_reached: None,
            scene: None,
            epilogue: None,
            played_here: Vec::new(),
            // Only urgent storylets, such as the opening, happen before the first move.
            has_had_ordinary_turn: true,
            dose_remainder: 0.0,
            next_person_id: 0,
            dice: Dice::new(seed, "story"),
            grammar_state: ExpanderState::new(seed),
        }
    }

    /// What the journey is waiting for.
    pub fn phase(&self) -> Phase<'_> {
        if let Some(epilogue) = &self.epilogue {
            return Phase::Ended(epilogue);
        }
        match &self.scene {
            Some(scene) if scene.answer.is_none() => Phase::Choice(scene),
            Some(scene) if scene.asks_for_warning => Phase::Composing(scene),
            Some(scene) => Phase::Outcome(scene),
            None => Phase::Road,
        }
    }

    /// One of the driver's stored qualities, or 0. For those that are worked out on demand, such as
    /// free seats, and for a person's, there is [`Self::quality`].
    pub fn stored_quality(&self, name: &str) -> i32 {
        self.qualities.get(name).copied().unwrap_or(0)
    }

    /// Sets a quality of a person, or with `None` of the driver, to the nearest value in its range.
    /// Nothing happens if the story has no such quality, or the journey no such person.
    pub(super) fn set_quality(
        &mut self,
        owner: Option<PersonId>,
        name: &str,
        value: i32,
        rules: &GameRules,
    ) {
        let Some(declaration) = rules.story.qualities.get(name) else {
            return;
        };
        // The balance, and not the story, says how much the carriage holds.
        let max = if name == PROVISIONS {
            rules.balance.max_provisions as i32
        } else {
            declaration.max
        };
        let qualities = match owner {
            None => &mut self.qualities,
            Some(id) => match self.person_mut(id) {
                Some(person) => &mut person.qualities,
                None => return,
            },
        };
        qualities.insert(name.to_owned(), value.clamp(declaration.min, max));
    }

    /// The dose from 0 to 1, which is how far the vessels have grown across the screen.
    pub fn curse_fraction(&self) -> f32 {
        (self.stored_quality(DOSE) as f32 / MAX_DOSE as f32).clamp(0.0, 1.0)
    }

    /// Whether the driver has learned what the curse is.
    pub fn has_reached_reveal(&self) -> bool {
        self.stored_quality(UNDERSTANDING) >= REVEAL_STEP
    }

    /// Whether an ending has been chosen. After that, none comes by itself.
    pub(super) fn has_chosen_ending(&self) -> bool {
        self.stored_quality(ENDED) != 0
    }

    /// Whether a cipher word has been learned.
    pub(super) fn knows_word(&self, word: &str) -> bool {
        self.words.iter().any(|known| known == word)
    }

    /// The passengers aboard, in the order met.
    pub fn party(&self) -> impl Iterator<Item = &Person> {
        self.people.iter().filter(|person| person.is_aboard)
    }

    /// How many more passengers can board. A writer may have taken away seats that are in use.
    pub(super) fn free_seats(&self, rules: &GameRules) -> i32 {
        let taken = self.party().count() as i32;
        (rules.balance.seats as i32 - taken).max(0)
    }

    pub(super) fn person(&self, id: PersonId) -> Option<&Person> {
        self.people.iter().find(|person| person.id == id)
    }

    pub(super) fn person_mut(&mut self, id: PersonId) -> Option<&mut Person> {
        self.people.iter_mut().find(|person| person.id == id)
    }

    /// Why an option cannot be taken, if it cannot.
    pub fn why_unavailable(&self, offer: &Offer, rules: &GameRules) -> Option<&'static str> {
        let coin_cost = -offer.preview.coin;
        let provision_cost = -offer.preview.provisions;
        if coin_cost > self.stored_quality(COIN) {
            Some("not enough coin")
        } else if provision_cost > self.stored_quality(PROVISIONS) {
            Some("not enough provisions")
        } else if offer.preview.seats > self.free_seats(rules) {
            Some("no free seat")
        } else {
            None
        }
    }

    /// Whether the driver has all that an option needs.
    pub(super) fn can_afford(&self, offer: &Offer, rules: &GameRules) -> bool {
        self.why_unavailable(offer, rules).is_none()
    }

    /// What stands on a tile: what the seed put there, unless the journey has placed a door on it.
    pub fn site(&self, hex: Hex, rules: &GameRules) -> Site {
        let land = rules.land(self.seed);
        let has_door = self.doors.contains(&hex);
        // The land may have been edited, or be newer than the save, and have a lake here now.
        let must_be_open = has_door || hex == self.hex;
        let mut site = if must_be_open {
            land.open_site(hex)
        } else {
            land.site(hex)
        };
        if has_door {
            site.landmark = Some(Landmark::Door);
        }
        site
    }

    /// What stands on the carriage's own tile.
    pub(super) fn site_here(&self, rules: &GameRules) -> Site {
        self.site(self.hex, rules)
    }
}
