//! How the source, the string and the drawing tell one another what the pointer is on.

/// The thing under the pointer, in any of the three views.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Hovered {
    /// The module at this position in the derived string, or a segment that it drew.
    Module(usize),
    /// The rule at this position in the system's list of rules.
    Rule(usize),
}
