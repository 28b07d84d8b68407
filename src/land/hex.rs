//! The tiles of the board, and the steps between them.

use crate::dice::mix;
use crate::terrain::APOTHEM;
use glam::{Vec2, vec2};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Direction {
    NorthWest,
    North,
    NorthEast,
}

impl Direction {
    pub const ALL: [Self; 3] = [Self::NorthWest, Self::North, Self::NorthEast];

    pub fn name(self) -> &'static str {
        ["north-west", "north", "north-east"][self as usize]
    }
}

/// A tile. Rows count half tiles northwards, so a column and its row are both even or both odd.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize,
)]
pub struct Hex {
    pub column: i32,
    pub row: i32,
}

impl Hex {
    pub fn offset(self, columns: i32, rows: i32) -> Self {
        Self {
            column: self.column.wrapping_add(columns),
            row: self.row.wrapping_add(rows),
        }
    }

    pub fn step(self, direction: Direction) -> Self {
        let (columns, rows) = [(-1, 1), (0, 2), (1, 1)][direction as usize];
        self.offset(columns, rows)
    }

    pub fn neighbours(self) -> [Self; 6] {
        [(-1, 1), (0, 2), (1, 1), (1, -1), (0, -2), (-1, -1)]
            .map(|(columns, rows)| self.offset(columns, rows))
    }

    /// Whether some run of moves leads from here to `other`.
    pub fn leads_to(self, other: Self) -> bool {
        i64::from(other.row) - i64::from(self.row) >= i64::from(other.column.abs_diff(self.column))
    }

    /// The x and z of its middle, measured from the middle of `origin`.
    pub fn position_from(self, origin: Self) -> Vec2 {
        vec2(
            self.column.wrapping_sub(origin.column) as f32 * 0.75,
            self.row.wrapping_sub(origin.row) as f32 * -APOTHEM,
        )
    }

    pub(super) fn seed(self, world_seed: u64) -> u64 {
        mix(mix(world_seed, self.column as u64), self.row as u64)
    }
}
