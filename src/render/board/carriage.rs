//! The carriage and the mare. Each is modelled facing +x, with its feet at y = 0.

use crate::render::model::{Paint, Sketch};
use crate::terrain::Material;
use glam::{Affine3A, Quat, Vec3, vec3};

const WOOD: Paint = Paint::of(Material::Wood);
const BLACK: Paint = Paint::of(Material::Black);
/// How far behind the mare's nose her hooves and the axles touch the ground.
pub const CONTACTS: [f32; 4] = [0.05, 0.125, 0.215, 0.32];

/// Stands a model between two points on the ground.
fn standing(front: Vec3, back: Vec3) -> Affine3A {
    let ahead = (front - back).normalize_or(Vec3::NEG_Z);
    let turn = Quat::from_rotation_y((-ahead.z).atan2(ahead.x))
        * Quat::from_rotation_z(ahead.y.asin().clamp(-0.5, 0.5));
    Affine3A::from_rotation_translation(turn, front.midpoint(back))
}

/// `contacts` are the ground under [`CONTACTS`]. `travelled` turns the wheels, and `pace` from 0 to 1 swings the legs.
pub fn sketch(contacts: [Vec3; 4], travelled: f32, pace: f32) -> Sketch {
    let (mare_frame, cart_frame) = (
        standing(contacts[0], contacts[1]),
        standing(contacts[2], contacts[3]),
    );
    let mut sketch = Sketch::default();
    sketch.transform = mare_frame;
    mare(&mut sketch, travelled * 26.0, pace);
    sketch.transform = cart_frame;
    cart(&mut sketch, travelled);
    sketch.transform = Affine3A::IDENTITY;
    for side in [-1.0, 1.0] {
        let ends = [
            cart_frame.transform_point3(vec3(0.07, 0.05, side * 0.028)),
            mare_frame.transform_point3(vec3(0.03, 0.078, side * 0.024)),
        ];
        sketch.rod(&ends.map(|end| (end, 0.003)), 4, WOOD);
    }
    sketch
}

fn mare(sketch: &mut Sketch, stride: f32, pace: f32) {
    let nod = stride.sin() * 0.004 * pace;
    let at = |x: f32, y: f32| vec3(x, y, 0.0);
    sketch.rod(
        &[
            (at(-0.054, 0.078), 0.011),
            (at(-0.04, 0.076), 0.022),
            (at(0.0, 0.072), 0.02),
            (at(0.034, 0.075), 0.021),
            (at(0.05, 0.078), 0.012),
        ],
        8,
        Paint::HIDE,
    );
    sketch.rod(
        &[(at(0.034, 0.08), 0.017), (at(0.064, 0.124 + nod), 0.01)],
        6,
        Paint::HIDE,
    );
    sketch.rod(
        &[
            (at(0.058, 0.128 + nod), 0.009),
            (at(0.07, 0.12 + nod), 0.011),
            (at(0.094, 0.1 + nod), 0.006),
        ],
        6,
        Paint::HIDE,
    );
    sketch.rod(
        &[(at(0.02, 0.096), 0.005), (at(0.055, 0.134 + nod), 0.005)],
        4,
        BLACK,
    );
    sketch.rod(
        &[(at(0.038, 0.087), 0.021), (at(0.043, 0.095), 0.019)],
        8,
        Paint::CANVAS,
    );
    sketch.rod(
        &[
            (at(-0.054, 0.086), 0.004),
            (at(-0.068, 0.07), 0.008),
            (vec3(-0.072, 0.036, nod), 0.003),
        ],
        5,
        BLACK,
    );
    for side in [-1.0f32, 1.0] {
        sketch.rod(
            &[
                (vec3(0.06, 0.132 + nod, side * 0.006), 0.004),
                (vec3(0.059, 0.148 + nod, side * 0.008), 0.0005),
            ],
            4,
            Paint::HIDE,
        );
        for end in [-1.0f32, 1.0] {
            // Diagonal legs move together, as in a trot.
            let (swing, rise) = (
                stride.sin() * side * end * pace,
                (stride.cos() * side * end).max(0.0) * pace,
            );
            let hip = vec3(end * 0.036, 0.068, side * 0.012);
            let knee = hip + vec3(swing * 0.014 + rise * 0.008 * end, -0.034, 0.0);
            sketch.rod(
                &[
                    (hip, 0.01),
                    (knee, 0.0052),
                    (hip + vec3(swing * 0.024, rise * 0.014 - 0.07, 0.0), 0.0048),
                ],
                5,
                Paint::HIDE,
            );
        }
    }
}

