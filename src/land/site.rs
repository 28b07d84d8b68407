//! What stands on each tile of the endless board, as a function of the seed and its position.
//!
//! Nothing is stored. Each tile has dice of its own, and one roll from 0 to 1 decides its kind:
//!
//! ```text
//! 0 ── settlement ──┬── marker ──┬──────────── salt ────────────┬─ door ─ 1
//! ```
//!
//! A *door* is a way into the repository where the waste is buried. *Salt* is the name for a tile
//! with no landmark, whatever its ground. A tile that cannot be entered has none. Each composed
//! landmark then has dice of its own for the tiles that are left, so it disturbs no other.
//!
//! *Heat* is the hidden strength of the waste under the ground, which the player knows as the
//! curse. Markers and doors have heat of their own, and so does a little of the bare salt. A share
//! of it spills onto the six neighbours: beside one marker of heat 1, clean salt has 0.22.
//! `plumes` adds more, which does not spill, to tiles that have no landmark.
//!
//! The numbers here are a matter of game balance, which `simulate` measures. Changing any of them
//! changes the land of every seed.

use super::board::{LAST_REGION, Land};
use super::hex::Hex;
use crate::dice::{Dice, mix_text};
use crate::terrain::{ComposedLandmark, Landmark};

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
/// The heat level from which anyone can see that something is wrong.
const PLAIN_HEAT_LEVEL: i32 = 2;
/// The heat at which plants are as cursed as they can be.
const FULL_CURSE_HEAT: f32 = 1.15;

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
/// No well south of this row is poisoned.
const FIRST_BAD_WELL_ROW: i32 = 8;
/// The marker beside the start.
pub const OPENING_MARKER: Hex = Hex { column: 1, row: 3 };
/// The heat of the marker beside the start: enough to be seen, but mild for a marker.
const OPENING_MARKER_HEAT: f32 = 0.8;

/// What stands on a tile.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Site {
    /// `None` where a landmark that the user composed stands.
    pub landmark: Option<Landmark>,
    /// Which composed landmark it is, if it is one, and otherwise 0.
    pub composed_index: usize,
    /// The strength of the curse here: about 1 at a marker.
    pub heat: f32,
    /// The part of that heat which neither its plants nor its salt show.
    pub hidden_heat: f32,
    /// Whether it has a well that is poisoned.
    pub has_bad_water: bool,
    /// From 0 at the start to 1 where the last region begins.
    pub northness: f32,
    /// Seeds the tile's terrain.
    pub seed: u64,
    /// The position of its ground in the land's list.
    pub ground: usize,
    /// Whether the carriage can enter it.
    pub is_open: bool,
}

impl Land<'_> {
    /// The site of a tile, with the heat that spills onto it from its neighbours.
    pub fn site(&self, hex: Hex) -> Site {
        let (ground, is_open) = self.ground_and_passage(hex);
        self.site_on(hex, ground, is_open)
    }

    /// The same, but on a ground that can be entered. It is for a tile that a journey has been on
    /// or needs, since the land may have been edited under it.
    pub fn open_site(&self, hex: Hex) -> Site {
        let site = self.site(hex);
        if site.is_open {
            return site;
        }
        let is_open = true;
        self.site_on(hex, self.passable_ground(hex), is_open)
    }

    fn site_on(&self, hex: Hex, ground: usize, is_open: bool) -> Site {
        let mut site = Site {
            ground,
            is_open,
            ..self.rolled_site(hex)
        };
        if !is_open {
            site.landmark = Some(Landmark::Salt);
            site.composed_index = 0;
        } else if site.is_bare() && opening_site(site, hex).is_none() {
            site = self.with_composed_landmark(site);
        }
        let spill_from = |neighbour| self.rolled_site(neighbour).heat * HEAT_SPILL;
        let mut spill: f32 = hex.neighbours().into_iter().map(spill_from).sum();
        if site.is_settlement() {
            spill *= SETTLEMENT_EXPOSURE;
        }
        site.heat += spill;
        if site.is_bare() {
            let stray = self.stray_heat(hex, |tile| self.has_rolled_marker(tile));
            site.heat += stray.total;
            site.hidden_heat = stray.hidden;
        }
        if site.landmark == Some(Landmark::Well) && hex.row >= FIRST_BAD_WELL_ROW {
            let share = self.balance.bad_well_share;
            site.has_bad_water = Dice::new(site.seed, "water").chance(share.into());
        }
        site
    }

    /// Whether a tile has one of the markers that its own roll can give.
    fn has_rolled_marker(&self, hex: Hex) -> bool {
        self.rolled_site(hex)
            .landmark
            .is_none_or(Landmark::is_marker)
            && self.is_open(hex)
    }

    /// Whether a tile has a hamlet. It is quicker to ask than for the whole site.
    pub fn has_hamlet(&self, hex: Hex) -> bool {
        self.rolled_site(hex).landmark == Some(Landmark::Hamlet) && self.is_open(hex)
    }

    /// What the tile's own roll gives it, whatever its ground, and with only its own heat.
    pub(super) fn rolled_site(&self, hex: Hex) -> Site {
        let bare = Site {
            landmark: Some(Landmark::Salt),
            composed_index: 0,
            heat: 0.0,
            hidden_heat: 0.0,
            has_bad_water: false,
            northness: self.northness(hex),
            seed: hex.seed(self.seed),
            ground: 0,
            is_open: true,
        };
        opening_site(bare, hex).unwrap_or_else(|| self.roll(bare, hex))
    }

    /// Rolls a tile's dice for what stands on it. It is `bare` and clean so far.
    fn roll(&self, bare: Site, hex: Hex) -> Site {
        let mut dice = Dice::new(bare.seed, "site");
        let roll = dice.unit() as f32;
        let heat = dice.between(MIN_OWN_HEAT, MAX_OWN_HEAT);

        if self.balance.marker_share > 0.0 && self.is_gate(hex) {
            return self.draw_marker(bare, MIN_OWN_HEAT, &mut dice);
        }

        let thinning = NORTHWARD_SETTLEMENT_LOSS * bare.northness;
        let settlement_share =
            self.balance.settlement_share * (SOUTHERN_SETTLEMENT_FACTOR - thinning);
        if roll < settlement_share {
            let settlement = SETTLEMENT_DRAW[dice.below(SETTLEMENT_DRAW.len())];
            return bare.with(settlement, 0.0);
        }
        if roll < settlement_share + self.balance.marker_share {
            return self.draw_marker(bare, heat, &mut dice);
        }
        if roll > STRAY_DOOR_ROLL && bare.northness > STRAY_DOOR_NORTHNESS {
            return bare.with(Landmark::Door, heat);
        }
        if dice.chance(UNMARKED_WASTE_CHANCE) {
            return Site { heat, ..bare };
        }
        bare
    }

    /// One of the built-in markers, or of the composed landmarks that are drawn among them.
    fn draw_marker(&self, bare: Site, heat: f32, dice: &mut Dice) -> Site {
        let mut composed = (0..self.composed.len()).filter(|&it| self.composed[it].among_markers);
        let built_in_count = built_in_markers().count();
        let pick = dice.below(built_in_count + composed.clone().count());
        match built_in_markers().nth(pick) {
            Some(marker) => bare.with(marker, heat),
            None => bare.with_composed(composed.nth(pick - built_in_count).unwrap_or(0), heat),
        }
    }

    /// A bare site, after each composed landmark has had its chance at it. The heat that one brings
    /// does not spill, or it would change the tiles round about.
    fn with_composed_landmark(&self, bare: Site) -> Site {
        let ground_name = &self.settings.ground(bare.ground).name;
        let may_stand = |it: &ComposedLandmark| !it.among_markers && it.stands_on(ground_name);
        for (index, landmark) in self.composed.iter().enumerate() {
            let mut dice = Dice::new(mix_text(bare.seed, &landmark.name), "composed");
            if may_stand(landmark) && dice.chance(landmark.frequency.into()) {
                return bare.with_composed(index, dice.between(MIN_OWN_HEAT, MAX_OWN_HEAT));
            }
        }
        bare
    }
}

