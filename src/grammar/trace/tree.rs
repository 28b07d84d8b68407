//! A finished trace, and the questions that the debugger asks of it.

use super::node::{TraceNode, TracePiece};
use crate::grammar::merged::Grammar;
use crate::grammar::recency::{NO_RECENCY, Recency, RecencyHistory, RuleOdds};
use std::ops::Range;

/// How recency stood before an expansion, from which the odds at any step can be worked out.
#[derive(Clone, Debug)]
pub(super) struct InitialRecency {
    pub history: RecencyHistory,
    pub settings: Recency,
}

/// The record of one expansion.
#[derive(Clone, Debug, Default)]
pub struct Trace {
    /// The finished text.
    pub text: String,
    /// Parents before children, left to right. Elsewhere a node is known by its index here.
    pub nodes: Vec<TraceNode>,
    /// The top of the tree: the axiom's own text and terms.
    pub(super) axiom_pieces: Vec<TracePiece>,
    /// `None` only in the default trace, which records nothing.
    pub(super) initial_recency: Option<InitialRecency>,
}

impl Trace {
    /// The innermost node that wrote this byte of the text.
    pub fn node_at(&self, byte: usize) -> Option<usize> {
        let wrote_byte =
            |node: &TraceNode| node.span.as_ref().is_some_and(|span| span.contains(&byte));
        // Children come after their parents, so the last match is the innermost.
        self.nodes.iter().rposition(wrote_byte)
    }

    /// The bytes of the text that a node wrote, unless it only helped to build a name or an action.
    pub fn span(&self, node_index: usize) -> Option<Range<usize>> {
        self.nodes.get(node_index)?.span.clone()
    }

    /// Every rule's chance as it stood when a node chose, and the repeat factor that applied.
    /// `None` if the node made no choice.
    pub fn odds_at(&self, node_index: usize, grammar: &Grammar) -> Option<(Vec<RuleOdds>, f64)> {
        let node = &self.nodes[node_index];
        let initial = self.initial_recency.as_ref()?;
        let (symbol_index, _rule) = node.symbol.zip(node.chosen_rule)?;
        let (_key, symbol) = grammar.symbols.get_index(symbol_index)?;
        let repeat_factor = initial.settings.repeat_factor_of(symbol);

        let mut history = initial.history.clone();
        let symbol_history = history.of_symbol(symbol);
        // With recency off the expander records no uses, so there are none to replay.
        if repeat_factor != NO_RECENCY {
            for rule in self.earlier_choices_of_same_symbol(node) {
                symbol_history.record_use(rule);
            }
        }
        Some((symbol_history.odds(symbol, repeat_factor), repeat_factor))
    }

    /// The rules that were chosen from a node's symbol before its own step, in order.
    fn earlier_choices_of_same_symbol(&self, node: &TraceNode) -> Vec<usize> {
        let mut earlier: Vec<&TraceNode> = self
            .nodes
            .iter()
            .filter(|other| other.symbol == node.symbol && other.step < node.step)
            .collect();
        earlier.sort_by_key(|other| other.step);
        earlier
            .iter()
            .filter_map(|other| other.chosen_rule)
            .collect()
    }

    /// The sentence as it stands after some steps, with terms not yet reached still in braces.
    pub fn text_after_steps(&self, steps_taken: usize) -> String {
        if steps_taken >= self.nodes.len() {
            return self.text.clone();
        }
        let mut sentence = String::new();
        self.write_pieces(&self.axiom_pieces, steps_taken, &mut sentence);
        sentence
    }

    fn write_pieces(&self, pieces: &[TracePiece], steps_taken: usize, sentence: &mut String) {
        for piece in pieces {
            match piece {
                TracePiece::Text(text) => sentence.push_str(text),
                TracePiece::Node(index) => {
                    self.write_node(&self.nodes[*index], steps_taken, sentence);
                }
            }
        }
    }

    fn write_node(&self, node: &TraceNode, steps_taken: usize, sentence: &mut String) {
        let is_finished = node.end_step <= steps_taken;
        let is_resolved = node.step < steps_taken;
        let has_built_name = node.is_in_braces() && !node.name_pieces.is_empty();
        if is_finished {
            sentence.push_str(&node.text);
        } else if is_resolved {
            let rule_pieces = node.rule_pieces.as_deref().unwrap_or_default();
            self.write_pieces(rule_pieces, steps_taken, sentence);
        } else if has_built_name {
            // Some of the terms inside the name may have had their turn.
            sentence.push('{');
            sentence.push_str(node.marker);
            self.write_pieces(&node.name_pieces, steps_taken, sentence);
            sentence.push('}');
        } else {
            sentence.push_str(&node.source);
        }
    }

    /// One line for each step, in order, such as `  2. {*FORENAME} stored: "Leo"`.
    pub fn step_lines(&self) -> Vec<String> {
        let mut nodes: Vec<&TraceNode> = self.nodes.iter().collect();
        nodes.sort_by_key(|node| node.step);
        nodes.into_iter().map(step_line).collect()
    }

    /// The indices of all the nodes below one.
    pub(super) fn descendants(&self, node_index: usize) -> impl Iterator<Item = usize> {
        let depth = self.nodes[node_index].depth;
        let later_nodes = node_index + 1..self.nodes.len();
        later_nodes.take_while(move |&later| self.nodes[later].depth > depth)
    }
}

fn step_line(node: &TraceNode) -> String {
    format!(
        "{number:>3}. {indent}{label} {outcome}: {rule_text:?}",
        number = node.step + 1,
        indent = "  ".repeat(node.depth),
        label = node.label,
        outcome = node.outcome.name(),
        rule_text = node.rule_text,
    )
}
