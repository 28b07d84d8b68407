//! Works out what runes can mean, from the journal alone.
//!
//! Each rune begins with the listed meanings that all its clues allow. Three rules then strike
//! meanings out, until none can:
//!
//! 1. A meaning that is the only one left to a rune belongs to no other rune.
//! 2. Runes with one head take their meanings from one list.
//! 3. A list that is the only one left to a head belongs to no other head.
//!
//! Say that Wren 1 is inked as "fire", and a picture beside Wren 2 fits "water" or "long". "Fire"
//! and "water" are in one list and "long" in another, so by rule 2, Wren 2 is "water".
//!
//! Every rule is true of every alphabet, so the real meaning is never struck out. A clue's hidden
//! `fits` stand in for a reader's understanding of its text.

use super::action::Action;
use super::glossary::{Gloss, Glossary, Meaning};
use std::collections::{BTreeMap, BTreeSet};

/// A meaning that a rune may have, with the index of the list that it is in.
type Candidate<'a> = (usize, &'a str);

impl<'a> Glossary<'a> {
    /// For each rune, in order, the meanings that the evidence leaves open.
    pub fn open_meanings(&self) -> Vec<Vec<&'a str>> {
        let mut open: Vec<_> = self.runes.iter().map(|it| self.allowed_for(it)).collect();
        let count = |open: &[Vec<Candidate>]| open.iter().map(Vec::len).sum::<usize>();
        loop {
            let count_before = count(&open);
            strike_settled_meanings(&mut open);
            self.keep_heads_to_lists(&mut open);
            if count(&open) == count_before {
                break;
            }
        }
        let words_of =
            |candidates: Vec<Candidate<'a>>| candidates.into_iter().map(|it| it.1).collect();
        open.into_iter().map(words_of).collect()
    }

    /// A guess for each rune that has only one meaning left, and lacks it.
    pub fn deductions(&self) -> Vec<Action> {
        let mut guesses = Vec::new();
        for (rune, open) in self.runes.iter().zip(self.open_meanings()) {
            if let [only] = open[..]
                && rune.meaning.word() != Some(only)
            {
                guesses.push(Action::Guess {
                    rune: rune.name.to_string(),
                    meaning: Some(only.to_owned()),
                });
            }
        }
        guesses
    }

    fn allowed_for(&self, rune: &Gloss) -> Vec<Candidate<'a>> {
        let mut candidates = Vec::new();
        for (list_index, list) in self.meanings.iter().enumerate() {
            candidates.extend(list.iter().map(|meaning| (list_index, *meaning)));
        }
        candidates.retain(|(_, meaning)| match rune.meaning {
            Meaning::Inked(word) => word == *meaning,
            _ => rune.clues.iter().all(|clue| clue.allows(meaning)),
        });
        candidates
    }

    /// Rules 2 and 3.
    fn keep_heads_to_lists(&self, open: &mut [Vec<Candidate>]) {
        let mut lists_by_head: BTreeMap<&str, BTreeSet<usize>> = BTreeMap::new();
        for (rune, candidates) in self.runes.iter().zip(&*open) {
            let lists: BTreeSet<usize> = candidates.iter().map(|(list, _)| *list).collect();
            let shared = lists_by_head
                .entry(&rune.name.bird)
                .or_insert(lists.clone());
            shared.retain(|list| lists.contains(list));
        }
        for (rune, candidates) in self.runes.iter().zip(open) {
            let head = rune.name.bird.as_str();
            let is_another_heads = |list: &usize| {
                let mut others = lists_by_head.iter().filter(|(other, _)| **other != head);
                others.any(|(_, lists)| lists.len() == 1 && lists.contains(list))
            };
            candidates
                .retain(|(list, _)| lists_by_head[head].contains(list) && !is_another_heads(list));
        }
    }
}

/// Rule 1.
fn strike_settled_meanings(open: &mut [Vec<Candidate>]) {
    let settled_runes = open.iter().filter(|candidates| candidates.len() == 1);
    let settled: Vec<Candidate> = settled_runes.map(|candidates| candidates[0]).collect();
    for candidates in open.iter_mut().filter(|candidates| candidates.len() > 1) {
        candidates.retain(|candidate| !settled.contains(candidate));
    }
}
