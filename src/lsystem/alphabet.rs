//! The runes of the dead language on the waste markers: one for each word of a world.
//!
//! A player has to learn these by sight. So a word must keep its rune for a whole world, related
//! words should look related, and no two runes should be easy to confuse. Drawing each at random
//! would give the first, and neither of the others.
//!
//! # Method
//!
//! A rune has two parts, both drawn by the stochastic `cipher` system: a *head*, which a whole
//! family of words shares, and below it a *body*, which is the word's own.
//!
//! Each part is the best of several candidates, drawn with seeds made from the world's seed and the
//! name of the family or word. A candidate's score is its distance (see `rune`) from the nearest of
//! those chosen before it, and the first with the highest score wins. Heads are compared with
//! heads, and whole runes with whole runes.
//!
//! # Guarantees
//!
//! The same seed and words give the same runes, and the words of a family share the strokes of its
//! head. A rune depends only on the words before it, so adding words at the end changes no rune.
//! Being unlike the others is sought but not promised: an edited system may have too little
//! variety.
//!
//! # Example
//!
//! Suppose that "fire" and "ash" are of one family, and "well" is of another.
//!
//! 1. "fire" has nothing to differ from, so it takes the first head and the first body drawn.
//! 2. "ash" keeps that head, and takes the body that makes it least like "fire".
//! 3. "well" takes the head least like the first one. Then, if three bodies leave it at distances
//!    (9, 30), (18, 16) and (25, 12) from "fire" and "ash", they score 9, 16 and 12, and the second
//!    wins.

use super::library::LSystemLibrary;
use super::rune::Rune;
use super::rune_index::RuneIndex;
use super::system::LSystem;
use crate::dice::{mix, mix_text};
use crate::files::{Problem, ProblemKind};
use crate::progress::Progress;
use indexmap::IndexMap;

/// The name of the system that draws runes, and of its constant that says which part to draw.
const CIPHER_SYSTEM: &str = "cipher";
const PART_CONSTANT: &str = "part";
/// The values of that constant.
const HEAD_PART: f64 = 0.0;
const BODY_PART: f64 = 1.0;

/// Each part is the best of this many drawings. Fewer give more runes that look alike, and more
/// take longer. Any change alters the runes of every world.
const CANDIDATES: u64 = 24;
/// A distance, in cells, at which two runes are clearly different. No candidate scores more, since
/// that would only favour the busiest runes.
const CLEAR_DISTANCE: u32 = 22;
/// The most strokes in one part of a rune. Runes are drawn often, and carved into stone.
const MAX_STROKES: usize = 64;

/// One rune for each word of a world.
#[derive(Clone, Debug)]
pub struct Alphabet {
    /// The rune of each word, in the order in which the words were given.
    pub runes: IndexMap<String, Rune>,
    rune_index: RuneIndex,
    /// The `cipher` system, set to draw the part that a family shares.
    head_system: LSystem,
    /// The `cipher` system, set to draw the part that is a word's own.
    body_system: LSystem,
    seed: u64,
}

impl Alphabet {
    /// Chooses the runes of a world. Each of `words` is a word and the name of its family.
    pub fn new<'a>(
        lsystems: &LSystemLibrary,
        words: impl IntoIterator<Item = (&'a str, &'a str)>,
        seed: u64,
        progress: &Progress,
    ) -> Result<Self, Problem> {
        let mut alphabet = Self {
            runes: IndexMap::new(),
            rune_index: RuneIndex::default(),
            head_system: lsystems.parse_system(CIPHER_SYSTEM, &[(PART_CONSTANT, HEAD_PART)])?,
            body_system: lsystems.parse_system(CIPHER_SYSTEM, &[(PART_CONSTANT, BODY_PART)])?,
            seed,
        };
        let mut heads = IndexMap::new();
        let mut head_index = RuneIndex::default();
        let words: Vec<_> = words.into_iter().collect();
        for (done, &(word, family)) in words.iter().enumerate() {
            progress.report(done, words.len())?;
            if !heads.contains_key(family) {
                let head = alphabet.choose_head(family, &head_index)?;
                head_index.insert(head.coverage());
                heads.insert(family, head);
            }
            let rune = alphabet.choose_rune(word, &heads[family])?;
            alphabet.rune_index.insert(rune.coverage());
            alphabet.runes.insert(word.to_owned(), rune);
        }
        Ok(alphabet)
    }

    /// The rune for any word. One that the language lacks gets a rune of its own, in no family, or
    /// a blank if the system fails to draw one.
    pub fn rune(&self, word: &str) -> Rune {
        let word = word.to_lowercase();
        match self.runes.get(&word) {
            Some(rune) => rune.clone(),
            None => self.invent_rune(&word).unwrap_or_default(),
        }
    }

    fn invent_rune(&self, word: &str) -> Result<Rune, Problem> {
        let head = self.choose_head(word, &RuneIndex::default())?;
        self.choose_rune(word, &head)
    }

    /// The head for a family that is least like the other heads.
    fn choose_head(&self, family: &str, other_heads: &RuneIndex) -> Result<Rune, Problem> {
        let seed = mix_text(self.seed, family);
        most_distinct(&self.head_system, seed, &Rune::default(), other_heads)
    }

    /// The head, with the body that makes it least like the runes so far.
    fn choose_rune(&self, word: &str, head: &Rune) -> Result<Rune, Problem> {
        let seed = mix_text(self.seed, word);
        most_distinct(&self.body_system, seed, head, &self.rune_index)
    }
}

/// `base`, with whichever of the system's drawings takes it furthest from the `others`.
fn most_distinct(
    system: &LSystem,
    seed: u64,
    base: &Rune,
    others: &RuneIndex,
) -> Result<Rune, Problem> {
    let mut best = draw_candidate(system, mix(seed, 0), base)?;
    let mut best_score = others.distance_to_nearest(best.coverage(), 0..CLEAR_DISTANCE);
    for index in 1..CANDIDATES {
        let candidate = draw_candidate(system, mix(seed, index), base)?;
        let score = others.distance_to_nearest(candidate.coverage(), best_score..CLEAR_DISTANCE);
        if score > best_score {
            best = candidate;
            best_score = score;
        }
    }
    Ok(best)
}

/// `base`, with the strokes that the system draws for this seed.
fn draw_candidate(system: &LSystem, seed: u64, base: &Rune) -> Result<Rune, Problem> {
    let segments = system.derive_and_draw(seed, &Progress::default())?.segments;
    if segments.len() > MAX_STROKES {
        let cause = format!(
            "the cipher system draws {} strokes, and a rune may have {MAX_STROKES}",
            segments.len()
        );
        return Err(Problem::new(cause).of_kind(ProblemKind::TooLarge));
    }
    Ok(base.with_segments(&segments))
}
