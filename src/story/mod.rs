//! Storylets as data: their conditions and effects, the choice of the next one, and checks.
//!
//! A storylet is a short scene with conditions on when it may happen, and one to three choices.
//! Nothing here knows any particular storylet, or anything of the land. A game supplies its places
//! as a [`PlaceCatalogue`], answers conditions through [`Facts`], and carries out effects through
//! [`World`]. docs/storylets.md describes the format.
//!
//! `reading` gathers each `storylet` and `quality` of some corpora into the `library`'s [`Story`].
//! Each `condition` and the `effects` are parsed with `notation`, and name `places` and `grounds`.
//! In play, `selection` weighs the storylets. Beforehand, `check` goes through the story's
//! `passages`, helped by `contradiction`. The `stonework` is what markers say, each `clue` is
//! evidence of what a rune means, and `stone_check` finds the faults of both.

mod check;
mod clue;
mod condition;
mod contradiction;
mod effects;
mod grounds;
mod library;
mod notation;
mod passages;
mod phrase;
mod place_check;
mod places;
mod position;
mod quality;
pub mod quality_names;
mod reading;
mod selection;
mod stone_check;
mod stonework;
mod storylet;
mod totals;

pub use check::check;
pub use clue::{Clue, ClueKind, ClueSource};
pub use condition::{Condition, Facts};
pub use effects::{Effect, World};
pub use grounds::GroundNames;
pub use library::Story;
pub use notation::QualityRef;
pub use passages::grammar_entry_points;
pub use place_check::convert_with_places;
pub use places::{PlaceCatalogue, StoryPlace};
pub use reading::read_corpora;
pub use selection::{
    Actor, Eligibility, Urgency, castings, draw_outcome, eligibilities, most_specific,
};
pub use stone_check::MAX_STONE_WORDS;
pub use stonework::{Stonework, Testimony, Tidings, WAY_WORDS, Waymark, cipher_words};
pub use storylet::{Choice, Ending, Fate, MAX_CAST, MAX_CHOICES, Role, Storylet};
pub use totals::EffectTotals;

#[cfg(test)]
mod tests;
