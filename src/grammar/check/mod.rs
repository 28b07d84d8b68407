//! Finds the faults of a grammar without running it.
//!
//! # The problem
//!
//! A fault in a rare rule may not show in a thousand expansions. Three kinds can be found by
//! reading the rules: a name that no symbol has, a recursion that cannot end, and a symbol that is
//! never used.
//!
//! # The method
//!
//! 1. List every key that each term can name (`spellings`). A plain term has one. A nested one has
//!    a key for each text that its inner terms can come to.
//! 2. Look the keys up (`links`). One that has no symbol, and that nothing supplies while the text
//!    is expanded, is **undefined**. The others link the rule to symbols: *certainly* if the term
//!    can mean nothing else, and otherwise *possibly*.
//! 3. Walk the links (`graph`). A symbol can end if one of its rules has certain links only to
//!    symbols that can end. Those never shown to end are **endless**. Those to which no chain of
//!    links leads from an [`EntryPoint`] are **unreachable**.
//!
//! ```text
//! START:   "{{GENDER} TITLE} {LOOP}"    can build M TITLE, which is undefined; endless, by LOOP
//! GENDER:  "f", "m"
//! F TITLE: "Dame"
//! LOOP:    "a {LOOP}"                   endless: its only rule needs itself
//! ORPHAN:  "x"                          unreachable from the axiom {START}
//! ```
//!
//! # The guarantee
//!
//! The work is bounded, and doubt leads to silence. A name with too many spellings is not checked,
//! and if such a name can be reached then no symbol is called unreachable. Only certain links can
//! make a symbol endless, so a grammar that passes may still run away when it is expanded.
//!
//! Inner terms are spelled independently of each other. So a reported name may be one that memory
//! would never let arise, such as `F M` for `{{*GENDER} {*GENDER}}`.

mod entry_point;
mod graph;
mod links;
mod problem_list;
mod run;
mod spellings;
mod supplied;

pub use entry_point::EntryPoint;
pub use run::check;
