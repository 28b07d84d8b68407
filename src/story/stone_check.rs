//! Finds the faults of a story's clues, waymarks and testimony.

use super::library::{MAX_PROBLEMS, Story};
use super::position::CorpusPosition;
use super::stonework::{Testimony, WAY, WAY_WORDS, Waymark, cipher_words};
use crate::files::{Problem, ProblemKind, excerpt, nearest_name_hint};

/// The most words on one stone. More would not fit along the front of its tile.
pub const MAX_STONE_WORDS: usize = 6;

/// Every fault of the sections that the reading of runes rests on.
pub fn stone_problems(story: &Story) -> Vec<Problem> {
    let mut checker = StoneChecker {
        story,
        problems: Vec::new(),
    };
    for (clue, position) in &story.clues {
        if clue.fits.is_empty() {
            checker.report(position, "fits", "a clue must fit at least one word");
        }
        checker.require_words(&clue.fits, position, "fits");
    }
    let stonework = &story.stonework;
    for (waymark, position) in stonework.waymarks.iter().zip(&story.waymark_positions) {
        checker.check_waymark(waymark, position);
    }
    for (line, position) in stonework.testimony.iter().zip(&story.testimony_positions) {
        checker.check_testimony(line, position);
    }
    checker.problems
}

struct StoneChecker<'a> {
    story: &'a Story,
    problems: Vec<Problem>,
}

impl StoneChecker<'_> {
    fn check_waymark(&mut self, waymark: &Waymark, position: &CorpusPosition) {
        let mut words = cipher_words(&waymark.says);
        self.check_length(&words, position);
        if words.iter().filter(|word| *word == WAY).count() != 1 {
            let cause = "a waymark must have WAY once, where its direction goes";
            self.report(position, "says", cause);
        }
        let is_said = |word| waymark.says.split_whitespace().any(|said| said == word);
        if !waymark.gist.split_whitespace().all(is_said) {
            self.report(position, "gist", "the gist must be words that it says");
        }
        words.retain(|word| word != WAY);
        words.extend(WAY_WORDS.map(str::to_owned));
        self.require_words(&words, position, "says");
    }

    fn check_testimony(&mut self, line: &Testimony, position: &CorpusPosition) {
        let words = cipher_words(&line.says);
        self.check_length(&words, position);
        self.require_words(&words, position, "says");
        let places = &self.story.places;
        if let Some(name) = line.at.as_deref().filter(|name| !places.knows(name)) {
            let suggestion = places.suggestion_for(name);
            let cause = format!("unknown place \"{}\"{suggestion}", excerpt(name));
            self.report_kind(ProblemKind::UnknownName, position, "at", &cause);
        }
    }

    fn check_length(&mut self, words: &[String], position: &CorpusPosition) {
        let count = words.len();
        if !(1..=MAX_STONE_WORDS).contains(&count) {
            let cause = format!("a stone has 1 to {MAX_STONE_WORDS} words, not {count}");
            self.report(position, "says", &cause);
        }
    }

    fn require_words(&mut self, words: &[String], position: &CorpusPosition, field: &str) {
        let known = &self.story.words;
        for word in words.iter().filter(|word| !known.contains_key(*word)) {
            if self.problems.len() < MAX_PROBLEMS {
                let suggestion = nearest_name_hint(word, known.keys());
                let cause = format!("unknown word \"{}\"{suggestion}", excerpt(word));
                self.report_kind(ProblemKind::UnknownName, position, field, &cause);
            }
        }
    }

    fn report(&mut self, position: &CorpusPosition, field: &str, cause: &str) {
        self.report_kind(ProblemKind::Invalid, position, field, cause);
    }

    fn report_kind(&mut self, kind: ProblemKind, at: &CorpusPosition, field: &str, cause: &str) {
        if self.problems.len() < MAX_PROBLEMS {
            let problem = at.field(field).locate().error(cause);
            self.problems.push(problem.of_kind(kind));
        }
    }
}
