//! Chooses where each plant and stone of a tile stands.
//!
//! Each kind proposes places in its own arrangement, with dice of its own, and a place is taken if
//! it is free: off the water, the paths and the landmark, and not crowding what is there already.
//! Taller kinds go first.

use super::surface::Surface;
use crate::dice::{Dice, mix};
use crate::land::ground::{Arrangement, Planting, StoneForm, Stones};
use crate::land::noise::BoardNoise;
use crate::terrain::{APOTHEM, Field, hexagon_norm};
use glam::{Vec2, vec2, vec3};
use std::f32::consts::{FRAC_PI_2, TAU};
use std::ops::Range;

/// No tile has more plants and stones than this, however many its ground asks for.
const MOST_PER_TILE: usize = 400;
/// How many places are tried for each thing that is wanted.
const TRIES_PER_ITEM: usize = 12;
/// The area of a tile.
const TILE_AREA: f32 = 1.5 * APOTHEM;
/// Nothing stands further out than this share of the way to a side, but for borders.
const MOST_WAY_OUT: f32 = 0.95;

/// A plant's foot takes up this share of its height on each side, and no more than the limit: the
/// carriage passes under the crown of a tree.
const PLANT_FOOT_SHARE: f32 = 0.3;
const WIDEST_PLANT_FOOT: f32 = 0.045;
/// The height of each plant and stone, as a share of its kind's.
const PLANT_HEIGHT_SHARES: Range<f32> = 0.78..1.12;
const STONE_HEIGHT_SHARES: Range<f32> = 0.45..1.0;
/// Two feet may come as close as this share of their widths, so that clumps look full.
const CROWDING: f32 = 0.85;
/// The gap between a landmark and any foot.
const LANDMARK_GAP: f32 = 0.03;

/// Scattered plants gather in clumps about this wide.
const CLUMP_WIDTH: f32 = 0.45;
/// The rest of the ground is this share as likely to have one as the middle of a clump.
const SPARSEST_SHARE: f32 = 0.12;
/// Lines of plants are this many times as far apart as the plants in one.
const ROW_SPACING_RATIO: f32 = 1.3;
/// A plant in a row strays by up to this share of the way to the next.
const ROW_JITTER: f32 = 0.08;
/// A border runs at this share of the way to its side.
const BORDER_WAY_OUT: f32 = 0.975;
/// A whole side of a border has this many plants, a gate aside.
const PLANTS_PER_SIDE: usize = 6;
/// Plants of the shore stand where the wetness is within this range.
const SHORE_WETNESS: Range<f32> = -0.05..-0.004;
/// Nothing stands further south than this on a marker's tile, where it would hide the tablets.
const TABLETS_BEGIN_SOUTH: f32 = 0.22;
/// All else keeps this far from the water.
const DRY_MARGIN: f32 = 0.015;

/// What is scattered, by its position in the ground's list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ScatterKind {
    Plant(usize),
    Stone(usize),
}

/// One plant or stone in its place.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scattered {
    pub kind: ScatterKind,
    pub position: Vec2,
    /// About the vertical, in radians.
    pub turn: f32,
    /// For a plant, the height that it would have if it were healthy.
    pub height: f32,
    /// How far from its position it is in the way.
    pub foot_radius: f32,
    /// Decides all else about it.
    pub seed: u64,
}

/// Everything that stands on a tile, apart from its landmark. `axis` is the one of the hexagon's
/// three along which rows run.
pub fn scatter(surface: &Surface, field: &Field, site: ScatterSite) -> Vec<Scattered> {
    let ground = &surface.ground;
    let plants = ground.plants.iter().enumerate();
    let stones = ground.stones.iter().enumerate();
    let mut kinds: Vec<_> = plants
        .map(|(index, planting)| (ScatterKind::Plant(index), planting.height))
        .chain(stones.map(|(index, stones)| (ScatterKind::Stone(index), stones.height)))
        .collect();
    kinds.sort_by(|(_, one), (_, other)| other.total_cmp(one));

    let mut scatterer = Scatterer {
        surface,
        field,
        site,
        placed: Vec::new(),
    };
    for (kind, _) in kinds {
        match kind {
            ScatterKind::Plant(index) => scatterer.add_plants(index, &ground.plants[index]),
            ScatterKind::Stone(index) => scatterer.add_stones(index, &ground.stones[index]),
        }
    }
    scatterer.placed
}

