//! Lands and tiles for tests.

use crate::land::{Hex, TilePlan};
use crate::preset::Preset;

/// The default preset with some fields set as `--set` does.
pub fn preset_with(settings: &[&str]) -> Preset {
    let settings: Vec<String> = settings.iter().map(|each| each.to_string()).collect();
    Preset::default().with_overrides(&settings).unwrap()
}

/// The default grounds in one region, with shares such as `{"meadow": 3, "wood": 1}`.
pub fn one_region(shares: &str) -> Preset {
    preset_with(&[&format!(
        r#"land.regions=[{{"tracks": 1, "grounds": {shares}}}]"#
    )])
}

/// Every tile of a block that starts just north of the opening.
pub fn block(columns: i32, rows: i32) -> impl Iterator<Item = Hex> {
    let in_row = move |row| (-columns / 2..columns / 2).map(move |column| Hex { column, row });
    (4..4 + rows).flat_map(in_row).filter(|hex| hex.is_tile())
}

/// The plan of a tile of the board with seed 1.
pub fn plan_of(preset: &Preset, hex: Hex) -> TilePlan {
    let land = preset.board(1);
    TilePlan::on_board(&land, &preset.terrain, hex, land.site(hex))
}
