//! Brings a preset of an older format up to date.
//!
//! A field that a file leaves out takes its default, and some defaults have changed. So the old
//! ones are kept in presets/version-1.json, which is laid under every file of that version.

use super::document::PRESET_VERSION;
use serde_json::Value;
use std::sync::LazyLock;

static VERSION_ONE_DEFAULTS: LazyLock<Value> = LazyLock::new(|| {
    let json = include_str!("../../presets/version-1.json");
    serde_json::from_str(json).expect("a test opens a preset of version 1")
});

/// Makes the JSON of a preset mean in this format what it meant in its own. One that names no
/// version is of version 1, as it always was.
pub fn migrate(preset: &mut Value) {
    let version = preset["version"].as_f64().unwrap_or(1.0);
    if version >= PRESET_VERSION.into() {
        return;
    }
    fill_in(preset, &VERSION_ONE_DEFAULTS);
    // Composed landmarks had no frequency of their own.
    if let Some(Value::Array(landmarks)) = preset.pointer_mut("/terrain/composed") {
        for landmark in landmarks.iter_mut().filter_map(Value::as_object_mut) {
            landmark.entry("among_markers").or_insert(true.into());
        }
    }
    // A version such as `1.0` is left for the checks to refuse.
    if preset["version"].is_u64() {
        preset["version"] = PRESET_VERSION.into();
    }
}

/// Adds each field of `defaults` that `value` lacks, at any depth.
fn fill_in(value: &mut Value, defaults: &Value) {
    let (Value::Object(fields), Value::Object(default_fields)) = (value, defaults) else {
        return;
    };
    for (name, default) in default_fields {
        match fields.get_mut(name) {
            Some(field) => fill_in(field, default),
            None => {
                fields.insert(name.clone(), default.clone());
            }
        }
    }
}
