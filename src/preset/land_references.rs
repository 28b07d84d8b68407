//! Requires the grounds and the plants that a preset's land names to exist.

use super::document::Preset;
use crate::files::{Json, JsonPath, Problem, ProblemKind};

/// The first fault of the land that no single field shows.
pub fn check_land(preset: &Preset, json: &Json) -> Result<(), Problem> {
    check_grounds(preset, json)?;
    let land = &preset.land;
    let require_ground = |name: &str, path: JsonPath| {
        let unknown = |cause| json.location_of(&path).error(cause);
        land.require_ground(name)
            .map_err(|cause| unknown(cause).of_kind(ProblemKind::UnknownName))
    };

    let regions = JsonPath::top_level("land").key("regions");
    if land.regions.is_empty() {
        return Err(json.location_of(&regions).error("the land needs a region"));
    }
    for (index, region) in land.regions.iter().enumerate() {
        for name in region.grounds.keys() {
            require_ground(name, regions.index(index).key("grounds").key(name))?;
        }
    }
    let composed = JsonPath::top_level("terrain").key("composed");
    for (index, landmark) in preset.terrain.composed.iter().enumerate() {
        for (position, name) in landmark.grounds.iter().enumerate() {
            require_ground(name, composed.index(index).key("grounds").index(position))?;
        }
    }
    // A file with grounds of its own need not select one.
    if json.value.pointer("/land/selected").is_some() {
        require_ground(&land.selected, JsonPath::top_level("land").key("selected"))?;
    }
    Ok(())
}

fn check_grounds(preset: &Preset, json: &Json) -> Result<(), Problem> {
    let land = &preset.land;
    let grounds = JsonPath::top_level("land").key("grounds");
    if !land.grounds.iter().any(|ground| ground.passable) {
        let cause = "the land needs a ground that is passable";
        return Err(json.location_of(&grounds).error(cause));
    }
    for (index, ground) in land.grounds.iter().enumerate() {
        let path = grounds.index(index);
        if land.ground_index(&ground.name) != Some(index) {
            let cause = format!("there is a ground \"{}\" already", ground.name);
            return Err(json.location_of(&path.key("name")).error(cause));
        }
        if ground.name.trim().is_empty() || ground.name.contains('|') {
            let cause = "a ground needs a name, without the \"|\" that separates names in a story";
            return Err(json.location_of(&path.key("name")).error(cause));
        }
        for (position, planting) in ground.plants.iter().enumerate() {
            if let Err(problem) = preset.lsystems.source(&planting.system) {
                let location = json.location_of(&path.key("plants").index(position).key("system"));
                return Err(location.error(problem.cause).of_kind(problem.kind));
            }
        }
    }
    Ok(())
}
