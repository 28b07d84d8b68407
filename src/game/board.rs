//! The endless board. What stands on a tile is a function of the seed and its position.

use super::balance::Rules;
use crate::dice::{Dice, mix};
use crate::terrain::{APOTHEM, Landmark};
use glam::{Vec2, vec2};
use serde::{Deserialize, Serialize};

/// The share of a marker's heat that reaches each of its neighbours.
const SPILL: f32 = 0.22;
/// The share of tiles with waste under them and no marker left standing.
const UNMARKED: f64 = 0.07;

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

    fn seed(self, world_seed: u64) -> u64 {
        mix(mix(world_seed, self.column as u64), self.row as u64)
    }
}

/// What stands on a tile.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Site {
    /// `None` where a composed landmark stands.
    pub landmark: Option<Landmark>,
    /// Which composed landmark it is, if it is one.
    pub composed: usize,
    /// The hidden field: about 1 at a marker.
    pub heat: f32,
    /// From 0 in the south to 1 in the far north.
    pub northness: f32,
    /// Seeds the tile's terrain.
    pub seed: u64,
}

impl Site {
    pub fn at(hex: Hex, world_seed: u64, rules: &Rules) -> Self {
        let mut site = Self::alone(hex, world_seed, rules);
        let spill: f32 = hex
            .neighbours()
            .iter()
            .map(|neighbour| Self::alone(*neighbour, world_seed, rules).heat * SPILL)
            .sum();
        // People settle where the ground has not killed them.
        site.heat += spill
            * if site.landmark.is_some_and(Landmark::is_inhabited) {
                0.4
            } else {
                1.0
            };
        site
    }

    /// The site with only its own heat.
    fn alone(
        hex: Hex,
        world_seed: u64,
        Rules {
            balance, composed, ..
        }: &Rules,
    ) -> Self {
        let seed = hex.seed(world_seed);
        let mut dice = Dice::new(seed, "site");
        let northness = (hex.row as f32 / (6 * balance.region_length) as f32).clamp(0.0, 1.0);
        let (roll, strength) = (dice.unit() as f32, dice.between(0.7, 1.3));
        let settlements = balance.settlements * (1.15 - 0.35 * northness);
        let markers = || {
            Landmark::ALL
                .iter()
                .copied()
                .filter(|landmark| landmark.is_marker())
        };
        let mut site = Self {
            landmark: Some(Landmark::Salt),
            composed: 0,
            heat: 0.0,
            northness,
            seed,
        };
        match (hex.column, hex.row) {
            // Every journey opens on the same lesson: somewhere to trade, and something to wonder at.
            (0, -2..=2) => {}
            (-1, 1) => site.landmark = Some(Landmark::Hamlet),
            (1, 3) => (site.landmark, site.heat) = (Some(Landmark::Thorns), 0.8),
            _ if roll < settlements => {
                site.landmark = Some(
                    [
                        Landmark::Hamlet,
                        Landmark::Hamlet,
                        Landmark::Well,
                        Landmark::Well,
                        Landmark::Shrine,
                    ][dice.below(5)],
                )
            }
            _ if roll < settlements + balance.markers => {
                let pick = dice.below(markers().count() + composed);
                (site.landmark, site.composed, site.heat) = (
                    markers().nth(pick),
                    pick.saturating_sub(markers().count()),
                    strength,
                );
            }
            _ if roll > 0.988 && northness > 0.25 => {
                (site.landmark, site.heat) = (Some(Landmark::Door), strength)
            }
            _ if dice.chance(UNMARKED) => site.heat = strength,
            _ => {}
        }
        site
    }

    /// The heat from 0 to 3, as the story and a warned driver know it.
    pub fn heat_level(&self) -> i32 {
        [0.35, 0.75, 1.3]
            .iter()
            .filter(|threshold| self.heat >= **threshold)
            .count() as i32
    }

    /// Dead ground is the one clue that anyone can see.
    pub fn is_dead(&self) -> bool {
        self.heat_level() >= 2
    }
}
