//! Four bar charts of one symbol: its rules' uses and the gaps between repeats, each with recency
//! on at the left and off at the right.

use super::usage_report::UsageReport;
use crate::grammar::{GAP_BINS, GrammarUsage};
use crate::ui::theme::Ink;
use crate::ui::widgets::{counted, name_plot, one_line, plot};
use egui::Ui;
use egui_plot::{Bar, BarChart};

/// With more rules than this, neighbours share a bar, since thinner ones could not be seen.
const MAX_BARS: usize = 200;
/// The share of its slot that a bar fills. The rest is the gap to the next.
const BAR_FILL: f64 = 0.8;
/// What each row of charts leaves for its titles, in points.
const TITLE_HEIGHT: f32 = 26.0;
/// In less width than this a pair shares one title, and each chart says only how it differs.
const ONE_LINE_TITLES_WIDTH: f32 = 440.0;
const TWO_LINE_TITLE_HEIGHT: f32 = 46.0;

/// The same thing counted in both sets of runs.
struct CountsToCompare<'a> {
    with_recency: &'a [u32],
    without_recency: &'a [u32],
}

/// Fills the space with the charts of the symbol that has this index.
pub fn show(ui: &mut Ui, report: &UsageReport, symbol_index: usize) {
    let is_narrow = ui.available_width() < ONE_LINE_TITLES_WIDTH;
    let title_height = if is_narrow {
        TWO_LINE_TITLE_HEIGHT
    } else {
        TITLE_HEIGHT
    };
    let height = ui.available_height() / 2.0 - title_height;

    let symbol = &report.content.grammar.symbols[symbol_index];
    let uses = CountsToCompare {
        with_recency: uses_of_each_rule(&report.with_recency, symbol_index),
        without_recency: uses_of_each_rule(&report.without_recency, symbol_index),
    };
    chart_pair(ui, "Uses of each rule", uses, height, |rule| {
        one_line(&symbol.definition.rules[rule].text)
    });

    let gaps = CountsToCompare {
        with_recency: short_gaps(&report.with_recency, symbol_index),
        without_recency: short_gaps(&report.without_recency, symbol_index),
    };
    chart_pair(ui, "Gaps between repeats", gaps, height, |bin| {
        format!("Back after {}", counted(bin + 1, "draw"))
    });
}

/// Empty if the symbol never came up.
fn uses_of_each_rule(GrammarUsage(by_symbol): &GrammarUsage, symbol_index: usize) -> &[u32] {
    match by_symbol.get(&symbol_index) {
        Some(usage) => &usage.counts,
        None => &[],
    }
}

/// How often a rule came back after 1, 2, 3… draws. Empty if the symbol never came up.
fn short_gaps(GrammarUsage(by_symbol): &GrammarUsage, symbol_index: usize) -> &[u32] {
    match by_symbol.get(&symbol_index) {
        // The last bin holds all the long gaps, and would dwarf the short ones that readers notice.
        Some(usage) => &usage.gaps[..GAP_BINS - 1],
        None => &[],
    }
}

/// Two charts side by side, on one scale. `name_of_count` labels the count in a given position.
fn chart_pair(
    ui: &mut Ui,
    title: &str,
    counts: CountsToCompare,
    height: f32,
    name_of_count: impl Fn(usize) -> String,
) {
    let counts_per_bar = counts.with_recency.len().div_ceil(MAX_BARS).max(1);
    let bars_on = bar_heights(counts.with_recency, counts_per_bar);
    let bars_off = bar_heights(counts.without_recency, counts_per_bar);
    // At least 1, so that charts of nothing still have a scale.
    let tallest_bar = bars_on.iter().chain(&bars_off).copied().fold(1.0, f64::max);

    let sides = [("on", bars_on), ("off", bars_off)];
    let is_narrow = ui.available_width() < ONE_LINE_TITLES_WIDTH;
    if is_narrow {
        ui.add(egui::Label::new(title).truncate());
    }
    ui.columns(sides.len(), |columns| {
        for (side, (on_or_off, heights)) in sides.iter().enumerate() {
            let ui = &mut columns[side];
            let title = format!("{title}, recency {on_or_off}");
            let heading = if is_narrow {
                format!("Recency {on_or_off}")
            } else {
                title.clone()
            };
            ui.add(egui::Label::new(heading).truncate());

            // Each side has one of the theme's colours to itself.
            let colour = Ink::for_series(side).colour(ui);
            let mut bars = Vec::new();
            for (bar_index, &bar_height) in heights.iter().enumerate() {
                let first_count = bar_index * counts_per_bar;
                // Rules and gaps are both numbered from 1 on the axis.
                let bar = Bar::new((first_count + 1) as f64, bar_height)
                    .width(BAR_FILL * counts_per_bar as f64)
                    .name(name_of_count(first_count))
                    .fill(colour);
                bars.push(bar);
            }
            let chart = BarChart::new("", bars).color(colour);
            let shown = plot(&title, height)
                .include_y(tallest_bar)
                .show(ui, |plot| plot.bar_chart(chart));
            name_plot(&shown.response, &title);
        }
    });
}

/// Adds up the counts that share each bar.
fn bar_heights(counts: &[u32], counts_per_bar: usize) -> Vec<f64> {
    counts
        .chunks(counts_per_bar)
        .map(|group| group.iter().copied().map(f64::from).sum())
        .collect()
}
