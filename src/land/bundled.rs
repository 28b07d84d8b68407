//! The default grounds and regions, which are embedded from presets/default.json.

use super::ground::{Ground, Pattern};
use super::region::Region;
use serde::Deserialize;
use std::sync::LazyLock;

/// The lists that a preset has unless it gives its own.
#[derive(Deserialize)]
pub struct BundledLand {
    pub grounds: Vec<Ground>,
    pub regions: Vec<Region>,
    /// Stands in for a ground that is missing.
    #[serde(skip, default = "plain_salt")]
    pub fallback: Ground,
}

#[derive(Deserialize)]
struct DefaultPreset {
    land: BundledLand,
}

pub static BUNDLED_LAND: LazyLock<BundledLand> = LazyLock::new(|| {
    let json = include_str!("../../presets/default.json");
    let preset: DefaultPreset = serde_json::from_str(json).expect("every test reads this file");
    preset.land
});

fn plain_salt() -> Ground {
    Ground {
        name: "salt".to_owned(),
        pattern: Pattern::Salt,
        ..Ground::default()
    }
}