fn cart(sketch: &mut Sketch, travelled: f32) {
    sketch.block(vec3(0.005, 0.046, 0.0), vec3(0.078, 0.005, 0.034), WOOD);
    sketch.block(
        vec3(-0.018, 0.088, 0.0),
        vec3(0.052, 0.038, 0.039),
        Paint::LACQUER,
    );
    sketch.block(
        vec3(-0.018, 0.102, 0.0),
        vec3(0.017, 0.012, 0.0402),
        Paint::CANVAS,
    );
    sketch.block(
        vec3(-0.018, 0.102, 0.0),
        vec3(0.0532, 0.01, 0.016),
        Paint::CANVAS,
    );
    sketch.block(
        vec3(-0.016, 0.129, 0.0),
        vec3(0.06, 0.004, 0.045),
        Paint::CANVAS,
    );
    sketch.rod(
        &[
            (vec3(-0.05, 0.144, -0.028), 0.013),
            (vec3(-0.05, 0.144, 0.028), 0.013),
        ],
        7,
        Paint::LACQUER,
    );
    sketch.block(
        vec3(-0.008, 0.143, 0.004),
        vec3(0.018, 0.011, 0.022),
        Paint::of(Material::Thatch),
    );
    sketch.block(vec3(0.054, 0.07, 0.0), vec3(0.018, 0.018, 0.032), WOOD);
    // The driver, in a cloak and a broad hat.
    sketch.rod(
        &[
            (vec3(0.056, 0.086, 0.0), 0.018),
            (vec3(0.057, 0.124, 0.0), 0.01),
        ],
        6,
        Paint::of(Material::Concrete),
    );
    sketch.rod(
        &[
            (vec3(0.058, 0.124, 0.0), 0.008),
            (vec3(0.058, 0.139, 0.0), 0.008),
        ],
        6,
        Paint::CANVAS,
    );
    sketch.rod(
        &[
            (vec3(0.058, 0.138, 0.0), 0.019),
            (vec3(0.058, 0.152, 0.0), 0.004),
        ],
        8,
        BLACK,
    );
    sketch.rod(
        &[
            (vec3(0.036, 0.08, 0.04), 0.0025),
            (vec3(0.038, 0.178, 0.044), 0.0025),
            (vec3(0.062, 0.184, 0.052), 0.002),
        ],
        4,
        WOOD,
    );
    sketch.block(
        vec3(0.062, 0.166, 0.052),
        vec3(0.008, 0.01, 0.008),
        Paint::of(Material::Lamp),
    );
    sketch.rod(
        &[
            (vec3(0.062, 0.176, 0.052), 0.011),
            (vec3(0.062, 0.185, 0.052), 0.001),
        ],
        4,
        BLACK,
    );
    for (x, radius, z) in [-0.047, 0.047]
        .into_iter()
        .flat_map(|z| [(0.053, 0.03, z), (-0.052, 0.039, z)])
    {
        let hub = vec3(x, radius, z);
        let rim = |step: usize| {
            hub + Quat::from_rotation_z(
                std::f32::consts::TAU * step as f32 / 12.0 - travelled / radius,
            ) * Vec3::X
                * (radius - 0.003)
        };
        sketch.rod(
            &(0..=12).map(|step| (rim(step), 0.0042)).collect::<Vec<_>>(),
            3,
            WOOD,
        );
        (0..3).for_each(|spoke| {
            sketch.rod(
                &[(rim(spoke * 2), 0.0024), (rim(spoke * 2 + 6), 0.0024)],
                3,
                Paint::of(Material::Thatch),
            )
        });
    }
}
