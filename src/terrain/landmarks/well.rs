//! A settlement: a roofed well, with a trough on one side and boulders on the other.

use std::ops::Range;

use super::builder::{LandmarkBuilder, LandmarkKind};
use super::layout::{polar, random_bearing};
use super::parts::BuildingFrame;
use crate::dice::Dice;
use crate::terrain::shape::{Geometry, Material, Shape, Sphere, Torus};
use crate::tuning::parameters;
use glam::{Vec3, vec3};

/// How far the well stands from the middle of the tile.
const OFF_CENTRE: f32 = 0.05;
/// The most degrees by which the well turns from south.
const MAX_TURN: f32 = 35.0;
/// How far underground the water, the posts and the trough start.
const FOOT_DEPTH: f32 = 0.04;
/// How far above the ground the middles of the wall's two rings of stone are.
const COURSE_HEIGHTS: [f32; 2] = [0.005, 0.034];
/// How many boulders lie beside the well.
const BOULDER_COUNT: u32 = 3;
/// How far from the middle of the tile they lie.
const BOULDER_DISTANCE: f32 = 0.21;
/// Degrees between the trough and the well, so that the two never stand square.
const TROUGH_TURNS: Range<f32> = 40.0..80.0;
/// From south-west round to north, which keeps a boulder clear of the trough.
const BOULDER_BEARINGS: Range<f32> = 140.0..290.0;
/// How large a boulder is.
const BOULDER_RADII: Range<f32> = 0.02..0.036;

parameters! {
    /// The parameters of the well.
    pub struct Well {
        /// How wide the shaft is.
        radius: f32 = 0.052, 0.045, 0.11, "tiles";
        /// How high the roof stands.
        height: f32 = 0.11, 0.1, 0.3, "tiles";
    }
}

impl LandmarkBuilder for Well {
    fn kind() -> LandmarkKind {
        LandmarkKind::Settlement
    }

    fn build(&self, dice: &mut Dice) -> Vec<Shape> {
        let frame = BuildingFrame {
            origin: polar(OFF_CENTRE, random_bearing(dice), 0.0),
            turn: dice.spread(MAX_TURN),
        };
        let mut shapes = self.shaft(&frame);
        shapes.extend(self.shelter(&frame));
        shapes.extend(trough(&frame, dice));
        for _ in 0..BOULDER_COUNT {
            shapes.push(boulder(dice));
        }
        shapes
    }
}

impl Well {
    /// The water, and the round wall that holds it.
    fn shaft(&self, frame: &BuildingFrame) -> Vec<Shape> {
        // The water is a square block, whose edges are hidden in the wall.
        let water_width = self.radius * 1.6;
        let water_size = vec3(water_width, 0.068, water_width);
        let water = frame.block(Vec3::Y * -FOOT_DEPTH, water_size);
        let mut shapes = vec![water.made_of(Material::Water)];
        for height in COURSE_HEIGHTS {
            let course = Torus {
                centre: frame.point(Vec3::Y * height),
                radius: self.radius,
                tube: 0.022,
                ..Torus::default()
            };
            shapes.push(Geometry::Torus(course).made_of(Material::Stone));
        }
        shapes
    }

    /// Two posts, and the thatched roof that they carry.
    fn shelter(&self, frame: &BuildingFrame) -> [Shape; 3] {
        // `height` is that of the eaves. The 0.05 is `FOOT_DEPTH`, and 0.01 inside the roof.
        let post_size = vec3(0.028, self.height + 0.05, 0.028);
        let post_offset = self.radius + 0.012;
        let left_post = frame.block(vec3(-post_offset, -FOOT_DEPTH, 0.0), post_size);
        let right_post = frame.block(vec3(post_offset, -FOOT_DEPTH, 0.0), post_size);

        let half_ridge = Vec3::X * (self.radius + 0.045);
        let roof_width = 0.1;
        let roof = frame.roof(self.height, half_ridge, roof_width);
        [
            left_post.made_of(Material::Wood),
            right_post.made_of(Material::Wood),
            roof.made_of(Material::Thatch),
        ]
    }
}

/// A wooden box to the east of the well, with a hollow whose faces are water.
fn trough(well_frame: &BuildingFrame, dice: &mut Dice) -> [Shape; 2] {
    let frame = BuildingFrame {
        origin: well_frame.point(vec3(0.17, 0.0, 0.06)),
        turn: well_frame.turn + dice.within(TROUGH_TURNS),
    };
    let body_size = vec3(0.13, 0.08, 0.07);
    let body = frame.block(Vec3::Y * -FOOT_DEPTH, body_size);
    let water_level = 0.025;
    let hollow_size = vec3(0.09, 0.04, 0.034);
    let hollow = frame.block(Vec3::Y * water_level, hollow_size);
    [
        body.made_of(Material::Wood),
        hollow.made_of(Material::Water).carved(),
    ]
}

/// A half-buried ball of stone.
fn boulder(dice: &mut Dice) -> Shape {
    let bearing = dice.within(BOULDER_BEARINGS);
    let ball = Sphere {
        centre: polar(BOULDER_DISTANCE, bearing, 0.0),
        radius: dice.within(BOULDER_RADII),
    };
    Geometry::Sphere(ball).made_of(Material::Stone)
}
