//! A marker: one inscribed slab that leans, sometimes on a stepped plinth.

use std::ops::Range;

use super::builder::{LandmarkBuilder, LandmarkKind};
use crate::dice::Dice;
use crate::terrain::shape::{Material, Shape, Slab};
use crate::tuning::parameters;
use glam::{Vec3, vec3};

/// How far underground the slab and its steps start.
const FOOT_DEPTH: f32 = 0.1;
/// The middle of the underside of the slab, and of every step.
const FOOT: Vec3 = vec3(0.0, -FOOT_DEPTH, 0.0);
/// The slab's thickness, as a share of its width.
const THICKNESS_SHARE: f32 = 0.42;
/// The most degrees by which its face turns from south, where the game's camera can read it.
const MAX_TURN: f32 = 32.0;

/// The height of the lowest step, counting its buried part.
const LOWEST_STEP_HEIGHT: f32 = 0.13;
/// How much wider and deeper than the slab the lowest step is.
const LOWEST_STEP_MARGIN: f32 = 0.19;
/// How much higher each step is than the one below.
const STEP_RISE: f32 = 0.032;
/// How much narrower each step is than the one below.
const STEP_NARROWING: f32 = 0.06;
/// The stone's height, as a share of `height`.
const HEIGHT_SHARES: Range<f32> = 0.85..1.0;
/// The backward tilt, as a share of `tilt`. It starts above 0 so that the face always turns up.
const TILT_SHARES: Range<f32> = 0.3..1.0;

parameters! {
    /// The parameters of the monolith.
    pub struct Monolith {
        /// How high the slab stands.
        height: f32 = 1.05, 0.15, 1.3, "tiles";
        /// How broad its face is.
        width: f32 = 0.34, 0.1, 0.5, "tiles";
        /// The most that it leans.
        tilt: f32 = 7.0, 0, 30, "°";
        /// How much it narrows towards the top.
        taper: f32 = 0.25, 0, 0.9, "×";
        /// The chance that it stands on steps.
        stepped: f32 = 0.6, 0, 1, "chance";
    }
}

impl LandmarkBuilder for Monolith {
    fn kind() -> LandmarkKind {
        LandmarkKind::Marker
    }

    fn build(&self, dice: &mut Dice) -> Vec<Shape> {
        let turn = dice.spread(MAX_TURN);
        let height_above_ground = self.height * dice.within(HEIGHT_SHARES);
        let thickness = self.width * THICKNESS_SHARE;
        let size = vec3(self.width, height_above_ground + FOOT_DEPTH, thickness);
        let slab = Slab {
            // Always backwards, which turns the inscribed face up towards the camera.
            tilt: -self.tilt * dice.within(TILT_SHARES),
            roll: dice.spread(self.tilt),
            taper: self.taper,
            ..Slab::upright(FOOT, size, turn)
        };

        let mut shapes = Vec::new();
        if dice.chance(self.stepped.into()) {
            let step_count = 2 + dice.below(2);
            for step in 0..step_count {
                let margin = LOWEST_STEP_MARGIN - STEP_NARROWING * step as f32;
                let height = LOWEST_STEP_HEIGHT + STEP_RISE * step as f32;
                let step_size = vec3(self.width + margin, height, thickness + margin);
                shapes.push(Slab::upright(FOOT, step_size, turn).made_of(Material::Concrete));
            }
        }
        shapes.push(slab.made_of(Material::Concrete).with_ciphers());
        shapes
    }

    fn roughness(&self) -> f32 {
        // Partly levelled, so that the steps show.
        0.7
    }
}
