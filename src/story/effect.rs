//! Effects, such as `coin -= 2` and `board *`.

use super::condition::{Subject, split_marker, whole_number};
use crate::files::excerpt;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq)]
pub enum Change {
    Add(Subject, i32),
    Assign(Subject, i32),
    /// Overwrites a character's stored rule, or with `None` forgets it.
    Trait {
        who: usize,
        key: String,
        rule: Option<String>,
    },
    Board(usize),
    Part(usize),
    Study(usize),
    Learn(String),
    Next(String),
    End(String),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Effect {
    pub text: String,
    pub change: Change,
}

impl TryFrom<String> for Effect {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let (verb, rest) = text
            .trim()
            .split_once(' ')
            .map_or((text.trim(), ""), |(verb, rest)| (verb, rest.trim()));
        let member = || match split_marker(rest) {
            (Some(who), "") => Ok(who),
            _ => Err(format!("expected \"{verb} *\" or \"{verb} **\"")),
        };
        let stored = |name: &str, rule: Option<&str>| {
            Subject::character_trait(name).map(|(who, key)| Change::Trait {
                who,
                key,
                rule: rule.map(str::to_owned),
            })
        };
        let change = match verb {
            "set" => rest
                .split_once(" to ")
                .ok_or("expected \"set *TRAIT to text\"".to_owned())
                .and_then(|(name, rule)| stored(name, Some(rule.trim())))?,
            "clear" => stored(rest, None)?,
            "board" => Change::Board(member()?),
            "part" => Change::Part(member()?),
            "learn" => rest
                .parse()
                .map_or_else(|_| Change::Learn(rest.to_lowercase()), Change::Study),
            "next" => Change::Next(rest.to_owned()),
            "end" => Change::End(rest.to_owned()),
            _ => match ["+=", "-=", "="]
                .into_iter()
                .find_map(|sign| Some((sign, text.split_once(sign)?)))
            {
                Some(("+=", (name, amount))) => {
                    Change::Add(Subject::quality(name)?, whole_number(amount)?)
                }
                Some(("-=", (name, amount))) => {
                    Change::Add(Subject::quality(name)?, -whole_number(amount)?)
                }
                Some((_, (name, value))) => {
                    Change::Assign(Subject::quality(name)?, whole_number(value)?)
                }
                None => {
                    return Err(format!(
                        "\"{}\" is not an effect; expected +=, -=, =, set, clear, board, part, learn, next or end",
                        excerpt(&text)
                    ));
                }
            },
        };
        Ok(Self { text, change })
    }
}

impl From<Effect> for String {
    fn from(effect: Effect) -> Self {
        effect.text
    }
}

impl Effect {
    /// The cast member that it acts on, if any.
    pub fn who(&self) -> Option<usize> {
        match &self.change {
            Change::Add(subject, _) | Change::Assign(subject, _) => subject.who,
            Change::Trait { who, .. } | Change::Board(who) | Change::Part(who) => Some(*who),
            Change::Study(_) | Change::Learn(_) | Change::Next(_) | Change::End(_) => None,
        }
    }

    /// The net amount that some effects add to one of the driver's qualities.
    pub fn total(effects: &[Self], quality: &str) -> i32 {
        effects
            .iter()
            .fold(0, |total: i32, effect| match &effect.change {
                Change::Add(subject, amount) if subject.name == quality => {
                    total.saturating_add(*amount)
                }
                _ => total,
            })
    }
}
