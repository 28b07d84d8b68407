//! What stands on each tile of the endless board, as a function of the seed and its position.
//!
//! Nothing is stored. Each tile has dice of its own, and one roll from 0 to 1 decides its kind:
//!
//! ```text
//! 0 ── settlement ──┬── marker ──┬──────────── salt ────────────┬─ door ─ 1
//! ```
//!
//! A *door* is a way into the repository where the waste is buried. *Salt* is bare ground.
//!
//! *Heat* is the hidden strength of the waste under the ground, which the player knows as the
//! curse. Markers and doors have heat of their own, and so does a little of the bare salt. A share
//! of it spills onto the six neighbours: beside one marker of heat 1, clean salt has 0.22.
//!
//! The numbers here are a matter of game balance, which `simulate` measures. Changing any of them
//! changes the land of every seed.

use super::hex::Hex;
use crate::dice::Dice;
use crate::terrain::Landmark;

/// The share of a tile's own heat that reaches each neighbour. It is low enough that one marker
/// leaves the next tile at heat level 0, while two or three together do not.
const HEAT_SPILL: f32 = 0.22;
/// The share of that spill that reaches a settlement: people settle where the ground spares them.
const SETTLEMENT_EXPOSURE: f32 = 0.4;
/// The least heat of its own that a hot tile has.
const MIN_OWN_HEAT: f32 = 0.7;
/// The most heat of its own that a hot tile has.
const MAX_OWN_HEAT: f32 = 1.3;
/// The chance that bare salt has waste under it, with no marker left standing. Without this, to
/// keep away from markers would be to stay safe.
const UNMARKED_WASTE_CHANCE: f64 = 0.07;
/// The heat at which levels 1, 2 and 3 begin. Most markers are at level 2.
const HEAT_LEVEL_THRESHOLDS: [f32; 3] = [0.35, 0.75, 1.3];
/// The heat level from which the ground looks dead.
const DEAD_GROUND_LEVEL: i32 = 2;

/// The regions are numbered from 0 in the south to this one, which goes on for ever.
const LAST_REGION: u32 = 3;
/// What multiplies the share of settlements in the far south.
const SOUTHERN_SETTLEMENT_FACTOR: f32 = 1.15;
/// How much of that factor is lost by the far north, where provisions are to be harder to find.
const NORTHWARD_SETTLEMENT_LOSS: f32 = 0.35;
/// One of these is drawn for a settlement, so a shrine is half as common as each of the others.
const SETTLEMENT_DRAW: [Landmark; 5] = [
    Landmark::Hamlet,
    Landmark::Hamlet,
    Landmark::Well,
    Landmark::Well,
    Landmark::Shrine,
];

/// A roll above this, 1.2% of them, puts a door where the driver may come upon it by chance.
const STRAY_DOOR_ROLL: f32 = 0.988;
/// There are no such doors south of this, so that none is met in the first few moves.
const STRAY_DOOR_NORTHNESS: f32 = 0.25;
/// The heat of the marker beside the start: enough for dead ground, but mild for a marker.
const OPENING_MARKER_HEAT: f32 = 0.8;

/// What decides the look of the board, apart from the seed.
#[derive(Clone, Copy, Debug)]
pub struct LandRules {
    /// The share of tiles with a marker.
    pub marker_share: f32,
    /// The share of tiles with a hamlet, well or shrine. The south has more, and the north fewer.
    pub settlement_share: f32,
    /// How many tiles it is across each region, from south to north.
    pub region_length: u32,
    /// How many landmarks the user has composed. Each is as common as a built-in marker.
    pub composed_count: usize,
}

/// What stands on a tile.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Site {
    /// `None` where a landmark that the user composed stands.
    pub landmark: Option<Landmark>,
    /// Which composed landmark it is, if it is one, and otherwise 0.
    pub composed_index: usize,
    /// The strength of the curse here: about 1 at a marker.
    pub heat: f32,
    /// From 0 at the start to 1 where the last region begins.
    pub northness: f32,
    /// Seeds the tile's terrain.
    pub seed: u64,
}

