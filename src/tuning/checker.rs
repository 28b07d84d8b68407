//! Checks JSON against declared parameters before it is converted.

use super::{Parameter, Spec};
use crate::files::{Json, JsonPath, Problem, Problems, excerpt, suggest};
use serde::de::DeserializeOwned;
use serde_json::Value;

/// The most items in a list of settings, such as the shapes of a composed landmark.
pub const MAX_LIST_ITEMS: usize = 256;
const MAX_PROBLEMS: usize = 100;

/// Collects the problems of one file.
pub struct Checker<'a> {
    pub json: &'a Json,
    pub problems: Vec<Problem>,
}

impl<'a> Checker<'a> {
    /// Every problem that `json` has as a `T`.
    pub fn problems<T: Parameter>(json: &'a Json) -> Vec<Problem> {
        let mut checker = Self {
            json,
            problems: json.duplicates.clone(),
        };
        T::check(
            &json.value,
            &Spec::new("", ""),
            &JsonPath::default(),
            &mut checker,
        );
        checker.problems
    }

    /// Checks and converts a whole file, returning its warnings too.
    pub fn read<T: Parameter + DeserializeOwned>(
        json: &'a Json,
    ) -> Result<(T, Vec<Problem>), Problem> {
        let problems = Self::problems::<T>(json);
        problems.refuse_errors()?;
        Ok((json.convert(&json.value, &JsonPath::default())?, problems))
    }

    pub fn error(&mut self, path: &JsonPath, cause: String) {
        if self.problems.len() < MAX_PROBLEMS || self.problems.refuse_errors().is_ok() {
            self.problems.push(self.json.place(path).error(cause));
        }
    }

    pub fn number(&mut self, value: &Value, spec: &Spec, path: &JsonPath, is_whole: bool) {
        let fits = value.as_f64().is_some_and(|number| {
            // Single-precision fields come back from a file a rounding away from their limit.
            let in_range = (spec.min as f32..=spec.max as f32).contains(&(number as f32));
            in_range && (!is_whole || value.is_u64())
        });
        if !fits {
            let kind = if is_whole {
                "a whole number"
            } else {
                "a finite number"
            };
            let range = match spec.max {
                f64::MAX => String::new(),
                max if max >= u64::MAX as f64 => format!(" from {} to {}", spec.min, u64::MAX),
                max => format!(" from {} to {max}", spec.min),
            };
            self.error(
                path,
                format!("must be {kind}{range}, not {}", excerpt(&value.to_string())),
            );
        }
    }

    pub fn list<'v>(&mut self, value: &'v Value, path: &JsonPath) -> &'v [Value] {
        let items = value.as_array().map_or(&[][..], Vec::as_slice);
        if items.len() > MAX_LIST_ITEMS {
            self.error(
                path,
                format!(
                    "has {} items, and the limit is {MAX_LIST_ITEMS}",
                    items.len()
                ),
            );
            return &[];
        }
        items
    }

    /// Requires an object, and warns of each key that is not one of `names`.
    pub fn fields(&mut self, value: &Value, path: &JsonPath, names: &[&str]) {
        let Some(map) = value.as_object() else {
            return self.error(
                path,
                format!("must be an object with the fields {}", names.join(", ")),
            );
        };
        for key in map.keys().filter(|key| !names.contains(&key.as_str())) {
            if self.problems.len() < MAX_PROBLEMS {
                let cause = format!("unknown field{}", suggest(key, names));
                self.problems
                    .push(self.json.place(&path.key(key)).warning(cause));
            }
        }
    }
}
