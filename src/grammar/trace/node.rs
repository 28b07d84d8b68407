//! What a trace records of one term or action.

use std::ops::Range;

/// How a term got its text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum TermOutcome {
    /// A rule was chosen afresh.
    Chosen,
    /// A rule was chosen, and kept in a character's memory.
    Stored,
    /// The rule came from a character's memory.
    Recalled,
    /// The text had been pushed by a Tracery action.
    Pushed,
    /// It has no text: it is a Tracery action, a tag with no name, or a symbol with no rules.
    Action,
    /// No symbol has its name.
    #[default]
    Undefined,
}

impl TermOutcome {
    /// The word for it in the debugger and in a printed trace.
    pub fn name(self) -> &'static str {
        match self {
            Self::Chosen => "chosen",
            Self::Stored => "stored",
            Self::Recalled => "recalled",
            Self::Pushed => "pushed",
            Self::Action => "action",
            Self::Undefined => "undefined",
        }
    }
}

/// One stretch of an axiom, a name or a rule, as it was expanded.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum TracePiece {
    Text(String),
    /// The index of a term's or an action's node.
    Node(usize),
}

/// One term or action.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct TraceNode {
    /// The term with its name complete and no modifiers, such as `{*MASCULINE FORENAME}`.
    pub label: String,
    /// How it got its text.
    pub outcome: TermOutcome,
    /// The index of the symbol that it names, if there is one.
    pub symbol: Option<usize>,
    /// The index of the rule that was chosen, if this was a choice.
    pub chosen_rule: Option<usize>,
    /// The rule that was chosen or recalled, the value that was pushed, or what an action did.
    pub rule_text: String,
    /// What it came to, after its modifiers.
    pub text: String,
    /// How many ancestors it has.
    pub depth: usize,
    /// Its turn to be resolved, from 0. Terms inside a name are resolved before the name's own.
    pub step: usize,
    /// The first step after its own and all of its descendants'.
    pub(super) end_step: usize,
    /// The index of the node in whose name or rule it stands. `None` in the axiom.
    pub(super) parent: Option<usize>,
    /// The term as it was written.
    pub(super) source: String,
    /// Its memory marker as written: `*`, `**`, `?` or nothing.
    pub(super) marker: &'static str,
    /// Its bytes in the output, unless it only helped to build a name or an action.
    pub(super) span: Option<Range<usize>>,
    /// A hash of its position, by which it is recognised in another run.
    pub(super) address: u64,
    /// What was expanded before it was resolved: a built name, a tag's own actions, or the inside
    /// of an action.
    pub(super) name_pieces: Vec<TracePiece>,
    /// What its rule was expanded as. Present once it is resolved.
    pub(super) rule_pieces: Option<Vec<TracePiece>>,
}

impl TraceNode {
    /// Whether it is a term in our own notation, and not one of Tracery's tags or actions.
    pub(super) fn is_in_braces(&self) -> bool {
        self.source.starts_with('{')
    }

    /// The label after its marker, which is the same for `{*NAME}` and `{?NAME}`.
    pub(super) fn unmarked_label(&self) -> &str {
        self.label.trim_start_matches(['{', '*', '?'])
    }
}
