//! The cart's model, shaped by eye. It faces +x and stands on y = 0, and lengths are in tiles.
//!
//! Parts are boxes or rods. A rod is a list of joints, each with its centre and radius, and a
//! number of sides.

use crate::render::material::ShaderMaterial::{
    Black, Canvas, Concrete, Lacquer, Lamp, Thatch, Wood,
};
use crate::render::model_builder::{Cuboid, Joint, ModelBuilder, joint};
use glam::{Quat, Vec3, vec3};
use std::f32::consts::TAU;

/// Where the right-hand shaft is fixed to the cart.
pub const SHAFT_ROOT: Vec3 = vec3(0.07, 0.05, 0.028);

struct Axle {
    x: f32,
    wheel_radius: f32,
}

const FRONT_AXLE: Axle = Axle {
    x: 0.053,
    wheel_radius: 0.03,
};
const REAR_AXLE: Axle = Axle {
    x: -0.052,
    wheel_radius: 0.039,
};
/// How far to either side the wheels are.
const HALF_TRACK: f32 = 0.047;
/// A rim is a rod bent through this many straight pieces.
const RIM_PIECES: usize = 12;
/// How far inside the wheel's radius the middle of that rod runs.
const RIM_INSET: f32 = 0.003;
const RIM_ROD_RADIUS: f32 = 0.0042;
const SPOKES: usize = 6;
const SPOKE_RADIUS: f32 = 0.0024;

/// Adds the cart, with its wheels turned as if it had rolled `odometer` tiles.
pub fn add_cart(builder: &mut ModelBuilder, odometer: f32) {
    add_cabin(builder);
    add_driver(builder);
    add_lantern(builder);
    for z in [-HALF_TRACK, HALF_TRACK] {
        for axle in [FRONT_AXLE, REAR_AXLE] {
            let hub = vec3(axle.x, axle.wheel_radius, z);
            add_wheel(builder, hub, axle.wheel_radius, odometer);
        }
    }
}

fn add_cabin(builder: &mut ModelBuilder) {
    let chassis = Cuboid {
        centre: vec3(0.005, 0.046, 0.0),
        half_size: vec3(0.078, 0.005, 0.034),
    };
    let cabin = Cuboid {
        centre: vec3(-0.018, 0.088, 0.0),
        half_size: vec3(0.052, 0.038, 0.039),
    };
    // Each pair of curtained windows is one box, which just pokes through two opposite walls.
    let side_windows = Cuboid {
        centre: vec3(-0.018, 0.102, 0.0),
        half_size: vec3(0.017, 0.012, 0.0402),
    };
    let end_windows = Cuboid {
        centre: vec3(-0.018, 0.102, 0.0),
        half_size: vec3(0.0532, 0.01, 0.016),
    };
    let roof = Cuboid {
        centre: vec3(-0.016, 0.129, 0.0),
        half_size: vec3(0.06, 0.004, 0.045),
    };
    builder.add_cuboid(chassis, Wood);
    builder.add_cuboid(cabin, Lacquer);
    builder.add_cuboid(side_windows, Canvas);
    builder.add_cuboid(end_windows, Canvas);
    builder.add_cuboid(roof, Canvas);
}

/// Adds what rides on the roof while no passenger does.
pub fn add_luggage(builder: &mut ModelBuilder) {
    let bedroll = [
        joint(vec3(-0.05, 0.144, -0.028), 0.013),
        joint(vec3(-0.05, 0.144, 0.028), 0.013),
    ];
    let hamper = Cuboid {
        centre: vec3(-0.008, 0.143, 0.004),
        half_size: vec3(0.018, 0.011, 0.022),
    };
    builder.add_rod(&bedroll, 7, Lacquer);
    builder.add_cuboid(hamper, Thatch);
}

fn add_driver(builder: &mut ModelBuilder) {
    let seat = Cuboid {
        centre: vec3(0.054, 0.07, 0.0),
        half_size: vec3(0.018, 0.018, 0.032),
    };
    let cloak = [
        joint(vec3(0.056, 0.086, 0.0), 0.018),
        joint(vec3(0.057, 0.124, 0.0), 0.01),
    ];
    let head = [
        joint(vec3(0.058, 0.124, 0.0), 0.008),
        joint(vec3(0.058, 0.139, 0.0), 0.008),
    ];
    let hat = [
        joint(vec3(0.058, 0.138, 0.0), 0.019),
        joint(vec3(0.058, 0.152, 0.0), 0.004),
    ];
    builder.add_cuboid(seat, Wood);
    // At this size, materials serve only for their colours.
    builder.add_rod(&cloak, 6, Concrete);
    builder.add_rod(&head, 6, Canvas);
    builder.add_rod(&hat, 8, Black);
}

fn add_lantern(builder: &mut ModelBuilder) {
    let pole = [
        joint(vec3(0.036, 0.08, 0.04), 0.0025),
        joint(vec3(0.038, 0.178, 0.044), 0.0025),
        joint(vec3(0.062, 0.184, 0.052), 0.002),
    ];
    let glass = Cuboid {
        centre: vec3(0.062, 0.166, 0.052),
        half_size: vec3(0.008, 0.01, 0.008),
    };
    let cap = [
        joint(vec3(0.062, 0.176, 0.052), 0.011),
        joint(vec3(0.062, 0.185, 0.052), 0.001),
    ];
    builder.add_rod(&pole, 4, Wood);
    builder.add_cuboid(glass, Lamp);
    builder.add_rod(&cap, 4, Black);
}

fn add_wheel(builder: &mut ModelBuilder, hub: Vec3, radius: f32, odometer: f32) {
    let rolled_radians = odometer / radius;
    let rim_point = |index: usize| {
        let angle = TAU * index as f32 / RIM_PIECES as f32 - rolled_radians;
        hub + Quat::from_rotation_z(angle) * Vec3::X * (radius - RIM_INSET)
    };
    let rim: Vec<Joint> = (0..=RIM_PIECES)
        .map(|index| joint(rim_point(index), RIM_ROD_RADIUS))
        .collect();
    builder.add_rod(&rim, 3, Wood);

    // Each rod right across the wheel makes two spokes.
    let half_way_round = RIM_PIECES / 2;
    for index in (0..half_way_round).step_by(RIM_PIECES / SPOKES) {
        let two_spokes = [
            joint(rim_point(index), SPOKE_RADIUS),
            joint(rim_point(index + half_way_round), SPOKE_RADIUS),
        ];
        builder.add_rod(&two_spokes, 3, Thatch);
    }
}
