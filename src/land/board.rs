//! One seed's board, and all that decides it.

use super::hex::Hex;
use super::settings::LandSettings;
use crate::terrain::ComposedLandmark;

/// The story's regions are numbered from 0 in the south to this one, which goes on for ever.
pub const LAST_REGION: u32 = 3;

/// The part of the game's balance that bears on the board.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LandBalance {
    /// The share of tiles with a marker.
    pub marker_share: f32,
    /// The share of tiles with a hamlet, well or shrine. The south has more, and the north fewer.
    pub settlement_share: f32,
    /// How many tiles it is across a region of the usual length, from south to north.
    pub region_length: u32,
    /// The share of tiles at which a plume of heat begins.
    pub plume_share: f32,
    /// The heat of a band, and roughly that of a plume or a seep. With 0 there are none.
    pub stray_heat: f32,
    /// The share of wells that are poisoned.
    pub bad_well_share: f32,
}

/// One seed's board. Nothing of it is stored: each method works out its answer from the position.
///
/// It has methods in several files. Each calls only those that are listed before it:
///
/// | File | Its methods say |
/// |---|---|
/// | `patches` | Which region and ground the dice give a tile |
/// | `passage` | Which tiles can be entered, so that none is a dead end |
/// | `plumes` | Where heat lies away from any marker |
/// | `site` | What stands on a tile, and how hot it is |
/// | `inscriptions` | What a marker says |
/// | `finding` | Where the nearest tile of some kind is, and how common it is |
/// | `levels`, `tracks` | How high a tile lies, and which tracks cross it |
#[derive(Clone, Copy, Debug)]
pub struct Land<'a> {
    pub seed: u64,
    pub settings: &'a LandSettings,
    /// The landmarks that the user has composed.
    pub composed: &'a [ComposedLandmark],
    pub balance: LandBalance,
}

impl Land<'_> {
    /// How far north a tile is, from 0 at the start to 1 where the story's last region begins.
    pub(super) fn northness(&self, hex: Hex) -> f32 {
        let tiles_to_last_region = LAST_REGION * self.balance.region_length;
        let rows_to_last_region = tiles_to_last_region * Hex::ROWS_PER_TILE as u32;
        (hex.row as f32 / rows_to_last_region as f32).clamp(0.0, 1.0)
    }
}
