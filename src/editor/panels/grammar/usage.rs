//! The "Many runs" page: the symbols that came up, the rules that never did, and charts.

use super::expansion::ExpansionRequest;
use super::usage_charts;
use super::usage_report::{UsageReport, UsageRequest};
use crate::editor::command::Command;
use crate::editor::panels::text_widgets::row_list;
use crate::tuning::{Parameter, ParameterSpec};
use crate::ui::job::Job;
use crate::ui::theme::ROW_HEIGHT;
use crate::ui::widgets::{PaneEdge, ParameterRows, SidePane, one_line};
use egui::{TextWrapMode, Ui};

const DEFAULT_RUNS: u32 = 1000;
const RUNS_SLIDER: ParameterSpec =
    ParameterSpec::new("runs", "How many times the axiom is expanded.")
        .with_range(10.0, 100_000.0, "runs");
const LISTS_PANE: SidePane = SidePane {
    name: "usage",
    edge: PaneEdge::LeftOrTop,
    min_width: 270.0,
    min_width_of_rest: 320.0,
    width_share: 0.32,
    height_share: 0.45,
};

/// A column of lists, and the charts of one symbol.
pub struct UsageView {
    runs: u32,
    /// The index of the symbol whose charts are shown.
    selected_symbol: Option<usize>,
    report: Job<UsageRequest, UsageReport>,
}

impl Default for UsageView {
    fn default() -> Self {
        Self {
            runs: DEFAULT_RUNS,
            selected_symbol: None,
            report: Job::default(),
        }
    }
}

impl UsageView {
    /// Measures, in the background, the text that `expansion` expands once, and shows the result.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        expansion: &ExpansionRequest,
        seed: u64,
        commands: &mut Vec<Command>,
    ) {
        let request = UsageRequest::new(expansion, seed, self.runs);
        self.report.request(ui.ctx(), request.clone(), || {
            move |progress: &_| request.measure(progress)
        });

        LISTS_PANE.show(ui, |ui| self.lists(ui, commands));
        if let Some(report) = &self.report.value
            && let Some(symbol_index) = self.selected_symbol
        {
            egui::CentralPanel::default()
                .show(ui, |ui| usage_charts::show(ui, report, symbol_index));
        }
    }

    fn lists(&mut self, ui: &mut Ui, commands: &mut Vec<Command>) {
        self.runs
            .edit(&DEFAULT_RUNS, &RUNS_SLIDER, &mut ParameterRows(ui));
        self.report.show_status(ui);
        let Some(report) = &self.report.value else {
            return;
        };
        ui.style_mut().wrap_mode = Some(TextWrapMode::Truncate);
        used_symbols_list(ui, report, &mut self.selected_symbol);
        unused_rules_list(ui, report, commands);
    }
}

/// Takes the upper half of the column, and keeps one of its symbols selected.
fn used_symbols_list(ui: &mut Ui, report: &UsageReport, selected: &mut Option<usize>) {
    let symbols = &report.content.grammar.symbols;
    let used = report.used_symbols();
    if !selected.is_some_and(|index| used.contains(&index)) {
        // The symbol with the most rules has the most to show in a chart.
        let rule_count = |index: &usize| symbols[*index].definition.rules.len();
        *selected = used.iter().copied().max_by_key(rule_count);
    }

    ui.strong("Symbols that came up");
    let list = row_list(ui, "used", None).max_height(ui.available_height() / 2.0);
    list.show_rows(ui, ROW_HEIGHT, used.len(), |ui, visible| {
        for &index in &used[visible] {
            ui.selectable_value(selected, Some(index), one_line(&symbols[index].key));
        }
    });
}

/// A click on a rule opens it in the Corpus panel.
fn unused_rules_list(ui: &mut Ui, report: &UsageReport, commands: &mut Vec<Command>) {
    let unused = &report.unused_rules;
    ui.strong(format!("Rules that never came up: {}", unused.len()));
    let list = row_list(ui, "unused", None);
    list.show_rows(ui, ROW_HEIGHT, unused.len(), |ui, visible| {
        for &(symbol_index, rule_index) in &unused[visible] {
            let symbol = &report.content.grammar.symbols[symbol_index];
            let rule = &symbol.definition.rules[rule_index];
            let label = format!("{}: {}", symbol.key, one_line(&rule.text));
            let is_selected = false;
            if ui.selectable_label(is_selected, label).clicked() {
                commands.push(Command::edit_rule(symbol.key.clone(), rule_index));
            }
        }
    });
}
