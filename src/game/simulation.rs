//! Many bot journeys, and what they add up to.

use super::balance::Rules;
use super::bots::{Bot, Policy};
use super::journey::{Action, Journey, Stage};
use crate::progress::{Cancelled, Progress};
use indexmap::IndexMap;
use rayon::prelude::*;
use std::sync::atomic::{AtomicUsize, Ordering};

/// A journey that has not ended after this many moves counts as stuck.
const MAX_MOVES: i32 = 1000;

/// How one journey went.
#[derive(Clone, Debug, Default)]
pub struct Run {
    /// `None` if it got stuck.
    pub ending: Option<String>,
    pub understood: bool,
    pub moves: i32,
    pub scenes: i32,
    pub dose: i32,
    /// The first text with a brace, a missing word or a double space.
    pub flaw: Option<String>,
    seen: Vec<usize>,
}

#[derive(Clone, Debug, Default)]
pub struct Simulation {
    pub runs: Vec<Run>,
    /// How many journeys reached each ending, and saw each storylet.
    pub endings: IndexMap<String, usize>,
    pub storylets: IndexMap<String, usize>,
}

impl Simulation {
    pub fn count(&self, test: impl Fn(&Run) -> bool) -> usize {
        self.runs.iter().filter(|run| test(run)).count()
    }

    pub fn median(&self, measure: impl Fn(&Run) -> i32) -> i32 {
        let mut values: Vec<_> = self.runs.iter().map(measure).collect();
        values.sort_unstable();
        values.get(values.len() / 2).copied().unwrap_or(0)
    }

    pub fn storylets_seen(&self) -> usize {
        self.storylets.values().filter(|count| **count > 0).count()
    }
}

/// The texts on screen.
fn texts(stage: Stage<'_>) -> Vec<&String> {
    match stage {
        Stage::Road => Vec::new(),
        Stage::Choice(scene) => scene
            .offers
            .iter()
            .map(|offer| &offer.text)
            .chain([&scene.text])
            .chain(&scene.changes)
            .collect(),
        Stage::Outcome(scene) => scene
            .answer
            .iter()
            .map(|answer| &answer.1)
            .chain(&scene.changes)
            .collect(),
        Stage::Ended(epilogue) => epilogue.paragraphs.iter().chain(&epilogue.fates).collect(),
    }
}

fn is_flawed(text: &str) -> bool {
    text.is_empty()
        || text.trim() != text
        || ["{", "}", "((", "  ", " .", " ,"]
            .iter()
            .any(|flaw| text.contains(flaw))
}

/// Plays to the first ending. `watch` sees each state with the action taken in it.
fn play(seed: u64, policy: Policy, rules: &Rules, mut watch: impl FnMut(&Journey, &Action)) -> Run {
    let (mut journey, mut bot, mut run) = (
        Journey::new(seed, rules),
        Bot::new(policy, seed),
        Run::default(),
    );
    loop {
        run.flaw = run.flaw.or_else(|| {
            texts(journey.stage())
                .into_iter()
                .find(|text| is_flawed(text))
                .cloned()
        });
        let action = bot.decide(&journey, rules);
        watch(&journey, &action);
        let is_dead_end = matches!(journey.stage(), Stage::Choice(scene) if scene.offers.iter().any(|offer| offer.choice.is_none()));
        if let Stage::Ended(epilogue) = journey.stage() {
            run.ending = Some(epilogue.id.clone());
        } else if !is_dead_end && journey.amount("moves") < MAX_MOVES && journey.act(&action, rules)
        {
            continue;
        }
        let seen = journey
            .seen
            .keys()
            .filter_map(|id| rules.story.storylets.get_index_of(id))
            .collect();
        return Run {
            understood: journey.has_understood(),
            moves: journey.amount("moves"),
            scenes: journey.scenes as i32,
            dose: journey.amount("dose"),
            seen,
            ..run
        };
    }
}

