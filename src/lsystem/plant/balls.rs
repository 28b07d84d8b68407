//! Makes a ball into a softly lumpy sphere, and dresses a tuft in leaves.

use super::crown::Crown;
use super::detail::PlantDetail;
use super::spheres::SphereShape;
use super::tufts::{TRIANGLES_PER_LEAF, add_tuft_leaves};
use crate::coloured_mesh::ColouredMesh;
use crate::dice::Dice;
use crate::lsystem::drawing::{Ball, BallSurface};
use crate::picture::Rgb;
use glam::vec3;
use std::f32::consts::TAU;

/// How far a lump stands out, or a hollow sinks, as a share of the radius.
const LUMP_HEIGHT: f32 = 0.12;
/// The radians that a wave of lumps goes through in one radius.
const LUMP_FREQUENCY: f32 = 4.2;
/// How much a ball's own normals count for, beside the crown's. With less, the clumps of a crown
/// melt together, and with more it is a bunch of grapes.
const OWN_NORMAL_WEIGHT: f32 = 1.25;
/// Under leaves, the sphere is only there to stop the gaps. It is this much of its full size, and
/// loses this much of its colour.
const CORE_SIZE: f32 = 0.86;
const CORE_DARKENING: f32 = 0.15;

/// A ball, and how it is to be meshed.
pub struct SolidBall<'a> {
    ball: &'a Ball,
    shape: SphereShape,
    leaf_count: usize,
}

impl<'a> SolidBall<'a> {
    /// `radius_share` is the ball's radius as a share of its plant's size.
    pub fn new(ball: &'a Ball, detail: PlantDetail, radius_share: f32) -> Self {
        let leaf_count = match ball.surface {
            BallSurface::Bare => 0,
            BallSurface::Leafy => detail.tuft_leaves(radius_share),
        };
        let shape = if leaf_count > 0 {
            SphereShape::SplitOnce
        } else {
            detail.ball_shape(radius_share)
        };
        Self {
            ball,
            shape,
            leaf_count,
        }
    }

    /// How many triangles [`Self::add_to`] makes.
    pub fn triangle_count(&self) -> usize {
        self.shape.sphere().triangles.len() + self.leaf_count * TRIANGLES_PER_LEAF
    }

    /// Appends the sphere, and any leaves.
    pub fn add_to(&self, mesh: &mut ColouredMesh, crown: &Crown) {
        let ball = self.ball;
        let mut dice = Dice::new(ball.number.into(), "lumps");
        if self.leaf_count == 0 {
            self.add_sphere(mesh, crown, 1.0, ball.colour, &mut dice);
        } else {
            let colour = ball.colour.mix(Rgb::hex(0), CORE_DARKENING);
            self.add_sphere(mesh, crown, CORE_SIZE, colour, &mut dice);
            add_tuft_leaves(mesh, ball, self.leaf_count, crown, &mut dice);
        }
    }

    fn add_sphere(
        &self,
        mesh: &mut ColouredMesh,
        crown: &Crown,
        scale: f32,
        colour: Rgb,
        dice: &mut Dice,
    ) {
        let sphere = self.shape.sphere();
        let mut phase = || dice.between(0.0, TAU);
        let phases = vec3(phase(), phase(), phase());
        let first = mesh.positions.len() as u32;
        for &corner in &sphere.corners {
            let waves = (corner * LUMP_FREQUENCY + phases).map(f32::sin);
            let lump = waves.element_sum() / 3.0 * LUMP_HEIGHT;
            let position = self
                .ball
                .point(corner * scale * sphere.enlargement * (1.0 + lump));
            let own_normal = self.ball.normal(corner) * OWN_NORMAL_WEIGHT;
            mesh.add_vertex(
                position,
                crown.normal(position, own_normal),
                crown.shade(position, colour),
            );
        }
        for triangle in &sphere.triangles {
            mesh.triangles.push(triangle.map(|corner| first + corner));
        }
    }
}
