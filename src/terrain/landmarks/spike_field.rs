//! A marker: a thicket of thin spikes, tallest in the middle and splaying outwards.

use std::ops::Range;

use super::builder::{LandmarkBuilder, LandmarkKind};
use super::layout::{polar, random_bearing, sunflower};
use super::parts::concrete_thorn;
use crate::dice::Dice;
use crate::terrain::shape::Shape;
use crate::tuning::parameters;

/// The radius of the disc in which the spikes are rooted.
const FIELD_RADIUS: f32 = 0.25;
/// How far underground each spike starts.
const BASE_DEPTH: f32 = 0.08;
/// How strongly spikes lean outwards, for each tile that they stand from the middle.
const SPLAY: f32 = 2.0;
/// A spike's height before the falloff, as a share of `height`.
const HEIGHT_SHARES: Range<f32> = 0.5..1.0;
/// The size of a spike's random lean, before `disorder` scales it.
const RANDOM_LEANS: Range<f32> = 0.3..1.0;

parameters! {
    /// The parameters of the field of spikes.
    pub struct SpikeField {
        /// How many spikes there are.
        count: u32 = 15, 1, 60, "spikes";
        /// How high the tallest stand.
        height: f32 = 1.1, 0.08, 1.25, "tiles";
        /// How far they stray from upright.
        disorder: f32 = 0.3, 0, 1, "×";
        /// The angle between a spike's axis and its side.
        half_angle: f32 = 4.5, 1, 14, "°";
    }
}

impl LandmarkBuilder for SpikeField {
    fn kind() -> LandmarkKind {
        LandmarkKind::Marker
    }

    fn build(&self, dice: &mut Dice) -> Vec<Shape> {
        let first_bearing = random_bearing(dice);
        let mut shapes = Vec::new();
        for index in 0..self.count {
            let spot = sunflower(index, self.count, FIELD_RADIUS);
            let base = polar(spot.radius, first_bearing + spot.bearing, -BASE_DEPTH);
            // From 1 in the middle to about 0.75 at `FIELD_RADIUS`.
            let falloff = 1.0 - spot.radius;
            let height = self.height * dice.within(HEIGHT_SHARES) * falloff;

            // A lean is the sideways shift of the apex for each unit of height.
            let random_lean_size = dice.within(RANDOM_LEANS);
            let random_lean = polar(random_lean_size, random_bearing(dice), 0.0);
            let outward_lean = base.with_y(0.0) * SPLAY;
            let shift = (random_lean + outward_lean) * height * self.disorder;

            let apex = (base + shift).with_y(height);
            shapes.push(concrete_thorn(base, apex, self.half_angle));
        }
        shapes
    }

    fn roughness(&self) -> f32 {
        // Spikes stand clear of hills, so the site is barely levelled.
        0.9
    }
}
