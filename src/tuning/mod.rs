//! Parameters declared once, with their default, range, unit and tooltip.
//!
//! From one [`parameters!`] declaration come:
//!
//! - the struct, its defaults and its JSON form;
//! - the checks on files and `--set`, which a [`ParameterChecker`] collects;
//! - the editor's controls, which a [`ParameterForm`] draws.
//!
//! A field can be of any type that is a [`Parameter`]. That includes other such structs, and the
//! enums declared with [`choices!`].

mod checker;
mod form;
mod macros;
mod nouns;
mod parameter;
mod read;
mod spec;

pub use checker::{MAX_LIST_ITEMS, ParameterChecker};
pub use form::{ClampToRange, ParameterForm, ParameterGroup};
pub(crate) use macros::{choices, parameters};
pub use nouns::{counted, unit_after};
pub use parameter::Parameter;
pub use spec::ParameterSpec;
