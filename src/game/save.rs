//! A journey on disk, as `{"version": 2, "journey": …}`.

use super::journey::Journey;
use super::places::place_catalogue;
use crate::files::{Json, JsonPath, Problem, SourceText, read_data_file, write_data_file};
use crate::story::convert_with_places;
use serde_json::json;
use std::path::Path;

/// The format that is written, and the newest that is read. Version 2 only adds to what a save may
/// hold: more actions, conditions and effects, and fields that are left out while they are empty.
const SAVE_VERSION: u64 = 2;

impl Journey {
    /// Writes the whole journey, with its log of actions, in place of any earlier save.
    pub fn save(&self, path: &Path) -> Result<(), Problem> {
        let file = json!({"version": SAVE_VERSION, "journey": self});
        write_data_file(path, &file.to_string())
    }

    /// Reads a save that the user named. The file is never changed.
    pub fn read(path: &Path) -> Result<Self, Problem> {
        let json = Json::parse(SourceText::read(path)?)?;
        json.require_version(SAVE_VERSION)?;
        // A save holds the storylet on screen, whose conditions may name places.
        let places = place_catalogue();
        convert_with_places(
            &json,
            &json.value["journey"],
            &JsonPath::top_level("journey"),
            &places,
        )
    }

    /// Reads the game's own save, if there is one. A damaged one is renamed, and reported.
    pub fn load_or_set_aside(path: &Path) -> Result<Option<Self>, Problem> {
        read_data_file(path, SAVE_VERSION, Self::read)
    }
}
