//! The tiles that lie near a tile.

use super::hex::{COLUMN_SPACING, Hex};
use crate::terrain::APOTHEM;

/// How far apart rows are. They count half tiles.
const ROW_SPACING: f32 = APOTHEM;

/// The tiles whose middles are within `distance` of the middle of `centre`, from south to north.
pub fn hexes_within(centre: Hex, distance: f32) -> impl Iterator<Item = Hex> {
    let columns = (distance / COLUMN_SPACING) as i32;
    let rows = (distance / ROW_SPACING) as i32;
    let hexes_in_row = move |row: i32| {
        // There is a tile only where column and row are both even or both odd.
        (-columns..=columns)
            .filter(move |column| (column + row) % 2 == 0)
            .map(move |column| centre.offset(column, row))
    };
    (-rows..=rows)
        .flat_map(hexes_in_row)
        .filter(move |hex| hex.position_from(centre).length() <= distance)
}
