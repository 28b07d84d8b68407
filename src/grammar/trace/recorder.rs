//! Builds a trace as the expander reports its steps.

use super::fixed_choices::FixedChoices;
use super::node::{TermOutcome, TraceNode, TracePiece};
use super::tree::{InitialRecency, Trace};
use crate::dice::mix;
use crate::grammar::recency::{Recency, RecencyHistory};
use crate::grammar::symbol::Symbol;
use crate::grammar::template::Term;

/// A node takes far more memory than its text, so a trace holds fewer terms than an expansion may.
const MAX_NODES: usize = 100_000;
/// Each node keeps a copy of its text, so a deep tree holds the output many times over.
const MAX_RECORDED_BYTES: usize = 64 * 1024 * 1024;
/// What a partly expanded sentence shows for an action that has not yet run.
const ACTION_SOURCE: &str = "[…]";
/// In an address, this stands for the axiom as a parent.
const AXIOM_ADDRESS: u64 = 0;
/// In an address, this stands for the choice of a parent that has made none.
const NO_CHOICE: u64 = u64::MAX;

/// A trace in the making. Each term or action is opened, resolved and closed, in that order.
pub struct TraceRecorder {
    trace: Trace,
    fixed_choices: FixedChoices,
    /// The index of the innermost node that is open. `None` at the level of the axiom.
    current: Option<usize>,
    steps_taken: usize,
    /// Roughly how much text the nodes hold.
    recorded_bytes: usize,
}

impl TraceRecorder {
    /// A recorder for an expansion that starts from this history.
    pub fn new(fixed_choices: FixedChoices, history: RecencyHistory, settings: Recency) -> Self {
        Self {
            trace: Trace {
                initial_recency: Some(InitialRecency { history, settings }),
                ..Trace::default()
            },
            fixed_choices,
            current: None,
            steps_taken: 0,
            recorded_bytes: 0,
        }
    }

    /// Whether the trace has passed its limits, so that the expansion must stop.
    pub fn is_full(&self) -> bool {
        self.trace.nodes.len() > MAX_NODES || self.recorded_bytes > MAX_RECORDED_BYTES
    }

    /// Adds plain text to the name, rule or axiom that is being expanded.
    pub fn add_text(&mut self, text: &str) {
        let piece = TracePiece::Text(text.to_owned());
        self.current_pieces().push(piece);
    }

    /// Starts a node for a term, and makes it the current one.
    pub fn open_term(&mut self, term: &Term) {
        self.open(&term.source, term.marker.spelling());
    }

    /// Starts a node for a Tracery action, and makes it the current one.
    pub fn open_action(&mut self) {
        self.open(ACTION_SOURCE, "");
    }

    fn open(&mut self, source: &str, marker: &'static str) {
        let index = self.trace.nodes.len();
        let siblings = self.current_pieces();
        let position = siblings.len();
        siblings.push(TracePiece::Node(index));

        let parent = self.current.map(|parent| &self.trace.nodes[parent]);
        // Until a parent is resolved, its children are building its name and not writing output.
        let writes_output =
            parent.is_none_or(|parent| parent.rule_pieces.is_some() && parent.span.is_some());
        let node = TraceNode {
            source: source.to_owned(),
            marker,
            parent: self.current,
            depth: parent.map_or(0, |parent| parent.depth + 1),
            address: address_within(parent, position),
            // The bounds are filled in when the node closes.
            span: writes_output.then_some(0..0),
            ..TraceNode::default()
        };
        self.trace.nodes.push(node);
        self.current = Some(index);
    }

    /// The index of the rule that the current node must choose from this symbol, if that is fixed.
    pub fn fixed_choice(&self, symbol_index: usize, symbol: &Symbol) -> Option<usize> {
        let node = &self.trace.nodes[self.current?];
        let address = address_with_symbol(node.address, Some(symbol_index));
        self.fixed_choices
            .rule_at(address, &symbol.definition.rules)
    }

    /// Records what the current node turned out to stand for. This is its step.
    pub fn resolve(
        &mut self,
        key: &str,
        outcome: TermOutcome,
        rule_text: &str,
        symbol: Option<usize>,
    ) {
        let Some(index) = self.current else {
            return;
        };
        let node = &mut self.trace.nodes[index];
        node.label = if node.is_in_braces() {
            format!("{{{}{key}}}", node.marker)
        } else {
            key.to_owned()
        };
        node.outcome = outcome;
        node.rule_text = rule_text.to_owned();
        node.symbol = symbol;
        node.address = address_with_symbol(node.address, symbol);
        node.step = self.steps_taken;
        node.rule_pieces = Some(Vec::new());
        self.steps_taken += 1;
        self.recorded_bytes += rule_text.len() + node.source.len();
    }

    /// Records that the current node was resolved by choosing the rule with this index.
    pub fn set_chosen_rule(&mut self, rule: usize) {
        if let Some(index) = self.current {
            self.trace.nodes[index].chosen_rule = Some(rule);
        }
    }

    /// A modifier has put this many bytes in front of what the current node's descendants wrote.
    pub fn shift_descendants(&mut self, bytes: usize) {
        // While a node is open, every later node is below it.
        let first_descendant = self.current.map_or(0, |index| index + 1);
        for node in &mut self.trace.nodes[first_descendant..] {
            if let Some(span) = &mut node.span {
                span.start += bytes;
                span.end += bytes;
            }
        }
    }

    /// Ends the current node, which wrote `text` at the byte offset `start`.
    pub fn close(&mut self, start: usize, text: &str) {
        let Some(index) = self.current else {
            return;
        };
        let node = &mut self.trace.nodes[index];
        node.text = text.to_owned();
        node.end_step = self.steps_taken;
        if let Some(span) = &mut node.span {
            *span = start..start + text.len();
        }
        self.recorded_bytes += text.len();
        self.current = node.parent;
    }

    /// The trace of an expansion that came to this text.
    pub fn finish(self, text: String) -> Trace {
        Trace { text, ..self.trace }
    }

    /// The pieces of whichever name, rule or axiom is being expanded.
    fn current_pieces(&mut self) -> &mut Vec<TracePiece> {
        let Some(index) = self.current else {
            return &mut self.trace.axiom_pieces;
        };
        let node = &mut self.trace.nodes[index];
        node.rule_pieces.as_mut().unwrap_or(&mut node.name_pieces)
    }
}

/// The address of a node that has just opened, at a position among its parent's pieces.
fn address_within(parent: Option<&TraceNode>, position: usize) -> u64 {
    let surroundings = match parent {
        Some(parent) => {
            let choice = parent.chosen_rule.map_or(NO_CHOICE, |rule| rule as u64);
            mix(parent.address, choice)
        }
        None => AXIOM_ADDRESS,
    };
    mix(surroundings, position as u64)
}

/// The address of a node once its symbol is known. A built name can come to another symbol in
/// another run, and a rule that was pinned for one symbol must not be forced on the other.
fn address_with_symbol(address: u64, symbol: Option<usize>) -> u64 {
    mix(address, symbol.unwrap_or(0) as u64)
}
