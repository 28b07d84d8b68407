//! The limits on a derivation, which parsing and drawing respect too.
//!
//! Most systems grow exponentially, so a few steps too many would exhaust memory. These limits turn
//! that into a message. docs/lsystems.md states them.

/// The most steps in a derivation.
pub const MAX_STEPS: u32 = 1000;

/// The most modules in a string, and the most segments in a drawing.
pub const MAX_MODULES: usize = 12 * MILLION;

/// The most parameters in a string, all modules together. At eight bytes each, this is 384 MB.
pub const MAX_STRING_PARAMETERS: usize = 4 * MAX_MODULES;

/// The most work over all the steps of a derivation, where copying one module counts as 1.
///
/// It stops what the limits on size miss: slow growth over many steps, and costly arithmetic.
pub const MAX_WORK: usize = 250 * MILLION;

/// The bounds on one derivation.
#[derive(Clone, Copy, Debug)]
pub struct DerivationLimits {
    /// The most modules in a string.
    pub modules: usize,
    /// The most parameters in a string, all modules together.
    pub parameters: usize,
    /// The most work over all the steps.
    pub work: usize,
}

impl DerivationLimits {
    /// The limits of any derivation. One that must give up sooner has lower ones.
    pub const GREATEST: Self = Self {
        modules: MAX_MODULES,
        parameters: MAX_STRING_PARAMETERS,
        work: MAX_WORK,
    };
}

/// A limit as messages state it, such as "12 million" or "30,000".
pub fn limit_text(limit: usize) -> String {
    const THOUSAND: usize = 1000;
    if limit.is_multiple_of(MILLION) {
        format!("{} million", limit / MILLION)
    } else if limit < MILLION && limit.is_multiple_of(THOUSAND) {
        format!("{},000", limit / THOUSAND)
    } else {
        limit.to_string()
    }
}

/// The unit in which messages state the large limits.
pub const MILLION: usize = 1_000_000;
