//! Chooses the clues that studying and listening give.
//!
//! At a stone, a clue is always about one of that stone's runes. The rune that is furthest from
//! being settled comes first, and its clue rules out at least one meaning that it still had. A
//! rune's first two clues leave some doubt where they can, and its third leaves none.

use super::notebook::{Notebook, RuneNote};
use super::scene::FoundClue;
use crate::dice::{Dice, mix};
use crate::story::{Clue, ClueKind, ClueSource, Story};

/// A journey's first clues give their runes away, to teach the method.
const TEACHING_CLUES: usize = 3;
/// A rune that has this many clues gets a plain one next.
const DOUBTFUL_CLUES: usize = 2;

/// The circumstances in which clues are sought.
pub struct Study<'a> {
    pub source: ClueSource,
    /// The words of the stone in front of the driver. Empty away from one.
    pub inscription: &'a [String],
    /// The words that are certain.
    pub inked: &'a [String],
    pub story: &'a Story,
    pub seed: u64,
}

impl<'a> Study<'a> {
    /// Adds up to `count` clues to the notebook, and gives them.
    pub fn gather(&self, count: usize, notebook: &mut Notebook) -> Vec<FoundClue> {
        let mut found: Vec<FoundClue> = Vec::new();
        while found.len() < count {
            let Some((word, clue)) = self.next_clue(notebook, &found) else {
                break;
            };
            notebook.meet(&word, self.story, self.seed);
            let Some(note) = notebook.note_on_mut(&word) else {
                break;
            };
            note.clues.push(clue.clone());
            let text = clue.text.clone();
            found.push(FoundClue { word, text });
        }
        found
    }

    fn next_clue(&self, notebook: &Notebook, found: &[FoundClue]) -> Option<(String, &'a Clue)> {
        let mut dice = Dice::new(mix(self.seed, notebook.clue_count() as u64), "clues");
        for note in self.runes_in_need(notebook, &mut dice) {
            // The player has had no chance yet to make anything of a clue that was just found.
            let is_fresh = found.iter().any(|clue| clue.word == note.word);
            let is_right = note.guess.as_ref() == Some(&note.word);
            if self.open_count(&note, None) <= 1 && (is_fresh || is_right) {
                continue;
            }
            let clues = self.best_clues(&note, notebook);
            if let Some(clue) = clues.get(dice.below(clues.len())) {
                return Some((note.word, clue));
            }
        }
        None
    }

    /// The runes that a clue could be about, the most deserving first.
    fn runes_in_need(&self, notebook: &Notebook, dice: &mut Dice) -> Vec<RuneNote> {
        let note_on = |word: &String| {
            let blank = || RuneNote {
                word: word.clone(),
                clues: Vec::new(),
                guess: None,
            };
            notebook.note_on(word).cloned().unwrap_or_else(blank)
        };
        let is_at_stone = self.source == ClueSource::Study && !self.inscription.is_empty();
        let mut notes: Vec<RuneNote> = if is_at_stone {
            self.inscription.iter().map(note_on).collect()
        } else {
            let mut all: Vec<_> = self.story.words.keys().map(note_on).collect();
            let first = dice.below(all.len());
            all.rotate_left(first);
            all
        };
        notes.retain(|note| !self.inked.contains(&note.word));
        notes.sort_by_cached_key(|note| {
            let is_right = note.guess.as_ref() == Some(&note.word);
            let is_settled = self.open_count(note, None) <= 1;
            let is_unmet = notebook.note_on(&note.word).is_none();
            (is_right, is_settled, is_unmet, note.clues.len())
        });
        notes
    }

    /// The clues among which one is drawn for a rune.
    fn best_clues(&self, note: &RuneNote, notebook: &Notebook) -> Vec<&'a Clue> {
        let open_count = self.open_count(note, None);
        let is_news = |clue: &&Clue| {
            let narrows = self.open_count(note, Some(clue)) < open_count;
            let spells_it_out = clue.is_plain() && !note.clues.iter().any(Clue::is_plain);
            narrows || spells_it_out
        };
        let is_heard = self.source == ClueSource::Hearsay;
        let true_clues = self
            .story
            .all_clues()
            .filter(|clue| clue.allows(&note.word));
        let at_hand = true_clues.filter(|clue| (clue.kind == ClueKind::Lore) == is_heard);
        let mut clues: Vec<&Clue> = at_hand.filter(is_news).collect();

        let wants_plain =
            notebook.clue_count() < TEACHING_CLUES || note.clues.len() >= DOUBTFUL_CLUES;
        prefer(&mut clues, |clue| clue.is_plain() == wants_plain);
        let is_held = |clue: &Clue| notebook.runes.iter().any(|it| it.clues.contains(clue));
        prefer(&mut clues, |clue| !is_held(clue));
        clues
    }

    /// How many meanings a rune's own clues leave open, with one more clue if that is given.
    fn open_count(&self, note: &RuneNote, further: Option<&Clue>) -> usize {
        let clues = || note.clues.iter().chain(further);
        let is_open =
            |word: &&String| clues().all(|clue| clue.allows(word)) && !self.inked.contains(word);
        match clues().next() {
            Some(first) => first.fits.iter().filter(is_open).count(),
            None => usize::MAX,
        }
    }
}

/// Keeps only the clues that pass a test, unless none does.
fn prefer(clues: &mut Vec<&Clue>, test: impl Fn(&Clue) -> bool) {
    if clues.iter().any(|clue| test(clue)) {
        clues.retain(|clue| test(clue));
    }
}
