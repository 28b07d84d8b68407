//! Why the selected node took its rule: every rule's chance at that moment, and ways to change it.
//!
//! A rule's *weight* is as written in its corpus. Its *rank* says how lately it was used: 0 for
//! never, and highest for the rule used last. Recency turns the rank into a *factor*, from 1 down
//! to *p* for the highest rank. Its probability is in proportion to its weight times its factor.

use super::expansion::Expansion;
use super::inputs::ChoiceChange;
use crate::dice::Dice;
use crate::editor::command::Command;
use crate::editor::panels::text_widgets::row_list;
use crate::grammar::{FixedChoices, Rule, RuleOdds, TermOutcome};
use crate::shared::Shared;
use crate::ui::theme::ROW_HEIGHT;
use crate::ui::widgets::{cell, one_line, share_bar};
use egui::{Button, Label, RichText, Ui};

// Widths are in points. The rule's column takes what the others leave.
const WEIGHT_COLUMN_WIDTH: f32 = 48.0;
const RANK_COLUMN_WIDTH: f32 = 40.0;
const FACTOR_COLUMN_WIDTH: f32 = 56.0;
const PROBABILITY_COLUMN_WIDTH: f32 = 90.0;
/// The gaps between the columns, and room for the scroll bar.
const COLUMN_GAPS: f32 = 36.0;
const FIXED_COLUMNS_WIDTH: f32 = WEIGHT_COLUMN_WIDTH
    + RANK_COLUMN_WIDTH
    + FACTOR_COLUMN_WIDTH
    + PROBABILITY_COLUMN_WIDTH
    + COLUMN_GAPS;
/// Rather than leave the rules less than this, the table drops all figures but the probability.
const MIN_RULE_COLUMN_WIDTH: f32 = 120.0;
/// The one gap that is then left, and room for the scroll bar.
const BRIEF_COLUMN_GAPS: f32 = 18.0;

/// Stands in for a probability of 0 where that could not be drawn, or divided by.
const TINY_PROBABILITY: f64 = 1e-12;

/// A choice that a node made among its symbol's rules.
struct NodeChoice {
    symbol_index: usize,
    chosen_rule: usize,
    /// The odds of each rule, in the order in which the symbol lists them.
    candidates: Vec<RuleOdds>,
    /// The p that applied: the share of its weight that the rule used last keeps.
    repeat_factor: f64,
}

impl NodeChoice {
    /// `None` if the node got its text without choosing.
    fn at(expansion: &Expansion, node_index: usize) -> Option<Self> {
        let trace = &expansion.trace;
        let node = &trace.nodes[node_index];
        let (candidates, repeat_factor) = trace.odds_at(node_index, &expansion.content.grammar)?;
        Some(Self {
            symbol_index: node.symbol?,
            chosen_rule: node.chosen_rule?,
            candidates,
            repeat_factor,
        })
    }

    /// Draws among the rules that were not chosen, by their probabilities.
    fn draw_another_rule(&self, mut dice: Dice) -> Option<usize> {
        let weights = self.candidates.iter().enumerate().map(|(rule, candidate)| {
            if rule == self.chosen_rule {
                0.0
            } else {
                candidate.probability.max(TINY_PROBABILITY)
            }
        });
        dice.weighted(weights)
    }
}

/// The part of "This expansion" that is beside the tree, or under it.
#[derive(Default)]
pub struct OddsView {
    /// The expansion, and the index of the node in it, that `choice` was worked out for.
    shown_node: Option<(Shared<Expansion>, usize)>,
    /// Kept between frames, because a symbol may have a hundred thousand rules.
    choice: Option<NodeChoice>,
    /// Seeds each reroll, so that no two use the same dice.
    reroll_count: u64,
}

impl OddsView {
    /// Explains one node, and gives the change that the user made to its choice, if any.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        expansion: &Shared<Expansion>,
        node_index: usize,
        pins: &FixedChoices,
        commands: &mut Vec<Command>,
    ) -> Option<ChoiceChange> {
        let node_to_show = Some((expansion.clone(), node_index));
        let is_new_node = self.shown_node != node_to_show;
        if is_new_node {
            self.shown_node = node_to_show;
            self.choice = NodeChoice::at(expansion, node_index);
        }

        let node = &expansion.trace.nodes[node_index];
        let heading = RichText::new(one_line(&node.label)).monospace().strong();
        ui.add(Label::new(heading).truncate());
        let Some(choice) = &self.choice else {
            ui.label(why_nothing_was_chosen(node.outcome, &node.rule_text));
            return None;
        };

        let symbol = &expansion.content.grammar.symbols[choice.symbol_index];
        let mut change = None;
        ui.horizontal_wrapped(|ui| {
            let rerolled = reroll_button(ui, choice, &mut self.reroll_count);
            let pin_toggled = pin_button(ui, choice.chosen_rule, pins.is_pinned(node));
            change = pin_toggled.or(rerolled);
            if ui.button("Edit rule").clicked() {
                commands.push(Command::edit_rule(symbol.key.clone(), choice.chosen_rule));
            }
            ui.weak(format!("p = {}", choice.repeat_factor));
        });

        let scroll_to_row = is_new_node.then_some(choice.chosen_rule);
        if let Some(rule) = odds_table(ui, choice, &symbol.definition.rules, scroll_to_row) {
            change = Some(ChoiceChange {
                rule,
                is_pinned: true,
            });
        }
        change
    }
}

