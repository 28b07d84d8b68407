//! What a caller asks of a derivation.

/// How far to derive, with which dice, and what to record on the way.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DerivationRequest {
    /// How many steps to take from the axiom.
    pub steps: u32,
    /// Decides the random choices between rules, and what `rand` and `normal` give.
    pub seed: u64,
    /// Stop the last step after this many rule applications, and leave the rest of the string as
    /// it was.
    pub application_limit: Option<usize>,
    /// Record which rule made each module.
    pub is_traced: bool,
}

impl DerivationRequest {
    /// Whole steps, with no trace.
    pub fn new(steps: u32, seed: u64) -> Self {
        Self {
            steps,
            seed,
            application_limit: None,
            is_traced: false,
        }
    }

    /// The most rules that `step` may apply, if it is to stop early. Steps count from 1.
    pub(super) fn application_limit_at(&self, step: u32) -> Option<usize> {
        if step == self.steps {
            self.application_limit
        } else {
            None
        }
    }
}
