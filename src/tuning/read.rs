//! Reads a whole file of parameters: checks first, and then serde.

use super::checker::ParameterChecker;
use super::parameter::Parameter;
use super::spec::ParameterSpec;
use crate::files::{Json, JsonPath, Problem, ProblemList};
use serde::de::DeserializeOwned;

impl<'a> ParameterChecker<'a> {
    /// Gives the file as a `T` together with its warnings, or else its first error.
    pub fn read<T: Parameter + DeserializeOwned>(
        json: &'a Json,
    ) -> Result<(T, Vec<Problem>), Problem> {
        let mut checker = Self {
            json,
            problems: json.duplicate_key_warnings.clone(),
        };
        let root = JsonPath::default();
        // The file as a whole is nobody's field, so it has no name, tooltip or range.
        let unnamed = ParameterSpec::new("", "");
        T::check(&json.value, &unnamed, &root, &mut checker);
        checker.problems.fail_on_error()?;

        let parameters = json.deserialize_at(&json.value, &root)?;
        Ok((parameters, checker.problems))
    }
}
