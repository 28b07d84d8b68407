//! Turns a panic into a problem, so that the program can say what happened and carry on.

use super::problem::{Problem, ProblemKind};
use std::panic::{AssertUnwindSafe, catch_unwind};

/// Runs `work`. If it panics, the caller must not rely on anything that it was changing.
pub fn catch_panic<T>(work: impl FnOnce() -> T) -> Result<T, Problem> {
    catch_unwind(AssertUnwindSafe(work)).map_err(|payload| {
        let formatted = payload.downcast_ref::<String>().map(String::as_str);
        let literal = payload.downcast_ref::<&str>().copied();
        let message = formatted.or(literal).unwrap_or("no reason was given");
        let cause = format!("the program failed unexpectedly: {message}");
        Problem::new(cause).of_kind(ProblemKind::Internal)
    })
}
