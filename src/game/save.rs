//! A journey on disk.

use super::journey::Journey;
use crate::files::{Json, JsonPath, Problem, Text, set_aside, write_atomically};
use serde_json::json;
use std::path::Path;

const VERSION: u64 = 1;

impl Journey {
    pub fn save(&self, path: &Path) -> Result<(), Problem> {
        write_atomically(path, |out| Ok(serde_json::to_writer(out, &json!({"version": VERSION, "journey": self}))?))
    }

    /// The saved journey, if there is one. A damaged file is set aside; one from a newer version is left as it is.
    pub fn load(path: &Path) -> Result<Option<Self>, Problem> {
        if !path.exists() {
            return Ok(None);
        }
        let damaged = |problem: Problem| set_aside(path, &problem);
        let json = Text::read(path).and_then(Json::parse).map_err(damaged)?;
        json.require_version(VERSION).map_err(|problem| if json.value["version"].as_u64() > Some(VERSION) { problem } else { damaged(problem) })?;
        json.convert(&json.value["journey"], &JsonPath::top("journey")).map(Some).map_err(damaged)
    }
}
