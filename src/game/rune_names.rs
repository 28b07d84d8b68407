//! Names for runes, such as "Wren 2", for wherever a rune cannot be drawn or pointed at.
//!
//! Runes that share a head share a bird, so a name tells exactly what the shape does. Birds and
//! numbers are dealt by the seed, and say nothing of the meaning.

use crate::dice::{mix, mix_text};
use crate::story::Story;

/// Each begins with a letter of its own, so that it can be typed as that letter.
const BIRDS: [&str; 16] = [
    "Avocet", "Bittern", "Crow", "Dove", "Egret", "Finch", "Gull", "Heron", "Jay", "Kite", "Lark",
    "Owl", "Plover", "Rook", "Swift", "Wren",
];
/// Keeps these hashes apart from the others that are made from a seed and a word.
const NAME_SALT: u64 = 0x6269_7264;
/// A word that an edit has taken out of the story is numbered by its hash, up to this, so that the
/// journal can still tell its rune from the others.
const STRAY_NUMBERS: u64 = 99_999;

/// What a rune is called.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct RuneName {
    /// The name of its head.
    pub bird: String,
    /// Which of the runes with that head it is, from 1.
    pub number: usize,
}

impl RuneName {
    /// The name of a word's rune in the world with this seed.
    pub fn of(word: &str, story: &Story, seed: u64) -> Self {
        let rank_of = |text: &str| mix_text(mix(seed, NAME_SALT), text);
        let Some(family) = story.words.get(word) else {
            return Self {
                bird: "Sign".to_owned(),
                number: (rank_of(word) % STRAY_NUMBERS) as usize + 1,
            };
        };
        let mut families: Vec<&String> = story.words.values().collect();
        families.sort_unstable();
        families.dedup();
        let families_before = families.iter().filter(|it| rank_of(it) < rank_of(family));
        let family_rank = families_before.count();

        let mut birds = BIRDS;
        birds.sort_by_cached_key(|bird| rank_of(bird));
        let bird = match birds.get(family_rank) {
            Some(bird) => (*bird).to_owned(),
            None => format!("Sign-{family_rank}"),
        };
        let relations = story.lexicon().filter(|(_, other)| other == family);
        let before = relations.filter(|(other, _)| rank_of(other) < rank_of(word));
        Self {
            bird,
            number: before.count() + 1,
        }
    }
}

impl std::fmt::Display for RuneName {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(out, "{} {}", self.bird, self.number)
    }
}
