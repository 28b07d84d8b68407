//! The record of an expansion, and the questions that the debugger asks of it.

use super::recency::{Candidate, History, Recency};
use super::symbols::{Grammar, Symbol};
use crate::dice::mix;
use rustc_hash::FxHashMap;
use std::ops::Range;

const MAX_NODES: usize = 100_000;
const MAX_BYTES: usize = 64 << 20;

/// How a term got its text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Outcome {
    Chosen,
    /// Chosen, and kept in a character's memory.
    Stored,
    Recalled,
    /// Taken from a Tracery action.
    Pushed,
    Action,
    #[default]
    Missing,
}

impl Outcome {
    pub fn name(self) -> &'static str {
        [
            "chosen",
            "stored",
            "recalled",
            "pushed",
            "action",
            "undefined",
        ][self as usize]
    }
}

#[derive(Clone, Debug, PartialEq)]
enum Piece {
    Text(String),
    Node(usize),
}

/// One term.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Node {
    /// The term with its name complete, such as `{*MASCULINE FORENAME}`.
    pub label: String,
    pub outcome: Outcome,
    pub symbol: Option<usize>,
    /// Which of the symbol's rules was chosen, if this was a choice.
    pub choice: Option<usize>,
    pub rule: String,
    pub text: String,
    pub depth: usize,
    /// Its turn: terms inside a name are settled before the name's own.
    pub step: usize,
    parent: Option<usize>,
    source: String,
    marker: &'static str,
    /// Its place in the output, unless it only helped to build a name or an action.
    span: Option<Range<usize>>,
    /// The first step after all of its descendants'.
    end_step: usize,
    /// Identifies its position, so that a script can find it in another run.
    path: u64,
    name_pieces: Vec<Piece>,
    /// Present once the name is settled.
    pieces: Option<Vec<Piece>>,
}

/// Choices fixed in advance.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Script {
    by_path: FxHashMap<u64, usize>,
    /// Rules taken wherever their symbol has them.
    favourites: Vec<String>,
}

impl Script {
    pub fn favouring(rules: &[&str]) -> Self {
        Self {
            favourites: rules.iter().map(|rule| (*rule).to_owned()).collect(),
            ..Self::default()
        }
    }

    pub fn is_empty(&self) -> bool {
        self.by_path.is_empty()
    }

    pub fn holds(&self, node: &Node) -> bool {
        self.by_path.contains_key(&node.path)
    }

    /// Fixes a node's choice, and those that lead to it: its ancestors', and those from which their names were built.
    pub fn pin(&mut self, trace: &Trace, node: usize, choice: usize) {
        let (mut waiting, mut done) = (vec![node], rustc_hash::FxHashSet::default());
        while let Some(index) = waiting.pop() {
            let own = &trace.nodes[index];
            if done.insert(index) {
                self.by_path.extend(own.choice.map(|rule| (own.path, rule)));
                let builds_name = |other: &usize| {
                    trace.nodes[*other].depth > own.depth && trace.nodes[*other].step < own.step
                };
                let key = |node: &Node| node.label.trim_start_matches(['{', '*', '?']).to_owned();
                let stored = || {
                    trace.nodes.iter().position(|other| {
                        other.outcome == Outcome::Stored
                            && other.rule == own.rule
                            && key(other) == key(own)
                    })
                };
                // A term inside a name comes before that name's choice, and does not depend on it.
                let chooser = std::iter::successors(own.parent, |above| trace.nodes[*above].parent)
                    .find(|above| trace.nodes[*above].step < own.step);
                waiting.extend(
                    (index + 1..trace.nodes.len())
                        .take_while(builds_name)
                        .chain(chooser),
                );
                waiting.extend((own.outcome == Outcome::Recalled).then(stored).flatten());
            }
        }
        self.by_path.insert(trace.nodes[node].path, choice);
    }

