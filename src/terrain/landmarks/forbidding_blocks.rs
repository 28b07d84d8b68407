//! A marker: a grid of crooked black blocks, with streets too narrow to live in.

use std::ops::Range;

use super::builder::{LandmarkBuilder, LandmarkKind};
use super::layout::grid_centres;
use crate::dice::Dice;
use crate::terrain::shape::{Material, Shape, Slab, turned};
use crate::tuning::parameters;
use glam::vec3;

/// The width of the whole grid, streets included.
const GRID_WIDTH: f32 = 0.48;
/// How far underground each block starts.
const FOOT_DEPTH: f32 = 0.08;
/// The most degrees by which the grid is turned.
const MAX_TURN: f32 = 30.0;
/// Blocks south of this line are inscribed. They face the game's camera, and hide the others.
const INSCRIBED_SOUTH_OF: f32 = GRID_WIDTH * 0.25;
/// A block's height, as a share of `height`.
const HEIGHT_SHARES: Range<f32> = 0.5..1.0;

parameters! {
    /// The parameters of the forbidding blocks.
    pub struct Blocks {
        /// How many blocks stand along a side.
        side: u32 = 3, 1, 5, "blocks";
        /// How high the tallest stand.
        height: f32 = 0.72, 0.05, 1.2, "tiles";
        /// How wide the streets are.
        street: f32 = 0.03, 0.02, 0.07, "tiles";
        /// How far each block is out of true.
        crooked: f32 = 4.0, 0, 20, "°";
    }
}

impl LandmarkBuilder for Blocks {
    fn kind() -> LandmarkKind {
        LandmarkKind::Marker
    }

    fn build(&self, dice: &mut Dice) -> Vec<Shape> {
        let grid_turn = dice.spread(MAX_TURN);
        let block_width = GRID_WIDTH / self.side as f32 - self.street;
        let max_lean = self.crooked * 0.5;
        let mut shapes = Vec::new();
        for centre in grid_centres(self.side, GRID_WIDTH) {
            let height_above_ground = self.height * dice.within(HEIGHT_SHARES);
            let tilt = dice.spread(max_lean);
            let roll = dice.spread(max_lean);
            let turn = grid_turn + dice.spread(self.crooked);

            let foot = turned(centre, grid_turn).with_y(-FOOT_DEPTH);
            let size = vec3(block_width, FOOT_DEPTH + height_above_ground, block_width);
            let block = Slab {
                tilt,
                roll,
                ..Slab::upright(foot, size, turn)
            };
            shapes.push(Shape {
                inscribed: centre.z > INSCRIBED_SOUTH_OF,
                ..block.made_of(Material::Black)
            });
        }
        shapes
    }
}
