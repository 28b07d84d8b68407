//! Reads a line that the player has typed.

use crate::files::excerpt;
use crate::game::{Gloss, Glossary};
use crate::land::Direction;

pub const HELP: &str = "\
nw, n, ne             drive north-west, north or north-east (or a, w, d)
1, 2, 3               take an option
look                  show the scene or the road again
runes                 the runes that you have met, their clues, and the meanings to try
rune wren 2           one rune, with the stones that bear it
guess wren 2 water    pencil a meaning in (w2 is short for wren 2)
rub wren 2            rub a guess out
stones                every inscription seen, and what lay beyond it
passengers            those you have carried, and where they are bound
journey               the scenes so far
write not dig here    compose a warning from your own meanings, when you are asked for one
driver on, driver off have the driver pencil in whatever the clues prove
new                   begin another journey, which remembers those that ended
afresh                begin one that does not
help, quit            the game is saved after every move and choice";

/// What a line asks for. Runes are given by their names.
#[derive(Debug, PartialEq)]
pub enum Request {
    Go(Direction),
    /// The option in this position, counting from 0.
    Choose(usize),
    Look,
    Runes,
    Rune(String),
    Guess {
        rune: String,
        meaning: Option<String>,
    },
    Stones,
    Passengers,
    Journey,
    Write(Vec<String>),
    DriverDeduces(bool),
    New,
    Afresh,
    Help,
    Quit,
}

impl Request {
    /// The request on a line, or why there is none.
    pub fn parse(line: &str, glossary: &Glossary) -> Result<Self, String> {
        let lowered = line.to_lowercase().replace([',', '[', ']', '?'], " ");
        let words: Vec<&str> = lowered.split_whitespace().collect();
        Ok(match words[..] {
            [] | ["look" | "l"] => Self::Look,
            ["nw" | "a" | "west" | "north-west" | "northwest"] => Self::Go(Direction::NorthWest),
            ["n" | "w" | "north"] => Self::Go(Direction::North),
            ["ne" | "d" | "east" | "north-east" | "northeast"] => Self::Go(Direction::NorthEast),
            ["1"] => Self::Choose(0),
            ["2"] => Self::Choose(1),
            ["3"] => Self::Choose(2),
            ["runes" | "r" | "journal" | "j"] => Self::Runes,
            ["rune", ref name @ ..] => Self::Rune(find_rune(name, glossary)?.name.to_string()),
            ["guess" | "g", ref name @ .., meaning] if !name.is_empty() => {
                guess(name, Some(meaning), glossary)?
            }
            ["guess" | "g", ..] => {
                return Err("Give a rune and a meaning, as in: guess wren 2 water".to_owned());
            }
            ["rub", ref name @ ..] => guess(name, None, glossary)?,
            ["stones"] => Self::Stones,
            ["passengers"] => Self::Passengers,
            ["journey"] => Self::Journey,
            ["write", ref meanings @ ..] => write(meanings, glossary)?,
            ["driver", "on"] => Self::DriverDeduces(true),
            ["driver", "off"] => Self::DriverDeduces(false),
            ["new"] => Self::New,
            ["afresh"] => Self::Afresh,
            ["help" | "h"] => Self::Help,
            ["quit" | "q" | "exit"] => Self::Quit,
            _ => {
                return Err(format!(
                    "“{}” is not a command. Type help for the list.",
                    excerpt(line.trim())
                ));
            }
        })
    }
}

/// The rune that some words name: `wren 2`, `wren2`, `w2`, or the meaning written under it.
fn find_rune<'a>(words: &[&str], glossary: &'a Glossary<'a>) -> Result<&'a Gloss<'a>, String> {
    let typed = words.concat();
    let bird = typed.trim_end_matches(|letter: char| letter.is_ascii_digit());
    let is_named = |rune: &&Gloss| {
        let whole_name = rune.name.to_string().to_lowercase().replace(' ', "");
        let has_number = typed[bird.len()..] == rune.name.number.to_string();
        let is_short_for = !bird.is_empty() && rune.name.bird.to_lowercase().starts_with(bird);
        whole_name == typed || (has_number && is_short_for)
    };
    let found = glossary.runes.iter().find(is_named);
    found
        .or_else(|| glossary.rune_meaning(&typed))
        .ok_or_else(|| {
            let name = excerpt(&words.join(" "));
            format!("Your journal has no rune called “{name}”. It has those of the stones that you have stood at.")
        })
}

fn guess(name: &[&str], meaning: Option<&str>, glossary: &Glossary) -> Result<Request, String> {
    let rune = find_rune(name, glossary)?;
    if rune.meaning.is_inked() {
        return Err(format!("{} is inked already, as “{rune}”.", rune.name));
    }
    if let Some(meaning) = meaning.filter(|meaning| !glossary.offers(meaning)) {
        let mut offered = glossary.meanings.concat();
        offered.retain(|meaning| glossary.offers(meaning));
        let meaning = excerpt(meaning);
        return Err(format!(
            "“{meaning}” is not among the meanings to try: {}.",
            offered.join(", ")
        ));
    }
    Ok(Request::Guess {
        rune: rune.name.to_string(),
        meaning: meaning.map(str::to_owned),
    })
}

fn write(meanings: &[&str], glossary: &Glossary) -> Result<Request, String> {
    let rune_for = |meaning: &&str| match glossary.rune_meaning(meaning) {
        Some(rune) => Ok(rune.name.to_string()),
        None => Err(format!(
            "You have no rune for “{}”, in pencil or in ink.",
            excerpt(meaning)
        )),
    };
    meanings
        .iter()
        .map(rune_for)
        .collect::<Result<_, _>>()
        .map(Request::Write)
}
