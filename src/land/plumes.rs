//! Heat that lies away from any marker, in plumes and in bands.
//!
//! A *plume* is a leak and the three tiles downwind of it. A *seep* is two tiles in a line from a
//! marker. A *band* runs from east to west for ever, two rows deep, so that no move can step over
//! it. It has a *gap* every six columns, and before each gap stands a *gate*: a marker, from which
//! a straight road leads through.
//!
//! ```text
//!     # # . . # # # # . . # #      # band    . gap    G gate
//!           G       G
//! ```
//!
//! The first band and some plumes show in the plants, which teaches what the rest are like. The
//! rest are hidden, like every seep, and only stones and the cat tell of them.

use super::board::Land;
use super::hex::{Direction, Hex};
use crate::dice::{Dice, mix};

/// The heat of a plume's tiles from its leak downwind, and of a seep's from its marker outwards, as
/// shares of a band's.
const PLUME_STRENGTHS: [f32; 4] = [0.9, 0.8, 0.7, 0.6];
const SEEP_STRENGTHS: [f32; 2] = [0.9, 0.7];
/// The chance that a marker has a seep. None has south of this row, where few can read yet.
const SEEP_CHANCE: f32 = 0.45;
const FIRST_SEEP_ROW: i32 = 14;
/// No plume begins south of this row, so that the first moves are safe.
const FIRST_PLUME_ROW: i32 = 6;
/// The share of plumes that are hidden, in the far south and in the far north.
const HIDDEN_PLUME_SHARES: [f32; 2] = [0.0, 0.15];
/// These tell the hashes that place leaks and seeps from a tile's other hashes.
const SEEP_SALT: u64 = 0x7365_6570;
const LEAK_SALT: u64 = 0x706c_756d;

/// The southern row of the first band, and the rows from one band to the next. Both are even.
const FIRST_BAND_ROW: i32 = 10;
const BAND_SPACING: i32 = 12;
/// The columns from one gap to the next. It is even, so that gaps begin on tiles.
const GAP_SPACING: i32 = 6;
/// A gate is this many moves before its gap.
const GATE_MOVES: i32 = 2;

/// The heat that plumes and bands add to a tile.
#[derive(Clone, Copy, Debug, Default)]
pub struct StrayHeat {
    pub total: f32,
    /// The part of it that nothing on the ground shows.
    pub hidden: f32,
}

/// A way through a band.
struct Gap {
    /// Its tile in the band's southern row.
    mouth: Hex,
    /// The way from its gate to its mouth.
    approach: Direction,
}

impl Gap {
    fn has_column(&self, column: i32) -> bool {
        let second = if self.approach == Direction::NorthWest {
            -1
        } else {
            1
        };
        [0, second].contains(&column.wrapping_sub(self.mouth.column))
    }

    fn gate(&self) -> Hex {
        self.mouth.moved(self.approach, -GATE_MOVES)
    }
}

