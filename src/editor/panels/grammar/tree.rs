//! An expansion as a tree, and the odds at the selected node.

use super::Answer;
use crate::dice::Dice;
use crate::editor::command::Command;
use crate::grammar::{Candidate, Outcome, Script};
use crate::shared::Shared;
use crate::ui::theme::ink;
use crate::ui::widgets::{cell, one_line, share_bar};
use egui::{RichText, Ui};

const ROW_HEIGHT: f32 = 20.0;

/// Each rule's chance, and the p that applied.
type Odds = Option<(Vec<Candidate>, f64)>;

#[derive(Default)]
pub struct TreeView {
    pub selected: usize,
    must_scroll: bool,
    /// Kept, because a symbol may have a hundred thousand rules.
    odds: Option<(Shared<Answer>, usize, Odds)>,
    rerolls: u64,
}

/// A list of equal rows that scrolls to one of them when asked.
pub fn rows_area(ui: &Ui, name: &str, go_to: Option<usize>) -> egui::ScrollArea {
    let area = egui::ScrollArea::vertical()
        .id_salt(name)
        .auto_shrink(false);
    go_to.into_iter().fold(area, |area, row| {
        area.vertical_scroll_offset(
            (row as f32 * (ROW_HEIGHT + ui.spacing().item_spacing.y) - ui.available_height() / 2.0)
                .max(0.0),
        )
    })
}

impl TreeView {
    pub fn go_to(&mut self, node: usize) {
        (self.selected, self.must_scroll) = (node, true);
    }

    /// Gives the script for the next expansion, if a choice was changed.
    pub(super) fn show(
        &mut self,
        ui: &mut Ui,
        answer: &Shared<Answer>,
        steps: Option<usize>,
        pins: &mut Script,
        commands: &mut Vec<Command>,
    ) -> Option<Script> {
        let nodes = &answer.trace.nodes;
        self.selected = self.selected.min(nodes.len().checked_sub(1)?);
        egui::Panel::left("trace")
            .default_size(ui.available_width() * 0.5)
            .size_range(160.0..=900.0)
            .show(ui, |ui| {
                rows_area(
                    ui,
                    "nodes",
                    std::mem::take(&mut self.must_scroll).then_some(self.selected),
                )
                .show_rows(ui, ROW_HEIGHT, nodes.len(), |ui, rows| {
                    for (index, node) in rows.map(|index| (index, &nodes[index])) {
                        let (is_reached, width) = (
                            steps.is_none_or(|steps| node.step < steps),
                            ui.available_width(),
                        );
                        ui.horizontal(|ui| {
                            ui.set_opacity(if is_reached { 1.0 } else { 0.3 });
                            cell(ui, 24.0, |ui| ui.weak((node.step + 1).to_string()));
                            let colour = if node.outcome == Outcome::Missing {
                                ui.visuals().error_fg_color
                            } else {
                                ink(ui, node.outcome as usize)
                            };
                            cell(ui, 58.0, |ui| {
                                ui.colored_label(
                                    colour,
                                    if pins.holds(node) {
                                        "pinned"
                                    } else {
                                        node.outcome.name()
                                    },
                                )
                            });
                            cell(ui, width - 96.0, |ui| {
                                ui.add_space(12.0 * node.depth.min(14) as f32);
                                ui.selectable_value(
                                    &mut self.selected,
                                    index,
                                    RichText::new(one_line(&node.label)).monospace(),
                                );
                                if is_reached {
                                    ui.label(one_line(&node.rule));
                                }
                            });
                        });
                    }
                });
            });
        egui::CentralPanel::default()
            .show(ui, |ui| self.odds(ui, answer, pins, commands))
            .inner
    }

