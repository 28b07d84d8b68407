//! The `simulate` command, which lets bots play and sums up their journeys.

use super::arguments::SimulateFlags;
use super::invocation::{CommandResult, Invocation};
use super::terminal::{message, report, with_bar};
use crate::files::Location;
use crate::game::{Policy, Simulation, simulate, transcript};
use crate::preset::Content;
use crate::tuning::counted;
use std::io::{self, Write};

/// Enough for the rates to settle to within a percentage point or two, in about a second.
const USUAL_RUNS: u32 = 1000;

pub fn run(flags: &SimulateFlags, invocation: Invocation) -> CommandResult {
    let Invocation {
        preset,
        out,
        progress,
    } = invocation;
    let content = Content::load(&preset.grammar)?;
    let rules = content.game_rules(&preset);
    let runs = flags
        .runs
        .unwrap_or(if flags.transcript { 1 } else { USUAL_RUNS });

    if flags.transcript {
        for run in 0..runs {
            progress.check()?;
            let text = transcript(preset.seed.wrapping_add(run.into()), flags.policy, &rules);
            if flags.json {
                message(text);
            } else {
                writeln!(out, "{text}")?;
            }
        }
    }

    let simulation = with_bar(progress, || {
        simulate(preset.seed, runs as usize, flags.policy, &rules, progress)
    })?;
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
        Ok(())
    }
}
