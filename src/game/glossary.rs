//! The runes as the player knows them, and the pencilling and inking of their meanings.

use super::journey::Journey;
use super::rules::GameRules;
use super::rune_names::RuneName;
use crate::story::Clue;
use indexmap::IndexMap;

/// Right guesses are inked this many at a time, so that trying each meaning in turn does not work.
pub const GUESSES_TO_INK: usize = 3;

/// What the player takes a rune to mean.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning<'a> {
    Unknown,
    /// A guess, which may be wrong.
    Pencilled(&'a str),
    /// Certain.
    Inked(&'a str),
}

impl<'a> Meaning<'a> {
    /// The word, in pencil or in ink.
    pub fn word(self) -> Option<&'a str> {
        match self {
            Self::Unknown => None,
            Self::Pencilled(word) | Self::Inked(word) => Some(word),
        }
    }

    pub fn is_inked(self) -> bool {
        matches!(self, Self::Inked(_))
    }
}

/// One rune, with all that the player knows of it.
#[derive(Clone, Debug)]
pub struct Gloss<'a> {
    pub name: RuneName,
    pub meaning: Meaning<'a>,
    pub clues: &'a [Clue],
    /// Its key in the alphabet, for drawing it. That is its true meaning, so it is never shown.
    pub shape: &'a str,
}

/// As in a line of text: `danger`, `[Wren 2: water?]` or `[Wren 2]`.
impl std::fmt::Display for Gloss<'_> {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self.meaning {
            Meaning::Unknown => write!(out, "[{}]", self.name),
            Meaning::Pencilled(guess) => write!(out, "[{}: {guess}?]", self.name),
            Meaning::Inked(word) => out.write_str(word),
        }
    }
}

/// The journal's pages on runes.
#[derive(Clone, Debug)]
pub struct Glossary<'a> {
    /// Every rune met, in the order of their names, so that those with one head are together.
    pub runes: Vec<Gloss<'a>>,
    /// The meanings to choose from, inked ones too. Those in one list belong to one head.
    pub meanings: Vec<Vec<&'a str>>,
}

impl<'a> Glossary<'a> {
    /// The rune with this name.
    pub fn rune(&self, name: &str) -> Option<&Gloss<'a>> {
        self.runes.iter().find(|rune| rune.name.to_string() == name)
    }

    /// The rune under which a meaning is written, in pencil or in ink.
    pub fn rune_meaning(&self, meaning: &str) -> Option<&Gloss<'a>> {
        let mut runes = self.runes.iter();
        runes.find(|rune| rune.meaning.word() == Some(meaning))
    }

    /// Whether a meaning is on the list, and has yet to be inked.
    pub fn offers(&self, meaning: &str) -> bool {
        let holder = self.rune_meaning(meaning);
        let is_inked = holder.is_some_and(|rune| rune.meaning.is_inked());
        !is_inked && self.meanings.iter().flatten().any(|it| *it == meaning)
    }
}

impl Journey {
    /// What the player takes the rune of a word to mean.
    pub(super) fn meaning_of<'a>(&'a self, word: &'a str) -> Meaning<'a> {
        if self.knows_word(word) {
            return Meaning::Inked(word);
        }
        let note = self.notebook.note_on(word);
        let guess = note.and_then(|note| note.guess.as_deref());
        guess.map_or(Meaning::Unknown, Meaning::Pencilled)
    }

    /// The rune of a word, as the player knows it.
    pub fn gloss<'a>(&'a self, word: &'a str, rules: &GameRules) -> Gloss<'a> {
        let note = self.notebook.note_on(word);
        Gloss {
            name: RuneName::of(word, rules.story, self.seed),
            meaning: self.meaning_of(word),
            clues: note.map_or(&[], |note| &note.clues),
            shape: word,
        }
    }

    /// An inscription as a line of text, with only what the player knows of it.
    pub fn spell_out(&self, words: &[String], rules: &GameRules) -> String {
        let spelled = |word: &String| self.gloss(word, rules).to_string();
        words.iter().map(spelled).collect::<Vec<_>>().join(" ")
    }