/// What scattering needs to know of a site.
#[derive(Clone, Copy)]
pub struct ScatterSite {
    pub seed: u64,
    /// The position of its ground in the land's list.
    pub ground: usize,
    /// Which of the hexagon's three axes its rows run along.
    pub axis: u8,
    /// Whether a row of tablets lies along its front.
    pub has_tablets: bool,
}

struct Scatterer<'a> {
    surface: &'a Surface,
    field: &'a Field,
    site: ScatterSite,
    placed: Vec<Scattered>,
}

impl Scatterer<'_> {
    fn add_plants(&mut self, index: usize, planting: &Planting) {
        let kind_seed = mix(self.site.seed, index as u64);
        let dice = &mut Dice::new(kind_seed, "plants");
        let plant_at = |position: Vec2, dice: &mut Dice| {
            let height = planting.height * dice.within(PLANT_HEIGHT_SHARES);
            Scattered {
                kind: ScatterKind::Plant(index),
                position,
                turn: dice.between(0.0, TAU),
                height,
                foot_radius: (height * PLANT_FOOT_SHARE).min(WIDEST_PLANT_FOOT),
                seed: mix(kind_seed, dice.below(u32::MAX as usize) as u64),
            }
        };
        match planting.arrangement {
            Arrangement::Scattered => {
                let surroundings = &self.surface.surroundings;
                let clumps =
                    BoardNoise::new(surroundings.world_seed, &planting.system, CLUMP_WIDTH);
                self.add_at_random(planting.count, dice, |position, dice| {
                    let clump = clumps.at(surroundings.on_board(position));
                    let is_taken = dice.chance((clump * clump + SPARSEST_SHARE).into());
                    is_taken.then(|| plant_at(position, dice))
                });
            }
            Arrangement::Shore => self.add_on_shore(planting.count, dice, plant_at),
            Arrangement::Rows => {
                for position in row_positions(planting.count, self.site.axis, dice) {
                    let plant = plant_at(position, dice);
                    if is_inside(position) && self.is_dry(&plant) {
                        self.add_if_free(plant);
                    }
                }
            }
            Arrangement::Border => self.add_borders(planting.count, dice, plant_at),
        }
    }

    fn add_stones(&mut self, index: usize, stones: &Stones) {
        let kind_seed = mix(self.site.seed, index as u64);
        let dice = &mut Dice::new(kind_seed, "stones");
        self.add_at_random(stones.count, dice, |position, dice| {
            let height = stones.height * dice.within(STONE_HEIGHT_SHARES);
            Some(Scattered {
                kind: ScatterKind::Stone(index),
                position,
                turn: dice.between(0.0, TAU),
                height,
                foot_radius: height * stone_foot_share(stones.form),
                seed: mix(kind_seed, dice.below(u32::MAX as usize) as u64),
            })
        });
    }

    /// Tries places on dry ground until `count` are taken. `propose` may pass a place over.
    fn add_at_random(
        &mut self,
        count: f32,
        dice: &mut Dice,
        propose: impl Fn(Vec2, &mut Dice) -> Option<Scattered>,
    ) {
        let mut wanted = whole_count(count, dice);
        for _ in 0..wanted * TRIES_PER_ITEM {
            let position = random_position(dice);
            if wanted > 0
                && is_inside(position)
                && let Some(item) = propose(position, dice)
                && self.is_dry(&item)
                && self.add_if_free(item)
            {
                wanted -= 1;
            }
        }
    }

    fn add_on_shore(
        &mut self,
        count: f32,
        dice: &mut Dice,
        plant_at: impl Fn(Vec2, &mut Dice) -> Scattered,
    ) {
        let mut wanted = whole_count(count, dice);
        for _ in 0..wanted * TRIES_PER_ITEM {
            let position = random_position(dice);
            let is_on_shore = SHORE_WETNESS.contains(&self.surface.wetness(position));
            if wanted > 0
                && is_inside(position)
                && is_on_shore
                && self.add_if_free(plant_at(position, dice))
            {
                wanted -= 1;
            }
        }
    }

    /// Plants whole sides, as many as make about `count` plants.
    fn add_borders(
        &mut self,
        count: f32,
        dice: &mut Dice,
        plant_at: impl Fn(Vec2, &mut Dice) -> Scattered,
    ) {
        let neighbours = self.surface.surroundings.neighbours;
        let side_chance = count / (PLANTS_PER_SIDE * neighbours.len()) as f32;
        for neighbour in neighbours {
            // Of two tiles with the same ground, the southern one has the hedge between them.
            let is_neighbours = neighbour.ground == self.site.ground && neighbour.middle.y > 0.0;
            if !dice.chance(side_chance.into()) || is_neighbours {
                continue;
            }
            let along = neighbour.middle.perp().normalize();
            for index in 0..PLANTS_PER_SIDE {
                // A side is half a tile long.
                let from_gate = ((index as f32 + 0.5) / PLANTS_PER_SIDE as f32 - 0.5) / 2.0;
                let position = (neighbour.gate() + along * from_gate) * BORDER_WAY_OUT;
                let plant = Scattered {
                    // A turn about the vertical runs against the angle of an x and a z.
                    turn: -along.to_angle(),
                    ..plant_at(position, dice)
                };
                if self.is_dry(&plant) {
                    self.add_if_free(plant);
                }
            }
        }
    }

    fn is_dry(&self, item: &Scattered) -> bool {
        self.surface.wetness(item.position) < -DRY_MARGIN
    }

    /// Says whether there was room.
    fn add_if_free(&mut self, item: Scattered) -> bool {
        let crowds = |other: &Scattered| {
            let least_distance = (item.foot_radius + other.foot_radius) * CROWDING;
            item.position.distance(other.position) < least_distance
        };
        let is_free = self.placed.len() < MOST_PER_TILE
            && self.surface.paths.distance(item.position) > item.foot_radius
            && !(self.site.has_tablets && item.position.y > TABLETS_BEGIN_SOUTH)
            && !self.placed.iter().any(crowds)
            && self.is_clear_of_landmark(&item);
        if is_free {
            self.placed.push(item);
        }
        is_free
    }

    /// Whether both its foot and its crown, which is wider, have room.
    fn is_clear_of_landmark(&self, item: &Scattered) -> bool {
        let room_at = |height: f32| {
            let point = self.field.origin() + vec3(item.position.x, height, item.position.y);
            let include_carved = true;
            self.field.landmark_distance(point, include_carved) - LANDMARK_GAP
        };
        room_at(0.0) > item.foot_radius && room_at(item.height * 0.6) > item.height * 0.3
    }
}

