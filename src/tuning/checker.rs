//! The checks that are made on JSON before it becomes parameters.
//!
//! serde alone would take a number outside its range, ignore a misspelt field, and stop at the
//! first fault. These checks collect many faults in one pass, each with its line and field.

use super::spec::ParameterSpec;
use crate::files::{Json, JsonPath, Problem, ProblemKind, excerpt, nearest_name_hint};
use serde_json::Value;

/// The most items in a list of settings, such as the shapes of a composed landmark.
pub const MAX_LIST_ITEMS: usize = 256;

/// Finding a problem's line costs a pass over the file, so only so many are reported.
const MAX_PROBLEMS: usize = 100;

/// Collects the problems of one file.
pub struct ParameterChecker<'a> {
    /// The file, which knows where each value stands.
    pub json: &'a Json,
    /// The errors and warnings so far.
    pub problems: Vec<Problem>,
}

impl ParameterChecker<'_> {
    /// Reports that the value at `path` is not allowed.
    pub fn report_error(&mut self, path: &JsonPath, cause: String) {
        self.report_error_of_kind(ProblemKind::Invalid, path, cause);
    }

    /// Requires a number within the range of `spec`, and a whole one if `is_whole`.
    pub fn check_number(
        &mut self,
        value: &Value,
        spec: &ParameterSpec,
        path: &JsonPath,
        is_whole: bool,
    ) {
        let may_be_negative = spec.min < 0.0 && spec.max < f64::MAX;
        let is_written_whole = value.is_u64() || (may_be_negative && value.is_i64());
        if is_in_range(value, spec) && (is_written_whole || !is_whole) {
            return;
        }
        let wanted = if is_whole {
            "a whole number"
        } else {
            "a finite number"
        };
        let range = describe_range(spec);
        let found = excerpt(&value.to_string());
        self.report_error(path, format!("must be {wanted}{range}, not {found}"));
    }

    /// Requires an object, and warns of each key that is not one of `names`.
    pub fn check_field_names(&mut self, value: &Value, path: &JsonPath, names: &[&str]) {
        let Some(object) = value.as_object() else {
            let names = names.join(", ");
            self.report_error(path, format!("must be an object with the fields {names}"));
            return;
        };
        for key in object.keys() {
            let is_known = names.contains(&key.as_str());
            if !is_known && self.has_room() {
                let cause = format!("unknown field{}", nearest_name_hint(key, names));
                let warning = self.json.location_of(&path.key(key)).warning(cause);
                self.problems
                    .push(warning.of_kind(ProblemKind::UnknownName));
            }
        }
    }

    /// Requires a list to be within the limit, and gives the items to check next: none if it is too
    /// long, or is not a list.
    pub(super) fn check_list_length<'v>(
        &mut self,
        value: &'v Value,
        path: &JsonPath,
    ) -> &'v [Value] {
        let Some(items) = value.as_array() else {
            return &[];
        };
        let count = items.len();
        if count > MAX_LIST_ITEMS {
            let cause = format!("has {count} items, and the limit is {MAX_LIST_ITEMS}");
            self.report_error_of_kind(ProblemKind::TooLarge, path, cause);
            return &[];
        }
        items
    }

    fn report_error_of_kind(&mut self, kind: ProblemKind, path: &JsonPath, cause: String) {
        // The first error is always kept, or a flood of warnings would let a bad file through.
        let is_first_error = self.problems.iter().all(|problem| problem.is_warning);
        if self.has_room() || is_first_error {
            let error = self.json.location_of(path).error(cause);
            self.problems.push(error.of_kind(kind));
        }
    }

    fn has_room(&self) -> bool {
        self.problems.len() < MAX_PROBLEMS
    }
}

fn is_in_range(value: &Value, spec: &ParameterSpec) -> bool {
    // In single precision, since an `f32` at its limit comes back from a file a rounding beyond it.
    let range = spec.min as f32..=spec.max as f32;
    value
        .as_f64()
        .is_some_and(|number| range.contains(&(number as f32)))
}

/// Words such as ` from 4 to 512`, or nothing when there is no upper limit.
fn describe_range(spec: &ParameterSpec) -> String {
    let ParameterSpec { min, max, .. } = *spec;
    if max == f64::MAX {
        String::new()
    } else if max >= u64::MAX as f64 {
        // As a float, the limit of a seed has been rounded up to a number that is not allowed.
        format!(" from {min} to {}", u64::MAX)
    } else {
        format!(" from {min} to {max}")
    }
}
