//! Derivation: rewrites all the modules of a string at once, step after step.
//!
//! A step reads the old string from left to right and writes a new one. Each module is replaced by
//! the successor of a rule that fits it, or is copied if none does. Rules see only the old string,
//! which is what makes the rewriting simultaneous. With `F -> F+G` and `G -> F-G`:
//!
//! ```text
//! step 0    F
//! step 1    F+G
//! step 2    F+G+F-G
//! step 3    F+G+F-G+F+G-F-G
//! ```
//!
//! # Two ways to take a step
//!
//! `rewriter` is the general way. For each module it has `choice` pick a rule, by context (see
//! `context`), condition and weight, and then works out the parameters of that rule's successor.
//!
//! `copier` is the fast path, for systems such as the one above, in which a letter always becomes
//! the same letters. It gives the same string and counts the same work. Where a step would pass a
//! limit it declines, and the general way runs into that limit and explains it.
//!
//! # Guarantees
//!
//! - The same system, seed and number of steps give the same string.
//! - Each step has its own stream of dice, so deriving one step more never changes the earlier
//!   steps, and stopping part of the way through a step never changes the part that is done.
//! - `rand` and `normal` have streams apart from the one that chooses rules, so adding one to a
//!   successor changes no choice.
//! - Every parameter is a finite number.
//! - Size and work are checked as the string is written, so a system that grows too fast gives an
//!   error, which names the last step that fits, before it exhausts memory.

mod choice;
mod context;
mod copier;
mod record;
mod request;
mod rewriter;
mod steps;

pub use record::Derivation;
pub use request::DerivationRequest;
pub use steps::{derive, derive_within};
