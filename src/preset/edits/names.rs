//! The names of grounds and regions.

use crate::files::{Problem, ProblemKind};

/// `wanted`, or else the first of "wanted-2", "wanted-3" and so on that is not taken.
pub fn unused_name(wanted: &str, is_taken: impl Fn(&str) -> bool) -> String {
    let mut name = wanted.to_owned();
    let mut number = 1;
    while is_taken(&name) {
        number += 1;
        name = format!("{wanted}-{number}");
    }
    name
}

/// Refuses a name that is empty, or that another thing of this kind has.
pub fn check_new_name(kind: &str, name: &str, is_taken: bool) -> Result<(), Problem> {
    let cause = if name.trim().is_empty() {
        format!("a {kind} needs a name")
    } else if is_taken {
        format!("there is a {kind} \"{name}\" already")
    } else {
        return Ok(());
    };
    Err(Problem::new(cause).of_kind(ProblemKind::Invalid))
}