/// How far a stone reaches from its middle, as a share of its height.
pub fn stone_foot_share(form: StoneForm) -> f32 {
    match form {
        StoneForm::Boulder => 0.75,
        StoneForm::Tor => 0.58,
        StoneForm::Shard => 0.3,
    }
}

/// A whole number whose mean is `count`.
fn whole_count(count: f32, dice: &mut Dice) -> usize {
    count as usize + usize::from(dice.chance(count.fract().into()))
}

/// Any position in the rectangle round the tile.
fn random_position(dice: &mut Dice) -> Vec2 {
    vec2(dice.spread(0.5), dice.spread(APOTHEM))
}

fn is_inside(position: Vec2) -> bool {
    hexagon_norm(position.x + 0.5, position.y + 0.5) < MOST_WAY_OUT
}

/// A grid over the square round the tile, so spaced that about `count` of its points are on it.
fn row_positions(count: f32, axis: u8, dice: &mut Dice) -> Vec<Vec2> {
    if count < 1.0 {
        return Vec::new();
    }
    let plant_spacing = (TILE_AREA / count / ROW_SPACING_RATIO).sqrt();
    let spacing = vec2(plant_spacing, plant_spacing * ROW_SPACING_RATIO);
    // The shader measures furrows across the direction (sin, cos) of this angle.
    let across = Vec2::from_angle(FRAC_PI_2 - f32::from(axis) * TAU / 3.0);
    let reach = (0.5 / plant_spacing) as i32;
    let mut positions = Vec::new();
    for row in -reach..=reach {
        for place in -reach..=reach {
            let jitter = vec2(dice.spread(ROW_JITTER), dice.spread(ROW_JITTER));
            let on_grid = (vec2(place as f32, row as f32) + jitter) * spacing;
            positions.push(across.perp() * on_grid.x + across * on_grid.y);
        }
    }
    positions
}
