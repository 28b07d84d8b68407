//! Conditions, such as `coin >= 2` and `not at well`: how they are read, and whether they hold.
//!
//! Each is a [`Predicate`] that may be negated. Every comparison becomes a range, so that
//! `coin < 2` is "not within 2 and up", and a bare `lantern` is "not within 0 to 0".
//!
//! A star says whose a name is: `*FATE` is the first character's in the scene, and `**FATE` the
//! second's. `FATE` is a *trait*: a grammar symbol for which a character remembers one *rule*. That
//! rule is the trait's value, as unexpanded grammar text. A *cipher word* is a word of the dead
//! language on the waste markers, which the player sees as a rune until it is learned.

use super::grounds::GroundNames;
use super::notation::{NotationError, QualityRef, TraitRef, parse_number};
use super::phrase::Phrase;
use super::place_check::require_known_place;
use super::places::StoryPlace;
use serde::{Deserialize, Serialize};
use std::ops::RangeInclusive;

/// What conditions ask about the game, for a scene with a certain cast.
pub trait Facts {
    /// The value of a quality.
    fn quality(&self, quality: &QualityRef) -> i32;
    /// Where the carriage is.
    fn place(&self) -> StoryPlace;
    /// Whether the carriage's tile has one of these grounds.
    fn is_on(&self, grounds: &GroundNames) -> bool;
    /// Whether any tile that touches the carriage's has one of these grounds.
    fn is_beside(&self, grounds: &GroundNames) -> bool;
    /// The value of a character's trait: the rule remembered for the grammar symbol `key`, if any.
    fn stored_rule(&self, cast_index: usize, key: &str) -> Option<&str>;
    /// Whether a cipher word has been learned.
    fn knows_word(&self, word: &str) -> bool;
    /// How many scenes ago a storylet was played, if it was. The latest scene is 1 ago.
    fn scenes_since(&self, storylet_id: &str) -> Option<u32>;
    /// Whether a storylet was played in one of this player's earlier journeys.
    fn was_met_before(&self, storylet_id: &str) -> bool;
    /// The id of the ending that the last journey reached, if there was one.
    fn last_ending(&self) -> Option<&str>;
    /// The words of the stone on the carriage's tile, if it has one.
    fn inscription(&self) -> &[String];
    /// The true words of the warning that the player has composed, if there is one.
    fn warning(&self) -> &[String];
}

/// What a condition asks, leaving aside any `not`.
#[derive(Clone, Debug, PartialEq)]
pub enum Predicate {
    /// `coin >= 2`: a quality is within a range.
    Within(QualityRef, RangeInclusive<i32>),
    /// `at hamlet|well`: the carriage is at one of these places, or groups of places.
    At(Vec<String>),
    /// `on meadow|field`: the carriage's tile has one of these grounds.
    On(GroundNames),
    /// `beside lake|brine`: a neighbouring tile has one of these grounds.
    Beside(GroundNames),
    /// `has *FATE`: a character has a trait, whatever its rule.
    HasTrait(TraitRef),
    /// `*TRADE is midwife`: a character's trait is exactly this rule.
    TraitIs(TraitRef, String),
    /// `knows danger`: a cipher word has been learned.
    Knows(String),
    /// `seen tinker`: the storylet with this id has been played.
    Seen(String),
    /// `met tinker`: it was played in an earlier journey.
    Met(String),
    /// `after taboo|keeper`: the last journey had one of these endings.
    After(Vec<String>),
    /// `says danger below`: this tile's stone has these words.
    Says(Phrase),
    /// `wrote not dig`: the player's warning has them.
    Wrote(Phrase),
}

/// One entry of a `when` list. Files and saves hold only its text.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Condition {
    /// As the writer wrote it.
    pub text: String,
    /// Whether it holds when the predicate is false.
    pub(super) is_negated: bool,
    pub(super) predicate: Predicate,
}

