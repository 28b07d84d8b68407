//! The door: a concrete portal into a mound, with a glowing slit inside and thorns on either side.

use std::ops::Range;

use super::builder::{LandmarkBuilder, LandmarkKind};
use super::parts::BuildingFrame;
use crate::dice::Dice;
use crate::terrain::shape::{Geometry, Material, Shape, Slab, Sphere, Thorn, turned};
use crate::tuning::parameters;
use glam::{Vec3, vec3};

/// The most degrees by which it turns from south. The game's camera must see down the passage.
const MAX_TURN: f32 = 14.0;
/// How far underground the portal and its doorstep start.
const FOOT_DEPTH: f32 = 0.06;
/// The sign of x to the left and to the right of the portal.
const SIDES: [f32; 2] = [-1.0, 1.0];
/// How far a thorn rises, as a share of `height`, so that the rows are uneven.
const THORN_RISE_SHARES: Range<f32> = 0.85..1.1;

parameters! {
    /// The parameters of the door.
    pub struct Door {
        /// How high the portal stands.
        height: f32 = 0.85, 0.28, 1.1, "tiles";
        /// How many thorns guard each side.
        guards: u32 = 2, 0, 4, "thorns";
    }
}

impl LandmarkBuilder for Door {
    fn kind() -> LandmarkKind {
        LandmarkKind::Door
    }

    fn build(&self, dice: &mut Dice) -> Vec<Shape> {
        let frame = BuildingFrame {
            origin: Vec3::ZERO,
            turn: dice.spread(MAX_TURN),
        };
        let mut shapes = self.entrance(&frame);
        for row in 0..self.guards {
            for side in SIDES {
                shapes.push(self.guard(&frame, row, side, dice));
            }
        }
        shapes
    }
}

impl Door {
    /// The mound, the portal in front of it, and the passage cut into the portal.
    fn entrance(&self, frame: &BuildingFrame) -> Vec<Shape> {
        let mound = Geometry::Sphere(Sphere {
            centre: frame.point(vec3(0.0, -0.04, -0.1)),
            radius: 0.21,
        });

        let doorstep_foot = vec3(0.0, -FOOT_DEPTH, 0.16);
        let doorstep_size = vec3(0.24, 0.082, 0.2);
        let doorstep = frame.block(doorstep_foot, doorstep_size);

        let portal_foot = vec3(0.0, -FOOT_DEPTH, 0.04);
        let portal_size = vec3(0.38, self.height + FOOT_DEPTH, 0.17);
        let portal = Slab {
            taper: 0.2,
            ..frame.block(portal_foot, portal_size)
        };

        // The floor of the passage is level with the top of the doorstep.
        let passage_foot = vec3(0.0, 0.022, 0.15);
        let passage_size = vec3(0.14, 0.2, 0.16);
        let passage = Slab {
            taper: 0.15,
            ..frame.block(passage_foot, passage_size)
        };

        // The slit is cut into the back wall of the passage, like a door left ajar.
        let slit_foot = vec3(0.0, 0.03, 0.075);
        let slit_size = vec3(0.026, 0.18, 0.04);
        let slit = frame.block(slit_foot, slit_size);
        vec![
            mound.made_of(Material::Stone),
            doorstep.made_of(Material::Concrete),
            portal.made_of(Material::Concrete).with_ciphers(),
            passage.made_of(Material::Black).carved(),
            slit.made_of(Material::Glow).carved(),
        ]
    }

    /// A thorn that leans out to one of the [`SIDES`]. Each row stands behind the last, a little
    /// nearer the middle, and leans further back.
    fn guard(&self, frame: &BuildingFrame, row: u32, side: f32, dice: &mut Dice) -> Shape {
        let row = row as f32;
        let base_x = side * (0.2 - 0.02 * row);
        let base_z = -0.04 - 0.07 * row;
        let buried_depth = 0.08;
        let base = frame.point(vec3(base_x, -buried_depth, base_z));

        let lean_out = side * 0.26;
        let lean_back = 0.08 * row;
        let rise = self.height * dice.within(THORN_RISE_SHARES);
        let base_to_apex = turned(vec3(lean_out, rise, -lean_back), frame.turn);
        let thorn = Thorn {
            apex: base + base_to_apex,
            base,
            half_angle: 6.5,
        };
        Geometry::Thorn(thorn).made_of(Material::Concrete)
    }
}