/// Plays one journey for each of `runs` seeds, counting up from `seed`.
pub fn simulate(
    seed: u64,
    runs: usize,
    policy: Policy,
    rules: &Rules,
    progress: &Progress,
) -> Result<Simulation, Cancelled> {
    let (done, rules) = (
        AtomicUsize::new(0),
        &Rules {
            keeps_origins: false,
            ..*rules
        },
    );
    let one = |index: usize| {
        progress
            .report(done.fetch_add(1, Ordering::Relaxed), runs)
            .map(|()| play(seed.wrapping_add(index as u64), policy, rules, |_, _| {}))
    };
    let mut simulation = Simulation {
        runs: (0..runs)
            .into_par_iter()
            .map(one)
            .collect::<Result<_, _>>()?,
        endings: rules
            .story
            .endings
            .keys()
            .map(|id| (id.clone(), 0))
            .collect(),
        storylets: rules
            .story
            .storylets
            .keys()
            .map(|id| (id.clone(), 0))
            .collect(),
    };
    for run in &simulation.runs {
        run.ending.iter().for_each(|id| simulation.endings[id] += 1);
        run.seen
            .iter()
            .for_each(|index| simulation.storylets[*index] += 1);
    }
    Ok(simulation)
}

/// One journey as a player would have read it. Words not yet learned show as ▯.
pub fn transcript(seed: u64, policy: Policy, rules: &Rules) -> String {
    let mut lines = vec![format!("Journey {seed}, {policy}")];
    let changes =
        |changes: &[String]| (!changes.is_empty()).then(|| format!("  ({})", changes.join(", ")));
    play(seed, policy, rules, |journey, action| {
        match (journey.stage(), action) {
            (Stage::Road, Action::Go(direction)) => {
                let [moves, provisions, coin, dose] =
                    ["moves", "provisions", "coin", "dose"].map(|name| journey.amount(name));
                let place = journey
                    .site(journey.hex.step(*direction), rules)
                    .landmark
                    .map_or("marker", |landmark| landmark.name());
                lines.push(format!(
                "\n-- Move {}, {} to {place}: {provisions} provisions, {coin} coin, curse {dose}",
                moves + 1,
                direction.name()
            ));
            }
            (Stage::Choice(scene), _) => {
                lines.push(format!("\n[{}] {}", scene.storylet.id, scene.text));
                let words: Vec<_> = scene
                    .storylet
                    .inscription
                    .split_whitespace()
                    .map(|word| {
                        if journey.words.iter().any(|known| known == word) {
                            word
                        } else {
                            "▯"
                        }
                    })
                    .collect();
                lines.extend(
                    (!words.is_empty())
                        .then(|| format!("  Inscription: {}", words.join(" ")))
                        .into_iter()
                        .chain(changes(&scene.changes)),
                );
                for (index, offer) in scene.offers.iter().enumerate() {
                    let mark = if *action == Action::Choose(index) {
                        '>'
                    } else {
                        ' '
                    };
                    lines.push(format!(
                        "{mark} {}. {}{}",
                        index + 1,
                        offer.text,
                        changes(&offer.terms.phrases())
                            .map_or_else(String::new, |terms| terms[1..].to_owned())
                    ));
                }
            }
            (Stage::Outcome(scene), _) => lines.extend(
                scene
                    .answer
                    .iter()
                    .map(|answer| answer.1.clone())
                    .chain(changes(&scene.changes)),
            ),
            (Stage::Ended(epilogue), _) => {
                lines.push(format!("\n== {} ==", epilogue.title));
                lines.extend(texts(journey.stage()).into_iter().cloned());
            }
            (Stage::Road, _) => {}
        }
    });
    lines.join("\n") + "\n"
}

/// A careful bot's journey as it stands after this many moves, or at its end if that comes first.
pub fn drive(seed: u64, moves: i32, rules: &Rules) -> Journey {
    let (mut journey, mut bot) = (Journey::new(seed, rules), Bot::new(Policy::Careful, seed));
    while journey.amount("moves") < moves
        && !matches!(journey.stage(), Stage::Ended(_))
        && journey.act(&bot.decide(&journey, rules), rules)
    {}
    journey
}