impl Site {
    /// The site of a tile, with the heat that spills onto it from its neighbours.
    pub fn at(hex: Hex, world_seed: u64, rules: &LandRules) -> Self {
        let mut site = Self::without_spill(hex, world_seed, rules);
        let spill_from =
            |neighbour| Self::without_spill(neighbour, world_seed, rules).heat * HEAT_SPILL;
        let mut spill: f32 = hex.neighbours().into_iter().map(spill_from).sum();
        if site.landmark.is_some_and(Landmark::is_inhabited) {
            spill *= SETTLEMENT_EXPOSURE;
        }
        site.heat += spill;
        site
    }

    /// The site of a tile, with only its own heat.
    fn without_spill(hex: Hex, world_seed: u64, rules: &LandRules) -> Self {
        let salt = Self {
            landmark: Some(Landmark::Salt),
            composed_index: 0,
            heat: 0.0,
            northness: northness(hex, rules),
            seed: hex.seed(world_seed),
        };
        // Every journey opens on the same lesson: a clear road, with somewhere to trade on its left
        // and something to wonder at on its right.
        match (hex.column, hex.row) {
            // The start, and the tiles just south and north of it.
            (0, -2..=2) => salt,
            (-1, 1) => salt.with(Landmark::Hamlet, 0.0),
            (1, 3) => salt.with(Landmark::Thorns, OPENING_MARKER_HEAT),
            _ => Self::roll(salt, rules),
        }
    }

    /// Rolls a tile's dice for what stands on its bare, clean `salt`.
    fn roll(salt: Self, rules: &LandRules) -> Self {
        let mut dice = Dice::new(salt.seed, "site");
        let roll = dice.unit() as f32;
        let heat = dice.between(MIN_OWN_HEAT, MAX_OWN_HEAT);

        let thinning = NORTHWARD_SETTLEMENT_LOSS * salt.northness;
        let settlement_share = rules.settlement_share * (SOUTHERN_SETTLEMENT_FACTOR - thinning);
        if roll < settlement_share {
            let settlement = SETTLEMENT_DRAW[dice.below(SETTLEMENT_DRAW.len())];
            return salt.with(settlement, 0.0);
        }
        if roll < settlement_share + rules.marker_share {
            // The composed landmarks are numbered after the built-in markers.
            let built_in_count = built_in_markers().count();
            let pick = dice.below(built_in_count + rules.composed_count);
            return match built_in_markers().nth(pick) {
                Some(marker) => salt.with(marker, heat),
                None => Self {
                    landmark: None,
                    composed_index: pick - built_in_count,
                    heat,
                    ..salt
                },
            };
        }
        if roll > STRAY_DOOR_ROLL && salt.northness > STRAY_DOOR_NORTHNESS {
            return salt.with(Landmark::Door, heat);
        }
        if dice.chance(UNMARKED_WASTE_CHANCE) {
            return Self { heat, ..salt };
        }
        salt
    }

    /// The same tile with this landmark and this heat.
    fn with(self, landmark: Landmark, heat: f32) -> Self {
        Self {
            landmark: Some(landmark),
            heat,
            ..self
        }
    }

    /// Which region it is in, from 0 in the south to 3 in the far north.
    pub fn region(&self) -> i32 {
        (self.northness * LAST_REGION as f32) as i32
    }

    /// The heat from 0 to 3, as the story and a warned driver know it.
    pub fn heat_level(&self) -> i32 {
        let is_reached = |threshold: &&f32| self.heat >= **threshold;
        HEAT_LEVEL_THRESHOLDS.iter().filter(is_reached).count() as i32
    }

    /// Whether the heat has killed the ground and left it dark: the one clue that anyone can see.
    pub fn has_dead_ground(&self) -> bool {
        self.heat_level() >= DEAD_GROUND_LEVEL
    }
}

/// How far north a tile is, from 0 at the start to 1 where the last region begins.
fn northness(hex: Hex, rules: &LandRules) -> f32 {
    let tiles_to_last_region = LAST_REGION * rules.region_length;
    let rows_to_last_region = tiles_to_last_region * Hex::ROWS_PER_TILE as u32;
    (hex.row as f32 / rows_to_last_region as f32).clamp(0.0, 1.0)
}

fn built_in_markers() -> impl Iterator<Item = Landmark> {
    let all = Landmark::ALL.iter().copied();
    all.filter(|landmark| landmark.is_marker())
}
