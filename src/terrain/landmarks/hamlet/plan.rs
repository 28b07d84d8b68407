//! The ways in which a hamlet is laid out, and the buildings that each has.

use super::building::{Building, BuildingKind};
use super::plot::{HAMLET_RADIUS, OPEN_RADIUS, Plot};
use crate::dice::Dice;
use crate::terrain::landmarks::layout::{polar, random_bearing};
use crate::terrain::shape::turned;
use glam::{Vec3, vec3};
use std::ops::Range;

/// Tracks leave a tile through the middles of its sides, which are this many degrees apart.
const DEGREES_BETWEEN_TRACKS: f32 = 60.0;
const TRACK_COUNT: usize = 6;
/// The turns that lay a building along a track. The third track runs straight away from the game's
/// camera, where each house of a street would hide the next.
const STREET_TURNS: [f32; 2] = [-30.0, 30.0];
/// How much farther back than it need be a house may stand from a street.
const SETBACKS: Range<f32> = 0.003..0.02;

/// How far from the middle the buildings of a ring stand.
const RING_RADII: Range<f32> = 0.18..0.235;
/// From the middle of the tile to the middle of a cluster, and from there to its edge.
const CLUSTER_OFFSET: f32 = 0.12;
const CLUSTER_RADIUS: f32 = 0.25;
/// From the middle of a farm's yard to the buildings round it.
const YARD_HALF_WIDTH: f32 = 0.095;
/// The most by which a building is off the middle of its side of the yard.
const YARD_SLACK: f32 = 0.07;

/// The most degrees by which a cluster or a farm turns from south.
const MAX_PLAN_TURN: f32 = 35.0;
/// The most degrees by which a building strays from the line that its plan gives it.
const STRAY: f32 = 7.0;
/// The most degrees by which a windmill turns from south, where the game's camera sees its sails.
const MAX_MILL_TURN: f32 = 25.0;
/// The chance that a village has a barn, at full variety.
const BARN_CHANCE: f32 = 0.35;

/// A hamlet's layout. Turns are in degrees.
pub enum Plan {
    /// Round a green, between the tracks.
    Ring,
    /// Along both sides of one track.
    Street { turn: f32 },
    /// Huddled to one side of the tracks' meeting.
    Cluster { middle: Vec3, turn: f32 },
    /// A house and its outbuildings, square to a yard.
    Farmstead { turn: f32 },
}

impl Plan {
    /// Any plan at full variety, and more often a ring at less.
    pub fn draw(variety: f32, dice: &mut Dice) -> Self {
        if !dice.chance(variety.into()) {
            return Self::Ring;
        }
        let turn = dice.spread(MAX_PLAN_TURN);
        match dice.below(4) {
            0 => Self::Ring,
            1 => Self::Street {
                turn: STREET_TURNS[dice.below(STREET_TURNS.len())],
            },
            2 => Self::Cluster {
                middle: polar(CLUSTER_OFFSET, random_bearing(dice), 0.0),
                turn,
            },
            _ => Self::Farmstead { turn },
        }
    }

    /// Up to `count` buildings, and any haystacks. The largest come early, while there is room.
    pub fn buildings(&self, count: usize, variety: f32, dice: &mut Dice) -> Vec<BuildingKind> {
        use BuildingKind::{Barn, Chapel, Cottage, Dovecote, Haystack, Windmill};

        if let Self::Farmstead { .. } = self {
            let outbuilding = [Dovecote, Windmill][dice.below(2)];
            let mut kinds = vec![Cottage, Barn, outbuilding];
            kinds.truncate(count);
            kinds.extend([Haystack; 2]);
            return kinds;
        }
        let mut kinds = Vec::new();
        if dice.chance(variety.into()) {
            kinds.push([Chapel, Chapel, Chapel, Windmill, Dovecote, Cottage][dice.below(6)]);
        }
        if dice.chance((BARN_CHANCE * variety).into()) {
            kinds.push(Barn);
        }
        // Somebody lives in even the smallest hamlet.
        kinds.truncate(count.saturating_sub(1));
        kinds.resize(count, Cottage);
        if kinds.contains(&Barn) {
            kinds.push(Haystack);
        }
        kinds
    }

    /// Draws a place for a building. It may well be taken.
    pub fn suggest(&self, building: &Building, dice: &mut Dice) -> Plot {
        let half_size = building.half_size();
        let mut plot = match *self {
            Self::Ring => ring_plot(half_size, dice),
            Self::Street { turn } => street_plot(half_size, turn, dice),
            Self::Cluster { middle, turn } => cluster_plot(half_size, middle, turn, dice),
            Self::Farmstead { .. } if building.kind == BuildingKind::Haystack => {
                ring_plot(half_size, dice)
            }
            Self::Farmstead { turn } => yard_plot(half_size, turn, dice),
        };
        plot.turn += dice.spread(STRAY);
        if building.kind == BuildingKind::Windmill {
            plot.turn = dice.spread(MAX_MILL_TURN);
            // In the south, its sails would hide the houses.
            if plot.middle.z > 0.0 {
                plot.middle = -plot.middle;
            }
        }
        plot
    }
}

/// Towards a corner of the tile, and so between two tracks, with a long side to the green.
fn ring_plot(half_size: Vec3, dice: &mut Dice) -> Plot {
    let bearing = DEGREES_BETWEEN_TRACKS * dice.below(TRACK_COUNT) as f32 + dice.spread(STRAY);
    Plot {
        middle: polar(dice.within(RING_RADII), bearing, 0.0),
        turn: 90.0 - bearing,
        half_size,
    }
}

fn street_plot(half_size: Vec3, turn: f32, dice: &mut Dice) -> Plot {
    let side = if dice.chance(0.5) { -1.0 } else { 1.0 };
    let from_street = OPEN_RADIUS + half_size.z + dice.within(SETBACKS);
    // At either end of the row or in its middle, so that three houses fit.
    let half_row = (HAMLET_RADIUS.powi(2) - (from_street + half_size.z).powi(2))
        .max(0.0)
        .sqrt();
    let last_place = half_row - half_size.x - dice.within(SETBACKS);
    let along_street = last_place * [-1.0, 0.0, 1.0][dice.below(3)];
    Plot {
        middle: turned(vec3(along_street, 0.0, from_street * side), turn),
        turn,
        half_size,
    }
}

fn cluster_plot(half_size: Vec3, middle: Vec3, turn: f32, dice: &mut Dice) -> Plot {
    let from_middle = dice.between(0.0, CLUSTER_RADIUS);
    let quarter_turns = dice.below(2) as f32;
    Plot {
        middle: middle + polar(from_middle, random_bearing(dice), 0.0),
        turn: turn + 90.0 * quarter_turns,
        half_size,
    }
}

/// Behind the yard or to one side of it, which leaves it open to the game's camera.
fn yard_plot(half_size: Vec3, yard_turn: f32, dice: &mut Dice) -> Plot {
    let turn = yard_turn + [-90.0, 0.0, 90.0][dice.below(3)];
    let behind_yard = vec3(dice.spread(YARD_SLACK), 0.0, -YARD_HALF_WIDTH - half_size.z);
    Plot {
        middle: turned(behind_yard, turn),
        turn,
        half_size,
    }
}
