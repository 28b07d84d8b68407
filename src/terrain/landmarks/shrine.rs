//! A settlement: a chapel with a spire, in a ring of standing stones that is open at the front.

use std::ops::Range;

use super::builder::{LandmarkBuilder, LandmarkKind};
use super::layout::polar;
use super::parts::BuildingFrame;
use crate::dice::Dice;
use crate::terrain::shape::{Geometry, Material, Shape, Slab, Thorn};
use crate::tuning::parameters;
use glam::{Vec3, vec3};

/// The most degrees by which the chapel turns from south, where the game's camera sees its lamp.
const MAX_TURN: f32 = 28.0;
/// The bearing of south, which an unturned chapel or stone faces.
const SOUTH: f32 = 90.0;
/// How many degrees of the ring are left open in front of the chapel.
const RING_GAP: f32 = 80.0;
/// How far from the middle of the tile the stones stand.
const RING_RADIUS: f32 = 0.21;
/// How far underground each stone starts.
const STONE_DEPTH: f32 = 0.04;
/// How tall a standing stone is, with its buried part.
const STONE_HEIGHTS: Range<f32> = 0.09..0.125;
/// The most degrees by which a standing stone leans.
const MAX_STONE_TILT: f32 = 9.0;

parameters! {
    /// The parameters of the shrine.
    pub struct Shrine {
        /// How high the chapel's eaves are.
        height: f32 = 0.125, 0.1, 0.3, "tiles";
        /// How many stones stand round it.
        stones: u32 = 6, 0, 12, "stones";
    }
}

impl LandmarkBuilder for Shrine {
    fn kind() -> LandmarkKind {
        LandmarkKind::Settlement
    }

    fn build(&self, dice: &mut Dice) -> Vec<Shape> {
        let frame = BuildingFrame {
            origin: Vec3::ZERO,
            turn: dice.spread(MAX_TURN),
        };
        let mut shapes = self.chapel(&frame);
        let arc_start = SOUTH + RING_GAP / 2.0 - frame.turn;
        let arc_degrees = 360.0 - RING_GAP;
        for index in 0..self.stones {
            let along_arc = arc_degrees * (index as f32 + 0.5) / self.stones as f32;
            shapes.push(standing_stone(arc_start + along_arc, dice));
        }
        shapes
    }
}

impl Shrine {
    /// The chapel on its plinth, with a lit niche cut into its front.
    fn chapel(&self, frame: &BuildingFrame) -> Vec<Shape> {
        let plinth_foot = vec3(0.0, -0.05, 0.015);
        let plinth_size = vec3(0.16, 0.072, 0.18);
        let plinth = frame.block(plinth_foot, plinth_size);

        // The walls end just inside the roof.
        let walls_size = vec3(0.095, self.height + 0.005, 0.1);
        let walls = frame.block(Vec3::ZERO, walls_size);

        let niche_foot = vec3(0.0, 0.045, walls_size.z / 2.0);
        let niche_size = vec3(0.04, 0.065, 0.036);
        let niche = frame.block(niche_foot, niche_size);

        let half_ridge = Vec3::Z * 0.066;
        let roof_width = 0.128;
        let roof = frame.roof(self.height, half_ridge, roof_width);

        let spire_base = frame.point(vec3(0.0, self.height + 0.02, -0.015));
        let spire_height = 0.17;
        let spire = Geometry::Thorn(Thorn {
            apex: spire_base + Vec3::Y * spire_height,
            base: spire_base,
            half_angle: 10.0,
        });
        vec![
            plinth.made_of(Material::Stone),
            walls.made_of(Material::Plaster),
            niche.made_of(Material::Lamp).carved(),
            roof.made_of(Material::Wood),
            spire.made_of(Material::Wood),
        ]
    }
}

/// A stone of the ring, with its broad side to the chapel.
fn standing_stone(bearing: f32, dice: &mut Dice) -> Shape {
    let height_with_buried_part = dice.within(STONE_HEIGHTS);
    let foot = polar(RING_RADIUS, bearing, -STONE_DEPTH);
    let size = vec3(0.048, height_with_buried_part, 0.034);
    let stone = Slab {
        taper: 0.25,
        tilt: dice.spread(MAX_STONE_TILT),
        ..Slab::upright(foot, size, SOUTH - bearing)
    };
    stone.made_of(Material::Stone)
}
