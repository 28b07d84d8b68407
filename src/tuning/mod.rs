//! Parameters declared once, with their default, range, unit and tooltip.
//!
//! From one [`parameters!`] declaration come the struct, its JSON form, the checks on files and `--set`, and the
//! editor's controls.

mod checker;
mod macros;

pub use checker::{Checker, MAX_LIST_ITEMS};
pub(crate) use macros::{choices, parameters};

use crate::files::JsonPath;
use crate::picture::Rgb;
use glam::Vec3;
use serde_json::Value;
use std::collections::BTreeMap;

/// What is known about one parameter.
#[derive(Clone, Copy, Debug)]
pub struct Spec<'a> {
    pub name: &'a str,
    pub help: &'a str,
    pub unit: &'a str,
    pub min: f64,
    pub max: f64,
}

impl<'a> Spec<'a> {
    pub const fn new(name: &'a str, help: &'a str) -> Self {
        Self {
            name,
            help,
            unit: "",
            min: f64::MIN,
            max: f64::MAX,
        }
    }

    pub const fn range(self, min: f64, max: f64, unit: &'a str) -> Self {
        Self {
            min,
            max,
            unit,
            ..self
        }
    }
}

/// Something that lets a person change parameters.
pub trait Form {
    fn number(&mut self, spec: &Spec, value: &mut f64, default: f64, is_whole: bool);
    fn flag(&mut self, spec: &Spec, value: &mut bool, default: bool);
    fn choice(&mut self, spec: &Spec, names: &[&str], value: &mut usize, default: usize);
    fn colour(&mut self, spec: &Spec, value: &mut Rgb, default: Rgb);
    fn point(&mut self, spec: &Spec, value: &mut Vec3, default: Vec3);
}

/// A form that only brings numbers within their ranges.
pub struct Clamp;

impl Form for Clamp {
    fn number(&mut self, spec: &Spec, value: &mut f64, _: f64, _: bool) {
        *value = value.clamp(spec.min, spec.max);
    }

    fn point(&mut self, spec: &Spec, value: &mut Vec3, _: Vec3) {
        *value = value.map(|part| part.clamp(spec.min as f32, spec.max as f32));
    }

    fn flag(&mut self, _: &Spec, _: &mut bool, _: bool) {}
    fn choice(&mut self, _: &Spec, _: &[&str], _: &mut usize, _: usize) {}
    fn colour(&mut self, _: &Spec, _: &mut Rgb, _: Rgb) {}
}

/// A type that a parameter can have.
pub trait Parameter {
    /// Reports what is out of range or unknown. Wrong types that are left alone here are caught by serde.
    fn check(_value: &Value, _spec: &Spec, _path: &JsonPath, _checker: &mut Checker) {}

    /// Offers a control. Groups and lists offer none: panels lay those out.
    fn offer(&mut self, _default: &Self, _spec: &Spec, _form: &mut dyn Form) {}
}

/// A struct declared with [`parameters!`].
pub trait Group {
    /// Offers the fields whose names pass the filter.
    fn offer_fields(&mut self, form: &mut dyn Form, filter: &dyn Fn(&str) -> bool);

    fn offer_all(&mut self, form: &mut dyn Form) {
        self.offer_fields(form, &|_| true);
    }

    fn offer_only(&mut self, form: &mut dyn Form, names: &[&str]) {
        for name in names {
            self.offer_fields(form, &|field| field == *name);
        }
    }
}

macro_rules! numbers {
    ($($type:ty: $is_whole:literal),*) => {$(
        impl Parameter for $type {
            fn check(value: &Value, spec: &Spec, path: &JsonPath, checker: &mut Checker) {
                checker.number(value, spec, path, $is_whole);
            }

            fn offer(&mut self, default: &Self, spec: &Spec, form: &mut dyn Form) {
                // Through text, so that 0.1f32 is shown as 0.1 and an untouched value is never rounded.
                let widen = |number: &Self| number.to_string().parse().unwrap_or(0.0);
                let before: f64 = widen(self);
                let mut value = before;
                form.number(spec, &mut value, widen(default), $is_whole);
                if value != before && value.is_finite() {
                    *self = value.clamp(spec.min, spec.max) as Self;
                }
            }
        }
    )*};
}

numbers!(f32: false, f64: false, u32: true, u64: true);

impl Parameter for bool {
    fn offer(&mut self, default: &Self, spec: &Spec, form: &mut dyn Form) {
        form.flag(spec, self, *default);
    }
}

impl Parameter for Rgb {
    fn offer(&mut self, default: &Self, spec: &Spec, form: &mut dyn Form) {
        form.colour(spec, self, *default);
    }
}

impl Parameter for Vec3 {
    fn check(value: &Value, spec: &Spec, path: &JsonPath, checker: &mut Checker) {
        Vec::<f32>::check(value, spec, path, checker);
    }

    fn offer(&mut self, default: &Self, spec: &Spec, form: &mut dyn Form) {
        let before = *self;
        form.point(spec, self, *default);
        *self = if self.is_finite() { *self } else { before };
        Clamp.point(spec, self, *default);
    }
}

impl Parameter for String {}

impl<T: Parameter> Parameter for Option<T> {
    fn check(value: &Value, spec: &Spec, path: &JsonPath, checker: &mut Checker) {
        if !value.is_null() {
            T::check(value, spec, path, checker);
        }
    }
}

impl<T: Parameter> Parameter for Vec<T> {
    fn check(value: &Value, spec: &Spec, path: &JsonPath, checker: &mut Checker) {
        for (index, item) in checker.list(value, path).iter().enumerate() {
            T::check(item, spec, &path.index(index), checker);
        }
    }
}

impl<T: Parameter, const N: usize> Parameter for [T; N] {
    fn check(value: &Value, spec: &Spec, path: &JsonPath, checker: &mut Checker) {
        Vec::<T>::check(value, spec, path, checker);
    }
}

impl<T: Parameter> Parameter for BTreeMap<String, T> {
    fn check(value: &Value, spec: &Spec, path: &JsonPath, checker: &mut Checker) {
        for (key, item) in value.as_object().into_iter().flatten() {
            T::check(item, spec, &path.key(key), checker);
        }
    }
}
