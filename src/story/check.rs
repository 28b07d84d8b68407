//! Finds the faults of a story without playing it.

use super::condition::{Condition, Test};
use super::effect::{Change, Effect};
use super::model::{Choice, Outcome, Source, Story, Storylet};
use crate::files::{Problem, excerpt, suggest};
use crate::grammar::{Entrance, Format, Grammar};
use crate::terrain::Landmark;

pub const MAX_PROBLEMS: usize = 200;

/// A piece of text with the conditions and effects that go with it.
struct Passage<'a> {
    text: &'a str,
    when: &'a [Condition],
    effects: &'a [Effect],
    /// Conditions known to have held on the way here.
    given: Vec<&'a Condition>,
    cast: usize,
    source: Source,
}

fn passages<'a>(story: &'a Story) -> Vec<Passage<'a>> {
    let passage = |outcome: &'a Outcome, cast, source| Passage {
        text: &outcome.text,
        when: &outcome.when,
        effects: &outcome.effects,
        given: Vec::new(),
        cast,
        source,
    };
    let mut all = Vec::new();
    for (storylet, source) in story.storylets.values() {
        let cast = storylet.cast.len();
        // Effects can undo a condition on a number or a trait, but never move the carriage.
        let lasting = |condition: &&Condition| {
            storylet.effects.is_empty() || matches!(condition.test, Test::At(_))
        };
        all.push(Passage {
            text: &storylet.text,
            when: &storylet.when,
            effects: &storylet.effects,
            given: Vec::new(),
            cast,
            source: source.clone(),
        });
        for (index, choice) in storylet.choices.iter().enumerate() {
            let (source, given) = (
                source.item("choices", index),
                storylet.when.iter().filter(lasting).collect(),
            );
            all.extend(
                choice
                    .outcomes
                    .iter()
                    .enumerate()
                    .map(|(index, outcome)| passage(outcome, cast, source.item("outcomes", index))),
            );
            all.push(Passage {
                text: &choice.text,
                when: &choice.when,
                effects: &choice.effects,
                given,
                cast,
                source,
            });
        }
    }
    for (ending, source) in story.endings.values() {
        all.push(Passage {
            text: &ending.text,
            when: &ending.when,
            effects: &[],
            given: Vec::new(),
            cast: 0,
            source: source.clone(),
        });
        all.extend(
            ending
                .closing
                .iter()
                .enumerate()
                .map(|(index, closing)| passage(closing, 0, source.item("closing", index))),
        );
    }
    all.extend(
        story
            .fates
            .iter()
            .map(|(fate, source)| passage(fate, 1, source.clone())),
    );
    all
}

/// Every text that the story hands to the grammar.
pub fn entrances(story: &Story, grammar: &Grammar) -> Vec<Entrance<'static>> {
    let entrance = |text: &str, source: Source, stored_as| Entrance {
        template: grammar.template(text, Format::Native).0,
        format: Format::Native,
        place: Box::new(move || source.place()),
        stored_as,
    };
    let mut all = Vec::new();
    for Passage {
        text,
        effects,
        source,
        ..
    } in passages(story)
    {
        all.push(entrance(text, source.at("text"), None));
        for (index, effect) in effects.iter().enumerate() {
            if let Change::Trait {
                key,
                rule: Some(rule),
                ..
            } = &effect.change
            {
                all.push(entrance(
                    rule,
                    source.item("effects", index),
                    Some(key.clone()),
                ));
            }
        }
    }
    all
}

pub fn check(story: &Story, grammar: &Grammar) -> Vec<Problem> {
    let mut checker = Checker {
        story,
        grammar,
        problems: story.problems.clone(),
    };
    let passages = passages(story);
    passages.iter().for_each(|passage| checker.passage(passage));
    for (storylet, source) in story.storylets.values() {
        checker.storylet(storylet, source);
        let leads_here =
            |effect: &Effect| matches!(&effect.change, Change::Next(id) if *id == storylet.id);
        if storylet.chained
            && !passages
                .iter()
                .flat_map(|passage| passage.effects)
                .any(leads_here)
        {
            checker.problems.push(
                source
                    .place()
                    .warning("this storylet is chained, but no \"next\" leads to it"),
            );
        }
    }
    checker.problems
}

struct Checker<'a> {
    story: &'a Story,
    grammar: &'a Grammar,
    problems: Vec<Problem>,
}

