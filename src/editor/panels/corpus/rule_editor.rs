//! One symbol's rules, as rows of fields under a heading and a toolbar.

use super::symbol_edit::{SymbolEdit, apply_edit, current_definition};
use crate::editor::command::Command;
use crate::editor::panel_id::PanelId;
use crate::editor::panels::text_widgets::row_list;
use crate::editor::workspace::Workspace;
use crate::grammar::{Grammar, Rule, SymbolDefinition};
use crate::preset::GrammarSettings;
use crate::ui::theme::ROW_HEIGHT;
use crate::ui::widgets::{counted, icon_button, one_line, with_commas};
use egui::{Button, DragValue, Label, Response, RichText, Slider, SliderClamping, TextEdit, Ui};

/// The greatest weight that a corpus file may hold.
const MAX_WEIGHT: f64 = 1e12;
/// How much a weight changes for each point that it is dragged.
const WEIGHT_DRAG_SPEED: f64 = 0.05;
const WEIGHT_FIELD_WIDTH: f32 = 52.0;
/// What a rule's text leaves for the "×" button beside it, in points.
const REMOVE_BUTTON_SPACE: f32 = 40.0;
/// A rule longer than this may not fit in its field, so it is also shown as a tooltip.
const LONG_RULE_BYTES: usize = 70;
/// Keeps that tooltip from filling the window.
const MAX_TOOLTIP_BYTES: usize = 2000;

/// The recency's checkbox and slider go on a line of their own rather than have less than this.
const RECENCY_CONTROLS_WIDTH: f32 = 300.0;
/// What the slider leaves for its number and its label.
const RECENCY_NUMBER_SPACE: f32 = 72.0;

/// The part of the Corpus panel that is beside the list of symbols, or under it.
#[derive(Default)]
pub struct RuleEditor {
    /// The rule to scroll to and put the cursor in, when the rules are next drawn.
    rule_to_focus: Option<usize>,
}

/// What was done with the toolbar in one frame.
#[derive(Default)]
struct ToolbarResponse {
    edit: Option<SymbolEdit>,
    is_debug_clicked: bool,
}

impl RuleEditor {
    /// Scrolls to the rule in this position, and puts the cursor in it.
    pub fn focus_rule(&mut self, index: usize) {
        self.rule_to_focus = Some(index);
    }

    /// Draws a symbol, and records any change to it in the preset.
    pub fn show(&mut self, ui: &mut Ui, symbol_key: &str, workspace: &mut Workspace) {
        let content = workspace.session.content();
        let settings = &mut workspace.session.preset.grammar;
        let definition = current_definition(symbol_key, settings, &content.grammar);
        let rule_count = definition.rules.len();

        heading(ui, symbol_key, rule_count, &content.grammar);
        let toolbar = ui.horizontal_wrapped(|ui| toolbar(ui, symbol_key, definition, settings));
        let toolbar = toolbar.inner;
        ui.separator();
        let row_edit = self.rule_rows(ui, symbol_key, &definition.rules);

        if toolbar.is_debug_clicked {
            settings.axiom = Grammar::axiom_for(symbol_key);
            workspace.commands.push(Command::Show(PanelId::GRAMMAR));
        }
        if let Some(edit) = row_edit.or(toolbar.edit) {
            if matches!(edit, SymbolEdit::AddRule) {
                self.focus_rule(rule_count);
            }
            apply_edit(edit, symbol_key, settings, &content.grammar);
            ui.ctx().request_repaint();
        }
    }

    fn rule_rows(&mut self, ui: &mut Ui, symbol_key: &str, rules: &[Rule]) -> Option<SymbolEdit> {
        let rule_to_focus = self.rule_to_focus.take();
        let mut edit = None;
        let list = row_list(ui, symbol_key, rule_to_focus);
        list.show_rows(ui, ROW_HEIGHT, rules.len(), |ui, visible| {
            for index in visible {
                let takes_focus = rule_to_focus == Some(index);
                let row =
                    ui.horizontal(|ui| rule_row(ui, symbol_key, index, &rules[index], takes_focus));
                if let Some(row_edit) = row.inner {
                    edit = Some(row_edit);
                }
            }
        });
        edit
    }
}

/// The symbol's name, and under it how many rules it has and where they come from.
fn heading(ui: &mut Ui, symbol_key: &str, rule_count: usize, grammar: &Grammar) {
    ui.add(Label::new(RichText::new(one_line(symbol_key)).heading()).truncate());

    let mut file_names = Vec::new();
    if let Some(symbol) = grammar.symbols.get(symbol_key) {
        for &corpus_index in &symbol.corpus_indices {
            file_names.push(grammar.corpora[corpus_index].json.text.name.as_str());
        }
    }
    let origin = if file_names.is_empty() {
        "the preset".to_owned()
    } else {
        file_names.join(", ")
    };
    let rules = counted(with_commas(rule_count), "rule");
    let summary = format!("{rules}, from {origin}");
    ui.add(Label::new(RichText::new(summary).weak()).truncate());
}