impl Land<'_> {
    /// The heat of the band, plume or seep that a tile lies in. `has_marker` says where markers are.
    pub(super) fn stray_heat(&self, hex: Hex, has_marker: impl Fn(Hex) -> bool) -> StrayHeat {
        if self.balance.stray_heat <= 0.0 {
            return StrayHeat::default();
        }
        if let Some(of_band) = self.band_heat(hex) {
            return of_band;
        }
        // Where lakes or a band leave little choice of road, there must be a clean one to find.
        let is_before_band = self
            .band_row_among([1, 2].map(|rows| hex.row.wrapping_add(rows)))
            .is_some();
        if is_before_band || self.is_on_lane(hex) {
            return StrayHeat::default();
        }
        for wind in Direction::ALL {
            for (moves, strength) in (0..).zip(PLUME_STRENGTHS) {
                if let Some(is_hidden) = self.plume_from(hex.moved(wind, -moves), wind) {
                    return self.heat_of(strength, is_hidden);
                }
            }
        }
        for way in Direction::ALL {
            for (moves, strength) in (1..).zip(SEEP_STRENGTHS) {
                let source = hex.moved(way, -moves);
                if self.would_seep(source, way) && has_marker(source) {
                    let is_hidden = true;
                    return self.heat_of(strength, is_hidden);
                }
            }
        }
        StrayHeat::default()
    }

    fn heat_of(&self, strength: f32, is_hidden: bool) -> StrayHeat {
        let total = strength * self.balance.stray_heat;
        let hidden = if is_hidden { total } else { 0.0 };
        StrayHeat { total, hidden }
    }

    /// Whether a marker on this tile would have a seep in this direction. A gate has none.
    fn would_seep(&self, source: Hex, way: Direction) -> bool {
        let roll = mix(source.seed(self.seed), SEEP_SALT) as f32 / u64::MAX as f32;
        // The rolls that give a seep are shared evenly among the directions.
        let way_index = (roll / SEEP_CHANCE * Direction::ALL.len() as f32) as usize;
        way_index == way.index() && source.row >= FIRST_SEEP_ROW && !self.is_gate(source)
    }

    /// If a plume begins on this tile and blows this way: whether it is hidden.
    fn plume_from(&self, leak: Hex, wind: Direction) -> Option<bool> {
        let hash = mix(leak.seed(self.seed), LEAK_SALT);
        let roll = hash as f32 / u64::MAX as f32;
        if roll >= self.balance.plume_share || leak.row < FIRST_PLUME_ROW {
            return None;
        }
        let mut dice = Dice::new(hash, "plume");
        let its_wind = Direction::ALL[dice.below(Direction::ALL.len())];
        let [in_south, in_north] = HIDDEN_PLUME_SHARES;
        let hidden_share = in_south + (in_north - in_south) * self.northness(leak);
        (its_wind == wind).then(|| dice.chance(hidden_share.into()))
    }

    /// `None` outside the rows of a band. A gap has no heat, even where a plume would cross it.
    /// Nor has a causeway or a pass, where the carriage may have no other way.
    fn band_heat(&self, hex: Hex) -> Option<StrayHeat> {
        let band_row = self.band_row_among([hex.row, hex.row.wrapping_sub(1)])?;
        let mut gaps = self.gaps_near(hex.column, band_row);
        if gaps.any(|gap| gap.has_column(hex.column)) {
            return Some(StrayHeat::default());
        }
        let is_hemmed_in = || hex.neighbours().into_iter().any(|tile| !self.is_open(tile));
        if self.is_on_lane(hex) && is_hemmed_in() {
            return Some(StrayHeat::default());
        }
        let is_hidden = band_row != FIRST_BAND_ROW;
        Some(self.heat_of(1.0, is_hidden))
    }

    /// Whether a marker must stand here, to point at a gap.
    pub(super) fn is_gate(&self, hex: Hex) -> bool {
        let rows_to_band = [GATE_MOVES, GATE_MOVES * Hex::ROWS_PER_TILE];
        let band_row = self.band_row_among(rows_to_band.map(|rows| hex.row.wrapping_add(rows)));
        band_row.is_some_and(|row| self.gaps_near(hex.column, row).any(|gap| gap.gate() == hex))
    }

    /// Whichever of these rows is the southern one of a band.
    fn band_row_among(&self, rows: [i32; 2]) -> Option<i32> {
        let is_band =
            |row: &i32| *row >= FIRST_BAND_ROW && (row - FIRST_BAND_ROW) % BAND_SPACING == 0;
        let has_bands = self.balance.stray_heat > 0.0;
        rows.into_iter().find(is_band).filter(|_| has_bands)
    }

    /// The gaps of a band that are next to the west and to the east of a column.
    fn gaps_near(&self, column: i32, band_row: i32) -> impl Iterator<Item = Gap> {
        let mut band_dice = Dice::new(mix(self.seed, band_row as u64), "band");
        let first_column = 2 * band_dice.below(GAP_SPACING as usize / 2) as i32;
        let past_gap = column.wrapping_sub(first_column).rem_euclid(GAP_SPACING);
        let seed = self.seed;
        [0, GAP_SPACING].into_iter().map(move |further| {
            let mouth = Hex {
                column: column.wrapping_sub(past_gap).wrapping_add(further),
                row: band_row,
            };
            let index = Dice::new(mouth.seed(seed), "gap").below(Direction::ALL.len());
            Gap {
                mouth,
                approach: Direction::ALL[index],
            }
        })
    }
}
