//! Edits that change a name, or take away what has one.
//!
//! One part of a preset names things in another, and a file in which such a name leads nowhere is
//! refused. Each edit here follows the name through, so the preset stays one that loads.

mod grounds;
mod names;
mod regions;
mod systems;

#[cfg(test)]
mod tests;
