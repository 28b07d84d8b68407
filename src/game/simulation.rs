//! Many bot journeys, and what they add up to.

use super::action::Action;
use super::bots::{Bot, Policy};
use super::ending::echoes;
use super::journey::{Journey, Phase};
use super::legacy::Legacy;
use super::person::Person;
use super::rules::GameRules;
use crate::progress::{Cancelled, Progress};
use crate::story::quality_names::{ARRIVED, DOSE, MOVES};
use indexmap::IndexMap;
use rayon::prelude::*;
use std::sync::atomic::{AtomicUsize, Ordering};

/// A journey that has not ended after this many moves counts as stuck. Most end within a hundred.
const MAX_MOVES: i32 = 1000;
/// Traces of a grammar gone wrong: a brace that was not expanded, the `((` that marks a missing
/// symbol or an error, and the spaces that are left around a missing word.
const TEXT_FLAWS: [&str; 6] = ["{", "}", "((", "  ", " .", " ,"];

/// By the bundled story's convention, a passenger with this trait has a story of their own, which
/// is over when this quality of theirs reaches this value.
const ARC_TRAIT: &str = "ARC";
const ARC_STAGE: &str = "*stage";
const LAST_ARC_STAGE: i32 = 4;

/// Which journeys to play, and how.
#[derive(Clone, Copy, Debug)]
pub struct Trial {
    /// The seeds count up from this one.
    pub first_seed: u64,
    pub run_count: usize,
    pub policy: Policy,
    /// So many journeys in a row are one player's, and each remembers those before it.
    pub series: usize,
}

impl Trial {
    /// So many journeys, each a player's first.
    pub fn new(first_seed: u64, run_count: usize, policy: Policy) -> Self {
        Self {
            first_seed,
            run_count,
            policy,
            series: 1,
        }
    }

    /// The seeds of each player's journeys.
    pub fn players(&self) -> Vec<Vec<u64>> {
        let seeds = (0..self.run_count).map(|index| self.first_seed.wrapping_add(index as u64));
        let seeds: Vec<u64> = seeds.collect();
        seeds
            .chunks(self.series.max(1))
            .map(<[u64]>::to_vec)
            .collect()
    }
}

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
    /// Whether it was a player's second or later journey.
    pub is_later: bool,
    /// How many of its scenes were met in that player's earlier journeys.
    pub scenes_met_before: i32,
    /// How many passengers with a story of their own boarded, and how many of those stories ended.
    pub arcs_started: i32,
    pub arcs_finished: i32,
    /// How many passengers bound for a hamlet were set down, and how many of them in that hamlet.
    pub fares_ended: i32,
    pub fares_delivered: i32,
    /// Whether its epilogue told of two passengers in the same words.
    pub has_twin_fates: bool,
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

    /// The total of a measure over all runs.
    pub fn sum(&self, measure: impl Fn(&BotRun) -> i32) -> i64 {
        self.runs.iter().map(|run| i64::from(measure(run))).sum()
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

/// Plays every journey of a trial.
pub fn simulate(
    trial: Trial,
    rules: &GameRules,
    progress: &Progress,
) -> Result<Simulation, Cancelled> {
    let rules = GameRules {
        keeps_text_origins: false,
        ..*rules
    };
    let started = AtomicUsize::new(0);
    let play_series = |seeds: &Vec<u64>| {
        let mut legacy = Legacy::default();
        let mut runs = Vec::new();
        for &seed in seeds {
            progress.report(started.fetch_add(1, Ordering::Relaxed), trial.run_count)?;
            let mut journey = Journey::following(legacy, seed, &rules);
            runs.push(play_to_end(&mut journey, trial.policy, &rules, |_, _| {}));
            legacy = journey.bequest();
        }
        Ok(runs)
    };
    let players: Result<Vec<_>, Cancelled> = trial.players().par_iter().map(play_series).collect();
    Ok(Simulation::tally(players?.concat(), &rules))
}

/// Plays to the first ending, or until stuck. `watch` sees each state, with the bot's answer to it.
pub fn play_to_end(
    journey: &mut Journey,
    policy: Policy,
    rules: &GameRules,
    mut watch: impl FnMut(&Journey, &Action),
) -> BotRun {
    let mut bot = Bot::new(policy, journey.seed);
    let mut flawed_text = None;
    let mut scenes_met_before = 0;
    loop {
        if flawed_text.is_none() {
            flawed_text = first_flawed_text(journey.phase());
        }
        if let Phase::Choice(scene) = journey.phase() {
            scenes_met_before += i32::from(journey.legacy.met.contains(&scene.storylet.id));
        }
        let action = bot.decide(journey, rules);
        watch(journey, &action);
        let is_over = matches!(journey.phase(), Phase::Ended(_)) || is_stuck(journey);
        if is_over || !journey.act(&action, rules) {
            break;
        }
    }
    BotRun {
        flawed_text,
        scenes_met_before,
        ..BotRun::of(journey, rules)
    }
}

impl BotRun {
    /// All that can be told of a journey from how it stands at its end.
    fn of(journey: &Journey, rules: &GameRules) -> Self {
        let epilogue = journey.epilogue.as_ref();
        let fates = epilogue.map_or(&[][..], |epilogue| &epilogue.fates);
        let has_twin = |index: usize| fates[..index].iter().any(|it| echoes(it, &fates[index]));
        let count = |test: &dyn Fn(&Person) -> bool| {
            let carried = journey.people.iter().filter(|person| person.was_carried);
            carried.filter(|person| test(person)).count() as i32
        };
        let has_reached =
            |person: &Person, quality, least| person.qualities.get(quality) >= Some(&least);
        let has_arc = |person: &Person| person.traits.contains_key(ARC_TRAIT);
        let is_set_down = |person: &Person| person.destination.is_some() && !person.is_aboard;
        let index_in_story = |id| rules.story.storylets.get_index_of(id);
        Self {
            ending: epilogue.map(|epilogue| epilogue.id.clone()),
            reached_reveal: journey.has_reached_reveal(),
            moves: journey.stored_quality(MOVES),
            scenes: journey.scene_count as i32,
            dose: journey.stored_quality(DOSE),
            is_later: !journey.legacy.met.is_empty(),
            scenes_met_before: 0,
            arcs_started: count(&has_arc),
            arcs_finished: count(&|it| has_arc(it) && has_reached(it, ARC_STAGE, LAST_ARC_STAGE)),
            fares_ended: count(&is_set_down),
            fares_delivered: count(&|it| is_set_down(it) && has_reached(it, ARRIVED, 1)),
            has_twin_fates: (0..fates.len()).any(has_twin),
            flawed_text: None,
            seen_storylets: journey
                .last_seen
                .keys()
                .filter_map(index_in_story)
                .collect(),
        }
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
        Phase::Outcome(scene) | Phase::Composing(scene) => {
            if let Some(outcome_text) = scene.outcome_text() {
                texts.push(outcome_text);
            }
            texts.extend(&scene.changes);
        }
        Phase::Ended(epilogue) => {
            texts.extend(&epilogue.paragraphs);
            texts.extend(&epilogue.readings);
            texts.extend(&epilogue.fates);
        }
    }
    texts.into_iter().find(|text| is_flawed(text)).cloned()
}

fn is_flawed(text: &str) -> bool {
    let has_space_at_an_end = text.trim() != text;
    text.is_empty() || has_space_at_an_end || TEXT_FLAWS.iter().any(|flaw| text.contains(flaw))
}