fn toolbar(
    ui: &mut Ui,
    symbol_key: &str,
    definition: &SymbolDefinition,
    settings: &GrammarSettings,
) -> ToolbarResponse {
    let mut response = ToolbarResponse::default();
    if ui.button("Add a rule").clicked() {
        response.edit = Some(SymbolEdit::AddRule);
    }

    let debug = ui
        .button("Debug")
        .on_hover_text("Make this symbol the debugger's axiom.");
    response.is_debug_clicked = debug.clicked();

    let is_edited = settings.edits.contains_key(symbol_key);
    let revert = ui
        .add_enabled(is_edited, Button::new("Revert"))
        .on_hover_text("Drop the edits to this symbol.");
    if revert.clicked() {
        response.edit = Some(SymbolEdit::Revert);
    }

    // A slider does not wrap by itself.
    if ui.available_size_before_wrap().x < RECENCY_CONTROLS_WIDTH {
        ui.end_row();
    }
    if let Some(edit) = recency_controls(ui, definition.recency, settings.recency) {
        response.edit = Some(edit);
    }
    response
}

/// A checkbox and a slider. Until the symbol has its own recency, the slider shows the preset's.
/// A recency, "p", is the share of its weight that the rule used last keeps.
fn recency_controls(
    ui: &mut Ui,
    own_recency: Option<f64>,
    preset_recency: f64,
) -> Option<SymbolEdit> {
    let mut has_own = own_recency.is_some();
    let checkbox = ui
        .checkbox(&mut has_own, "Its own recency")
        .on_hover_text("The weight left to the rule used last. 1 turns recency off.");

    let room = (ui.available_size_before_wrap().x - RECENCY_NUMBER_SPACE).max(ROW_HEIGHT);
    ui.spacing_mut().slider_width = ui.spacing().slider_width.min(room);
    let mut recency = own_recency.unwrap_or(preset_recency);
    let slider = Slider::new(&mut recency, 0.0..=1.0)
        .text("p")
        .clamping(SliderClamping::Edits);
    let slider = ui.add_enabled(has_own, slider);

    if !checkbox.changed() && !slider.changed() {
        return None;
    }
    // "NaN" can be typed into a slider, and could not be saved.
    let new_recency = (has_own && recency.is_finite()).then_some(recency);
    Some(SymbolEdit::SetRecency(new_recency))
}

/// A rule's weight, its text, and a button to remove it.
fn rule_row(
    ui: &mut Ui,
    symbol_key: &str,
    index: usize,
    rule: &Rule,
    takes_focus: bool,
) -> Option<SymbolEdit> {
    let mut rule = rule.clone();
    let weight_field = weight_field(ui, &mut rule.weight);
    // An id that does not depend on the scroll position keeps the cursor in the same rule.
    let text_field = TextEdit::singleline(&mut rule.text)
        .id(egui::Id::unique(("rule", symbol_key, index)))
        .hint_text("(nothing)")
        .desired_width(ui.available_width() - REMOVE_BUTTON_SPACE);
    let text_field = ui.add(text_field);

    let number = index + 1;
    name_for_screen_readers(&weight_field, "Weight", number);
    name_for_screen_readers(&text_field, "Rule", number);
    if takes_focus {
        text_field.request_focus();
    }

    let has_new_weight = weight_field.changed() && rule.weight.is_finite();
    let is_changed = has_new_weight || text_field.changed();
    if rule.text.len() > LONG_RULE_BYTES && !text_field.has_focus() {
        let tooltip_end = rule.text.floor_char_boundary(MAX_TOOLTIP_BYTES);
        text_field.on_hover_text(&rule.text[..tooltip_end]);
    }

    if icon_button(ui, "×", &format!("Remove rule {number}"), true) {
        Some(SymbolEdit::RemoveRule { index })
    } else if is_changed {
        Some(SymbolEdit::ReplaceRule { index, rule })
    } else {
        None
    }
}

fn weight_field(ui: &mut Ui, weight: &mut f64) -> Response {
    let field = DragValue::new(weight)
        .range(0.0..=MAX_WEIGHT)
        .speed(WEIGHT_DRAG_SPEED)
        .suffix("×")
        // Every digit is shown, so that a small weight is not taken for 0.
        .custom_formatter(|weight, _decimals| weight.to_string())
        .update_while_editing(false);
    ui.add_sized([WEIGHT_FIELD_WIDTH, ROW_HEIGHT], field)
        .on_hover_text("The rule's weight.")
}

/// Gives a field that has no label beside it a name, such as "Weight 3".
fn name_for_screen_readers(field: &Response, noun: &str, number: usize) {
    field
        .ctx
        .accesskit_node_builder(field.id, |node| node.set_label(format!("{noun} {number}")));
}