impl Condition {
    /// Whether it is true of the game as it stands.
    pub fn holds(&self, facts: &impl Facts) -> bool {
        let is_true = match &self.predicate {
            Predicate::Within(quality, range) => range.contains(&facts.quality(quality)),
            Predicate::At(names) => goes_by_any(facts.place(), names),
            Predicate::On(grounds) => facts.is_on(grounds),
            Predicate::Beside(grounds) => facts.is_beside(grounds),
            Predicate::HasTrait(name) => facts.stored_rule(name.cast_index, &name.key).is_some(),
            Predicate::TraitIs(name, rule) => {
                facts.stored_rule(name.cast_index, &name.key) == Some(rule)
            }
            Predicate::Knows(word) => facts.knows_word(word),
            Predicate::Seen(id) => facts.scenes_since(id).is_some(),
            Predicate::Met(id) => facts.was_met_before(id),
            Predicate::After(ids) => ids.iter().any(|id| facts.last_ending() == Some(id)),
            Predicate::Says(phrase) => phrase.is_in(facts.inscription()),
            Predicate::Wrote(phrase) => phrase.is_in(facts.warning()),
        };
        is_true != self.is_negated
    }

    /// Whether every one holds, as it does when there are none.
    pub fn all_hold(conditions: &[Self], facts: &impl Facts) -> bool {
        conditions.iter().all(|condition| condition.holds(facts))
    }

    /// The character that it is about, if it is about one.
    pub(super) fn cast_index(&self) -> Option<usize> {
        match &self.predicate {
            Predicate::Within(quality, _) => quality.cast_index,
            Predicate::HasTrait(name) | Predicate::TraitIs(name, _) => Some(name.cast_index),
            Predicate::At(_)
            | Predicate::On(_)
            | Predicate::Beside(_)
            | Predicate::Knows(_)
            | Predicate::Met(_)
            | Predicate::After(_)
            | Predicate::Says(_)
            | Predicate::Wrote(_)
            | Predicate::Seen(_) => None,
        }
    }

    /// Whether it is `at …` or `not at …`.
    pub fn is_about_place(&self) -> bool {
        matches!(self.predicate, Predicate::At(_))
    }

    /// Whether it is `on …` or `beside …`, with or without `not`.
    pub(super) fn is_about_ground(&self) -> bool {
        matches!(self.predicate, Predicate::On(_) | Predicate::Beside(_))
    }

    /// Whether it can hold at `place`. One that is not about places can hold anywhere.
    pub(super) fn allows_place(&self, place: StoryPlace) -> bool {
        let Predicate::At(names) = &self.predicate else {
            return true;
        };
        goes_by_any(place, names) != self.is_negated
    }
}

/// Whether one of `names` is that of `place` or of its group.
fn goes_by_any(place: StoryPlace, names: &[String]) -> bool {
    names.iter().any(|name| place.is_called(name))
}

impl From<Condition> for String {
    fn from(condition: Condition) -> Self {
        condition.text
    }
}

impl TryFrom<String> for Condition {
    type Error = NotationError;

    fn try_from(text: String) -> Result<Self, NotationError> {
        let mut rest = text.trim();
        let mut is_negated = false;
        while let Some(after_not) = rest.strip_prefix("not ") {
            rest = after_not.trim();
            is_negated = !is_negated;
        }
        let predicate = match parse_claim(rest)? {
            Claim::Is(predicate) => predicate,
            Claim::IsNot(predicate) => {
                is_negated = !is_negated;
                predicate
            }
        };
        Ok(Self {
            text,
            is_negated,
            predicate,
        })
    }
}

/// What the text after any `not` says. Some forms, such as `coin != 2`, are negative in themselves.
enum Claim {
    Is(Predicate),
    IsNot(Predicate),
}

