//! What is to be drawn, and under what light.

use super::bounds::Aabb;
use super::haze::Haze;
use super::model::Model;
use super::veil::Veil;
use crate::preset::Look;
use glam::{Vec3, vec3};

/// Whether a model is seen, casts shadows, or both.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Visibility {
    /// It is seen, and casts shadows.
    Full,
    /// Only its shadows are seen.
    ShadowOnly,
    /// It is seen, and casts none.
    Shadowless,
}

impl Visibility {
    /// Whether the camera sees the model.
    pub fn is_seen(self) -> bool {
        match self {
            Self::Full | Self::Shadowless => true,
            Self::ShadowOnly => false,
        }
    }

    /// Whether the model hides the sun and the sky from others.
    pub fn casts_shadows(self) -> bool {
        match self {
            Self::Full | Self::ShadowOnly => true,
            Self::Shadowless => false,
        }
    }
}

/// A model in its place in a scene.
#[derive(Clone, Debug, PartialEq)]
pub struct ModelInstance {
    pub model: Model,
    /// Added to every position.
    pub offset: Vec3,
    pub visibility: Visibility,
}

impl ModelInstance {
    /// The model moved by `offset`.
    pub fn new(model: Model, offset: Vec3, visibility: Visibility) -> Self {
        Self {
            model,
            offset,
            visibility,
        }
    }
}

/// All that the passes need to know, but for the camera. It is cheap to clone and to compare.
#[derive(Clone, Debug, PartialEq)]
pub struct RenderScene {
    pub(super) instances: Vec<ModelInstance>,
    /// The box within which shadows are needed.
    pub(super) bounds: Aabb,
    pub(super) look: Look,
    pub(super) haze: Haze,
    pub(super) veil: Veil,
    /// Where the scene's origin lies in the solid textures of `shaders/grain.wgsl`.
    pub(super) texture_origin: Vec3,
    /// The share of the sun that gets past things that are not in the scene.
    pub(super) sun_share: f32,
    /// The ground's colour as light, which it throws back up onto the undersides of things.
    pub(super) bounce_colour: Vec3,
}

impl RenderScene {
    /// A scene in full sun, with no haze.
    pub(super) fn new(instances: Vec<ModelInstance>, bounds: Aabb, look: &Look) -> Self {
        Self {
            instances,
            bounds,
            look: look.clone(),
            haze: Haze::none(),
            veil: Veil::default(),
            texture_origin: Vec3::ZERO,
            sun_share: 1.0,
            bounce_colour: look.palette.ground.linear(),
        }
    }
}

/// The unit vector that points at the sun. Its bearing is clockwise from the north.
pub fn to_sun(look: &Look) -> Vec3 {
    let bearing = look.sun.bearing.to_radians();
    let elevation = look.sun.height.to_radians();
    let east = bearing.sin() * elevation.cos();
    let north = bearing.cos() * elevation.cos();
    vec3(east, elevation.sin(), -north)
}