fn why_nothing_was_chosen(outcome: TermOutcome, rule_text: &str) -> String {
    let text = one_line(rule_text);
    match outcome {
        TermOutcome::Recalled => format!(
            "The character's memory held “{text}”, so nothing was chosen. \
             A recall is not a use for recency."
        ),
        TermOutcome::Pushed => format!("An action had pushed “{text}”."),
        TermOutcome::Undefined => "No symbol has this name.".to_owned(),
        TermOutcome::Chosen | TermOutcome::Stored | TermOutcome::Action => text,
    }
}

fn reroll_button(ui: &mut Ui, choice: &NodeChoice, reroll_count: &mut u64) -> Option<ChoiceChange> {
    let has_other_rules = choice.candidates.len() > 1;
    let button = ui
        .add_enabled(has_other_rules, Button::new("Reroll"))
        .on_hover_text("Take another rule here, and keep the rest.");
    if !button.clicked() {
        return None;
    }
    *reroll_count += 1;
    let rule = choice.draw_another_rule(Dice::new(*reroll_count, "reroll"))?;
    Some(ChoiceChange {
        rule,
        is_pinned: false,
    })
}

fn pin_button(ui: &mut Ui, chosen_rule: usize, is_pinned: bool) -> Option<ChoiceChange> {
    let button = ui
        .add(Button::new("Pin").selected(is_pinned))
        .on_hover_text("Keep this choice when expanding again.");
    button.clicked().then_some(ChoiceChange {
        rule: chosen_rule,
        is_pinned: !is_pinned,
    })
}

/// One row for each rule. Gives the position of the rule that was clicked, if any.
fn odds_table(
    ui: &mut Ui,
    choice: &NodeChoice,
    rules: &[Rule],
    scroll_to_row: Option<usize>,
) -> Option<usize> {
    let shows_working = ui.available_width() >= FIXED_COLUMNS_WIDTH + MIN_RULE_COLUMN_WIDTH;
    let figures_width = if shows_working {
        FIXED_COLUMNS_WIDTH
    } else {
        PROBABILITY_COLUMN_WIDTH + BRIEF_COLUMN_GAPS
    };
    let rule_column_width = ui.available_width() - figures_width;
    ui.horizontal(|ui| {
        cell(ui, rule_column_width, |ui| ui.weak("Rule (click to pin)"));
        if shows_working {
            cell(ui, WEIGHT_COLUMN_WIDTH, |ui| ui.weak("Weight"));
            cell(ui, RANK_COLUMN_WIDTH, |ui| ui.weak("Rank"));
            cell(ui, FACTOR_COLUMN_WIDTH, |ui| ui.weak("Factor"));
        }
        cell(ui, PROBABILITY_COLUMN_WIDTH, |ui| ui.weak("Probability"));
    });

    let candidates = &choice.candidates;
    let probabilities = candidates.iter().map(|candidate| candidate.probability);
    let greatest_probability = probabilities.fold(TINY_PROBABILITY, f64::max);

    let mut clicked_rule = None;
    let list = row_list(ui, "candidates", scroll_to_row);
    list.show_rows(ui, ROW_HEIGHT, candidates.len(), |ui, visible| {
        for rule in visible {
            ui.horizontal(|ui| {
                let label = cell(ui, rule_column_width, |ui| {
                    ui.selectable_label(rule == choice.chosen_rule, one_line(&rules[rule].text))
                });
                if label.clicked() {
                    clicked_rule = Some(rule);
                }
                if shows_working {
                    working_cells(ui, candidates[rule]);
                } else {
                    label.on_hover_text(working_in_words(candidates[rule]));
                }
                probability_cell(ui, candidates[rule], greatest_probability);
            });
        }
    });
    clicked_rule
}

/// The figures from which a rule's probability follows.
fn working_cells(ui: &mut Ui, candidate: RuleOdds) {
    let weight = candidate.weight;
    cell(ui, WEIGHT_COLUMN_WIDTH, |ui| ui.label(weight.to_string()));
    let rank = candidate.rank;
    cell(ui, RANK_COLUMN_WIDTH, |ui| ui.label(rank.to_string()));
    let factor = candidate.factor;
    share_bar(ui, factor, &format!("{factor:.3}"), FACTOR_COLUMN_WIDTH);
}

/// The same figures, for a tooltip.
fn working_in_words(candidate: RuleOdds) -> String {
    let RuleOdds {
        weight,
        rank,
        factor,
        ..
    } = candidate;
    format!("Weight {weight}, rank {rank}, factor {factor:.3}")
}

fn probability_cell(ui: &mut Ui, candidate: RuleOdds, greatest_probability: f64) {
    // The likeliest rule fills its bar. Among many rules, bars out of 100% would all look empty.
    let bar_share = candidate.probability / greatest_probability;
    let percentage = format!("{:.2}%", candidate.probability * 100.0);
    share_bar(ui, bar_share, &percentage, PROBABILITY_COLUMN_WIDTH);
}
