//! Reads the story sections of corpora, and merges them into one [`Story`].
//!
//! A storylet, ending, fate or word that cannot be read is left out and noted as a problem, and
//! reading goes on, so that a writer sees many faults at once, up to [`MAX_PROBLEMS`].

use super::clue::Clue;
use super::library::{MAX_PROBLEMS, Story};
use super::place_check::convert_with_places;
use super::places::PlaceCatalogue;
use super::position::CorpusPosition;
use super::quality::{Quality, built_in_qualities, replaceable_qualities};
use super::storylet::{Ending, Reader, Storylet};
use crate::grammar::{Corpus, CorpusFormat};
use crate::shared::Shared;
use indexmap::IndexMap;
use serde::Deserialize;
use serde::de::DeserializeOwned;
use std::sync::Arc;

/// An item of the `words` section. A writer who gets its form wrong is told this type's name.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Word {
    word: String,
    family: String,
}

/// The story that `corpora` tell in a game with these places. A later file's storylet, ending,
/// word or quality replaces an earlier one of the same name.
pub fn read_corpora(corpora: &[Shared<Corpus>], places: PlaceCatalogue) -> Story {
    let mut story = Story {
        qualities: built_in_qualities(),
        places,
        ..Story::default()
    };
    story.qualities.extend(replaceable_qualities());
    for corpus in corpora {
        // An imported grammar has only symbols, even if one of them is called "storylets".
        if corpus.format == CorpusFormat::Native {
            add_corpus(&mut story, corpus);
        }
    }
    story
}

fn add_corpus(story: &mut Story, corpus: &Shared<Corpus>) {
    add_qualities(story, corpus);
    for (storylet, position) in read_list(story, corpus, "storylets") {
        add_storylet(story, storylet, position);
    }
    for (ending, position) in read_list::<Ending>(story, corpus, "endings") {
        story.endings.insert(ending.id.clone(), (ending, position));
    }
    for (fate, position) in read_list(story, corpus, "fates") {
        story.fates.push((fate, position));
    }
    for (Word { word, family }, _position) in read_list(story, corpus, "words") {
        story.words.insert(word.to_lowercase(), family);
    }
    for (reader, position) in read_list::<Reader>(story, corpus, "readers") {
        story.readers.insert(reader.id.clone(), (reader, position));
    }
    add_stones(story, corpus);
}

/// Adds what the stones say, and the clues to it.
fn add_stones(story: &mut Story, corpus: &Shared<Corpus>) {
    for (mut clue, position) in read_list::<Clue>(story, corpus, "clues") {
        for word in &mut clue.fits {
            *word = word.to_lowercase();
        }
        story.clues.push((clue, position));
    }
    for (waymark, position) in read_list(story, corpus, "waymarks") {
        story.stonework.waymarks.push(waymark);
        story.waymark_positions.push(position);
    }
    for (line, position) in read_list(story, corpus, "testimony") {
        story.stonework.testimony.push(line);
        story.testimony_positions.push(position);
    }
}

fn add_storylet(story: &mut Story, storylet: Storylet, position: CorpusPosition) {
    let id = storylet.id.clone();
    // Replacing another file's storylet is how a story is modified. Within one file it is a slip.
    if let Some((_, earlier)) = story.storylets.get(&id)
        && earlier.corpus == position.corpus
    {
        let cause = format!("the id \"{id}\" is used twice in this file");
        let problem = position.field("id").locate().error(cause);
        story.problems.push(problem);
    }
    story.storylets.insert(id, (Arc::new(storylet), position));
}

fn add_qualities(story: &mut Story, corpus: &Shared<Corpus>) {
    let json = &corpus.json;
    let Some(section) = json.value.get("qualities") else {
        return;
    };
    let position = CorpusPosition::root(corpus).field("qualities");
    let declared: IndexMap<String, Quality> = match json.deserialize_at(section, &position.path) {
        Ok(declared) => declared,
        Err(problem) => {
            story.problems.push(problem);
            return;
        }
    };
    let built_in = built_in_qualities();
    for (name, quality) in declared {
        let error = |cause: &str| position.field(&name).locate().error(cause);
        if built_in.contains_key(&name) {
            story.problems.push(error("this quality is built in"));
        } else if !quality.allows(quality.start) {
            let Quality { min, max, .. } = quality;
            let cause = format!("start must be from min to max, {min} to {max}");
            story.problems.push(error(&cause));
        } else {
            story.qualities.insert(name, quality);
        }
    }
}

/// The readable items of the list called `name`, each with its position. The faults of the others
/// are added to the story's problems.
fn read_list<T: DeserializeOwned>(
    story: &mut Story,
    corpus: &Shared<Corpus>,
    name: &str,
) -> Vec<(T, CorpusPosition)> {
    let root = CorpusPosition::root(corpus);
    let Some(section) = corpus.json.value.get(name) else {
        return Vec::new();
    };
    let Some(values) = section.as_array() else {
        let problem = root.field(name).locate().error("must be a list");
        story.problems.push(problem);
        return Vec::new();
    };
    let mut items = Vec::new();
    for (index, value) in values.iter().enumerate() {
        let position = root.item(name, index);
        match convert_with_places(&corpus.json, value, &position.path, &story.places) {
            Ok(item) => items.push((item, position)),
            Err(_) if story.problems.len() >= MAX_PROBLEMS => break,
            Err(problem) => story.problems.push(problem),
        }
    }
    items
}
