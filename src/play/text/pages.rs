//! The journal's pages, as lines. Each has the latest last, where a terminal leaves it in view.

use crate::game::{GameRules, Gloss, Glossary, Journey};
use crate::play::screen_reader::sentences;
use crate::play::wording;

/// Every rune, with the clues to those that are not yet certain, and the meanings to try.
pub fn runes(journey: &Journey, rules: &GameRules) -> Vec<String> {
    let glossary = &journey.glossary(rules);
    if glossary.runes.is_empty() {
        return vec![wording::NO_RUNES.to_owned()];
    }
    let (inked, open): (Vec<_>, Vec<_>) =
        glossary.runes.iter().partition(|it| it.meaning.is_inked());
    let mut lines = Vec::new();
    if !inked.is_empty() {
        let pairs: Vec<_> = inked
            .iter()
            .map(|rune| format!("{} {rune}", rune.name))
            .collect();
        lines.push(format!("Inked: {}.", pairs.join(", ")));
    }
    for rune in open {
        lines.push(rune.to_string());
        lines.extend(rune.clues.iter().map(|clue| format!("  {}", clue.text)));
    }
    lines.extend(meanings(glossary));
    let next_step = wording::next_step(journey, rules).unwrap_or_default();
    lines.push(sentences([wording::tally(glossary, rules), next_step]));
    lines
}

/// One rune, with its clues and the sentences that it stands in.
pub fn rune(rune: &Gloss, journey: &Journey, rules: &GameRules) -> Vec<String> {
    let mut lines = vec![match rune.meaning.is_inked() {
        true => format!("{} is “{rune}”.", rune.name),
        false => rune.to_string(),
    }];
    if rune.clues.is_empty() && !rune.meaning.is_inked() {
        lines.push(format!("  {}", wording::NO_CLUES));
    }
    lines.extend(rune.clues.iter().map(|clue| format!("  {}", clue.text)));
    for words in journey.sentences_with(rune) {
        lines.push(format!("  Seen in: {}", journey.spell_out(words, rules)));
    }
    lines
}

fn meanings(glossary: &Glossary) -> Vec<String> {
    let marked = |meaning: &&str| match glossary.offers(meaning) {
        true => (*meaning).to_owned(),
        false => format!("({meaning})"),
    };
    let heading =
        "Meanings, with inked ones in brackets. Runes of one bird take theirs from one row:";
    let mut lines = vec![heading.to_owned()];
    for family in &glossary.meanings {
        lines.push(format!(
            "  {}",
            family.iter().map(marked).collect::<Vec<_>>().join(" ")
        ));
    }
    lines
}

pub fn stones(journey: &Journey, rules: &GameRules) -> Vec<String> {
    let mut lines = Vec::new();
    for stone in &journey.notebook.stones {
        lines.push(format!(
            "{}: {}",
            stone.heading(),
            journey.spell_out(&stone.words, rules)
        ));
        let reading = wording::reading(&stone.words, journey, rules);
        let notes = sentences([reading.unwrap_or_default(), stone.findings_in_words()]);
        if !notes.is_empty() {
            lines.push(format!("  {notes}"));
        }
    }
    or_else(lines, wording::NO_STONES)
}

pub fn passengers(journey: &Journey, rules: &GameRules) -> Vec<String> {
    let mut lines = Vec::new();
    for person in journey.people.iter().filter(|person| person.was_carried) {
        lines.push(format!("{}. {}", person.name, person.note));
        lines.push(format!("  {}", wording::remarks_on(person, journey, rules)));
    }
    or_else(lines, wording::NO_PASSENGERS)
}

pub fn scenes(journey: &Journey) -> Vec<String> {
    let mut lines = Vec::new();
    for entry in &journey.journal {
        lines.push(format!(
            "Move {} · {}: {}",
            entry.moves, entry.place, entry.scene
        ));
        lines.push(format!("  {} {}", entry.choice, entry.outcome));
    }
    or_else(lines, wording::NO_SCENES)
}

fn or_else(lines: Vec<String>, if_empty: &str) -> Vec<String> {
    if lines.is_empty() {
        vec![if_empty.to_owned()]
    } else {
        lines
    }
}
