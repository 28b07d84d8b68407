//! What a caller asks of a derivation.

/// How far to derive, with which dice, and what to record on the way.
#[derive(Clone, Copy, Debug, PartialEq)]
// RENAME DerivationRequest
pub struct Request {
    /// How many steps to take from the axiom.
    pub steps: u32,
    /// Decides the draws between rules.
    pub seed: u64,
    /// Stop the last step after this many rule applications, and leave the rest of the string as
    /// it was.
    // RENAME application_limit
    pub applications: Option<usize>,
    /// Record which rule made each module.
    pub is_traced: bool,
}

impl Request {
    /// Whole steps, with no trace.
    pub fn new(steps: u32, seed: u64) -> Self {
        Self {
            steps,
            seed,
            applications: None,
            is_traced: false,
        }
    }

    /// The most rules that `step` may apply, if it is to stop early. Steps count from 1.
    pub(super) fn application_limit_at(&self, step: u32) -> Option<usize> {
        if step == self.steps {
            self.applications
        } else {
            None
        }
    }
}
