//! What is to be drawn, and under what light.

use super::model::Model;
use super::uniforms::Air;
use crate::preset::Look;
use glam::{Vec3, vec3};

/// Whether a model is seen, casts shadows, or both.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Presence {
    Whole,
    ShadowOnly,
    Shadowless,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Placed {
    pub model: Model,
    pub offset: Vec3,
    /// How far north its ground is, how dead, and how lost in the haze, each from 0 to 1.
    pub tint: Vec3,
    pub presence: Presence,
}

impl Placed {
    pub fn new(model: &Model, offset: Vec3, presence: Presence) -> Self {
        Self {
            model: model.clone(),
            offset,
            tint: Vec3::ZERO,
            presence,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Stage {
    pub(super) placed: Vec<Placed>,
    /// The box within which shadows are needed.
    pub(super) bounds: [Vec3; 2],
    pub(super) look: Look,
    pub(super) air: Air,
    /// Where the stage lies in the solid textures.
    pub(super) texture_origin: Vec3,
    /// The share of the sun that gets past things that are not on the stage.
    pub(super) sunshine: f32,
}

impl Stage {
    pub(super) fn new(placed: Vec<Placed>, bounds: [Vec3; 2], look: &Look) -> Self {
        Self {
            placed,
            bounds,
            look: look.clone(),
            air: Air::clear(),
            texture_origin: Vec3::ZERO,
            sunshine: 1.0,
        }
    }
}

pub fn to_sun(look: &Look) -> Vec3 {
    let (bearing, height) = (look.sun.bearing.to_radians(), look.sun.height.to_radians());
    vec3(
        bearing.sin() * height.cos(),
        height.sin(),
        -bearing.cos() * height.cos(),
    )
}

/// The smallest box around some points.
pub fn bounds_of(points: impl IntoIterator<Item = Vec3>) -> [Vec3; 2] {
    points
        .into_iter()
        .map(|point| [point; 2])
        .reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])])
        .unwrap_or([Vec3::ZERO, Vec3::ONE])
}
