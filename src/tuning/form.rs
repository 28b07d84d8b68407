//! How parameters are edited without knowing what edits them.
//!
//! This is the visitor pattern. A [`ParameterGroup`] hands each of its fields to a
//! [`ParameterForm`], which may change it. The editor's form draws a control for each, and
//! [`ClampToRange`] draws nothing.

use super::spec::ParameterSpec;
use crate::picture::Rgb;
use glam::Vec3;

/// Something that can change parameters. It has a method for each sort of control, which is given
/// the value to change and the default to reset it to.
pub trait ParameterForm {
    /// A number of any type. `is_whole` says that the type is an integer.
    fn number(&mut self, spec: &ParameterSpec, value: &mut f64, default: f64, is_whole: bool);

    /// Something that is on or off.
    fn flag(&mut self, spec: &ParameterSpec, value: &mut bool, default: bool);

    /// One of several options. The value and the default are indices into `names`.
    fn choice(&mut self, spec: &ParameterSpec, names: &[&str], value: &mut usize, default: usize);

    /// A colour.
    fn colour(&mut self, spec: &ParameterSpec, value: &mut Rgb, default: Rgb);

    /// Three coordinates, each within the range.
    fn point(&mut self, spec: &ParameterSpec, value: &mut Vec3, default: Vec3);
}

/// A form that only brings numbers within their ranges.
pub struct ClampToRange;

impl ParameterForm for ClampToRange {
    fn number(&mut self, spec: &ParameterSpec, value: &mut f64, _default: f64, _is_whole: bool) {
        *value = value.clamp(spec.min, spec.max);
    }

    fn point(&mut self, spec: &ParameterSpec, value: &mut Vec3, _default: Vec3) {
        *value = value.map(|coordinate| coordinate.clamp(spec.min as f32, spec.max as f32));
    }

    fn flag(&mut self, _: &ParameterSpec, _: &mut bool, _: bool) {}

    fn choice(&mut self, _: &ParameterSpec, _: &[&str], _: &mut usize, _: usize) {}

    fn colour(&mut self, _: &ParameterSpec, _: &mut Rgb, _: Rgb) {}
}

/// A struct declared with `parameters!`.
pub trait ParameterGroup {
    /// Lets the form edit each field whose name is wanted, in the order of their declaration.
    fn edit_fields(&mut self, form: &mut dyn ParameterForm, is_wanted: &dyn Fn(&str) -> bool);

    /// Lets the form edit every field.
    fn edit_all(&mut self, form: &mut dyn ParameterForm) {
        self.edit_fields(form, &|_| true);
    }

    /// Lets the form edit the named fields, in the order given.
    fn edit_only(&mut self, form: &mut dyn ParameterForm, names: &[&str]) {
        for name in names {
            self.edit_fields(form, &|field| field == *name);
        }
    }
}
