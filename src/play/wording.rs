//! What the game says in its own voice, in the window and in the terminal alike.

use crate::game::{
    Action, FareProgress, GUESSES_TO_INK, GameRules, Glossary, Journey, Meaning, Outlook, Person,
};
use crate::land::Direction;
use crate::story::Tidings;
use crate::story::quality_names::{COIN, DOSE_ABOARD, MOVES, PROVISIONS};
use crate::tuning::counted;

/// The vessels over the board are told of in tenths of the way to the middle.
const TENTHS: [&str; 9] = [
    "a tenth",
    "two tenths",
    "three tenths",
    "four tenths",
    "half",
    "six tenths",
    "seven tenths",
    "eight tenths",
    "nine tenths",
];
/// A passenger is said to trust the driver from this value of `*trust`, a quality of each person.
const TRUSTING: i32 = 2;
/// From this dose, a passenger shows the road that the driver has chosen.
const VISIBLE_DOSE: i32 = 15;

pub const NO_PASSENGERS: &str =
    "You have carried nobody yet. People wait at hamlets and wells, and by the road.";
pub const NO_STONES: &str = "You have stood at no stone yet. They are the great grey markers.";
pub const NO_RUNES: &str = "You have met no runes yet. They are cut on the great grey markers.";
pub const NO_CLUES: &str = "No clues yet. Study a stone that bears it, or guess from its company.";
pub const NO_SCENES: &str = "Nothing has happened yet.";

pub fn provisions(journey: &Journey) -> String {
    counted(journey.stored_quality(PROVISIONS), "provision")
}

pub fn coin(journey: &Journey) -> String {
    format!("{} coin", journey.stored_quality(COIN))
}

/// How far the curse has come. Empty while it hardly shows.
pub fn vessels(journey: &Journey) -> String {
    let tenths = (journey.curse_fraction() * 10.0) as usize;
    match TENTHS[..tenths.min(TENTHS.len())].last() {
        Some(share) => format!("The curse has {share} of your sight."),
        None => String::new(),
    }
}

/// What the latest move brought, and what can be heard where it ended.
pub fn news(journey: &Journey, rules: &GameRules) -> Vec<String> {
    let mut news = journey.news.clone();
    if journey.is_ground_ticking(rules) {
        let likeness = if journey.has_reached_reveal() {
            "and it is not insects"
        } else {
            "like insects"
        };
        let toll = if journey.is_ground_searing(rules) {
            "The red leaps inward."
        } else {
            "Your eyes ache."
        };
        news.push(format!("The ground here ticks, {likeness}. {toll}"));
    }
    news
}

/// How the door lies, once the driver knows of it.
pub fn door_bearing(journey: &Journey) -> Option<String> {
    Some(format!(
        "The door: {}",
        journey.moves_in_words(journey.door_ahead()?)
    ))
}

/// What lies one way, and what taking it would mean for the passengers and the door.
pub fn way(
    direction: Direction,
    journey: &Journey,
    outlook: &Outlook,
    rules: &GameRules,
) -> String {
    let mut sight = outlook.describe(journey.hex.step(direction));
    if !journey.can_go(direction, rules) {
        return sight;
    }
    let mut lost: Vec<&str> = Vec::new();
    for person in journey.party() {
        if let Some(destination) = &person.destination
            && matches!(
                journey.progress_of(person, rules),
                Some(FareProgress::Ahead(_))
            )
            && !journey.is_way_to(direction, destination.hex, rules)
            && !lost.contains(&destination.name.as_str())
        {
            lost.push(&destination.name);
        }
    }
    if !lost.is_empty() {
        sight += &format!(" This way misses {}.", lost.join(" and "));
    }
    if let Some(door) = journey.door_ahead() {
        sight.push_str(if journey.is_way_to(direction, door, rules) {
            " This way leads on to the door."
        } else {
            " This way misses the door."
        });
    }
    sight
}

/// What a stone tells of the road, if the player's meanings make it a waymark.
pub fn reading(words: &[String], journey: &Journey, rules: &GameRules) -> Option<String> {
    let (direction, tidings) = journey.reading_of(words, rules)?;
    let what = match tidings {
        Tidings::Hot => "there is bad ground",
        Tidings::Clean => "the ground is safe",
        Tidings::BadWater => "there is a poisoned well",
        Tidings::GoodWater => "there is a sweet well",
    };
    Some(format!(
        "As you read it: in the three tiles {} of it, {what}.",
        direction.name()
    ))
}

/// How the reading of the runes stands, and how it goes on.
pub fn tally(glossary: &Glossary, rules: &GameRules) -> String {
    let meanings = || glossary.runes.iter().map(|rune| rune.meaning);
    let inked = meanings().filter(|meaning| meaning.is_inked()).count();
    let pencilled = meanings()
        .filter(|it| matches!(it, Meaning::Pencilled(_)))
        .count();
    let mut tally = format!(
        "{inked} inked and {pencilled} in pencil, of {} met.",
        glossary.runes.len()
    );
    if rules.story.has_clues() {
        tally += &format!(" When {GUESSES_TO_INK} guesses are right, the next move inks them.");
    }
    tally
}

/// How near the next step of understanding is, unless the last has been earned.
pub fn next_step(journey: &Journey, rules: &GameRules) -> Option<String> {
    let needed = rules.balance.words_for_next_step(journey.words.len())?;
    Some(format!("With {needed} inked, you will understand more."))
}

/// Whether the player has clues and has never pencilled anything in, and so needs a nudge.
pub fn has_unused_clues(journey: &Journey) -> bool {
    let runes = &journey.notebook.runes;
    let has_guessed = journey
        .actions
        .iter()
        .any(|it| matches!(it, Action::Guess { .. }));
    !has_guessed && runes.iter().any(|rune| !rune.clues.is_empty())
}

/// How things are with a passenger.
pub fn remarks_on(person: &Person, journey: &Journey, rules: &GameRules) -> String {
    let quality = |name| journey.quality(Some(person.id), name, rules);
    let mut remarks = Vec::new();
    if person.is_aboard {
        remarks.push("aboard".to_owned());
        remarks.extend(journey.bearing_of(person, rules));
    } else {
        remarks.push("has left".to_owned());
    }
    let states = [
        (quality("*trust") >= TRUSTING, "trusts you"),
        (quality("*trust") < 0, "is wary of you"),
        (quality("*sick") > 0, "unwell"),
        (
            quality(DOSE_ABOARD) >= VISIBLE_DOSE,
            "red-eyed from your road",
        ),
    ];
    let holding = states.into_iter().filter(|(holds, _)| *holds);
    remarks.extend(holding.map(|(_, remark)| remark.to_owned()));
    remarks.join(" · ")
}

/// The line at the foot of an epilogue.
pub fn journey_tally(journey: &Journey, rules: &GameRules) -> String {
    format!(
        "Seed {} · {} · {} of {} words",
        journey.seed,
        counted(journey.stored_quality(MOVES), "move"),
        journey.words.len(),
        rules.story.words.len()
    )
}
