//! The presets that are embedded in the program.

use super::document::Preset;
use crate::files::SourceText;

struct BundledPreset {
    name: &'static str,
    json: &'static str,
}

/// Embeds `presets/NAME.json`.
macro_rules! embed_preset {
    ($name:literal) => {
        BundledPreset {
            name: $name,
            json: include_str!(concat!("../../presets/", $name, ".json")),
        }
    };
}

const BUNDLED_PRESETS: &[BundledPreset] = &[
    embed_preset!("default"),
    embed_preset!("reference"),
    embed_preset!("ember"),
    embed_preset!("frost"),
    embed_preset!("night-watch"),
    embed_preset!("verdigris"),
];

/// The names of the bundled presets, in the order in which they are listed to the user.
pub fn bundled_preset_names() -> impl Iterator<Item = &'static str> {
    BUNDLED_PRESETS.iter().map(|bundled| bundled.name)
}

impl Preset {
    /// The bundled preset with this name, in upper or lower case.
    pub fn bundled(name: &str) -> Option<Self> {
        let bundled = BUNDLED_PRESETS
            .iter()
            .find(|bundled| bundled.name.eq_ignore_ascii_case(name))?;
        let text = SourceText::new(bundled.name, bundled.json);
        let (preset, _warnings) = Self::parse(text).expect("a test reads every bundled preset");
        Some(preset)
    }
}
