//! Makes a ball into a softly lumpy sphere.

use super::crown::Crown;
use super::spheres::{Sphere, SphereShape};
use crate::coloured_mesh::ColouredMesh;
use crate::dice::Dice;
use crate::lsystem::drawing::Ball;
use glam::{Vec3, vec3};
use std::f32::consts::TAU;

/// How far a lump stands out, or a hollow sinks, as a share of the radius.
const LUMP_HEIGHT: f32 = 0.12;
/// The radians that a wave of lumps goes through in one radius.
const LUMP_FREQUENCY: f32 = 4.2;
/// How much a ball's own normals count for, beside the crown's. With less, the clumps of a crown
/// melt together, and with more it is a bunch of grapes.
const OWN_NORMAL_WEIGHT: f32 = 1.25;

/// Whether there is anything to see of a ball.
pub fn is_visible(ball: &Ball) -> bool {
    ball.radius > 0.0
}

/// Appends a ball. Its number decides where its lumps are, whatever its shape.
pub fn add_ball(
    mesh: &mut ColouredMesh,
    ball: &Ball,
    number: usize,
    shape: SphereShape,
    crown: &Crown,
) {
    let sphere: &Sphere = shape.sphere();
    let mut dice = Dice::new(number as u64, "lumps");
    let mut phase = || dice.between(0.0, TAU);
    let phases = vec3(phase(), phase(), phase());
    let half_size = ball.half_size();
    // Squashing a sphere along an axis turns its normals towards that axis.
    let normal_scale = vec3(half_size.y, half_size.x, half_size.y);

    let first = mesh.positions.len() as u32;
    for &corner in &sphere.corners {
        let waves = (corner * LUMP_FREQUENCY + phases).map(f32::sin);
        let lump = waves.element_sum() / 3.0 * LUMP_HEIGHT;
        let offset = corner * half_size * sphere.enlargement * (1.0 + lump);
        let position = ball.centre.as_vec3() + ball.orientation * offset;
        let own_normal = ball.orientation * (corner * normal_scale).normalize_or(Vec3::ZERO);
        mesh.add_vertex(
            position,
            crown.normal(position, own_normal * OWN_NORMAL_WEIGHT),
            crown.shade(position, ball.colour),
        );
    }
    for triangle in &sphere.triangles {
        mesh.triangles.push(triangle.map(|corner| first + corner));
    }
}
