//! The limits that stop a runaway expansion, and the problem that reports one.
//!
//! A grammar can run away by recursing for ever, by doubling its text at each level, or by doubling
//! its terms while writing nothing. So depth, text and *work* each have a limit. Work is counted
//! and not timed, so that an expansion stops at the same point on every machine.

use super::merged::Grammar;
use crate::files::{Location, Problem, ProblemKind, excerpt};

/// The expander recurses, so this guards the stack.
pub const MAX_DEPTH: usize = 400;
/// The most work that one expansion may do. Expanding one plain term is the unit. The message of
/// [`ExpansionLimit::Work`] spells this number out.
pub const MAX_WORK: usize = 1_000_000;
const MAX_TEXT_MIB: usize = 16;
/// The longest text that one expansion may write.
pub const MAX_TEXT_BYTES: usize = MAX_TEXT_MIB * 1024 * 1024;

/// The work that each step of an expansion counts as, where a plain term is 1. These are rough:
/// they need only ensure that no kind of step can take long for free. Raising one stops some
/// expansions that now finish.
pub mod cost {
    /// A term or an action, apart from what it goes on to expand.
    pub const TERM: usize = 1;
    /// Turning a built name into a key, and looking that up.
    pub const BUILT_NAME: usize = 3;

    /// Copying text to the output.
    #[inline]
    pub fn writing(bytes: usize) -> usize {
        const BYTES_PER_TERM: usize = 32;
        bytes / BYTES_PER_TERM
    }

    /// Applying a modifier, which reads and rebuilds the text.
    #[inline]
    pub fn modifying(bytes: usize) -> usize {
        const FIXED: usize = 1;
        const BYTES_PER_TERM: usize = 8;
        FIXED + bytes / BYTES_PER_TERM
    }

    /// Recalling a stored rule, which has to be parsed again.
    #[inline]
    pub fn recalling(bytes: usize) -> usize {
        const FIXED: usize = 2;
        const BYTES_PER_TERM: usize = 4;
        FIXED + bytes / BYTES_PER_TERM
    }
}

/// A long chain of symbols is shown as this many outermost, an ellipsis, and this many innermost.
const OUTERMOST_SHOWN: usize = 8;
const INNERMOST_SHOWN: usize = 3;

/// A limit on one expansion. It displays as the words that follow "the limit of".
#[derive(Clone, Copy, Debug, thiserror::Error)]
pub enum ExpansionLimit {
    #[error("{MAX_DEPTH} levels of recursion")]
    Depth,
    #[error("{MAX_TEXT_MIB} MiB of text")]
    TextLength,
    #[error("a million terms")]
    Work,
    #[error("what a trace can hold")]
    TraceSize,
}

/// A limit was passed. On its way out of the recursion, this gathers the terms that were open.
pub struct LimitPassed {
    limit: ExpansionLimit,
    /// Their keys, innermost first.
    chain: Vec<String>,
}

impl LimitPassed {
    /// The error as it starts, at the point where the limit is passed.
    pub fn new(limit: ExpansionLimit) -> Self {
        Self {
            limit,
            chain: Vec::new(),
        }
    }

    /// Adds the next term outwards.
    #[cold]
    pub fn within(mut self, key: &str) -> Self {
        self.chain.push(excerpt(key));
        self
    }

    /// A problem that names the limit and the chain, placed at the innermost symbol.
    pub fn into_problem(self, grammar: &Grammar) -> Problem {
        let Self { limit, mut chain } = self;
        let innermost = chain.first().and_then(|key| grammar.find_symbol(key));
        let place = match innermost {
            Some(symbol_index) => grammar.place(symbol_index, None),
            None => Location::default(),
        };

        chain.reverse();
        // An ellipsis in place of a single symbol would save nothing.
        if chain.len() > OUTERMOST_SHOWN + 1 + INNERMOST_SHOWN {
            let middle = OUTERMOST_SHOWN..chain.len() - INNERMOST_SHOWN;
            chain.splice(middle, ["…".to_owned()]);
        }
        let chain = chain.join(" → ");
        let cause = format!("the expansion passed the limit of {limit}, in {chain}");
        place.error(cause).of_kind(ProblemKind::TooLarge)
    }
}
