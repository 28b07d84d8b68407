//! One seed's board, and all that decides it.

use super::settings::LandSettings;
use crate::terrain::ComposedLandmark;

/// The part of the game's balance that bears on the board.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LandBalance {
    /// The share of tiles with a marker.
    pub marker_share: f32,
    /// The share of tiles with a hamlet, well or shrine. The south has more, and the north fewer.
    pub settlement_share: f32,
    /// How many tiles it is across a region of the usual length, from south to north.
    pub region_length: u32,
}

/// One seed's board. Nothing of it is stored: each method works out its answer from the position.
///
/// It has methods in several files. Each calls only those that are listed before it:
///
/// | File | Its methods say |
/// |---|---|
/// | `patches` | Which region and ground the dice give a tile |
/// | `passage` | Which tiles can be entered, so that none is a dead end |
/// | `site` | What stands on a tile, and how hot it is |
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
