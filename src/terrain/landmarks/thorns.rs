//! A marker: a few great cones that cross near the ground and lean out over the tile.

use std::ops::Range;

use super::builder::{LandmarkBuilder, LandmarkKind};
use super::layout::{polar, random_bearing, spaced_bearing};
use super::parts::concrete_thorn;
use crate::dice::Dice;
use crate::terrain::shape::Shape;
use crate::tuning::parameters;

/// How far from the middle of the tile each thorn is rooted.
const BASE_RADIUS: f32 = 0.09;
/// How far underground the middle of each base is, so that its tilted rim stays buried.
const BASE_DEPTH: f32 = 0.13;
/// Degrees round the tile from a thorn's apex to its base. At 0 the thorns would splay like a
/// bouquet, and at 180 all would pass through the middle. In between, they twist past each other.
const BASE_TWIST: f32 = 105.0;
/// The most degrees by which a thorn strays from even spacing.
const BEARING_JITTER: f32 = 22.0;
/// A lesser thorn's height, as a share of `height`. It ends below 1 so that the first is tallest.
const LESSER_HEIGHT_SHARES: Range<f32> = 0.62..0.95;
/// A thorn's lean, as a share of `lean`, so that no two thorns match.
const LEAN_SHARES: Range<f32> = 0.8..1.15;
/// A thorn's half angle, as a share of `half_angle`.
const HALF_ANGLE_SHARES: Range<f32> = 0.9..1.1;

parameters! {
    /// The parameters of the great thorns.
    pub struct Thorns {
        /// How many great cones there are.
        count: u32 = 3, 0, 9, "thorns";
        /// How high the tallest reaches above the ground.
        height: f32 = 1.0, 0.1, 1.2, "tiles";
        /// How far the points lean from the middle; the tile's edge is at 0.5.
        lean: f32 = 0.48, 0, 0.8, "tiles";
        /// The angle between a thorn's axis and its side.
        half_angle: f32 = 7.5, 1, 20, "°";
    }
}

impl LandmarkBuilder for Thorns {
    fn kind() -> LandmarkKind {
        LandmarkKind::Marker
    }

    fn build(&self, dice: &mut Dice) -> Vec<Shape> {
        let first_bearing = random_bearing(dice);
        let mut shapes = Vec::new();
        for index in 0..self.count {
            let even_bearing = spaced_bearing(first_bearing, index, self.count);
            let bearing = even_bearing + dice.spread(BEARING_JITTER);
            let is_tallest = index == 0;
            let height = if is_tallest {
                self.height
            } else {
                self.height * dice.within(LESSER_HEIGHT_SHARES)
            };
            let lean = self.lean * dice.within(LEAN_SHARES);
            let half_angle = self.half_angle * dice.within(HALF_ANGLE_SHARES);

            let base = polar(BASE_RADIUS, bearing + BASE_TWIST, -BASE_DEPTH);
            let apex = polar(lean, bearing, height);
            shapes.push(concrete_thorn(base, apex, half_angle).with_ciphers());
        }
        shapes
    }

    fn roughness(&self) -> f32 {
        // Nothing here is low enough for a hill to hide.
        1.0
    }
}
