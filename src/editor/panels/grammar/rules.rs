//! One symbol's rules, edited in place. Edits live in the preset until they are saved to a corpus.

use super::tree::rows_area;
use crate::editor::command::Command;
use crate::editor::panel_id::PanelId;
use crate::editor::workspace::Workspace;
use crate::grammar::{Definition, Grammar, Rule};
use crate::ui::widgets::{grouped, icon_button, one_line};
use egui::{DragValue, TextEdit, Ui};

enum Edit {
    Rule(usize, Rule),
    Remove(usize),
    Add,
    Recency(Option<f64>),
    Revert,
}

#[derive(Default)]
pub struct RulesView {
    /// The rule to scroll to and put the cursor in.
    wanted: Option<usize>,
}

impl RulesView {
    pub fn go_to(&mut self, rule: usize) {
        self.wanted = Some(rule);
    }

    pub fn show(&mut self, ui: &mut Ui, key: &str, workspace: &mut Workspace) {
        let (content, settings, blank) = (
            workspace.session.content(),
            &mut workspace.session.preset.grammar,
            Definition::default(),
        );
        let symbol = content.grammar.symbols.get(key);
        let definition = settings
            .edits
            .get(key)
            .or(symbol.map(|symbol| &symbol.definition))
            .unwrap_or(&blank);
        let mut edit = None;
        ui.add(egui::Label::new(egui::RichText::new(one_line(key)).heading()).truncate());
        let files: Vec<_> = symbol
            .iter()
            .flat_map(|symbol| &symbol.holders)
            .map(|holder| content.grammar.corpora[*holder].json.text.name.as_str())
            .collect();
        ui.add(
            egui::Label::new(
                egui::RichText::new(format!(
                    "{} rules, from {}",
                    grouped(definition.rules.len()),
                    if files.is_empty() {
                        "the preset".to_owned()
                    } else {
                        files.join(", ")
                    }
                ))
                .weak(),
            )
            .truncate(),
        );
        ui.horizontal_wrapped(|ui| {
            if ui.button("Add a rule").clicked() {
                edit = Some(Edit::Add);
            }
            if ui
                .button("Debug")
                .on_hover_text("Make this symbol the debugger's axiom.")
                .clicked()
            {
                settings.axiom = Grammar::term(key);
                workspace.commands.push(Command::Show(PanelId::GRAMMAR));
            }
            if ui
                .add_enabled(
                    settings.edits.contains_key(key),
                    egui::Button::new("Revert"),
                )
                .on_hover_text("Drop the edits to this symbol.")
                .clicked()
            {
                edit = Some(Edit::Revert);
            }
            let (mut has_own, mut p) = (
                definition.recency.is_some(),
                definition.recency.unwrap_or(settings.recency),
            );
            let flag = ui
                .checkbox(&mut has_own, "Its own recency")
                .on_hover_text("The weight left to the rule used last. 1 turns recency off.");
            if flag.changed()
                | ui.add_enabled(
                    has_own,
                    egui::Slider::new(&mut p, 0.0..=1.0)
                        .text("p")
                        .clamping(egui::SliderClamping::Edits),
                )
                .changed()
            {
                edit = Some(Edit::Recency(
                    has_own.then_some(p).filter(|p| p.is_finite()),
                ));
            }
        });
        ui.separator();
        let wanted = self.wanted.take();
        rows_area(ui, key, wanted).show_rows(ui, 20.0, definition.rules.len(), |ui, rows| {
            for index in rows {
                ui.horizontal(|ui| {
                    edit = rule_row(
                        ui,
                        key,
                        index,
                        definition.rules[index].clone(),
                        wanted == Some(index),
                    )
                    .or(edit.take())
                });
            }
        });
        let Some(edit) = edit else { return };
        let mut definition = definition.clone();
        match edit {
            Edit::Rule(index, rule) => definition.rules[index] = rule,
            Edit::Remove(index) => drop(definition.rules.remove(index)),
            Edit::Add => {
                self.wanted = Some(definition.rules.len());
                definition.rules.push(Rule {
                    text: String::new(),
                    weight: 1.0,
                });
            }
            Edit::Recency(p) => definition.recency = p,
            Edit::Revert => return drop(settings.edits.remove(key)),
        }
        settings.edits.insert(key.to_owned(), definition);
        ui.ctx().request_repaint();
    }
}

fn rule_row(
    ui: &mut Ui,
    key: &str,
    index: usize,
    mut rule: Rule,
    takes_focus: bool,
) -> Option<Edit> {
    let weight = DragValue::new(&mut rule.weight)
        .range(0.0..=1e12)
        .speed(0.05)
        .suffix("×")
        .custom_formatter(|weight, _| weight.to_string())
        .update_while_editing(false);
    let weight = ui
        .add_sized([52.0, 20.0], weight)
        .on_hover_text("The rule's weight.");
    let text = ui.add(
        TextEdit::singleline(&mut rule.text)
            .id(egui::Id::unique(("rule", key, index)))
            .hint_text("(nothing)")
            .desired_width(ui.available_width() - 40.0),
    );
    for (response, name) in [(&weight, "Weight"), (&text, "Rule")] {
        ui.ctx().accesskit_node_builder(response.id, |node| {
            node.set_label(format!("{name} {}", index + 1))
        });
    }
    if takes_focus {
        text.request_focus();
    }
    let is_changed = (weight.changed() && rule.weight.is_finite()) || text.changed();
    if rule.text.len() > 70 && !text.has_focus() {
        text.on_hover_text(&rule.text[..rule.text.floor_char_boundary(2000)]);
    }
    if icon_button(ui, "×", &format!("Remove rule {}", index + 1), true) {
        Some(Edit::Remove(index))
    } else {
        is_changed.then_some(Edit::Rule(index, rule))
    }
}
