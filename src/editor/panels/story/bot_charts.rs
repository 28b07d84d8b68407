//! Charts of how the bots' journeys went: their endings, dose, length, and the storylets they saw.

use crate::game::Simulation;
use crate::ui::theme::Ink;
use crate::ui::widgets::{cell, counted, name_plot, plot, share_bar};
use egui::{Label, Ui};
use egui_plot::{Bar, BarChart};
use std::cmp::Reverse;
use std::collections::BTreeMap;

// These three are in points.
const CHART_HEIGHT: f32 = 90.0;
const ENDING_NAME_WIDTH: f32 = 125.0;
/// What an ending's bar leaves for the name and the gap after it.
const ENDING_NAME_SPACE: f32 = ENDING_NAME_WIDTH + 7.0;

/// How many neighbouring values share a bar of a histogram.
const BIN_WIDTH: i32 = 5;
/// In the same units, and a little less, so that the bars stand apart.
const HISTOGRAM_BAR_WIDTH: f64 = 4.2;
/// About as many names as fit on one line of a side panel.
const RAREST_NAMED: usize = 4;
/// The colour of the charts' bars.
const ACCENT_INK: Ink = Ink::Green;

/// Draws all of the charts, one under another.
pub fn show(ui: &mut Ui, simulation: &Simulation) {
    ending_bars(ui, simulation);

    let median_dose = simulation.median(|run| run.dose);
    let title = format!("Final dose (median {median_dose})");
    histogram(ui, &title, simulation.runs.iter().map(|run| run.dose));

    let median_scenes = simulation.median(|run| run.scenes);
    let median_moves = counted(simulation.median(|run| run.moves), "move");
    let title = format!("Scenes (median {median_scenes}, in {median_moves})");
    histogram(ui, &title, simulation.runs.iter().map(|run| run.scenes));

    storylet_chart(ui, simulation);
}

/// How many journeys came to each ending, how many reached the reveal, and how many never ended.
/// The *reveal* is where the driver learns what the curse is.
fn ending_bars(ui: &mut Ui, simulation: &Simulation) {
    let bar_width = ui.available_width() - ENDING_NAME_SPACE;
    let mut count_row = |name: &str, count: usize| {
        let share = count as f64 / simulation.runs.len() as f64;
        ui.horizontal(|ui| {
            cell(ui, ENDING_NAME_WIDTH, |ui| ui.label(name));
            share_bar(ui, share, &count.to_string(), bar_width);
        });
    };
    for (ending, &count) in &simulation.ending_counts {
        count_row(ending, count);
    }
    count_row(
        "reached the reveal",
        simulation.count(|run| run.reached_reveal),
    );
    count_row("stuck", simulation.count(|run| run.ending.is_none()));
}

fn histogram(ui: &mut Ui, title: &str, values: impl Iterator<Item = i32>) {
    let mut count_by_bin = BTreeMap::<i32, u32>::new();
    for value in values {
        *count_by_bin.entry(value / BIN_WIDTH).or_default() += 1;
    }
    let mut bars = Vec::new();
    for (bin, count) in count_by_bin {
        let bin_middle = f64::from(bin * BIN_WIDTH) + f64::from(BIN_WIDTH) / 2.0;
        bars.push(Bar::new(bin_middle, f64::from(count)).width(HISTOGRAM_BAR_WIDTH));
    }
    bar_chart(ui, title, bars);
}

/// One bar for each storylet, commonest first, and under them the names of the rarest.
fn storylet_chart(ui: &mut Ui, simulation: &Simulation) {
    let mut storylets: Vec<_> = simulation.storylet_counts.iter().collect();
    storylets.sort_by_key(|&(_id, &journey_count)| Reverse(journey_count));

    let mut bars = Vec::new();
    for (position, &(id, &journey_count)) in storylets.iter().enumerate() {
        // The bars touch, since there are too many to leave gaps between.
        let bar = Bar::new(position as f64, journey_count as f64).width(1.0);
        bars.push(bar.name(id));
    }
    let seen = simulation.storylets_seen();
    let total = storylets.len();
    let title = format!("Journeys that saw each storylet ({seen} of {total} seen)");
    bar_chart(ui, &title, bars);

    let rarest_first = storylets.iter().rev();
    let rarest: Vec<_> = rarest_first
        .take(RAREST_NAMED)
        .map(|(id, journey_count)| format!("{id} ({journey_count})"))
        .collect();
    ui.add(Label::new(format!("Rarest: {}", rarest.join(", "))).truncate());
}

fn bar_chart(ui: &mut Ui, title: &str, bars: Vec<Bar>) {
    ui.label(title);
    let colour = ACCENT_INK.colour(ui);
    let bars = bars.into_iter().map(|bar| bar.fill(colour)).collect();
    let chart = BarChart::new("", bars).color(colour);
    let shown = plot(title, CHART_HEIGHT)
        .include_x(0.0)
        .show(ui, |plot| plot.bar_chart(chart));
    name_plot(&shown.response, title);
}
