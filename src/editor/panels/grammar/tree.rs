//! An expansion as an indented list with one row for each term, one of which is selected.
//!
//! A *term* is a part of a rule that gets replaced, such as `{NAME}`, and is one node of the trace.
//! A row gives the term's step, how it got its text, the term, and the rule that replaced it:
//!
//! ```text
//! 2  stored   {*MASCULINE FORENAME}  Leo
//! 1  stored     {*GENDER}  masculine
//! ```
//!
//! `*` asks for the first character's trait of that name. Step 2 is above step 1 because a term is
//! listed before those inside it, but `{*GENDER}` had to be resolved first to complete its name.
//!
//! How a term got its text is its `TermOutcome`. A rule is *chosen* afresh, *stored* if it is also
//! kept as a trait, or *recalled* from one. In Tracery an *action* such as `[hero:Leo]` writes
//! nothing, and a later `#hero#` gets the text that it *pushed*.

use crate::editor::panels::text_widgets::row_list;
use crate::grammar::{FixedChoices, TermOutcome, Trace};
use crate::ui::theme::{Ink, ROW_HEIGHT};
use crate::ui::widgets::{cell, one_line};
use egui::{Color32, RichText, Ui};

// Widths are in points.
const STEP_COLUMN_WIDTH: f32 = 24.0;
const OUTCOME_COLUMN_WIDTH: f32 = 58.0;
/// The gaps between the three columns, and a little at the end.
const COLUMN_GAPS: f32 = 14.0;
/// What the term and its rule do not get of a row.
const FIXED_COLUMNS_WIDTH: f32 = STEP_COLUMN_WIDTH + OUTCOME_COLUMN_WIDTH + COLUMN_GAPS;
const INDENT_PER_LEVEL: f32 = 12.0;
/// Deeper terms are indented no further, so that recursion cannot push them out of sight.
const MAX_INDENT_LEVELS: usize = 14;
/// Nor do they give more than this share of a narrow column to their indent.
const MAX_INDENT_SHARE: f32 = 0.4;
/// How faint a row is while playback has yet to reach its step.
const UNREACHED_OPACITY: f32 = 0.3;

/// The list of a trace's nodes.
#[derive(Default)]
pub struct TreeView {
    selected: usize,
    must_scroll_to_selected: bool,
}

impl TreeView {
    /// The index of the selected node. After `show`, it is one that the trace has.
    pub fn selected(&self) -> usize {
        self.selected
    }

    /// Selects a node, and scrolls to it.
    pub fn reveal(&mut self, node_index: usize) {
        self.selected = node_index;
        self.must_scroll_to_selected = true;
    }

    /// Lists the nodes. `steps_taken` is how far playback has got, or `None` at its end.
    ///
    /// `pins` holds only the choices that the user pinned, not all that are fixed: see `inputs`.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        trace: &Trace,
        steps_taken: Option<usize>,
        pins: &FixedChoices,
    ) {
        // The selection may have been made in an earlier, longer trace.
        let last_node = trace.nodes.len().saturating_sub(1);
        self.selected = self.selected.min(last_node);

        let scroll_to_row = self.must_scroll_to_selected.then_some(self.selected);
        self.must_scroll_to_selected = false;
        let list = row_list(ui, "nodes", scroll_to_row);
        list.show_rows(ui, ROW_HEIGHT, trace.nodes.len(), |ui, visible| {
            for node_index in visible {
                self.row(ui, trace, node_index, steps_taken, pins);
            }
        });
    }

    fn row(
        &mut self,
        ui: &mut Ui,
        trace: &Trace,
        node_index: usize,
        steps_taken: Option<usize>,
        pins: &FixedChoices,
    ) {
        let node = &trace.nodes[node_index];
        let is_reached = steps_taken.is_none_or(|steps| node.step < steps);
        let step_number = node.step + 1;
        let outcome_name = if pins.is_pinned(node) {
            "pinned"
        } else {
            node.outcome.name()
        };
        let colour = outcome_colour(ui, node.outcome);
        let indent = INDENT_PER_LEVEL * node.depth.min(MAX_INDENT_LEVELS) as f32;
        let term = RichText::new(one_line(&node.label)).monospace();
        let term_column_width = ui.available_width() - FIXED_COLUMNS_WIDTH;

        ui.horizontal(|ui| {
            ui.set_opacity(if is_reached { 1.0 } else { UNREACHED_OPACITY });
            cell(ui, STEP_COLUMN_WIDTH, |ui| ui.weak(step_number.to_string()));
            cell(ui, OUTCOME_COLUMN_WIDTH, |ui| {
                ui.colored_label(colour, outcome_name)
            });
            cell(ui, term_column_width, |ui| {
                ui.add_space(indent.min(term_column_width * MAX_INDENT_SHARE));
                ui.selectable_value(&mut self.selected, node_index, term);
                if is_reached {
                    ui.label(one_line(&node.rule_text));
                }
            });
        });
    }
}

/// An undefined term has the colour of errors. The other colours only tell outcomes apart.
fn outcome_colour(ui: &Ui, outcome: TermOutcome) -> Color32 {
    match outcome {
        TermOutcome::Chosen => Ink::Green.colour(ui),
        TermOutcome::Stored => Ink::Orange.colour(ui),
        TermOutcome::Recalled => Ink::Blue.colour(ui),
        TermOutcome::Pushed => Ink::Purple.colour(ui),
        TermOutcome::Action => Ink::Teal.colour(ui),
        TermOutcome::Undefined => ui.visuals().error_fg_color,
    }
}