impl Checker<'_> {
    fn error(&mut self, source: &Source, cause: impl std::fmt::Display) {
        if self.problems.len() < MAX_PROBLEMS {
            self.problems.push(source.place().error(cause));
        }
    }

    fn require<T>(
        &mut self,
        kind: &str,
        name: &str,
        known: &indexmap::IndexMap<String, T>,
        source: &Source,
    ) {
        if !known.contains_key(name) && self.problems.len() < MAX_PROBLEMS {
            self.error(
                source,
                format!(
                    "unknown {kind} \"{}\"{}",
                    excerpt(name),
                    suggest(name, known.keys())
                ),
            );
        }
    }

    fn require_cast(&mut self, who: Option<usize>, cast: usize, source: &Source) {
        if let Some(who) = who.filter(|who| *who >= cast) {
            self.error(
                source,
                format!("the character {} is not cast", "*".repeat(who + 1)),
            );
        }
    }

    fn text(&mut self, text: &str, cast: usize, source: &Source) {
        let (template, fault) = self.grammar.template(text, Format::Native);
        fault
            .into_iter()
            .for_each(|fault| self.error(source, fault));
        self.require_cast(template.characters_needed().checked_sub(1), cast, source);
    }

    fn passage(
        &mut self,
        Passage {
            text,
            when,
            effects,
            given,
            cast,
            source,
        }: &Passage,
    ) {
        let story = self.story;
        self.text(text, *cast, &source.at("text"));
        for (index, condition) in when.iter().enumerate() {
            let source = source.item("when", index);
            self.require_cast(condition.who(), *cast, &source);
            match &condition.test {
                Test::Within(subject, _) => {
                    self.require("quality", &subject.name, &story.qualities, &source)
                }
                Test::Knows(word) => self.require("word", word, &story.words, &source),
                Test::Seen(id) => self.require("storylet", id, &story.storylets, &source),
                Test::At(_) | Test::Trait { .. } => {}
            }
        }
        let all: Vec<_> = given.iter().copied().chain(*when).take(100).collect();
        if let Some(last) = (given.len()..all.len()).find(|&last| !self.can_hold(&all[..=last])) {
            self.error(
                &source.item("when", last - given.len()),
                format!(
                    "impossible condition: \"{}\" can never hold here",
                    excerpt(&all[last].text)
                ),
            );
        }
        for (index, effect) in effects.iter().enumerate() {
            let source = source.item("effects", index);
            self.require_cast(effect.who(), *cast, &source);
            match &effect.change {
                Change::Add(subject, _) | Change::Assign(subject, _) => {
                    match story.qualities.get(&subject.name) {
                        Some(quality) if quality.is_derived => self.error(
                            &source,
                            format!(
                                "{} is worked out by the game, and cannot be changed",
                                subject.name
                            ),
                        ),
                        _ => self.require("quality", &subject.name, &story.qualities, &source),
                    }
                }
                Change::Trait {
                    rule: Some(rule), ..
                } => self.text(rule, *cast, &source),
                Change::Learn(word) => self.require("word", word, &story.words, &source),
                Change::Next(id) => self.require("storylet", id, &story.storylets, &source),
                Change::End(id) => self.require("ending", id, &story.endings, &source),
                _ => {}
            }
        }
    }

    /// Whether the last condition can hold together with those before it.
    fn can_hold(&self, conditions: &[&Condition]) -> bool {
        let Some(last) = conditions.last() else {
            return true;
        };
        match &last.test {
            Test::Within(subject, _) => {
                let Some(quality) = self.story.qualities.get(&subject.name) else {
                    return true;
                };
                let ranges = conditions
                    .iter()
                    .filter_map(|condition| match &condition.test {
                        Test::Within(other, range) if other == subject => {
                            Some((range, condition.is_negated))
                        }
                        _ => None,
                    });
                // If any value fits, then so does one at or beside the end of some range.
                let ends = ranges
                    .clone()
                    .flat_map(|(range, _)| [*range.start(), range.end().saturating_add(1)])
                    .chain([quality.min]);
                ends.filter(|value| (quality.min..=quality.max).contains(value))
                    .any(|value| {
                        ranges
                            .clone()
                            .all(|(range, is_negated)| range.contains(&value) != is_negated)
                    })
            }
            Test::At(_) => {
                let allowed = |condition: &&Condition| match condition.test {
                    Test::At(places) if condition.is_negated => !places,
                    Test::At(places) => places,
                    _ => u32::MAX,
                };
                conditions
                    .iter()
                    .map(allowed)
                    .fold((2 << Landmark::ALL.len()) - 1, |left, places| left & places)
                    != 0
            }
            test => !conditions.iter().any(|other| match (test, &other.test) {
                (
                    Test::Trait { who, key, rule },
                    Test::Trait {
                        who: other_who,
                        key: other_key,
                        rule: other_rule,
                    },
                ) if (who, key) == (other_who, other_key) && rule != other_rule => {
                    // `has` is contradicted only when it is denied, and `is` by another `is`.
                    let conflicts =
                        |rule: &Option<String>, is_negated: bool| rule.is_none() == is_negated;
                    conflicts(rule, last.is_negated) && conflicts(other_rule, other.is_negated)
                }
                (test, other_test) => test == other_test && last.is_negated != other.is_negated,
            }),
        }
    }

    fn storylet(&mut self, storylet: &Storylet, source: &Source) {
        if !(1..=3).contains(&storylet.choices.len()) {
            return self.error(
                &source.at("choices"),
                format!(
                    "a scene has one to three choices, not {}, or the player has no option",
                    storylet.choices.len()
                ),
            );
        }
        if storylet.cast.len() > 2 {
            self.error(
                &source.at("cast"),
                "a storylet casts at most two characters",
            );
        }
        let weights = storylet
            .choices
            .iter()
            .flat_map(|choice| &choice.outcomes)
            .map(|outcome| outcome.weight);
        if let Some(weight) = weights
            .chain([storylet.weight])
            .find(|weight| !(0.0..=1e9).contains(weight))
        {
            self.error(
                source,
                format!("a weight must be from 0 to 1000000000, not {weight}"),
            );
        }
        storylet.inscription.split_whitespace().for_each(|word| {
            self.require(
                "word",
                &word.to_lowercase(),
                &self.story.words,
                &source.at("inscription"),
            )
        });
        let is_free = |choice: &Choice| {
            choice.when.is_empty()
                && choice.seats_needed() <= 0
                && ["coin", "provisions"]
                    .iter()
                    .all(|name| Effect::total(&choice.effects, name) >= 0)
        };
        if !storylet.choices.iter().any(is_free) {
            self.error(
                &source.at("choices"),
                "this scene can leave the player with no option: one choice must have no condition and no cost",
            );
        }
        for (index, _) in storylet.choices.iter().enumerate().filter(|(_, choice)| {
            choice
                .outcomes
                .iter()
                .all(|outcome| !outcome.when.is_empty())
        }) {
            self.error(
                &source.item("choices", index),
                "this choice needs one outcome with no condition",
            );
        }
    }
}
