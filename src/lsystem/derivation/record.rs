//! What a derivation gives: its last string, and a record of how that was reached.

use crate::lsystem::system::ModuleString;
use std::ops::Range;

/// The origin of a module that no rule made, since it has been there from the axiom on.
pub const FROM_AXIOM: u16 = u16::MAX;

/// One use of a rule.
#[derive(Clone, Debug, PartialEq)]
pub struct RuleApplication {
    /// The rule's index in its system.
    pub rule: usize,
    /// The module that was rewritten, as text with its parameters.
    pub predecessor: String,
    /// Where the modules that took its place are in the new string.
    pub successor_range: Range<usize>,
}

/// A string after some number of steps.
#[derive(Clone, Debug, Default)]
pub struct Derivation {
    /// The string after the last step.
    pub string: ModuleString,
    /// The number of modules at each step, from the axiom on.
    pub module_counts: Vec<usize>,
    /// How many times the last step applied a rule.
    pub application_count: usize,
    /// The application at which the last step stopped, if it reached the limit in the request.
    pub stopped_at: Option<RuleApplication>,
    /// For each module, the index of the rule that made it, or [`FROM_AXIOM`]. Empty unless the
    /// derivation is traced.
    pub(super) origins: Vec<u16>,
}

impl Derivation {
    /// The index of the rule that made a module. There is none if the module is from the axiom, or
    /// if the derivation was not traced.
    pub fn rule_that_made(&self, module_index: usize) -> Option<usize> {
        match self.origins.get(module_index) {
            None | Some(&FROM_AXIOM) => None,
            Some(&rule_index) => Some(usize::from(rule_index)),
        }
    }
}
