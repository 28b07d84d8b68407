//! The `simulate` command, which lets bots play and sums up their journeys.

use super::arguments::SimulateFlags;
use super::invocation::{CommandResult, Invocation};
use super::terminal::{message, report, with_bar};
use crate::files::Location;
use crate::game::{Journey, Legacy, Policy, Simulation, Trial, simulate, transcript};
use crate::preset::Content;
use crate::tuning::counted;
use std::io::{self, Write};

/// Enough for the rates to settle to within a percentage point or two, in a few seconds.
const USUAL_RUNS: u32 = 1000;

pub fn run(flags: &SimulateFlags, invocation: Invocation) -> CommandResult {
    let Invocation {
        preset,
        out,
        progress,
    } = invocation;
    let content = Content::load(&preset.grammar)?;
    let rules = content.game_rules(&preset);
    let runs = flags.runs.unwrap_or(if flags.transcript {
        flags.series
    } else {
        USUAL_RUNS
    });
    let trial = Trial {
        series: flags.series as usize,
        ..Trial::new(preset.seed, runs as usize, flags.policy)
    };

    if flags.transcript {
        for seeds in trial.players() {
            let mut legacy = Legacy::default();
            for seed in seeds {
                progress.check()?;
                let mut journey = Journey::following(legacy, seed, &rules);
                let text = transcript(&mut journey, flags.policy, &rules);
                legacy = journey.bequest();
                if flags.json {
                    message(text);
                } else {
                    writeln!(out, "{text}")?;
                }
            }
        }
    }

    let simulation = with_bar(progress, || simulate(trial, &rules, progress))?;
    if let Some(text) = simulation
        .runs
        .iter()
        .find_map(|run| run.flawed_text.as_ref())
    {
        let cause = format!("a text has a brace, a missing word or a double space: {text:?}");
        report(&Location::default().warning(cause));
    }
    let totals = Totals::of(&simulation);
    if flags.json {
        writeln!(out, "{}", serde_json::json!(totals))?;
    } else if !flags.transcript {
        totals.write_summary(flags.policy, out)?;
    }
    Ok(())
}

/// What `--json` prints. Scripts rely on these names.
#[derive(serde::Serialize)]
struct Totals<'a> {
    runs: usize,
    /// How many journeys reached no ending.
    stuck: usize,
    /// How many reached each ending.
    endings: &'a indexmap::IndexMap<String, usize>,
    /// How many reached the reveal of what the curse is.
    understood: usize,
    median_moves: i32,
    median_scenes: i32,
    storylets_total: usize,
    /// How many storylets at least one journey saw.
    storylets_seen: usize,
    /// How many journeys had a text with a brace, a missing word or a double space.
    flawed: usize,
    /// How many passengers' own stories began, and how many of them ended.
    arcs_started: i64,
    arcs_finished: i64,
    /// How many passengers bound for a hamlet were set down, and how many of them in it.
    fares_ended: i64,
    fares_delivered: i64,
    /// The scenes of players' second and later journeys, and how many they had met before.
    later_scenes: i64,
    scenes_met_before: i64,
    /// How many epilogues told of two passengers in the same words.
    twin_fates: usize,
    /// How many journeys saw each storylet.
    storylets: &'a indexmap::IndexMap<String, usize>,
}

impl<'a> Totals<'a> {
    fn of(simulation: &'a Simulation) -> Self {
        Self {
            runs: simulation.runs.len(),
            stuck: simulation.count(|run| run.ending.is_none()),
            endings: &simulation.ending_counts,
            understood: simulation.count(|run| run.reached_reveal),
            median_moves: simulation.median(|run| run.moves),
            median_scenes: simulation.median(|run| run.scenes),
            storylets_total: simulation.storylet_counts.len(),
            storylets_seen: simulation.storylets_seen(),
            flawed: simulation.count(|run| run.flawed_text.is_some()),
            arcs_started: simulation.sum(|run| run.arcs_started),
            arcs_finished: simulation.sum(|run| run.arcs_finished),
            fares_ended: simulation.sum(|run| run.fares_ended),
            fares_delivered: simulation.sum(|run| run.fares_delivered),
            later_scenes: simulation.sum(|run| if run.is_later { run.scenes } else { 0 }),
            scenes_met_before: simulation.sum(|run| run.scenes_met_before),
            twin_fates: simulation.count(|run| run.has_twin_fates),
            storylets: &simulation.storylet_counts,
        }
    }

    fn write_summary(&self, policy: Policy, out: &mut dyn Write) -> io::Result<()> {
        let journeys = counted(self.runs, &format!("{policy} journey"));
        writeln!(
            out,
            "{journeys}: {} reached the reveal and {} got stuck",
            self.understood, self.stuck
        )?;
        let moves = counted(self.median_moves, "move");
        let scenes = counted(self.median_scenes, "scene");
        let seen = self.storylets_seen;
        let storylets = counted(self.storylets_total, "storylet");
        let verb = if seen == 1 { "was" } else { "were" };
        writeln!(
            out,
            "The median is {moves} and {scenes}. {seen} of {storylets} {verb} seen"
        )?;
        for (ending, count) in self.endings {
            writeln!(out, "{count:>7}  {ending}")?;
        }
        let shares = [
            (
                self.arcs_finished,
                self.arcs_started,
                "of passengers' own stories were finished",
            ),
            (
                self.fares_delivered,
                self.fares_ended,
                "of fares ended in the hamlet they were bound for",
            ),
            (
                self.scenes_met_before,
                self.later_scenes,
                "of later journeys' scenes had been met before",
            ),
        ];
        for (part, whole, what) in shares {
            if whole > 0 {
                writeln!(out, "{:.0}% {what}", 100.0 * part as f64 / whole as f64)?;
            }
        }
        Ok(())
    }
}
