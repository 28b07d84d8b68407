//! Choices fixed in advance of a traced expansion, with which the debugger pins and rerolls.
//!
//! To *pin* a node is to keep its choice while the others are drawn again. To *reroll* it is the
//! reverse. A node's *address* is the hash by which it is recognised in another run.

use super::node::{TermOutcome, TraceNode};
use super::tree::Trace;
use crate::grammar::definition::Rule;
use rustc_hash::{FxHashMap, FxHashSet};

/// Choices that a traced expansion makes without drawing dice. All others are drawn as usual.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct FixedChoices {
    /// From a node's address to the index of the rule that it must choose.
    pinned: FxHashMap<u64, usize>,
    /// The texts of rules to take wherever a symbol has them and nothing is pinned, best first.
    favoured_texts: Vec<String>,
}

impl FixedChoices {
    /// Takes the rules with these texts wherever a symbol has one.
    pub fn favouring(rule_texts: &[&str]) -> Self {
        Self {
            pinned: FxHashMap::default(),
            favoured_texts: rule_texts.iter().map(|&text| text.to_owned()).collect(),
        }
    }

    /// Whether nothing is pinned. Favoured rules do not count.
    pub fn has_no_pins(&self) -> bool {
        self.pinned.is_empty()
    }

    /// Whether this node's choice is pinned.
    pub fn is_pinned(&self, node: &TraceNode) -> bool {
        self.pinned.contains_key(&node.address)
    }

    /// Fixes a node's choice as `rule`. The choices that led to the node are fixed as they were
    /// made, since otherwise the next expansion might never come to it.
    pub fn pin(&mut self, trace: &Trace, node_index: usize, rule: usize) {
        let mut to_visit = vec![node_index];
        let mut visited = FxHashSet::default();
        while let Some(index) = to_visit.pop() {
            let is_first_visit = visited.insert(index);
            if is_first_visit {
                self.pin_as_chosen(&trace.nodes[index]);
                to_visit.extend(prerequisites(trace, index));
            }
        }
        self.pinned.insert(trace.nodes[node_index].address, rule);
    }

    /// Frees a node and all below it.
    pub fn unpin(&mut self, trace: &Trace, node_index: usize) {
        self.pinned.remove(&trace.nodes[node_index].address);
        for descendant in trace.descendants(node_index) {
            self.pinned.remove(&trace.nodes[descendant].address);
        }
    }

    fn pin_as_chosen(&mut self, node: &TraceNode) {
        if let Some(rule) = node.chosen_rule {
            self.pinned.insert(node.address, rule);
        }
    }

    /// The index of the one of `rules` that the node at this address must choose, if any.
    pub(super) fn rule_at(&self, address: u64, rules: &[Rule]) -> Option<usize> {
        // The symbol may have lost rules in an edit since the pin was made.
        if let Some(&pinned) = self.pinned.get(&address)
            && pinned < rules.len()
        {
            return Some(pinned);
        }
        self.favoured_texts
            .iter()
            .find_map(|text| rules.iter().position(|rule| rule.text == *text))
    }
}

impl Trace {
    /// Every choice of this trace, fixed so that another expansion makes them all again.
    pub fn fixed_choices(&self) -> FixedChoices {
        let mut choices = FixedChoices::default();
        for node in &self.nodes {
            choices.pin_as_chosen(node);
        }
        choices
    }
}

/// The nodes on which one directly depends: those that built its name, the one whose rule it stands
/// in, and for a recall the one that stored the rule.
fn prerequisites(trace: &Trace, node_index: usize) -> Vec<usize> {
    let node = &trace.nodes[node_index];
    // The descendants that were resolved before the node itself are those inside its name.
    let mut found: Vec<usize> = trace
        .descendants(node_index)
        .take_while(|&descendant| trace.nodes[descendant].step < node.step)
        .collect();
    if let Some(owner) = owner_of_enclosing_rule(trace, node) {
        found.push(owner);
    }
    if node.outcome == TermOutcome::Recalled
        && let Some(storer) = node_that_stored(trace, node)
    {
        found.push(storer);
    }
    found
}

/// The nearest ancestor that has this node in its rule. One that has it in its name is passed over:
/// that ancestor is resolved later, so the node does not depend on its choice.
fn owner_of_enclosing_rule(trace: &Trace, node: &TraceNode) -> Option<usize> {
    let mut ancestor = node.parent?;
    while trace.nodes[ancestor].step >= node.step {
        ancestor = trace.nodes[ancestor].parent?;
    }
    Some(ancestor)
}

/// The node that stored the rule which `recall` recalled, if that happened within this trace.
fn node_that_stored(trace: &Trace, recall: &TraceNode) -> Option<usize> {
    trace.nodes.iter().position(|other| {
        other.outcome == TermOutcome::Stored
            && other.rule_text == recall.rule_text
            && other.unmarked_label() == recall.unmarked_label()
    })
}
