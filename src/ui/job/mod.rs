//! Work that is too slow for the UI thread.
//!
//! A [`Task`] is one piece of work on a thread of its own. A [`Job`] starts tasks as needed to keep
//! one value up to date, and is what panels mostly use.

mod latest_value;
mod task;

pub use latest_value::{Job, float_over};
pub use task::{Task, is_busy};

#[cfg(test)]
mod panic_tests;
