//! A parsed JSON file, which can say where each of its values stood.

use super::parser::JsonParser;
use super::path::{JsonPath, PathHash};
use crate::files::problem::{Location, Problem, ProblemKind};
use crate::files::text::SourceText;
use rustc_hash::FxHashMap;
use serde::de::DeserializeOwned;
use serde_json::Value;
use serde_path_to_error::Segment;

/// A JSON value together with the text that it was read from.
#[derive(Clone, Debug)]
pub struct Json {
    /// The text as it was written, comments included.
    pub text: SourceText,
    /// What it holds. `NaN`, `Infinity` and overflowing numbers are strings here.
    pub value: Value,
    /// A warning for each key that stands twice in one object; the last one wins.
    pub duplicate_key_warnings: Vec<Problem>,
    /// The byte offset of each value in the text. For a member, it is the offset of its key.
    offsets: FxHashMap<PathHash, usize>,
}

impl Json {
    /// Parses a whole text, stopping at its first fault.
    pub fn parse(text: SourceText) -> Result<Self, Problem> {
        let mut parser = JsonParser::new(&text);
        let value = parser.parse_to_end()?;
        Ok(Self {
            value,
            duplicate_key_warnings: parser.duplicates,
            offsets: parser.offsets,
            text,
        })
    }

    /// A value that comes from no file, such as a flag's, and so has fields but no lines.
    pub fn from_value(name: &str, value: Value) -> Self {
        Self {
            text: SourceText::new(name, ""),
            value,
            duplicate_key_warnings: Vec::new(),
            offsets: FxHashMap::default(),
        }
    }

    /// Where the value at `path` stands. A missing value is placed at its nearest ancestor.
    pub fn location_of(&self, path: &JsonPath) -> Location {
        let offset = path
            .hashes_up_to_root()
            .find_map(|hash| self.offsets.get(&hash));
        let mut location = match offset {
            Some(&offset) => self.text.location_at(offset),
            None => Location::file(&self.text.name),
        };
        location.field = path.dotted().to_owned();
        location
    }

    /// Turns `value`, which stands at `path` in this file, into a `T`. An error is placed at the
    /// field inside it that does not fit.
    pub fn deserialize_at<T: DeserializeOwned>(
        &self,
        value: &Value,
        path: &JsonPath,
    ) -> Result<T, Problem> {
        serde_path_to_error::deserialize(value).map_err(|error| {
            let faulty_field = joined(path, error.path());
            self.location_of(&faulty_field).error(error.inner())
        })
    }

    /// Refuses anything but an object whose `version`, if it has one, is from 1 to `newest`.
    pub fn require_version(&self, newest: u64) -> Result<(), Problem> {
        if !self.value.is_object() {
            let location = self.location_of(&JsonPath::default());
            return Err(location.error("expected a JSON object, in { }"));
        }
        let Some(version) = self.value.get("version") else {
            return Ok(());
        };
        let error = |cause: String| {
            self.location_of(&JsonPath::top_level("version"))
                .error(cause)
        };
        let is_whole_from_one = |number: &f64| number.fract() == 0.0 && *number >= 1.0;
        let Some(number) = version.as_f64().filter(is_whole_from_one) else {
            let cause = format!("expected a whole number from 1, found {version}");
            return Err(error(cause));
        };
        if number > newest as f64 {
            let cause = format!(
                "this file is from a newer version of Concrete Earth \
                 (format {number}; this one reads up to {newest})"
            );
            return Err(error(cause).of_kind(ProblemKind::NewerVersion));
        }
        Ok(())
    }
}

/// `start`, followed by the steps that serde took from there.
fn joined(start: &JsonPath, steps: &serde_path_to_error::Path) -> JsonPath {
    let mut path = start.clone();
    for step in steps {
        match step {
            Segment::Seq { index } => path = path.index(*index),
            Segment::Map { key } => path = path.key(key),
            Segment::Enum { .. } | Segment::Unknown => {}
        }
    }
    path
}