    fn odds(
        &mut self,
        ui: &mut Ui,
        answer: &Shared<Answer>,
        pins: &mut Script,
        commands: &mut Vec<Command>,
    ) -> Option<Script> {
        let (trace, grammar, index) = (&answer.trace, &answer.content.grammar, self.selected);
        let is_new = self
            .odds
            .take_if(|(known, node, _)| (&*known, *node) != (answer, index))
            .is_some()
            || self.odds.is_none();
        let (.., odds) = self
            .odds
            .get_or_insert_with(|| (answer.clone(), index, trace.candidates(index, grammar)));
        let node = &trace.nodes[index];
        ui.add(
            egui::Label::new(RichText::new(one_line(&node.label)).monospace().strong()).truncate(),
        );
        let (Some((candidates, p)), Some(symbol), Some(choice)) = (odds, node.symbol, node.choice)
        else {
            ui.label(match node.outcome {
                Outcome::Recalled => format!(
                    "The character's memory held “{}”, so nothing was chosen. A recall is not a use for recency.",
                    one_line(&node.rule)
                ),
                Outcome::Pushed => format!("An action had pushed “{}”.", one_line(&node.rule)),
                Outcome::Missing => "No symbol has this name.".to_owned(),
                _ => one_line(&node.rule),
            });
            return None;
        };
        let symbol = &grammar.symbols[symbol];
        // The rule to take here, and whether it lasts.
        let mut taken = None;
        ui.horizontal(|ui| {
            if ui
                .add_enabled(candidates.len() > 1, egui::Button::new("Reroll"))
                .on_hover_text("Take another rule here, and keep the rest.")
                .clicked()
            {
                self.rerolls += 1;
                let others = candidates.iter().enumerate().map(|(rule, candidate)| {
                    if rule == choice {
                        0.0
                    } else {
                        candidate.probability.max(1e-12)
                    }
                });
                taken = Dice::new(self.rerolls, "reroll")
                    .weighted(others)
                    .map(|rule| (rule, false));
            }
            if ui
                .add(egui::Button::new("Pin").selected(pins.holds(node)))
                .on_hover_text("Keep this choice when expanding again.")
                .clicked()
            {
                taken = Some((choice, !pins.holds(node)));
            }
            if ui.button("Edit rule").clicked() {
                commands.push(Command::edit_rule(symbol.key.clone(), choice));
            }
            ui.weak(format!("p = {p}"));
        });
        let widths = [ui.available_width() - 270.0, 48.0, 40.0, 56.0, 90.0];
        ui.horizontal(|ui| {
            widths
                .into_iter()
                .zip([
                    "Rule (click to pin)",
                    "Weight",
                    "Rank",
                    "Factor",
                    "Probability",
                ])
                .for_each(|(width, heading)| drop(cell(ui, width, |ui| ui.weak(heading))))
        });
        let greatest = candidates
            .iter()
            .map(|candidate| candidate.probability)
            .fold(1e-12, f64::max);
        rows_area(ui, "candidates", is_new.then_some(choice)).show_rows(
            ui,
            ROW_HEIGHT,
            candidates.len(),
            |ui, rows| {
                for (
                    rule,
                    Candidate {
                        weight,
                        rank,
                        factor,
                        probability,
                    },
                ) in rows.map(|rule| (rule, candidates[rule]))
                {
                    ui.horizontal(|ui| {
                        if cell(ui, widths[0], |ui| {
                            ui.selectable_label(
                                rule == choice,
                                one_line(&symbol.definition.rules[rule].text),
                            )
                        })
                        .clicked()
                        {
                            taken = Some((rule, true));
                        }
                        cell(ui, widths[1], |ui| ui.label(weight.to_string()));
                        cell(ui, widths[2], |ui| ui.label(rank.to_string()));
                        share_bar(ui, factor, &format!("{factor:.3}"), widths[3]);
                        share_bar(
                            ui,
                            probability / greatest,
                            &format!("{:.2}%", probability * 100.0),
                            widths[4],
                        );
                    });
                }
            },
        );
        let ((rule, lasts), mut held) = (taken?, trace.script());
        pins.release(trace, index);
        if rule != choice {
            held.release(trace, index);
        }
        held.pin(trace, index, rule);
        if lasts {
            pins.pin(trace, index, rule);
        }
        Some(held)
    }
}