    /// Frees a node and all below it.
    pub fn release(&mut self, trace: &Trace, node: usize) {
        let below = trace.nodes[node + 1..]
            .iter()
            .take_while(|other| other.depth > trace.nodes[node].depth);
        for freed in below.chain([&trace.nodes[node]]) {
            self.by_path.remove(&freed.path);
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Trace {
    pub text: String,
    /// Parents before children, left to right.
    pub nodes: Vec<Node>,
    axiom: Vec<Piece>,
    /// How things stood before the expansion.
    start: Option<(History, Recency)>,
}

impl Trace {
    /// The innermost node that wrote this byte of the output.
    pub fn node_at(&self, byte: usize) -> Option<usize> {
        self.nodes
            .iter()
            .rposition(|node| node.span.as_ref().is_some_and(|span| span.contains(&byte)))
    }

    pub fn span(&self, node: usize) -> Option<Range<usize>> {
        self.nodes.get(node)?.span.clone()
    }

    /// A script that makes every choice of this trace again.
    pub fn script(&self) -> Script {
        Script {
            by_path: self
                .nodes
                .iter()
                .filter_map(|node| Some((node.path, node.choice?)))
                .collect(),
            ..Script::default()
        }
    }

    /// Every rule's chance as it stood when a node chose, and the p that applied.
    pub fn candidates(&self, node: usize, grammar: &Grammar) -> Option<(Vec<Candidate>, f64)> {
        let (node, (history, recency)) = (&self.nodes[node], self.start.as_ref()?);
        let symbol = grammar.symbols.get_index(node.choice.and(node.symbol)?)?.1;
        let (mut uses, p) = (history.clone().of(symbol).clone(), recency.of(symbol));
        let mut earlier: Vec<_> = self
            .nodes
            .iter()
            .filter(|other| other.symbol == node.symbol && other.step < node.step && p != 1.0)
            .collect();
        earlier.sort_by_key(|other| other.step);
        earlier
            .iter()
            .filter_map(|other| other.choice)
            .for_each(|rule| uses.record(rule));
        Some((uses.candidates(symbol, p), p))
    }

    /// The sentence as it stands after some steps, with terms not yet reached still in braces.
    pub fn after(&self, steps: usize) -> String {
        if steps >= self.nodes.len() {
            return self.text.clone();
        }
        let mut out = String::new();
        self.write(&self.axiom, steps, &mut out);
        out
    }

    fn write(&self, pieces: &[Piece], steps: usize, out: &mut String) {
        for piece in pieces {
            match piece {
                Piece::Text(text) => out.push_str(text),
                Piece::Node(index) => match &self.nodes[*index] {
                    node if node.end_step <= steps => out.push_str(&node.text),
                    node if node.step < steps => {
                        self.write(node.pieces.as_deref().unwrap_or_default(), steps, out)
                    }
                    node if node.name_pieces.is_empty() || !node.source.starts_with('{') => {
                        out.push_str(&node.source)
                    }
                    node => {
                        out.extend(["{", node.marker]);
                        self.write(&node.name_pieces, steps, out);
                        out.push('}');
                    }
                },
            }
        }
    }

    /// One line for each step, in order.
    pub fn lines(&self) -> Vec<String> {
        let mut nodes: Vec<_> = self.nodes.iter().collect();
        nodes.sort_by_key(|node| node.step);
        nodes
            .iter()
            .map(|node| {
                format!(
                    "{:>3}. {}{} {}: {:?}",
                    node.step + 1,
                    "  ".repeat(node.depth),
                    node.label,
                    node.outcome.name(),
                    node.rule
                )
            })
            .collect()
    }
}

/// Builds a trace as the expander reports its steps.
pub struct Recorder {
    trace: Trace,
    script: Script,
    open: Option<usize>,
    steps: usize,
    bytes: usize,
}

impl Recorder {
    pub fn new(script: Script, history: History, recency: Recency) -> Self {
        Self {
            trace: Trace {
                start: Some((history, recency)),
                ..Trace::default()
            },
            script,
            open: None,
            steps: 0,
            bytes: 0,
        }
    }

    pub fn is_full(&self) -> bool {
        self.trace.nodes.len() > MAX_NODES || self.bytes > MAX_BYTES
    }

    fn pieces(&mut self) -> &mut Vec<Piece> {
        match self.open.map(|index| &mut self.trace.nodes[index]) {
            Some(node) => node.pieces.as_mut().unwrap_or(&mut node.name_pieces),
            None => &mut self.trace.axiom,
        }
    }

    pub fn text(&mut self, text: &str) {
        self.pieces().push(Piece::Text(text.to_owned()));
    }

    pub fn open(&mut self, source: &str, marker: &'static str) {
        let (index, position) = (self.trace.nodes.len(), self.pieces().len());
        self.pieces().push(Piece::Node(index));
        let parent = self.open.map(|index| &self.trace.nodes[index]);
        let path = mix(
            parent.map_or(0, |parent| {
                mix(
                    parent.path,
                    parent.choice.map_or(u64::MAX, |rule| rule as u64),
                )
            }),
            position as u64,
        );
        let is_output =
            parent.is_none_or(|parent| parent.pieces.is_some() && parent.span.is_some());
        let depth = parent.map_or(0, |parent| parent.depth + 1);
        self.trace.nodes.push(Node {
            source: source.to_owned(),
            marker,
            parent: self.open,
            depth,
            path,
            span: is_output.then_some(0..0),
            ..Node::default()
        });
        self.open = Some(index);
    }

    pub fn fixed_choice(&self, index: usize, symbol: &Symbol) -> Option<usize> {
        let rules = &symbol.definition.rules;
        let pinned = self
            .script
            .by_path
            .get(&mix(self.trace.nodes[self.open?].path, index as u64))
            .copied();
        let favourite = || {
            self.script
                .favourites
                .iter()
                .find_map(|text| rules.iter().position(|rule| rule.text == *text))
        };
        pinned.filter(|rule| *rule < rules.len()).or_else(favourite)
    }

    pub fn resolve(
        &mut self,
        key: &str,
        outcome: Outcome,
        rule: &str,
        symbol: Option<usize>,
        choice: Option<usize>,
    ) {
        let Some(node) = self.open.map(|index| &mut self.trace.nodes[index]) else {
            return;
        };
        node.label = if node.source.starts_with('{') {
            format!("{{{}{key}}}", node.marker)
        } else {
            key.to_owned()
        };
        (node.outcome, node.rule, node.symbol, node.choice) =
            (outcome, rule.to_owned(), symbol, choice);
        (node.path, node.step, node.pieces) = (
            mix(node.path, symbol.unwrap_or(0) as u64),
            self.steps,
            Some(Vec::new()),
        );
        self.steps += 1;
        self.bytes += rule.len() + node.source.len();
    }

    /// A modifier has put text in front of what the open node's descendants wrote.
    pub fn shift_children(&mut self, bytes: usize) {
        let children = self
            .trace
            .nodes
            .iter_mut()
            .skip(self.open.map_or(0, |index| index + 1));
        children
            .filter_map(|node| node.span.as_mut())
            .for_each(|span| *span = span.start + bytes..span.end + bytes);
    }

    pub fn close(&mut self, out: &str, start: usize) {
        let Some(node) = self.open.map(|index| &mut self.trace.nodes[index]) else {
            return;
        };
        let start = out.floor_char_boundary(start);
        (node.text, node.end_step) = (out[start..].to_owned(), self.steps);
        node.span = node.span.take().map(|_| start..out.len());
        self.bytes += node.text.len();
        self.open = node.parent;
    }

    pub fn finish(self, text: String) -> Trace {
        Trace { text, ..self.trace }
    }
}