    /// The different inscriptions in which the player has seen a rune, the latest first.
    pub fn sentences_with(&self, rune: &Gloss) -> Vec<&[String]> {
        let mut sentences: Vec<&[String]> = Vec::new();
        for stone in self.notebook.stones.iter().rev() {
            let words = stone.words.as_slice();
            if words.iter().any(|word| word == rune.shape) && !sentences.contains(&words) {
                sentences.push(words);
            }
        }
        sentences
    }

    /// All that the player knows of the runes.
    pub fn glossary<'a>(&'a self, rules: &GameRules) -> Glossary<'a> {
        // A word that was taught outright, or comes from an old save, may have no note.
        let is_unnoted = |word: &&String| self.notebook.note_on(word).is_none();
        let noted = self.notebook.runes.iter().map(|note| &note.word);
        let met = noted.chain(self.words.iter().filter(is_unnoted));
        let mut runes: Vec<_> = met.map(|word| self.gloss(word, rules)).collect();
        runes.sort_by(|one, other| one.name.cmp(&other.name));

        let mut listed: Vec<&String> = self.notebook.meanings.iter().chain(&self.words).collect();
        listed.sort_by_key(|word| (rules.story.words.get_index_of(*word), *word));
        listed.dedup();
        let mut by_family: IndexMap<_, Vec<&str>> = IndexMap::new();
        for word in listed {
            let family = rules.story.words.get(word);
            by_family.entry(family).or_default().push(word);
        }
        Glossary {
            runes,
            meanings: by_family.into_values().collect(),
        }
    }

    /// The true meaning of the rune with this name, if the player has met it.
    pub(super) fn word_of_rune(&self, name: &str, rules: &GameRules) -> Option<String> {
        let noted = self.notebook.runes.iter().map(|note| &note.word);
        let has_name =
            |word: &&String| RuneName::of(word, rules.story, self.seed).to_string() == name;
        noted.chain(&self.words).find(has_name).cloned()
    }

    /// Whether a meaning can be pencilled under a rune, or with `None` rubbed out.
    pub(super) fn can_pencil(&self, rune: &str, meaning: Option<&str>, rules: &GameRules) -> bool {
        let is_offered = |meaning: &str| {
            !self.knows_word(meaning) && self.notebook.meanings.iter().any(|it| it == meaning)
        };
        let is_change = |word: String| {
            let present = self.meaning_of(&word);
            !present.is_inked() && present.word() != meaning
        };
        self.word_of_rune(rune, rules).is_some_and(is_change) && meaning.is_none_or(is_offered)
    }

    /// Pencils a meaning under a rune, and rubs it out from under any other.
    pub(super) fn pencil(&mut self, rune: &str, meaning: Option<&str>, rules: &GameRules) {
        let word = self.word_of_rune(rune, rules);
        for note in &mut self.notebook.runes {
            if Some(&note.word) == word.as_ref() {
                note.guess = meaning.map(str::to_owned);
            } else if note.guess.as_deref() == meaning {
                note.guess = None;
            }
        }
    }

    /// Makes a word certain. No other rune can then have it as a guess.
    pub(super) fn ink(&mut self, word: &str) {
        self.words.push(word.to_owned());
        for note in &mut self.notebook.runes {
            if note.word == word || note.guess.as_deref() == Some(word) {
                note.guess = None;
            }
        }
    }

    /// Inks the right guesses if there are enough of them, and says so.
    pub(super) fn ink_right_guesses(&mut self, rules: &GameRules) {
        let notes = self.notebook.runes.iter();
        let right_notes = notes.filter(|note| note.guess.as_ref() == Some(&note.word));
        let right: Vec<String> = right_notes.map(|note| note.word.clone()).collect();
        let words_left = rules.story.words.len().saturating_sub(self.words.len());
        if right.is_empty() || right.len() < GUESSES_TO_INK.min(words_left) {
            return;
        }
        for word in &right {
            self.ink(word);
        }
        let list = right.join("”, “");
        self.news.push(format!(
            "Your guesses bear each other out. You ink in “{list}”."
        ));
    }
}
