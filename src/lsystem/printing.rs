//! Writes modules as text, such as `F(1,0.15)[+A]`.

use super::system::{LSystem, Module, ModuleString};
use std::fmt::Write;
use std::ops::Range;

/// From here up an `f64` has next to no fraction left to round, and scaling it could overflow.
const TOO_LARGE_TO_ROUND: f64 = 1e15;

impl LSystem {
    /// Appends one module to `out`, with at most `decimals` places in each parameter.
    pub fn write_module(&self, module: Module, decimals: i32, out: &mut String) {
        out.push_str(&self.letter(module.letter_id).name);
        if module.parameters.is_empty() {
            return;
        }
        let scale = 10f64.powi(decimals);
        for (index, &value) in module.parameters.iter().enumerate() {
            let separator = if index == 0 { '(' } else { ',' };
            // Writing to a string cannot fail.
            let _ = write!(out, "{separator}{}", rounded(value, scale));
        }
        out.push(')');
    }

    /// The text of a range of a string's modules. The range may run past the string's end.
    pub fn format_modules(
        &self,
        string: &ModuleString,
        range: Range<usize>,
        decimals: i32,
    ) -> String {
        let mut out = String::new();
        for module in self.modules(string).take(range.end).skip(range.start) {
            self.write_module(module, decimals, &mut out);
        }
        out
    }
}

/// The nearest multiple of `1 / scale`.
fn rounded(value: f64, scale: f64) -> f64 {
    if value.abs() < TOO_LARGE_TO_ROUND {
        // Adding zero turns −0 into 0, which prints without a sign.
        (value * scale).round() / scale + 0.0
    } else {
        value
    }
}
