//! `simulate`.

use super::Call;
use super::arguments::SimulateFlags;
use super::terminal::{Outcome, report, say, with_bar};
use crate::files::Place;
use crate::game::{simulate, transcript};
use crate::preset::Content;

pub fn run(
    flags: &SimulateFlags,
    Call {
        preset,
        out,
        progress,
    }: Call,
) -> Outcome {
    let content = Content::load(&preset.grammar)?;
    let (rules, runs) = (
        content.rules(&preset),
        flags
            .runs
            .unwrap_or(if flags.transcript { 1 } else { 1000 }),
    );
    for run in (0..runs).filter(|_| flags.transcript) {
        progress.check()?;
        let text = transcript(preset.seed.wrapping_add(run.into()), flags.policy, &rules);
        if flags.json {
            say(text)
        } else {
            writeln!(out, "{text}")?
        }
    }
    let all = with_bar(progress, || {
        simulate(preset.seed, runs as usize, flags.policy, &rules, progress)
    })?;
    if let Some(text) = all.runs.iter().find_map(|run| run.flaw.as_ref()) {
        report(&Place::default().warning(format!(
            "a text has a brace, a missing word or a double space: {text:?}"
        )));
    }
    let (stuck, understood) = (
        all.count(|run| run.ending.is_none()),
        all.count(|run| run.understood),
    );
    let (moves, scenes, seen, total) = (
        all.median(|run| run.moves),
        all.median(|run| run.scenes),
        all.storylets_seen(),
        all.storylets.len(),
    );
    if flags.json {
        let totals = serde_json::json!({
            "runs": runs, "stuck": stuck, "endings": all.endings, "understood": understood, "median_moves": moves, "median_scenes": scenes,
            "storylets_total": total, "storylets_seen": seen, "flawed": all.count(|run| run.flaw.is_some()), "storylets": all.storylets,
        });
        writeln!(out, "{totals}")?;
    } else if !flags.transcript {
        writeln!(
            out,
            "{runs} {} journeys: {understood} reached the reveal and {stuck} got stuck",
            flags.policy
        )?;
        writeln!(
            out,
            "The median is {moves} moves and {scenes} scenes. {seen} of {total} storylets were seen"
        )?;
        all.endings
            .iter()
            .try_for_each(|(ending, count)| writeln!(out, "{count:>7}  {ending}"))?;
    }
    Ok(())
}
