//! Those who ride on the cart's roof: the passengers and the cat. Their models were shaped by eye,
//! in the cart's own coordinates.

use crate::picture::Rgb;
use crate::render::material::ShaderMaterial::Painted;
use crate::render::model_builder::{ModelBuilder, joint};
use crate::render::paint::Paint;
use glam::{Vec3, vec3};

/// Where passengers sit, in the order in which the seats are taken. Neighbours sit askew, so that
/// none hides another.
const SEATS: [Vec3; 6] = [
    vec3(-0.018, 0.132, 0.02),
    vec3(-0.054, 0.132, -0.02),
    vec3(0.016, 0.132, -0.02),
    vec3(-0.054, 0.132, 0.021),
    vec3(-0.018, 0.132, -0.021),
    vec3(0.016, 0.132, 0.021),
];
/// The cat has a ledge at the back, beyond the last seat.
const CAT_PERCH: Vec3 = vec3(-0.086, 0.1, 0.0);

/// Dyes that a villager could afford, none as loud as the runes or the vessels.
const CLOAKS: [Rgb; 6] = [
    Rgb::hex(0xb5762a),
    Rgb::hex(0x3c5f9a),
    Rgb::hex(0x8a3f55),
    Rgb::hex(0x3d7468),
    Rgb::hex(0x6a4c8c),
    Rgb::hex(0x9a4a2c),
];
const SKINS: [Rgb; 3] = [Rgb::hex(0xd9ab86), Rgb::hex(0xb07d58), Rgb::hex(0x80563c)];
const CAT_FUR: Rgb = Rgb::hex(0x8fa39a);
const LEDGE: Rgb = Rgb::hex(0x4f4034);

/// Who is in the carriage, besides the driver.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Riders {
    /// A number for each passenger, which decides how that one looks for the whole ride.
    pub passengers: Vec<u32>,
    pub has_cat: bool,
}

impl Riders {
    /// Adds them all, with the builder placed as for the cart.
    pub(super) fn add_to(&self, builder: &mut ModelBuilder) {
        for (&number, seat) in self.passengers.iter().zip(SEATS) {
            add_passenger(builder, seat, number as usize);
        }
        if self.has_cat {
            add_cat(builder);
        }
        builder.paint = Paint::default();
    }
}

fn add_passenger(builder: &mut ModelBuilder, seat: Vec3, number: usize) {
    let at_height = |height: f32, radius: f32| joint(seat + Vec3::Y * height, radius);
    let cloak = [
        at_height(0.0, 0.018),
        at_height(0.024, 0.014),
        at_height(0.033, 0.007),
    ];
    let face = [
        at_height(0.032, 0.007),
        at_height(0.04, 0.01),
        at_height(0.046, 0.009),
    ];
    let hood = [at_height(0.045, 0.011), at_height(0.057, 0.003)];
    builder.paint = Paint::of(CLOAKS[number % CLOAKS.len()]);
    builder.add_rod(&cloak, 6, Painted);
    builder.add_rod(&hood, 6, Painted);
    builder.paint = Paint::of(SKINS[number % SKINS.len()]);
    builder.add_rod(&face, 6, Painted);
}

fn add_cat(builder: &mut ModelBuilder) {
    let part = |x: f32, y: f32, z: f32, radius: f32| joint(CAT_PERCH + vec3(x, y, z), radius);
    let ledge = [part(0.0, -0.005, 0.0, 0.019), part(0.0, 0.0, 0.0, 0.019)];
    let body = [
        part(0.0, 0.0, 0.0, 0.012),
        part(0.0, 0.012, 0.0, 0.012),
        part(0.0, 0.03, 0.0, 0.006),
    ];
    let head = [
        part(0.0, 0.028, 0.0, 0.006),
        part(0.0, 0.035, 0.0, 0.01),
        part(0.0, 0.042, 0.0, 0.008),
    ];
    let tail = [
        part(-0.008, 0.003, 0.0, 0.0035),
        part(-0.024, 0.01, 0.008, 0.0035),
        part(-0.026, 0.032, 0.012, 0.003),
    ];
    builder.paint = Paint::of(LEDGE);
    builder.add_rod(&ledge, 4, Painted);
    builder.paint = Paint::of(CAT_FUR);
    builder.add_rod(&body, 6, Painted);
    builder.add_rod(&head, 6, Painted);
    builder.add_rod(&tail, 4, Painted);
    for z in [-0.006, 0.006] {
        let ear = [part(0.0, 0.04, z, 0.004), part(0.0, 0.052, z * 1.3, 0.0005)];
        builder.add_rod(&ear, 4, Painted);
    }
}
