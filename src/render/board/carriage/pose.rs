//! Stands the mare and the cart on the ground, and joins them with shafts.

use super::cart::{SHAFT_ROOT, add_cart, add_luggage};
use super::mare::{Gait, SHAFT_TIP, add_mare};
use super::riders::Riders;
use crate::land::Contacts;
use crate::render::material::ShaderMaterial;
use crate::render::model_builder::{ModelBuilder, joint};
use glam::{Affine3A, Quat, Vec3, vec3};

/// How fast the mare's legs go round: about four strides to a tile.
const STRIDE_RADIANS_PER_TILE: f32 = 26.0;
/// Neither she nor the cart pitches by more than this, however steep the step between two tiles.
const MOST_PITCH_RADIANS: f32 = 0.5;
const SHAFT_RADIUS: f32 = 0.003;
const SHAFT_SIDES: usize = 4;

/// All that decides the carriage's model in one frame.
pub struct CarriagePose {
    /// The points of the ground that it stands on.
    pub contacts: Contacts<Vec3>,
    /// The distance driven, in tiles, which turns the wheels and times the strides.
    pub odometer: f32,
    /// How far the legs swing, from 0 at rest to 1 at a full trot.
    pub pace: f32,
    pub riders: Riders,
}

impl CarriagePose {
    /// The triangles of the whole carriage, where it stands.
    pub fn build_model(&self) -> ModelBuilder {
        let world_from_mare = standing_on(self.contacts.fore_hooves, self.contacts.hind_hooves);
        let world_from_cart = standing_on(self.contacts.front_axle, self.contacts.rear_axle);
        let gait = Gait {
            phase: self.odometer * STRIDE_RADIANS_PER_TILE,
            pace: self.pace,
        };
        let mut builder = ModelBuilder::default();
        builder.transform = world_from_mare;
        add_mare(&mut builder, gait);
        builder.transform = world_from_cart;
        add_cart(&mut builder, self.odometer);
        if self.riders.passengers.is_empty() {
            add_luggage(&mut builder);
        }
        self.riders.add_to(&mut builder);

        builder.transform = Affine3A::IDENTITY;
        for side in [-1.0, 1.0] {
            let mirror = vec3(1.0, 1.0, side);
            let root = world_from_cart.transform_point3(SHAFT_ROOT * mirror);
            let tip = world_from_mare.transform_point3(SHAFT_TIP * mirror);
            let shaft = [joint(root, SHAFT_RADIUS), joint(tip, SHAFT_RADIUS)];
            builder.add_rod(&shaft, SHAFT_SIDES, ShaderMaterial::Wood);
        }
        builder
    }
}

/// Stands a model that faces +x between two points of the ground.
fn standing_on(front: Vec3, back: Vec3) -> Affine3A {
    let ahead = (front - back).normalize_or(Vec3::NEG_Z);
    let heading = (-ahead.z).atan2(ahead.x);
    let pitch = ahead
        .y
        .asin()
        .clamp(-MOST_PITCH_RADIANS, MOST_PITCH_RADIANS);
    let rotation = Quat::from_rotation_y(heading) * Quat::from_rotation_z(pitch);
    Affine3A::from_rotation_translation(rotation, front.midpoint(back))
}
