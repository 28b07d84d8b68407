//! Traces: the record of one expansion, for the debugger to show, question and replay.
//!
//! # The problem
//!
//! An author who sees an odd sentence wants to know which rule wrote each word and what the odds
//! were, and to change one choice while the others stay. Running again with the same seed cannot do
//! the last: a different choice draws a different number of dice, and all that follows changes.
//!
//! # The method
//!
//! The ordinary expander tells a [`TraceRecorder`] of three moments in each term: it *opens*, it is
//! *resolved* to a rule, and it *closes* with its text written. Each term becomes one node of a
//! tree, whose children are the terms inside its name and then those inside its rule.
//!
//! The nodes have two orders. A [`Trace`] lists them as they were opened, so that a node's
//! descendants follow it directly. Their *steps* count them as they were resolved, in which a term
//! inside a name comes before the name's own. For `{*{*GENDER} FORENAME} {*SURNAME}`, in which `*`
//! keeps a choice in the first character's memory:
//!
//! | Index | Depth | Step | Label | Rule | The sentence after this step |
//! |---|---|---|---|---|---|
//! | 0 | 0 | 1 | `{*MASCULINE FORENAME}` | Leo | `Leo {*SURNAME}` |
//! | 1 | 1 | 0 | `{*GENDER}` | masculine | `{*masculine FORENAME} {*SURNAME}` |
//! | 2 | 0 | 2 | `{*SURNAME}` | Tolstoy | `Leo Tolstoy` |
//!
//! The odds at each node are not stored. The trace keeps the recency history from before the
//! expansion, and replays the earlier choices onto it when asked.
//!
//! To be found again in another run, each node has an *address*: a hash of its parent's address and
//! choice, its position within the parent, and its own symbol. A [`FixedChoices`] maps addresses to
//! rules, and the expander takes those without drawing dice. Changing a choice changes every
//! address within its rule, so those terms are chosen afresh, while terms elsewhere keep theirs.
//!
//! # The guarantee
//!
//! Recording draws no dice, so with no choices fixed a traced expansion gives the same text as a
//! plain one. A trace has a limited size, and an expansion that would pass it fails.

mod fixed_choices;
mod node;
mod recorder;
mod tree;

pub use fixed_choices::FixedChoices;
pub use node::TermOutcome;
pub use recorder::TraceRecorder;
pub use tree::Trace;
