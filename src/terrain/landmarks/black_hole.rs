//! A marker: a low black slab, split by cracks that run out from one point.

use std::ops::Range;

use super::builder::{LandmarkBuilder, LandmarkKind};
use super::layout::{polar, random_bearing, spaced_bearing};
use crate::dice::Dice;
use crate::terrain::shape::{Material, Shape, Slab};
use crate::tuning::parameters;
use glam::{Vec3, vec3};

/// How far underground the slab starts.
const FOOT_DEPTH: f32 = 0.08;

/// How far from the middle the cracks meet, as a share of the slab's width.
const CRACK_ORIGIN_SHARE: f32 = 0.14;
/// How far above the ground the bottom of a crack lies.
const CRACK_FLOOR: f32 = 0.018;
/// The width of a crack.
const CRACK_WIDTH: f32 = 0.028;
/// How many straight cuts make one crack.
const CUTS_PER_CRACK: u32 = 3;
/// The length of a cut, as a share of the slab's width. Three of them carry a crack to the edge.
const CUT_LENGTH_SHARE: f32 = 0.27;
/// The most degrees by which a cut strays from its crack's bearing.
const CUT_JITTER: f32 = 32.0;
/// Extra length for each cut, so that no wall is left standing where two meet.
const CUT_OVERLAP: f32 = 0.02;
/// Extra height for each cut, so that it comes out of the top of the tilted slab.
const CUT_HEADROOM: f32 = 0.04;
/// The slab's length from north to south, as a share of `width`: nearly square.
const LENGTH_SHARES: Range<f32> = 0.85..1.0;
/// The most degrees by which the slab tilts: nearly level.
const MAX_TILT: f32 = 2.0;
/// The most degrees by which the slab turns. Either way, this covers every turn of a square.
const MAX_TURN: f32 = 45.0;

parameters! {
    /// The parameters of the black hole.
    pub struct BlackHole {
        /// How wide the slab is.
        width: f32 = 0.46, 0.15, 0.6, "tiles";
        /// How far it stands out of the ground.
        height: f32 = 0.15, 0.02, 0.5, "tiles";
        /// How many deep cracks split it.
        cracks: u32 = 3, 0, 8, "cracks";
    }
}

impl LandmarkBuilder for BlackHole {
    fn kind() -> LandmarkKind {
        LandmarkKind::Marker
    }

    fn build(&self, dice: &mut Dice) -> Vec<Shape> {
        let mut shapes = vec![self.slab(dice)];
        let origin_radius = self.width * CRACK_ORIGIN_SHARE;
        let origin = polar(origin_radius, random_bearing(dice), CRACK_FLOOR);
        let first_bearing = random_bearing(dice);
        for crack in 0..self.cracks {
            let bearing = spaced_bearing(first_bearing, crack, self.cracks);
            shapes.extend(self.crack(origin, bearing, dice));
        }
        shapes
    }

    fn roughness(&self) -> f32 {
        // The slab is low and wide, so it needs a flatter site than most.
        0.3
    }
}

impl BlackHole {
    /// The slab before it is cracked: nearly square, and nearly level.
    fn slab(&self, dice: &mut Dice) -> Shape {
        let north_to_south = self.width * dice.within(LENGTH_SHARES);
        let tilt = dice.spread(MAX_TILT);
        let turn = dice.spread(MAX_TURN);
        let size = vec3(self.width, self.height + FOOT_DEPTH, north_to_south);
        let slab = Slab {
            taper: 0.06,
            tilt,
            ..Slab::upright(vec3(0.0, -FOOT_DEPTH, 0.0), size, turn)
        };
        slab.made_of(Material::Cracked)
    }

    /// The cuts of one crack, which wanders from `origin` roughly along `bearing`.
    fn crack(&self, origin: Vec3, bearing: f32, dice: &mut Dice) -> Vec<Shape> {
        let mut cuts = Vec::new();
        let mut cut_start = origin;
        for _ in 0..CUTS_PER_CRACK {
            let cut_bearing = bearing + dice.spread(CUT_JITTER);
            let step = polar(self.width * CUT_LENGTH_SHARE, cut_bearing, 0.0);
            let length = step.length() + CUT_OVERLAP;
            let size = vec3(length, self.height + CUT_HEADROOM, CRACK_WIDTH);
            let cut = Slab::upright(cut_start + step / 2.0, size, -cut_bearing);
            cuts.push(cut.made_of(Material::Black).carved());
            cut_start += step;
        }
        cuts
    }
}
