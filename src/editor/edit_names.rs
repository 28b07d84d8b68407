//! Says in words how two presets differ, so that undo can tell what it took back.

use crate::preset::Preset;
use serde_json::Value;

/// Names the fields that differ, such as "terrain › noise › octaves".
pub fn describe_difference(before: &Preset, after: &Preset) -> String {
    let as_json = |preset| serde_json::to_value(preset).unwrap_or_default();
    let mut fields = Vec::new();
    collect_differences(
        &as_json(before),
        &as_json(after),
        &mut Vec::new(),
        &mut fields,
    );
    match fields.as_slice() {
        [] => "the preset".to_owned(),
        [only] => only.clone(),
        [first, second] => format!("{first} and {second}"),
        [first, others @ ..] => format!("{first} and {} other fields", others.len()),
    }
}

/// Goes down through objects, and adds the path of each value that differs. A list counts as one.
fn collect_differences(
    before: &Value,
    after: &Value,
    path: &mut Vec<String>,
    fields: &mut Vec<String>,
) {
    if before == after {
        return;
    }
    let (Some(old_members), Some(new_members)) = (before.as_object(), after.as_object()) else {
        return fields.push(path.join(" › "));
    };
    let added = new_members
        .keys()
        .filter(|key| !old_members.contains_key(*key));
    for key in old_members.keys().chain(added) {
        path.push(key.replace('_', " "));
        collect_differences(&before[key], &after[key], path, fields);
        path.pop();
    }
}
