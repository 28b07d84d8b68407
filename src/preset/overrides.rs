//! Changes single fields of a preset by name, as `--set terrain.noise.gain=0.4` does.
//!
//! The preset is turned into JSON, changed there, and read back like a file. So every field can be
//! set with no code of its own, and meets the same checks as it would in a file.

use super::document::{PRESET_VERSION, Preset};
use super::parse::preset_from_json;
use crate::files::{Json, Location, Problem, ProblemKind, SourceText, excerpt, pretty_json};
use serde_json::Value;

/// What stands in messages where the name of a file would.
const INPUT_NAME: &str = "--set";

/// Steps of a path beyond this many are ignored. Each step may nest one more object, and no real
/// field lies nearly so deep, so this only keeps an absurd path from overflowing the stack.
const MAX_PATH_STEPS: usize = 32;

impl Preset {
    /// The preset with some fields changed, each given as `dotted.path=value`.
    pub fn with_overrides(&self, assignments: &[String]) -> Result<Self, Problem> {
        // Through text, so that single-precision numbers keep their short spelling.
        let mut root = Json::parse(SourceText::new(INPUT_NAME, pretty_json(self)))?.value;
        for assignment in assignments {
            let (path, value_text) = assignment.split_once('=').unwrap_or((assignment, ""));
            let field = field_at(&mut root, path)?;
            *field = parse_value(value_text, field);
        }

        let json = Json::from_value(INPUT_NAME, root);
        json.require_version(PRESET_VERSION.into())?;
        let (preset, warnings) = preset_from_json(&json)?;
        // A misspelt field is only a warning in a file, but here it must not seem to take effect.
        if let Some(warning) = warnings.first() {
            return Err(Problem {
                is_warning: false,
                ..warning.clone()
            });
        }
        Ok(preset)
    }
}

/// The value at a dotted path, which is added as null if it is missing.
fn field_at<'a>(root: &'a mut Value, path: &str) -> Result<&'a mut Value, Problem> {
    let mut value = root;
    for step in path.trim().split('.').take(MAX_PATH_STEPS) {
        value = child(value, step).ok_or_else(|| no_such_step(path, step))?;
    }
    Ok(value)
}

/// The item or member that `step` names, or `None` if `parent` cannot hold such a thing.
fn child<'a>(parent: &'a mut Value, step: &str) -> Option<&'a mut Value> {
    match parent {
        Value::Array(items) => {
            let index: usize = step.parse().ok()?;
            // One past the end adds an item.
            if index == items.len() {
                items.push(Value::Null);
            }
            items.get_mut(index)
        }
        // Indexing turns null into an object, and adds a missing member.
        Value::Object(_) | Value::Null => Some(&mut parent[step]),
        Value::Bool(_) | Value::Number(_) | Value::String(_) => None,
    }
}

fn no_such_step(path: &str, step: &str) -> Problem {
    let location = Location {
        field: excerpt(path),
        ..Location::file(INPUT_NAME)
    };
    let cause = format!("there is no \"{}\" in this field", excerpt(step));
    location.error(cause).of_kind(ProblemKind::UnknownName)
}

/// What the text after `=` means for a field that now holds `current`.
///
/// It is JSON if it can be, and otherwise a string, which spares the user quotes. A field that
/// holds a string goes on holding one, so that a landmark can be called `12` or `true`.
fn parse_value(text: &str, current: &Value) -> Value {
    match Json::parse(SourceText::new(INPUT_NAME, text)) {
        Ok(json) if json.value.is_string() || !current.is_string() => json.value,
        _ => Value::from(text),
    }
}
