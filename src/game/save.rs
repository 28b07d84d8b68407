//! A journey on disk.

use super::journey::Journey;
use crate::files::{Json, JsonPath, Problem, Text, read_own, write_own};
use serde_json::json;
use std::path::Path;

const VERSION: u64 = 1;

impl Journey {
    pub fn save(&self, path: &Path) -> Result<(), Problem> {
        write_own(
            path,
            &json!({"version": VERSION, "journey": self}).to_string(),
        )
    }

    pub fn read(path: &Path) -> Result<Self, Problem> {
        let json = Json::parse(Text::read(path)?)?;
        json.require_version(VERSION)?;
        json.convert(&json.value["journey"], &JsonPath::top("journey"))
    }

    /// The saved journey, if there is one.
    pub fn load(path: &Path) -> Result<Option<Self>, Problem> {
        read_own(path, VERSION, Self::read)
    }
}
