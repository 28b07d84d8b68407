//! A marker: a concrete plate with a grid of square openings, and spikes bursting through them.

use std::ops::Range;

use super::builder::{LandmarkBuilder, LandmarkKind};
use super::layout::grid_centres;
use super::parts::concrete_thorn;
use crate::dice::Dice;
use crate::terrain::shape::{Material, Shape, Slab, turned};
use crate::tuning::parameters;
use glam::vec3;

/// The width of the grid of openings.
const GRID_WIDTH: f32 = 0.42;
/// The width of the concrete between two openings.
const BAR_WIDTH: f32 = 0.038;
/// The most degrees by which the grid is turned.
const MAX_TURN: f32 = 40.0;

/// The plate is a little wider than the grid, which gives the outer openings a rim.
const PLATE_WIDTH: f32 = GRID_WIDTH + 0.04;
/// How far underground the plate starts.
const PLATE_DEPTH: f32 = 0.08;
/// The plate's height, counting its buried part.
const PLATE_HEIGHT: f32 = 0.135;

/// How far above the ground the black floor of an opening lies.
const OPENING_FLOOR: f32 = 0.012;
/// The height of the box that cuts an opening: enough to come out of the top of the plate.
const OPENING_HEIGHT: f32 = 0.1;

/// How far underground each spike starts.
const SPIKE_DEPTH: f32 = 0.02;
/// A spike's radius at its base, as a share of its opening's width. At 0.5 it would touch the bars.
const SPIKE_RADIUS_SHARE: f32 = 0.42;
/// The most that a spike's apex shifts along x or z, as a share of its height.
const MAX_SPIKE_LEAN: f32 = 0.16;
/// A spike's height, as a share of `height`.
const HEIGHT_SHARES: Range<f32> = 0.5..1.0;

parameters! {
    /// The parameters of the grid of spikes.
    pub struct SpikeGrid {
        /// How many openings the grid has along a side.
        side: u32 = 3, 1, 5, "cells";
        /// How high the tallest spikes stand.
        height: f32 = 0.85, 0.08, 1.2, "tiles";
        /// The share of the openings that a spike has burst through.
        filled: f32 = 0.85, 0, 1, "×";
    }
}

impl LandmarkBuilder for SpikeGrid {
    fn kind() -> LandmarkKind {
        LandmarkKind::Marker
    }

    fn build(&self, dice: &mut Dice) -> Vec<Shape> {
        let turn = dice.spread(MAX_TURN);
        let plate_size = vec3(PLATE_WIDTH, PLATE_HEIGHT, PLATE_WIDTH);
        let plate = Slab::upright(vec3(0.0, -PLATE_DEPTH, 0.0), plate_size, turn);
        let mut shapes = vec![plate.made_of(Material::Concrete)];

        // All the openings come first, so that none of them cuts a leaning spike.
        let centres = grid_centres(self.side, GRID_WIDTH);
        let opening_width = GRID_WIDTH / self.side as f32 - BAR_WIDTH;
        let opening_size = vec3(opening_width, OPENING_HEIGHT, opening_width);
        for &centre in &centres {
            let foot = turned(centre, turn).with_y(OPENING_FLOOR);
            let opening = Slab::upright(foot, opening_size, turn);
            shapes.push(opening.made_of(Material::Black).carved());
        }

        let spike_radius = opening_width * SPIKE_RADIUS_SHARE;
        for &centre in &centres {
            // Empty openings draw these too, so that `filled` reshapes none of the other spikes.
            let height = self.height * dice.within(HEIGHT_SHARES);
            let lean_x = dice.spread(MAX_SPIKE_LEAN);
            let lean_z = dice.spread(MAX_SPIKE_LEAN);
            if dice.chance(self.filled.into()) {
                let base = turned(centre, turn).with_y(-SPIKE_DEPTH);
                let apex = base + vec3(lean_x, 1.0, lean_z) * height;
                let half_angle = (spike_radius / height).atan().to_degrees();
                shapes.push(concrete_thorn(base, apex, half_angle));
            }
        }
        shapes
    }
}
