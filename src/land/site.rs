//! What stands on each tile of the endless board, as a function of the seed and its position.

use super::hex::Hex;
use crate::dice::Dice;
use crate::terrain::Landmark;

/// The share of a marker's heat that reaches each of its neighbours.
const SPILL: f32 = 0.22;
/// The share of tiles with waste under them and no marker left standing.
const UNMARKED: f64 = 0.07;

/// What decides the look of the board, apart from the seed.
#[derive(Clone, Copy, Debug)]
pub struct LandRules {
    /// The share of tiles with a marker.
    pub markers: f32,
    /// The share of tiles with a hamlet, well or shrine.
    pub settlements: f32,
    /// How many tiles it is across each region.
    pub region_length: u32,
    /// How many composed landmarks can stand among the markers.
    pub composed: usize,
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
    pub fn at(hex: Hex, world_seed: u64, rules: &LandRules) -> Self {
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
    fn alone(hex: Hex, world_seed: u64, rules: &LandRules) -> Self {
        let seed = hex.seed(world_seed);
        let mut dice = Dice::new(seed, "site");
        let northness = (hex.row as f32 / (6 * rules.region_length) as f32).clamp(0.0, 1.0);
        let (roll, strength) = (dice.unit() as f32, dice.between(0.7, 1.3));
        let settlements = rules.settlements * (1.15 - 0.35 * northness);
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
            _ if roll < settlements + rules.markers => {
                let pick = dice.below(markers().count() + rules.composed);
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
