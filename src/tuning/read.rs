//! Reads a whole file of parameters: checks first, and then serde.

use super::checker::Checker;
use super::parameter::Parameter;
use super::spec::Spec;
use crate::files::{Json, JsonPath, Problem, Problems};
use serde::de::DeserializeOwned;

impl<'a> Checker<'a> {
    /// Gives the file as a `T` together with its warnings, or else its first error.
    pub fn read<T: Parameter + DeserializeOwned>(
        json: &'a Json,
    ) -> Result<(T, Vec<Problem>), Problem> {
        let mut checker = Self {
            json,
            problems: json.duplicates.clone(),
        };
        let root = JsonPath::default();
        // The file as a whole is nobody's field, so it has no name, tooltip or range.
        let unnamed = Spec::new("", "");
        T::check(&json.value, &unnamed, &root, &mut checker);
        checker.problems.refuse_errors()?;

        let parameters = json.convert(&json.value, &root)?;
        Ok((parameters, checker.problems))
    }
}
