//! The description of one parameter, from which both its check and its control are made.

/// A parameter's name, tooltip and range.
#[derive(Clone, Copy, Debug)]
pub struct ParameterSpec<'a> {
    /// The name of its field in files, from which its label is made.
    pub name: &'a str,
    /// Its tooltip.
    pub help: &'a str,
    /// What is shown after its value, such as `°` or, in the plural, `tiles`. It may be empty.
    pub unit: &'a str,
    /// The least value allowed, or `f64::MIN` when it has no range.
    pub min: f64,
    /// The greatest value allowed, or `f64::MAX` when it has no range.
    pub max: f64,
}

impl<'a> ParameterSpec<'a> {
    /// A parameter with no range and no unit.
    pub const fn new(name: &'a str, help: &'a str) -> Self {
        Self {
            name,
            help,
            unit: "",
            min: f64::MIN,
            max: f64::MAX,
        }
    }

    /// The same parameter with a unit, and limited to `min..=max`.
    pub const fn with_range(self, min: f64, max: f64, unit: &'a str) -> Self {
        Self {
            min,
            max,
            unit,
            ..self
        }
    }
}
