//! The types that a parameter can have, and how each is checked and edited.

use super::checker::ParameterChecker;
use super::form::{ClampToRange, ParameterForm};
use super::spec::ParameterSpec;
use crate::files::JsonPath;
use crate::picture::Rgb;
use glam::Vec3;
use serde_json::Value;
use std::collections::BTreeMap;

/// A type that a field in `parameters!` can have.
pub trait Parameter {
    /// Reports what is out of range or unknown in the JSON for this type, which stands at `path`.
    /// A value of the wrong type can be left alone, since serde refuses it afterwards.
    fn check(
        _value: &Value,
        _spec: &ParameterSpec,
        _path: &JsonPath,
        _checker: &mut ParameterChecker,
    ) {
    }

    /// Lets the form change this value. Text, groups and lists have no control of their own, since
    /// panels lay those out.
    fn edit(&mut self, _default: &Self, _spec: &ParameterSpec, _form: &mut dyn ParameterForm) {}
}

/// Makes a type of number a parameter.
macro_rules! number_parameter {
    ($type:ty, is_whole: $is_whole:literal) => {
        impl Parameter for $type {
            fn check(
                value: &Value,
                spec: &ParameterSpec,
                path: &JsonPath,
                checker: &mut ParameterChecker,
            ) {
                checker.check_number(value, spec, path, $is_whole);
            }

            fn edit(&mut self, default: &Self, spec: &ParameterSpec, form: &mut dyn ParameterForm) {
                let before = as_written(*self);
                let mut edited = before;
                form.number(spec, &mut edited, as_written(*default), $is_whole);
                // An untouched value is not stored again, since an `f64` would round a large seed.
                if edited != before && edited.is_finite() {
                    *self = edited.clamp(spec.min, spec.max) as Self;
                }
            }
        }
    };
}

number_parameter!(f32, is_whole: false);
number_parameter!(f64, is_whole: false);
number_parameter!(i32, is_whole: true);
number_parameter!(u32, is_whole: true);
number_parameter!(u64, is_whole: true);

/// The `f64` that is spelt like `number`. A cast would show `0.1f32` as 0.10000000149….
fn as_written(number: impl ToString) -> f64 {
    number.to_string().parse().unwrap_or(0.0)
}

impl Parameter for bool {
    fn edit(&mut self, default: &Self, spec: &ParameterSpec, form: &mut dyn ParameterForm) {
        form.flag(spec, self, *default);
    }
}

impl Parameter for Rgb {
    fn edit(&mut self, default: &Self, spec: &ParameterSpec, form: &mut dyn ParameterForm) {
        form.colour(spec, self, *default);
    }
}

impl Parameter for Vec3 {
    fn check(value: &Value, spec: &ParameterSpec, path: &JsonPath, checker: &mut ParameterChecker) {
        Vec::<f32>::check(value, spec, path, checker);
    }

    fn edit(&mut self, default: &Self, spec: &ParameterSpec, form: &mut dyn ParameterForm) {
        let before = *self;
        form.point(spec, self, *default);
        if !self.is_finite() {
            *self = before;
        }
        ClampToRange.point(spec, self, *default);
    }
}

impl Parameter for String {}

// The range of an option, a list or a map applies to each value inside it.

impl<T: Parameter> Parameter for Option<T> {
    fn check(value: &Value, spec: &ParameterSpec, path: &JsonPath, checker: &mut ParameterChecker) {
        if !value.is_null() {
            T::check(value, spec, path, checker);
        }
    }
}

impl<T: Parameter> Parameter for Vec<T> {
    fn check(value: &Value, spec: &ParameterSpec, path: &JsonPath, checker: &mut ParameterChecker) {
        let items = checker.check_list_length(value, path);
        for (index, item) in items.iter().enumerate() {
            T::check(item, spec, &path.index(index), checker);
        }
    }
}

impl<T: Parameter, const N: usize> Parameter for [T; N] {
    fn check(value: &Value, spec: &ParameterSpec, path: &JsonPath, checker: &mut ParameterChecker) {
        Vec::<T>::check(value, spec, path, checker);
    }
}

impl<T: Parameter> Parameter for BTreeMap<String, T> {
    fn check(value: &Value, spec: &ParameterSpec, path: &JsonPath, checker: &mut ParameterChecker) {
        let Some(members) = value.as_object() else {
            return;
        };
        for (key, member) in members {
            T::check(member, spec, &path.key(key), checker);
        }
    }
}