/// Reads a condition that does not begin with `not`.
fn parse_claim(text: &str) -> Result<Claim, NotationError> {
    // These two come first, because a ground's name, and the rule after `is`, may be any text.
    if let Some(predicate) = parse_ground_predicate(text)? {
        return Ok(Claim::Is(predicate));
    }
    if let Some((name, rule)) = text.split_once(" is ") {
        let name = TraitRef::parse(name)?;
        return Ok(Claim::Is(Predicate::TraitIs(name, rule.trim().to_owned())));
    }
    for comparison in Comparison::ALL {
        if let Some((name, number)) = text.split_once(comparison.sign()) {
            let number = parse_number(number)?;
            let quality = QualityRef::parse(name)?;
            return Ok(comparison.claim(quality, number));
        }
    }
    let predicate = match text.split_once(' ') {
        Some(("at", names)) => Predicate::At(parse_places(names)?),
        Some(("has", name)) => Predicate::HasTrait(TraitRef::parse(name)?),
        Some(("knows", word)) => Predicate::Knows(word.trim().to_lowercase()),
        Some(("seen", id)) => Predicate::Seen(id.trim().to_owned()),
        Some(("met", id)) => Predicate::Met(id.trim().to_owned()),
        Some(("after", ids)) => {
            Predicate::After(ids.split('|').map(|id| id.trim().to_owned()).collect())
        }
        Some(("says", words)) => Predicate::Says(Phrase::parse(words)?),
        Some(("wrote", words)) => Predicate::Wrote(Phrase::parse(words)?),
        // A quality on its own holds when it is not zero.
        _ => return Ok(Comparison::Unequal.claim(QualityRef::parse(text)?, 0)),
    };
    Ok(Claim::Is(predicate))
}

/// Reads `on marsh` or `beside lake`. Gives `None` for any other form.
fn parse_ground_predicate(text: &str) -> Result<Option<Predicate>, NotationError> {
    let Some((keyword, names)) = text.split_once(' ') else {
        return Ok(None);
    };
    // A quality may be called `on` or `beside`, and be compared with a number.
    let is_compared = |comparison: &Comparison| names.trim_start().starts_with(comparison.sign());
    if Comparison::ALL.iter().any(is_compared) {
        return Ok(None);
    }
    Ok(match keyword {
        "on" => Some(Predicate::On(GroundNames::parse(names)?)),
        "beside" => Some(Predicate::Beside(GroundNames::parse(names)?)),
        _ => None,
    })
}

/// Reads `hamlet|shrine`.
fn parse_places(text: &str) -> Result<Vec<String>, NotationError> {
    let mut names = Vec::new();
    for name in text.split('|').map(str::trim) {
        require_known_place(name)?;
        names.push(name.to_owned());
    }
    Ok(names)
}

/// A way to compare a quality with a number.
#[derive(Clone, Copy)]
enum Comparison {
    AtLeast,
    AtMost,
    Equal,
    Unequal,
    Above,
    Below,
}

impl Comparison {
    /// In the order in which their signs are looked for: `>=` must come before the `>` within it.
    const ALL: [Self; 6] = [
        Self::AtLeast,
        Self::AtMost,
        Self::Equal,
        Self::Unequal,
        Self::Above,
        Self::Below,
    ];

    fn sign(self) -> &'static str {
        match self {
            Self::AtLeast => ">=",
            Self::AtMost => "<=",
            Self::Equal => "==",
            Self::Unequal => "!=",
            Self::Above => ">",
            Self::Below => "<",
        }
    }

    /// The comparison of `quality` with `number`, put as being within a range or not.
    fn claim(self, quality: QualityRef, number: i32) -> Claim {
        let within = |range| Predicate::Within(quality, range);
        match self {
            Self::AtLeast => Claim::Is(within(number..=i32::MAX)),
            Self::AtMost => Claim::Is(within(i32::MIN..=number)),
            Self::Equal => Claim::Is(within(number..=number)),
            Self::Unequal => Claim::IsNot(within(number..=number)),
            Self::Above => Claim::IsNot(within(i32::MIN..=number)),
            Self::Below => Claim::IsNot(within(number..=i32::MAX)),
        }
    }
}
