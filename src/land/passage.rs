//! Decides which tiles can be entered, so that none of them is a dead end.
//!
//! **The problem.** The carriage only goes north. A bay on a lake's southern shore would trap it,
//! and people can make a region of nothing but lake.
//!
//! **The method.** Unseen *lanes* wander north, about six columns apart, and can always be entered:
//! where one crosses a lake there is a causeway. Any other tile can be entered only if its ground
//! allows that and a few moves over such grounds lead from it to a lane. Otherwise it is given the
//! ground that blocks its way, and so the lake fills its own bay.
//!
//! **The guarantee.** Every tile that can be entered has a way on that can be entered too: the next
//! tile of its lane, or the first step of its way to one, whose own way is a move shorter.
//!
//! **An example.** A tile has lake to its north-west, north and north-east. No move leads from it
//! to a lane, so it becomes lake. If that closes the last way on from a tile to its south, that tile
//! becomes lake as well.

use super::board::Land;
use super::hex::{Direction, Hex};
use crate::dice::{mix, mix_text};

/// The columns from one lane's middle to the next. It is even, so that lanes start on tiles.
const LANE_SPACING: i64 = 6;
/// At the start of each stretch, a lane is one of these many columns from its middle.
const LANE_OFFSETS: [i64; 3] = [-2, 0, 2];
/// In each stretch of this many rows, a lane slants to its next column and then runs straight.
const STRETCH_ROWS: i64 = 8;
/// On open ground a lane is never more than five moves away. Two more allow for a detour.
const MOST_MOVES_TO_LANE: u32 = 7;

/// Journeys open on the first region's commonest ground, in a clearing of this many columns to
/// either side and these rows.
const CLEARING_COLUMNS: u32 = 1;
const CLEARING_ROWS: std::ops::RangeInclusive<i32> = -2..=3;

impl Land<'_> {
    /// The position in the list of a tile's ground, and whether the tile can be entered.
    pub(super) fn ground_and_passage(&self, hex: Hex) -> (usize, bool) {
        if self.is_on_lane(hex) || is_in_clearing(hex) {
            return (self.passable_ground(hex), true);
        }
        let ground = self.drawn_ground(hex);
        if !self.is_passable(ground) {
            return (ground, false);
        }
        let has_no_barriers = self.settings.grounds.iter().all(|each| each.passable);
        if has_no_barriers || self.leads_to_lane(hex, MOST_MOVES_TO_LANE) {
            return (ground, true);
        }
        (self.blocking_ground(hex).unwrap_or(ground), false)
    }

    /// Whether a tile can be entered. It is quicker to ask than for the whole site.
    pub fn is_open(&self, hex: Hex) -> bool {
        let (_ground, is_open) = self.ground_and_passage(hex);
        is_open
    }

    /// The ground that a tile has if it must be one that can be entered.
    pub(super) fn passable_ground(&self, hex: Hex) -> usize {
        let is_passable = |ground| self.is_passable(ground);
        let of_region = if is_in_clearing(hex) {
            self.commonest_first_ground(is_passable)
        } else {
            self.winning_ground(hex, is_passable)
        };
        let of_any_region = || self.settings.grounds.iter().position(|each| each.passable);
        of_region.or_else(of_any_region).unwrap_or(0)
    }

    fn is_passable(&self, ground: usize) -> bool {
        self.settings.ground(ground).passable
    }

    /// The ground that the dice give a tile, before any bay is filled.
    fn drawn_ground(&self, hex: Hex) -> usize {
        self.winning_ground(hex, |_| true).unwrap_or(0)
    }

    /// Whether at most `moves` moves over passable grounds lead from a passable tile to a lane.
    fn leads_to_lane(&self, hex: Hex, moves: u32) -> bool {
        if moves == 0 {
            return false;
        }
        // Trying the likeliest way first is what keeps the search short.
        let mut directions = Direction::ALL;
        if self.lane_column(nearest_lane(hex), hex.row) > hex.column.into() {
            directions.reverse();
        }
        directions.into_iter().any(|direction| {
            let next = hex.step(direction);
            let is_always_open = self.is_on_lane(next) || is_in_clearing(next);
            is_always_open
                || (self.is_passable(self.drawn_ground(next))
                    && self.leads_to_lane(next, moves - 1))
        })
    }

    /// The nearest ground ahead of a tile that cannot be entered.
    fn blocking_ground(&self, hex: Hex) -> Option<usize> {
        let ahead = (1..=MOST_MOVES_TO_LANE as i32).flat_map(|moves| {
            [(0, 2 * moves), (-moves, moves), (moves, moves)]
                .map(|(columns, rows)| hex.offset(columns, rows))
        });
        let mut grounds = ahead.map(|tile| self.drawn_ground(tile));
        let any_barrier = || self.settings.grounds.iter().position(|each| !each.passable);
        grounds
            .find(|ground| !self.is_passable(*ground))
            .or_else(any_barrier)
    }

    pub(super) fn is_on_lane(&self, hex: Hex) -> bool {
        self.lane_column(nearest_lane(hex), hex.row) == i64::from(hex.column)
    }

    /// The column that a lane is in at a row.
    fn lane_column(&self, lane: i64, row: i32) -> i64 {
        let stretch = i64::from(row).div_euclid(STRETCH_ROWS);
        let rows_into_stretch = i64::from(row).rem_euclid(STRETCH_ROWS);
        let from = self.lane_offset(lane, stretch);
        let to = self.lane_offset(lane, stretch + 1);
        let slant = (to - from).clamp(-rows_into_stretch, rows_into_stretch);
        lane * LANE_SPACING + from + slant
    }

    fn lane_offset(&self, lane: i64, stretch: i64) -> i64 {
        // The lane through the start runs straight, so that every tile of the clearing leads to it.
        if lane == 0 && stretch.abs() <= 1 {
            return 0;
        }
        let hash = mix(
            mix(mix_text(self.seed, "lanes"), lane as u64),
            stretch as u64,
        );
        LANE_OFFSETS[(hash % LANE_OFFSETS.len() as u64) as usize]
    }
}

/// The number of the only lane that can come to a tile's column.
fn nearest_lane(hex: Hex) -> i64 {
    (i64::from(hex.column) + LANE_SPACING / 2).div_euclid(LANE_SPACING)
}

fn is_in_clearing(hex: Hex) -> bool {
    hex.column.unsigned_abs() <= CLEARING_COLUMNS && CLEARING_ROWS.contains(&hex.row)
}
