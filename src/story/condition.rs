//! Conditions, such as `coin >= 2` and `not at well`.

use crate::files::{excerpt, suggest};
use crate::grammar::key;
use crate::terrain::Landmark;
use serde::{Deserialize, Serialize};
use std::ops::RangeInclusive;

/// A name, and the cast member that it belongs to, if any. A character's qualities keep one `*` in their names.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Subject {
    pub who: Option<usize>,
    pub name: String,
}

impl Subject {
    pub fn quality(text: &str) -> Result<Self, String> {
        let (who, name) = split_marker(text);
        if name.is_empty()
            || !name
                .chars()
                .all(|letter| letter.is_alphanumeric() || "-_".contains(letter))
        {
            return Err(format!(
                "\"{}\" is not the name of a quality, nor a form that is known",
                excerpt(text.trim())
            ));
        }
        Ok(Self {
            who,
            name: format!("{}{name}", if who.is_some() { "*" } else { "" }),
        })
    }

    /// A grammar symbol stored in a character.
    pub fn character_trait(text: &str) -> Result<(usize, String), String> {
        match split_marker(text) {
            (Some(who), name) if !name.is_empty() => Ok((who, key(name))),
            _ => Err(format!(
                "expected a trait such as *TRADE, found \"{}\"",
                excerpt(text.trim())
            )),
        }
    }
}

pub fn split_marker(text: &str) -> (Option<usize>, &str) {
    let text = text.trim();
    text.strip_prefix("**")
        .map(|rest| (Some(1), rest))
        .or_else(|| Some((Some(0), text.strip_prefix('*')?)))
        .unwrap_or((None, text))
}

pub fn whole_number(text: &str) -> Result<i32, String> {
    let number = text
        .trim()
        .parse()
        .ok()
        .filter(|number: &i32| number.unsigned_abs() <= 1_000_000);
    number.ok_or_else(|| {
        format!(
            "expected a whole number within a million of zero, found \"{}\"",
            excerpt(text.trim())
        )
    })
}

#[derive(Clone, Debug, PartialEq)]
pub enum Test {
    Within(Subject, RangeInclusive<i32>),
    /// A bit for each of the built-in landmarks, and one more for composed ones.
    At(u32),
    Trait {
        who: usize,
        key: String,
        rule: Option<String>,
    },
    Knows(String),
    Seen(String),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Condition {
    pub text: String,
    pub is_negated: bool,
    pub test: Test,
}

/// What conditions ask about. `who` is a position in the cast.
pub trait Facts {
    fn quality(&self, subject: &Subject) -> i32;
    /// `None` at a composed landmark.
    fn place(&self) -> Option<Landmark>;
    fn stored(&self, who: usize, key: &str) -> Option<&str>;
    fn knows(&self, word: &str) -> bool;
    /// How many scenes ago a storylet was played.
    fn scenes_since(&self, id: &str) -> Option<u32>;
}

pub fn place_bit(place: Option<Landmark>) -> u32 {
    1 << place.map_or(Landmark::ALL.len(), |landmark| landmark as usize)
}

fn places(names: &str) -> Result<u32, String> {
    names
        .split('|')
        .map(str::trim)
        .try_fold(0, |bits, name| match name.parse::<Landmark>() {
            Ok(landmark) => Ok(bits | place_bit(Some(landmark))),
            Err(_) if name == "marker" => {
                let markers = Landmark::ALL.iter().filter(|landmark| landmark.is_marker());
                Ok(markers.fold(bits | place_bit(None), |bits, marker| {
                    bits | place_bit(Some(*marker))
                }))
            }
            Err(_) => Err(format!(
                "unknown place \"{}\"{}",
                excerpt(name),
                suggest(name, Landmark::NAMES.iter().chain(&["marker"]))
            )),
        })
}

impl TryFrom<String> for Condition {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let (mut rest, mut is_negated) = (text.trim(), false);
        while let Some(after) = rest.strip_prefix("not ") {
            (rest, is_negated) = (after.trim(), !is_negated);
        }
        let stored = |name: &str, rule: Option<&str>| {
            Subject::character_trait(name).map(|(who, key)| Test::Trait {
                who,
                key,
                rule: rule.map(|rule| rule.trim().to_owned()),
            })
        };
        let comparison = [">=", "<=", "==", "!=", ">", "<"]
            .into_iter()
            .find_map(|sign| Some((sign, rest.split_once(sign)?)));
        let test = match (rest.split_once(' '), rest.split_once(" is "), comparison) {
            (_, Some((name, rule)), _) => stored(name, Some(rule))?,
            (_, _, Some((sign, (name, number)))) => {
                let number = whole_number(number)?;
                is_negated ^= matches!(sign, "!=" | "<" | ">");
                let range = match sign {
                    ">=" | "<" => number..=i32::MAX,
                    "<=" | ">" => i32::MIN..=number,
                    _ => number..=number,
                };
                Test::Within(Subject::quality(name)?, range)
            }
            (Some(("at", names)), ..) => Test::At(places(names)?),
            (Some(("has", name)), ..) => stored(name, None)?,
            (Some(("knows", word)), ..) => Test::Knows(word.trim().to_lowercase()),
            (Some(("seen", id)), ..) => Test::Seen(id.trim().to_owned()),
            _ => {
                is_negated = !is_negated;
                Test::Within(Subject::quality(rest)?, 0..=0)
            }
        };
        Ok(Self {
            text,
            is_negated,
            test,
        })
    }
}

impl From<Condition> for String {
    fn from(condition: Condition) -> Self {
        condition.text
    }
}

impl Condition {
    pub fn holds(&self, facts: &impl Facts) -> bool {
        let passes = match &self.test {
            Test::Within(subject, range) => range.contains(&facts.quality(subject)),
            Test::At(places) => places & place_bit(facts.place()) != 0,
            Test::Trait { who, key, rule } => facts
                .stored(*who, key)
                .is_some_and(|stored| rule.as_ref().is_none_or(|rule| rule == stored)),
            Test::Knows(word) => facts.knows(word),
            Test::Seen(id) => facts.scenes_since(id).is_some(),
        };
        passes != self.is_negated
    }

    pub fn all_hold(conditions: &[Self], facts: &impl Facts) -> bool {
        conditions.iter().all(|condition| condition.holds(facts))
    }

    /// The cast member that it is about, if any.
    pub fn who(&self) -> Option<usize> {
        match &self.test {
            Test::Within(subject, _) => subject.who,
            Test::Trait { who, .. } => Some(*who),
            Test::At(_) | Test::Knows(_) | Test::Seen(_) => None,
        }
    }
}
