//! A marker: a heap of broken rock inside a dry moat.

use std::ops::Range;

use super::builder::{LandmarkBuilder, LandmarkKind};
use super::layout::{polar, sunflower};
use crate::dice::Dice;
use crate::terrain::shape::{Geometry, Material, Shape, Slab, Torus};
use crate::tuning::parameters;
use glam::{Vec3, vec3};

/// From the middle of the tile to the middle of the moat.
const MOAT_RADIUS: f32 = 0.265;
/// The radius of the disc over which the rocks are heaped.
const HEAP_RADIUS: f32 = 0.175;
/// How far each rock is sunk into the heap's slope.
const ROCK_DEPTH: f32 = 0.035;
/// The most degrees by which a rock strays round the heap from its even place.
const BEARING_JITTER: f32 = 14.0;
/// The most degrees by which a rock leans, about each of two axes.
const MAX_ROCK_LEAN: f32 = 38.0;
/// The chance that a rock is concrete and not stone.
const CONCRETE_CHANCE: f64 = 0.6;
/// How wide a rock is.
const ROCK_WIDTHS: Range<f32> = 0.06..0.11;
/// How tall a rock is.
const ROCK_HEIGHTS: Range<f32> = 0.065..0.11;
/// How thick a rock is.
const ROCK_THICKNESSES: Range<f32> = 0.05..0.09;
/// How much a rock narrows towards its top.
const ROCK_TAPERS: Range<f32> = 0.0..0.35;
/// Half a turn either way, so that a rock may face anywhere.
const MAX_ROCK_TURN: f32 = 180.0;

parameters! {
    /// The parameters of the heap of rubble.
    pub struct Rubble {
        /// How many rocks are heaped up.
        count: u32 = 34, 1, 70, "rocks";
        /// How high the heap is.
        height: f32 = 0.42, 0.03, 0.8, "tiles";
        /// How large the rocks are.
        rock_size: f32 = 1.4, 0.5, 2, "×";
        /// How wide and deep the moat is.
        moat: f32 = 0.048, 0.01, 0.07, "tiles";
    }
}

impl LandmarkBuilder for Rubble {
    fn kind() -> LandmarkKind {
        LandmarkKind::Marker
    }

    fn build(&self, dice: &mut Dice) -> Vec<Shape> {
        let mut shapes = vec![self.moat(), self.core()];
        for index in 0..self.count {
            shapes.push(self.rock(index, dice));
        }
        shapes
    }
}

impl Rubble {
    /// A ring cut out of the ground. The parameter `moat` is the radius of its tube.
    fn moat(&self) -> Shape {
        let ring = Torus {
            centre: Vec3::Y * 0.005,
            radius: MOAT_RADIUS,
            tube: self.moat,
            ..Torus::default()
        };
        Geometry::Torus(ring).made_of(Material::Strata).carved()
    }

    /// A black pyramid under the rocks, which holds them up and looks like shadow between them.
    fn core(&self) -> Shape {
        // It starts 0.04 underground, so its top is 0.01 below the heap's `height`.
        let foot = Vec3::Y * -0.04;
        let size = vec3(0.27, self.height + 0.03, 0.27);
        let pyramid = Slab {
            taper: 0.85,
            ..Slab::upright(foot, size, 0.0)
        };
        pyramid.made_of(Material::Black)
    }

    /// The `index`th rock, counting from the top of the conical heap down to its rim.
    fn rock(&self, index: u32, dice: &mut Dice) -> Shape {
        let spot = sunflower(index, self.count, HEAP_RADIUS);
        let bearing = spot.bearing + dice.spread(BEARING_JITTER);
        let heap_height = self.height * (1.0 - spot.radius / HEAP_RADIUS);
        let foot = polar(spot.radius, bearing, heap_height - ROCK_DEPTH);

        let width = dice.within(ROCK_WIDTHS);
        let height = dice.within(ROCK_HEIGHTS);
        let thickness = dice.within(ROCK_THICKNESSES);
        let tilt = dice.spread(MAX_ROCK_LEAN);
        let roll = dice.spread(MAX_ROCK_LEAN);
        let taper = dice.within(ROCK_TAPERS);
        let turn = dice.spread(MAX_ROCK_TURN);
        let material = if dice.chance(CONCRETE_CHANCE) {
            Material::Concrete
        } else {
            Material::Stone
        };

        let rock = Slab {
            tilt,
            roll,
            taper,
            ..Slab::upright(foot, vec3(width, height, thickness) * self.rock_size, turn)
        };
        rock.made_of(material)
    }
}
