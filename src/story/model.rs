//! The story sections of corpora, read and merged.

use super::condition::Condition;
use super::effect::{Change, Effect};
use super::quality::{BUILT_IN, Quality};
use crate::files::{JsonPath, Place, Problem};
use crate::grammar::{Corpus, Format};
use crate::shared::Shared;
use indexmap::IndexMap;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use std::sync::Arc;

fn one() -> f64 {
    1.0
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Role {
    Stranger,
    Passenger,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Storylet {
    pub id: String,
    pub text: String,
    pub choices: Vec<Choice>,
    #[serde(default)]
    pub when: Vec<Condition>,
    #[serde(default)]
    pub cast: Vec<Role>,
    #[serde(default)]
    pub effects: Vec<Effect>,
    #[serde(default)]
    pub inscription: String,
    #[serde(default)]
    pub repeat: bool,
    #[serde(default)]
    pub urgent: bool,
    #[serde(default)]
    pub chained: bool,
    #[serde(default = "one")]
    pub weight: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Choice {
    pub text: String,
    pub outcomes: Vec<Outcome>,
    #[serde(default)]
    pub when: Vec<Condition>,
    #[serde(default)]
    pub effects: Vec<Effect>,
}

impl Choice {
    pub fn seats_needed(&self) -> i32 {
        let seats = |effect: &Effect| {
            i32::from(matches!(effect.change, Change::Board(_)))
                - i32::from(matches!(effect.change, Change::Part(_)))
        };
        self.effects.iter().map(seats).sum()
    }
}

/// Text with conditions: a choice's outcome, an ending's closing paragraph, or a passenger's fate.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Outcome {
    pub text: String,
    #[serde(default)]
    pub when: Vec<Condition>,
    #[serde(default)]
    pub effects: Vec<Effect>,
    #[serde(default = "one")]
    pub weight: f64,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Ending {
    pub id: String,
    pub title: String,
    pub text: String,
    /// Empty for an ending that is chosen.
    #[serde(default)]
    pub when: Vec<Condition>,
    #[serde(default)]
    pub closing: Vec<Outcome>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct Word {
    word: String,
    family: String,
}

/// Where something was written.
#[derive(Clone, Debug)]
pub struct Source {
    corpus: Shared<Corpus>,
    path: JsonPath,
}

impl Source {
    pub fn at(&self, key: &str) -> Self {
        Self {
            corpus: self.corpus.clone(),
            path: self.path.key(key),
        }
    }

    pub fn item(&self, key: &str, index: usize) -> Self {
        Self {
            corpus: self.corpus.clone(),
            path: self.path.key(key).index(index),
        }
    }

    pub fn place(&self) -> Place {
        self.corpus.json.place(&self.path)
    }
}

#[derive(Debug, Default)]
pub struct Story {
    pub storylets: IndexMap<String, (Arc<Storylet>, Source)>,
    pub endings: IndexMap<String, (Ending, Source)>,
    pub fates: Vec<(Outcome, Source)>,
    pub qualities: IndexMap<String, Quality>,
    /// Each cipher word's family.
    pub words: IndexMap<String, String>,
    /// What could not be read, and was left out.
    pub problems: Vec<Problem>,
}

impl Story {
    /// A later file's storylet, ending, word or quality replaces an earlier one of the same name.
    pub fn new(corpora: &[Shared<Corpus>]) -> Self {
        let built_in = BUILT_IN.iter().map(|&(name, max, is_derived, about)| {
            (
                name.to_owned(),
                Quality {
                    about: about.to_owned(),
                    max,
                    is_derived,
                    ..Quality::default()
                },
            )
        });
        let mut story = Self {
            qualities: built_in.collect(),
            ..Self::default()
        };
        for corpus in corpora
            .iter()
            .filter(|corpus| corpus.format == Format::Native)
        {
            story.read_qualities(corpus);
            for (storylet, source) in story.section::<Storylet>(corpus, "storylets") {
                let replaced = story
                    .storylets
                    .insert(storylet.id.clone(), (Arc::new(storylet), source.clone()));
                if let Some((earlier, _)) = replaced.filter(|earlier| earlier.1.corpus == *corpus) {
                    story.problems.push(source.at("id").place().error(format!(
                        "the id \"{}\" is used twice in this file",
                        earlier.id
                    )));
                }
            }
            let (endings, fates, words) = (
                story.section::<Ending>(corpus, "endings"),
                story.section(corpus, "fates"),
                story.section::<Word>(corpus, "words"),
            );
            story.endings.extend(
                endings
                    .into_iter()
                    .map(|ending| (ending.0.id.clone(), ending)),
            );
            story.fates.extend(fates);
            story.words.extend(
                words
                    .into_iter()
                    .map(|(word, _)| (word.word.to_lowercase(), word.family)),
            );
        }
        story
    }

    fn section<T: DeserializeOwned>(
        &mut self,
        corpus: &Shared<Corpus>,
        name: &str,
    ) -> Vec<(T, Source)> {
        let top = Source {
            corpus: corpus.clone(),
            path: JsonPath::default(),
        };
        let Some(section) = corpus.json.value.get(name) else {
            return Vec::new();
        };
        if !section.is_array() {
            self.problems
                .push(top.at(name).place().error("must be a list"));
        }
        let mut items = Vec::new();
        for (index, value) in section.as_array().into_iter().flatten().enumerate() {
            let source = top.item(name, index);
            match corpus.json.convert(value, &source.path) {
                Ok(item) => items.push((item, source)),
                Err(_) if self.problems.len() >= super::check::MAX_PROBLEMS => break,
                Err(problem) => self.problems.push(problem),
            }
        }
        items
    }

    fn read_qualities(&mut self, corpus: &Corpus) {
        let (json, path) = (&corpus.json, JsonPath::top("qualities"));
        let declared = json
            .value
            .get("qualities")
            .map(|value| json.convert::<IndexMap<String, Quality>>(value, &path));
        for (name, quality) in declared
            .and_then(|read| read.map_err(|problem| self.problems.push(problem)).ok())
            .unwrap_or_default()
        {
            let error = |cause: &str| json.place(&path.key(&name)).error(cause);
            if BUILT_IN.iter().any(|built_in| built_in.0 == name) {
                self.problems.push(error("this quality is built in"));
            } else if !(quality.min..=quality.max).contains(&quality.start) {
                self.problems.push(error(&format!(
                    "start must be from min to max, {} to {}",
                    quality.min, quality.max
                )));
            } else {
                self.qualities.insert(name, quality);
            }
        }
    }

    /// Each cipher word with its family.
    pub fn lexicon(&self) -> impl Iterator<Item = (&str, &str)> {
        self.words
            .iter()
            .map(|(word, family)| (word.as_str(), family.as_str()))
    }
}
