//! Rows of parameters in which a count has a logarithmic slider.

use crate::picture::Rgb;
use crate::tuning::{ParameterForm, ParameterSpec};
use crate::ui::widgets::ParameterRows;
use glam::Vec3;

/// A slider is logarithmic only if it starts above 0. On an even one up to 200 plants, one oak and
/// three would be a pixel apart.
const LEAST_COUNT: f64 = 0.1;

/// The usual rows, but the range of `count` starts at [`LEAST_COUNT`].
pub struct CountRows<'a>(pub ParameterRows<'a>);

impl ParameterForm for CountRows<'_> {
    fn number(&mut self, spec: &ParameterSpec, value: &mut f64, default: f64, is_whole: bool) {
        let mut spec = *spec;
        if spec.name == "count" {
            spec.min = LEAST_COUNT;
        }
        self.0.number(&spec, value, default, is_whole);
    }

    fn flag(&mut self, spec: &ParameterSpec, value: &mut bool, default: bool) {
        self.0.flag(spec, value, default);
    }

    fn choice(&mut self, spec: &ParameterSpec, names: &[&str], value: &mut usize, default: usize) {
        self.0.choice(spec, names, value, default);
    }

    fn colour(&mut self, spec: &ParameterSpec, value: &mut Rgb, default: Rgb) {
        self.0.colour(spec, value, default);
    }

    fn point(&mut self, spec: &ParameterSpec, value: &mut Vec3, default: Vec3) {
        self.0.point(spec, value, default);
    }
}