/// Every journey opens on the same lesson: a clear road, with somewhere to trade on its left and
/// something to wonder at on its right. This is the site of a tile that is part of that.
fn opening_site(bare: Site, hex: Hex) -> Option<Site> {
    match (hex.column, hex.row) {
        // The start, and the tiles just south and north of it.
        (0, -2..=2) => Some(bare),
        (-1, 1) => Some(bare.with(Landmark::Hamlet, 0.0)),
        _ if hex == OPENING_MARKER => Some(bare.with(Landmark::Thorns, OPENING_MARKER_HEAT)),
        _ => None,
    }
}

impl Site {
    /// A bare tile that is on no board, with the heat that gives its plants this curse.
    pub fn alone(seed: u64, ground: usize, curse: f32) -> Self {
        Self {
            landmark: Some(Landmark::Salt),
            composed_index: 0,
            heat: curse * FULL_CURSE_HEAT,
            hidden_heat: 0.0,
            has_bad_water: false,
            northness: 0.0,
            seed,
            ground,
            is_open: true,
        }
    }

    /// Whether it has no landmark.
    pub fn is_bare(&self) -> bool {
        self.landmark == Some(Landmark::Salt)
    }

    /// Whether it has a hamlet, a well or a shrine.
    pub fn is_settlement(&self) -> bool {
        self.landmark.is_some_and(Landmark::is_inhabited)
    }

    /// The same tile with this composed landmark and this heat.
    fn with_composed(self, composed_index: usize, heat: f32) -> Self {
        Self {
            landmark: None,
            composed_index,
            heat,
            ..self
        }
    }

    /// The same tile with this landmark and this heat.
    fn with(self, landmark: Landmark, heat: f32) -> Self {
        Self {
            landmark: Some(landmark),
            heat,
            ..self
        }
    }

    /// Which of the story's regions it is in, from 0 in the south to 3 in the far north.
    pub fn region(&self) -> i32 {
        (self.northness * LAST_REGION as f32) as i32
    }

    /// The heat from 0 to 3, as the story and a warned driver know it.
    pub fn heat_level(&self) -> i32 {
        level_of(self.heat)
    }

    /// Whether it is cursed or deadly, whether or not that shows.
    pub fn is_hot(&self) -> bool {
        self.heat_level() >= PLAIN_HEAT_LEVEL
    }

    /// Whether anyone can see its heat, in plants that have grown wrong or salt that is scorched.
    pub fn shows_heat(&self) -> bool {
        level_of(self.visible_heat()) >= PLAIN_HEAT_LEVEL
    }

    /// The `curse` with which its plants grow, from 0 to 1.
    pub fn curse(&self) -> f32 {
        (self.visible_heat() / FULL_CURSE_HEAT).min(1.0)
    }

    fn visible_heat(&self) -> f32 {
        (self.heat - self.hidden_heat).max(0.0)
    }
}

fn level_of(heat: f32) -> i32 {
    let is_reached = |threshold: &&f32| heat >= **threshold;
    HEAT_LEVEL_THRESHOLDS.iter().filter(is_reached).count() as i32
}

fn built_in_markers() -> impl Iterator<Item = Landmark> {
    let all = Landmark::ALL.iter().copied();
    all.filter(|landmark| landmark.is_marker())
}
