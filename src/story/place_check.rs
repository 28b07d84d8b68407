//! Refuses unknown places while JSON is being read.
//!
//! `at wel` is a fault of form, like a misspelt field: it is reported at its own line, only if it
//! is the first fault of its storylet, and the storylet is left out. So it must be found as the
//! condition is deserialised. A derived `Deserialize` takes no arguments, so the game's places
//! wait in a thread-local variable for the length of one [`convert_with_places`].
//!
//! The variable decides only whether a condition is refused, and never what it means.

use super::notation::NotationError;
use super::places::PlaceCatalogue;
use crate::files::{Json, JsonPath, Problem, ProblemKind, excerpt};
use serde::de::DeserializeOwned;
use serde_json::Value;
use std::cell::{Cell, RefCell};

thread_local! {
    /// The places of the conversion that is under way on this thread, if one is.
    static KNOWN_PLACES: RefCell<Option<PlaceCatalogue>> = const { RefCell::new(None) };
    /// Whether that conversion has refused a place. Serde keeps nothing of an error but its text.
    static HAS_REFUSED: Cell<bool> = const { Cell::new(false) };
}

/// Converts `value` as [`Json::deserialize_at`] does, and refuses any condition in it that names a
/// place outside `places`.
pub fn convert_with_places<T: DeserializeOwned>(
    json: &Json,
    value: &Value,
    path: &JsonPath,
    places: &PlaceCatalogue,
) -> Result<T, Problem> {
    KNOWN_PLACES.set(Some(places.clone()));
    HAS_REFUSED.set(false);
    let converted = json.deserialize_at(value, path);
    KNOWN_PLACES.set(None);
    match converted {
        Err(problem) if HAS_REFUSED.get() => Err(problem.of_kind(ProblemKind::UnknownName)),
        converted => converted,
    }
}

/// Fails if a conversion is under way whose places do not include `name`.
pub fn require_known_place(name: &str) -> Result<(), NotationError> {
    KNOWN_PLACES.with_borrow(|places| match places {
        Some(places) if !places.knows(name) => {
            HAS_REFUSED.set(true);
            Err(NotationError::UnknownPlace {
                name: excerpt(name),
                suggestion: places.suggestion_for(name),
            })
        }
        _ => Ok(()),
    })
}
