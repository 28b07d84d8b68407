//! What the axiom says over many runs, with recency on and off side by side.

use super::Question;
use crate::editor::command::Command;
use crate::editor::workspace::Workspace;
use crate::grammar::{GAP_BINS, Recency, Usage};
use crate::preset::Content;
use crate::shared::Shared;
use crate::tuning::{Parameter, Spec};
use crate::ui::job::Job;
use crate::ui::theme::ink;
use crate::ui::widgets::{Rows, one_line, plot};
use egui::Ui;
use egui_plot::{Bar, BarChart};

const USUAL_RUNS: u32 = 1000;
/// With more rules than this, neighbours share a bar.
const MOST_BARS: usize = 200;

struct Measured {
    content: Shared<Content>,
    /// With recency on, and off.
    usages: [Usage; 2],
    never_used: Vec<(usize, usize)>,
}

pub struct UsageView {
    runs: u32,
    symbol: Option<usize>,
    measured: Job<(Shared<Content>, String, Recency, u64, u32), Measured>,
}

impl Default for UsageView {
    fn default() -> Self {
        Self {
            runs: USUAL_RUNS,
            symbol: None,
            measured: Job::default(),
        }
    }
}

/// Two charts on one scale. `name` labels a bar by its position.
fn pair(
    ui: &mut Ui,
    title: &str,
    series: [&[u32]; 2],
    height: f32,
    name: impl Fn(usize) -> String,
) {
    let per_bar = series[0].len().div_ceil(MOST_BARS).max(1);
    let sums = series.map(|counts| {
        counts
            .chunks(per_bar)
            .map(|some| some.iter().map(|count| f64::from(*count)).sum())
            .collect::<Vec<f64>>()
    });
    let top = sums.iter().flatten().copied().fold(1.0, f64::max);
    ui.columns(2, |columns| {
        for (index, (ui, sums)) in columns.iter_mut().zip(&sums).enumerate() {
            let title = format!("{title}, recency {}", ["on", "off"][index]);
            ui.add(egui::Label::new(&title).truncate());
            let bars = sums.iter().enumerate().map(|(bar, sum)| {
                Bar::new((bar * per_bar + 1) as f64, *sum)
                    .width(0.8 * per_bar as f64)
                    .name(name(bar * per_bar))
                    .fill(ink(ui, index))
            });
            let chart = BarChart::new("", bars.collect()).color(ink(ui, index));
            plot(&title, height)
                .include_y(top)
                .show(ui, |plot| plot.bar_chart(chart));
        }
    });
}

impl UsageView {
    pub(super) fn show(&mut self, ui: &mut Ui, question: &Question, workspace: &mut Workspace) {
        let (seed, runs) = (workspace.session.preset.seed, self.runs);
        self.measured.want(
            ui.ctx(),
            (
                question.content.clone(),
                question.axiom.clone(),
                question.recency,
                seed,
                runs,
            ),
            || {
                let Question {
                    content,
                    axiom,
                    format,
                    recency,
                    ..
                } = question.clone();
                move |progress: &_| {
                    let template = content.grammar.template(&axiom, format).0;
                    let measure = |is_off| {
                        Usage::measure(
                            &content.grammar,
                            (&template, format),
                            Recency {
                                is_off,
                                applies_to_tracery: true,
                                ..recency
                            },
                            seed,
                            runs as usize,
                            progress,
                        )
                    };
                    let usages = [measure(false)?, measure(true)?];
                    Ok(Measured {
                        never_used: usages[0].never_used(),
                        usages,
                        content: content.clone(),
                    })
                }
            },
        );
        egui::Panel::left("usage")
            .default_size(290.0)
            .size_range(160.0..=600.0)
            .show(ui, |ui| {
                self.runs.offer(
                    &USUAL_RUNS,
                    &Spec::new("runs", "How many times the axiom is expanded.")
                        .range(10.0, 100_000.0, "runs"),
                    &mut Rows(ui),
                );
                self.measured.status(ui);
                self.lists(ui, &mut workspace.commands);
            });
        let Some((
            Measured {
                content, usages, ..
            },
            symbol,
        )) = self.measured.value.as_ref().zip(self.symbol)
        else {
            return;
        };
        let used = usages.each_ref().map(|usage| usage.0.get(&symbol));
        egui::CentralPanel::default().show(ui, |ui| {
            let (height, rules) = (
                ui.available_height() / 2.0 - 26.0,
                &content.grammar.symbols[symbol].definition.rules,
            );
            pair(
                ui,
                "Uses of each rule",
                used.map(|used| used.map_or(&[][..], |used| &used.counts)),
                height,
                |rule| one_line(&rules[rule].text),
            );
            // Long gaps would dwarf the short ones, which are what a reader notices.
            let gaps = used.map(|used| used.map_or(&[][..], |used| &used.gaps[..GAP_BINS - 1]));
            pair(ui, "Gaps between repeats", gaps, height, |bin| {
                format!("Back after {} draws", bin + 1)
            });
        });
    }

    fn lists(&mut self, ui: &mut Ui, commands: &mut Vec<Command>) {
        let Some(Measured {
            content,
            usages,
            never_used,
        }) = &self.measured.value
        else {
            return;
        };
        let (symbols, used) = (
            &content.grammar.symbols,
            usages[0].0.keys().copied().collect::<Vec<_>>(),
        );
        self.symbol = self
            .symbol
            .filter(|symbol| used.contains(symbol))
            .or_else(|| {
                used.iter()
                    .copied()
                    .max_by_key(|symbol| symbols[*symbol].templates.len())
            });
        ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Truncate);
        ui.strong("Symbols that came up");
        super::tree::rows_area(ui, "used", None)
            .max_height(ui.available_height() * 0.5)
            .show_rows(ui, 20.0, used.len(), |ui, rows| {
                rows.for_each(|row| {
                    drop(ui.selectable_value(
                        &mut self.symbol,
                        Some(used[row]),
                        one_line(&symbols[used[row]].key),
                    ))
                });
            });
        ui.strong(format!("Rules that never came up: {}", never_used.len()));
        super::tree::rows_area(ui, "unused", None).show_rows(
            ui,
            20.0,
            never_used.len(),
            |ui, rows| {
                for (symbol, rule) in never_used[rows]
                    .iter()
                    .map(|(symbol, rule)| (&symbols[*symbol], *rule))
                {
                    if ui
                        .selectable_label(
                            false,
                            format!(
                                "{}: {}",
                                symbol.key,
                                one_line(&symbol.definition.rules[rule].text)
                            ),
                        )
                        .clicked()
                    {
                        commands.push(Command::edit_rule(symbol.key.clone(), rule));
                    }
                }
            },
        );
    }
}
