//! A marker: banks that zigzag out from a black square like bolts of lightning.

use std::ops::Range;

use super::builder::{LandmarkBuilder, LandmarkKind};
use super::layout::{polar, random_bearing, spaced_bearing};
use crate::dice::Dice;
use crate::terrain::shape::{Bank, Geometry, Material, Shape, Slab};
use crate::tuning::parameters;
use glam::{Vec3, vec3};

/// How far underground the banks start.
const BANK_DEPTH: f32 = 0.025;
/// How much narrower each leg is than the one before.
const WIDTH_LOST_PER_LEG: f32 = 0.006;
/// The share of the full height that each further leg loses.
const HEIGHT_LOST_PER_LEG: f32 = 0.15;
/// How far a leg runs on past each end, as a share of its width. Its ends slope, so without this
/// the crest would dip at every bend.
const LEG_OVERLAP: f32 = 0.3;
/// A bank's jag, as a share of `jag`, so that no two banks match.
const JAG_SHARES: Range<f32> = 0.8..1.2;

parameters! {
    /// The parameters of the earthworks.
    pub struct Earthworks {
        /// How many banks run out from the square.
        count: u32 = 5, 2, 10, "banks";
        /// How high they stand.
        height: f32 = 0.15, 0.03, 0.4, "tiles";
        /// How wide they are at their inner ends.
        width: f32 = 0.085, 0.04, 0.14, "tiles";
        /// How sharply they zigzag.
        jag: f32 = 11.0, 0, 25, "°";
    }
}

impl LandmarkBuilder for Earthworks {
    fn kind() -> LandmarkKind {
        LandmarkKind::Marker
    }

    fn build(&self, dice: &mut Dice) -> Vec<Shape> {
        let first_bearing = random_bearing(dice);
        // Mostly buried: its top is 0.022 above the ground.
        let square_foot = vec3(0.0, -0.06, 0.0);
        let square_size = vec3(0.15, 0.082, 0.15);
        let square = Slab::upright(square_foot, square_size, -first_bearing);
        let mut shapes = vec![square.made_of(Material::Black)];

        for bank in 0..self.count {
            let bearing = spaced_bearing(first_bearing, bank, self.count);
            let jag = self.jag * dice.within(JAG_SHARES);
            let path = zigzag(bearing, jag);
            for (leg, ends) in path.windows(2).enumerate() {
                shapes.push(self.leg(leg, ends[0], ends[1]));
            }
        }
        shapes
    }
}

impl Earthworks {
    /// The `index`th straight stretch of a bank, counting outwards.
    fn leg(&self, index: usize, from: Vec3, to: Vec3) -> Shape {
        let width = self.width - WIDTH_LOST_PER_LEG * index as f32;
        let height_above_ground = self.height * (1.0 - HEIGHT_LOST_PER_LEG * index as f32);
        let overlap = (to - from).normalize() * width * LEG_OVERLAP;
        let bank = Bank {
            from: from - overlap,
            to: to + overlap,
            width,
            height: height_above_ground + BANK_DEPTH,
            crest: 0.3,
            hip: 0.7,
            roll: 0.0,
        };
        Geometry::Bank(bank).made_of(Material::Plaster)
    }
}

/// The path of one bank: out to `jag` degrees on one side of its bearing, back across, and out.
fn zigzag(bearing: f32, jag: f32) -> [Vec3; 4] {
    let point =
        |radius: f32, degrees_aside: f32| polar(radius, bearing + degrees_aside, -BANK_DEPTH);
    let inner_end = point(0.135, 0.0);
    let first_bend = point(0.245, jag);
    let second_bend = point(0.235, -jag * 0.7);
    let outer_end = point(0.375, 0.0);
    [inner_end, first_bend, second_bend, outer_end]
}
