//! Turns JSON into a preset, refusing one that could not be used.

use super::document::{PRESET_VERSION, Preset};
use super::land_references::check_land;
use super::migration::migrate;
use crate::files::{FileKind, Json, JsonPath, Location, Problem, ProblemKind, SourceText};
use crate::tuning::ParameterChecker;

/// A preset, and the warnings about the file that it came from.
pub type PresetAndWarnings = (Preset, Vec<Problem>);

impl Preset {
    /// Reads a preset from its JSON. Corpus paths are left as they are written.
    pub fn parse(text: SourceText) -> Result<PresetAndWarnings, Problem> {
        let mut json = Json::parse(text)?;
        json.require_version(PRESET_VERSION.into())?;
        // A corpus would otherwise pass for the default preset with a few unknown fields.
        if FileKind::of_json(&json.value) == FileKind::Corpus {
            return Err(Location::file(&json.text.name).error("this is a corpus, not a preset"));
        }
        migrate(&mut json.value);
        preset_from_json(&json)
    }
}

/// Checks each field by itself, and then those that refer to others.
pub fn preset_from_json(json: &Json) -> Result<PresetAndWarnings, Problem> {
    let (mut preset, warnings) = ParameterChecker::read::<Preset>(json)?;
    check_references(&preset, json)?;
    let land = &mut preset.land;
    land.selected = land.ground(land.selected_index()).name.clone();
    Ok((preset, warnings))
}

/// Requires the landmark and the L-systems that the preset names to exist. They cannot be checked
/// field by field, because the same preset may define them.
fn check_references(preset: &Preset, json: &Json) -> Result<(), Problem> {
    let location_of =
        |section: &str, field: &str| json.location_of(&JsonPath::top_level(section).key(field));

    if let Err(cause) = preset.terrain.check_landmark() {
        let problem = location_of("terrain", "landmark").error(cause);
        return Err(problem.of_kind(ProblemKind::UnknownName));
    }
    let named_lsystems = [
        ("lsystems", "selected", &preset.lsystems.selected),
        ("vessels", "system", &preset.vessels.system),
    ];
    for (section, field, name) in named_lsystems {
        if let Err(problem) = preset.lsystems.source(name) {
            let located = location_of(section, field).error(problem.cause);
            return Err(located.of_kind(problem.kind));
        }
    }
    check_land(preset, json)
}
