//! Many bot journeys, and what they add up to.

use super::action::Action;
use super::bots::{Bot, Policy};
use super::journey::{Journey, Phase};
use super::rules::GameRules;
use crate::progress::{Cancelled, Progress};
use crate::story::quality_names::{DOSE, MOVES};
use indexmap::IndexMap;
use rayon::prelude::*;
use std::sync::atomic::{AtomicUsize, Ordering};

/// A journey that has not ended after this many moves counts as stuck. Most end within a hundred.
const MAX_MOVES: i32 = 1000;
/// Traces of a grammar gone wrong: a brace that was not expanded, the `((` that marks a missing
/// symbol or an error, and the spaces that are left around a missing word.
const TEXT_FLAWS: [&str; 6] = ["{", "}", "((", "  ", " .", " ,"];

/// How one bot's journey went.
#[derive(Clone, Debug)]
pub struct BotRun {
    /// The id of the ending that it reached, or `None` if it got stuck.
    pub ending: Option<String>,
    /// Whether the driver learned what the curse is.
    pub reached_reveal: bool,
    /// How many moves it made.
    pub moves: i32,
    /// How many scenes it saw.
    pub scenes: i32,
    /// The dose at its end.
    pub dose: i32,
    /// The first text with a brace, a missing word or a double space.
    pub flawed_text: Option<String>,
    /// The index in the story of each storylet that it saw.
    seen_storylets: Vec<usize>,
}

/// How a batch of bot journeys went.
#[derive(Clone, Debug, Default)]
pub struct Simulation {
    /// In the order of their seeds.
    pub runs: Vec<BotRun>,
    /// For the id of every ending, how many journeys reached it.
    pub ending_counts: IndexMap<String, usize>,
    /// For the id of every storylet, how many journeys saw it.
    pub storylet_counts: IndexMap<String, usize>,
}

impl Simulation {
    /// Adds up some runs.
    fn tally(runs: Vec<BotRun>, rules: &GameRules) -> Self {
        let at_zero = |id: &String| (id.clone(), 0);
        let mut endings: IndexMap<_, _> = rules.story.endings.keys().map(at_zero).collect();
        let mut storylets: IndexMap<_, _> = rules.story.storylets.keys().map(at_zero).collect();
        for run in &runs {
            if let Some(id) = &run.ending {
                endings[id] += 1;
            }
            for &index in &run.seen_storylets {
                storylets[index] += 1;
            }
        }
        Self {
            runs,
            ending_counts: endings,
            storylet_counts: storylets,
        }
    }

    /// How many runs pass a test.
    pub fn count(&self, test: impl Fn(&BotRun) -> bool) -> usize {
        self.runs.iter().filter(|run| test(run)).count()
    }

    /// The middle value of a measure, or the upper of the two middle ones, or 0 with no runs.
    pub fn median(&self, measure: impl Fn(&BotRun) -> i32) -> i32 {
        let mut values: Vec<_> = self.runs.iter().map(measure).collect();
        values.sort_unstable();
        values.get(values.len() / 2).copied().unwrap_or(0)
    }

    /// How many storylets were seen in at least one journey.
    pub fn storylets_seen(&self) -> usize {
        self.storylet_counts
            .values()
            .filter(|count| **count > 0)
            .count()
    }
}

/// Plays one journey for each of `run_count` seeds, counting up from `first_seed`.
pub fn simulate(
    first_seed: u64,
    run_count: usize,
    policy: Policy,
    rules: &GameRules,
    progress: &Progress,
) -> Result<Simulation, Cancelled> {
    let rules = GameRules {
        keeps_text_origins: false,
        ..*rules
    };
    let started = AtomicUsize::new(0);
    let play_run = |index: usize| {
        let started_before = started.fetch_add(1, Ordering::Relaxed);
        progress.report(started_before, run_count)?;
        let seed = first_seed.wrapping_add(index as u64);
        Ok(play_to_end(seed, policy, &rules, |_, _| {}))
    };
    let runs: Result<_, Cancelled> = (0..run_count).into_par_iter().map(play_run).collect();
    Ok(Simulation::tally(runs?, &rules))
}

/// Plays to the first ending, or until stuck. `watch` sees each state, with the bot's answer to it.
pub fn play_to_end(
    seed: u64,
    policy: Policy,
    rules: &GameRules,
    mut watch: impl FnMut(&Journey, &Action),
) -> BotRun {
    let mut journey = Journey::new(seed, rules);
    let mut bot = Bot::new(policy, seed);
    let mut flawed_text = None;
    let ending = loop {
        if flawed_text.is_none() {
            flawed_text = first_flawed_text(journey.phase());
        }
        let action = bot.decide(&journey, rules);
        watch(&journey, &action);
        if let Phase::Ended(epilogue) = journey.phase() {
            break Some(epilogue.id.clone());
        }
        if is_stuck(&journey) {
            break None;
        }
        let was_taken = journey.act(&action, rules);
        if !was_taken {
            break None;
        }
    };
    let index_in_story = |id| rules.story.storylets.get_index_of(id);
    BotRun {
        ending,
        reached_reveal: journey.has_reached_reveal(),
        moves: journey.stored_quality(MOVES),
        scenes: journey.scene_count as i32,
        dose: journey.stored_quality(DOSE),
        flawed_text,
        seen_storylets: journey
            .last_seen
            .keys()
            .filter_map(index_in_story)
            .collect(),
    }
}

/// Whether a journey has gone on too long, or met a scene with no written option that it can take.
/// A player could leave by the way out that the game adds, but the scene's writer should know.
fn is_stuck(journey: &Journey) -> bool {
    if let Phase::Choice(scene) = journey.phase()
        && scene
            .offers
            .iter()
            .any(|offer| offer.choice_index.is_none())
    {
        return true;
    }
    journey.stored_quality(MOVES) >= MAX_MOVES
}

/// The first text on screen that shows a fault in the grammar.
fn first_flawed_text(phase: Phase) -> Option<String> {
    let mut texts: Vec<&String> = Vec::new();
    match phase {
        Phase::Road => {}
        Phase::Choice(scene) => {
            texts.extend(scene.offers.iter().map(|offer| &offer.text));
            texts.push(&scene.text);
            texts.extend(&scene.changes);
        }
        Phase::Outcome(scene) => {
            if let Some(outcome_text) = scene.outcome_text() {
                texts.push(outcome_text);
            }
            texts.extend(&scene.changes);
        }
        Phase::Ended(epilogue) => {
            texts.extend(&epilogue.paragraphs);
            texts.extend(&epilogue.fates);
        }
    }
    texts.into_iter().find(|text| is_flawed(text)).cloned()
}

fn is_flawed(text: &str) -> bool {
    let has_space_at_an_end = text.trim() != text;
    text.is_empty() || has_space_at_an_end || TEXT_FLAWS.iter().any(|flaw| text.contains(flaw))
}
