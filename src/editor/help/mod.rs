//! The Help window: the manual, which is the project's own docs, and the list of keys.
//!
//! It is no dialog, so the tutorial can be followed with it open.

mod keys;
mod markdown;
mod page_view;
mod window;

pub use window::Help;
