//! Storylets as data: their conditions and effects, the choice of the next one, and checks.
//!
//! Nothing here knows any particular storylet. docs/storylets.md describes the format.

mod check;
mod condition;
mod effect;
mod model;
mod quality;
mod selection;

pub use check::{check, entrances};
pub use condition::{Condition, Facts, Subject};
pub use effect::{Change, Effect};
pub use model::{Choice, Ending, Role, Story, Storylet};
pub use selection::{Prospect, Turn, most_specific, prospects};
