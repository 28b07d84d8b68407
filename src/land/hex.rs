//! The tiles of the board, and the steps between them.
//!
//! Tiles are hexagons with flat sides to the north and south, so they stack in columns, and each
//! column is half a tile out of step with the next. Rows count those half tiles (these are known
//! as doubled coordinates). The neighbours of a tile are at these offsets in column and row:
//!
//! ```text
//!             (0, 2)
//!     (-1, 1)        (1, 1)        north is up
//!             (0, 0)
//!     (-1,-1)        (1,-1)
//!             (0,-2)
//! ```

use crate::dice::mix;
use crate::terrain::APOTHEM;
use glam::{DVec2, Vec2, dvec2, vec2};
use serde::{Deserialize, Serialize};

/// A tile is 1 wide from corner to corner, and the columns interlock by a quarter of that.
pub const COLUMN_SPACING: f32 = 0.75;

/// A way that the carriage can go. There is no way back south.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Direction {
    NorthWest,
    North,
    NorthEast,
}

impl Direction {
    /// From left to right.
    pub const ALL: [Self; 3] = [Self::NorthWest, Self::North, Self::NorthEast];

    /// Its position in [`Self::ALL`].
    pub fn index(self) -> usize {
        self as usize
    }

    /// As the player reads it.
    pub fn name(self) -> &'static str {
        match self {
            Self::NorthWest => "north-west",
            Self::North => "north",
            Self::NorthEast => "north-east",
        }
    }
}

/// A tile. Its column and its row are both even or both odd. Journeys start at the default, (0, 0).
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize,
)]
pub struct Hex {
    /// Counts eastwards.
    pub column: i32,
    /// Counts half tiles northwards.
    pub row: i32,
}

impl Hex {
    /// How many rows it is to the next tile in the same column.
    pub const ROWS_PER_TILE: i32 = 2;

    /// The tile of a column whose middle is nearest to a row.
    pub fn near(column: i32, row: f32) -> Self {
        let parity = column.rem_euclid(2);
        let tiles_north = ((row - parity as f32) / 2.0).round() as i32;
        let row = tiles_north.saturating_mul(2).saturating_add(parity);
        Self { column, row }
    }

    /// Whether its column and its row agree, as those of a tile must.
    pub fn is_tile(self) -> bool {
        self.column.rem_euclid(2) == self.row.rem_euclid(2)
    }

    /// The tile this far east and north. The board has no edge, so the numbers wrap on overflow.
    pub fn offset(self, columns: i32, rows: i32) -> Self {
        Self {
            column: self.column.wrapping_add(columns),
            row: self.row.wrapping_add(rows),
        }
    }

    /// The tile that one move leads to.
    pub fn step(self, direction: Direction) -> Self {
        self.moved(direction, 1)
    }

    /// The tile that so many moves in one direction lead to, or if they are negative, lead from.
    pub fn moved(self, direction: Direction, moves: i32) -> Self {
        match direction {
            Direction::NorthWest => self.offset(-moves, moves),
            Direction::North => self.offset(0, Self::ROWS_PER_TILE * moves),
            Direction::NorthEast => self.offset(moves, moves),
        }
    }

    /// The next few tiles in one direction.
    pub fn line(self, direction: Direction, length: i32) -> impl Iterator<Item = Self> {
        (1..=length).map(move |moves| self.moved(direction, moves))
    }

    /// The fewest steps between neighbours that lead to another tile, with nothing in the way.
    pub fn distance(self, other: Self) -> u32 {
        let columns = self.column.abs_diff(other.column);
        let rows = self.row.abs_diff(other.row);
        columns + rows.saturating_sub(columns) / 2
    }

    /// The six tiles that touch it, clockwise from the north-west.
    pub fn neighbours(self) -> [Self; 6] {
        [(-1, 1), (0, 2), (1, 1), (1, -1), (0, -2), (-1, -1)]
            .map(|(columns, rows)| self.offset(columns, rows))
    }

    /// Whether `other` is this tile, or some run of moves leads to it.
    pub fn can_reach(self, other: Self) -> bool {
        let rows_north = i64::from(other.row) - i64::from(self.row);
        let columns_aside = i64::from(other.column.abs_diff(self.column));
        // Each move into the next column goes one row north as well.
        rows_north >= columns_aside
    }

    /// The world x and z of its middle, measured from the middle of `origin`. North is towards −z.
    pub fn position_from(self, origin: Self) -> Vec2 {
        let columns = self.column.wrapping_sub(origin.column) as f32;
        let rows = self.row.wrapping_sub(origin.row) as f32;
        vec2(columns * COLUMN_SPACING, rows * -APOTHEM)
    }

    /// The same from the first tile, precisely enough for any part of the board.
    pub(super) fn world_position(self) -> DVec2 {
        let spacing = dvec2(COLUMN_SPACING.into(), (-APOTHEM).into());
        dvec2(self.column.into(), self.row.into()) * spacing
    }

    /// The tile that holds a position, which is measured from the middle of this one.
    pub fn tile_at(self, position: Vec2) -> Self {
        let first_column = (position.x / COLUMN_SPACING).floor() as i32;
        let rows_north = -position.y / APOTHEM;
        let nearest_in_column = |columns: i32| {
            let parity = columns.rem_euclid(2);
            let tiles_north = ((rows_north - parity as f32) / 2.0).round() as i32;
            self.offset(
                columns,
                tiles_north.saturating_mul(2).saturating_add(parity),
            )
        };
        let western = nearest_in_column(first_column);
        let eastern = nearest_in_column(first_column.saturating_add(1));
        let distance_to = |hex: Self| hex.position_from(self).distance_squared(position);
        if distance_to(western) <= distance_to(eastern) {
            western
        } else {
            eastern
        }
    }

    /// The seed of everything on this tile.
    pub fn seed(self, world_seed: u64) -> u64 {
        let column_seed = mix(world_seed, self.column as u64);
        mix(column_seed, self.row as u64)
    }
}

impl std::fmt::Display for Hex {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(out, "column {}, row {}", self.column, self.row)
    }
}
