//! The haze into which far and low things fade, and the background that it matches.

use crate::preset::Look;
use bytemuck::{Pod, Zeroable};
use glam::{Vec2, Vec3};

/// Makes the haze hide the edge of its ellipse wholly once the look's setting is at about 0.6.
const THICKNESS_GAIN: f32 = 1.7;
/// The tone curve never reaches white, so no background is asked to be brighter than this.
const BRIGHTEST_BACKGROUND: f32 = 0.96;

/// Where a scene is hazy: towards the edge of a level ellipse, and down in a layer of mist.
pub struct HazeExtent {
    /// The x and z of the clearest point.
    pub centre: Vec2,
    /// How far from it, along x and along z, the haze is at its thickest.
    pub radii: Vec2,
    /// The height at which mist begins.
    pub mist_top: f32,
    /// The lower height at which it is at its thickest.
    pub mist_bottom: f32,
}

/// A [`HazeExtent`] with its colour and thickness. It mirrors the struct in `shaders/haze.wgsl`.
#[derive(Clone, Copy, Debug, PartialEq, Pod, Zeroable)]
#[repr(C)]
pub struct Haze {
    /// Linear light, before tone mapping.
    pub colour: Vec3,
    /// How much the haze hides where it is thickest, from 0 to 1.
    pub thickness: f32,
    /// The x and z of the clearest point.
    pub centre: Vec2,
    /// One over each of the extent's radii.
    pub inverse_radii: Vec2,
    /// The height at which mist begins.
    pub mist_top: f32,
    /// The lower height at which it is at its thickest.
    pub mist_bottom: f32,
    _padding: [f32; 2],
}

impl Haze {
    /// The look's haze, over some extent.
    pub fn new(look: &Look, extent: &HazeExtent) -> Self {
        Self {
            colour: background_light(look),
            thickness: thickness_of(look),
            centre: extent.centre,
            inverse_radii: extent.radii.recip(),
            mist_top: extent.mist_top,
            mist_bottom: extent.mist_bottom,
            _padding: Default::default(),
        }
    }

    /// No haze at all.
    pub fn none() -> Self {
        Self {
            // The shader divides by the depth of the mist, so it must have some.
            mist_top: 1.0,
            ..Self::zeroed()
        }
    }
}

/// How much the look's haze hides where it is thickest, from 0 to 1.
pub fn thickness_of(look: &Look) -> f32 {
    (look.haze * THICKNESS_GAIN).min(1.0)
}

/// The light that the tone curve turns into the look's haze colour.
pub fn background_light(look: &Look) -> Vec3 {
    let shown = look.haze_colour.gamma_encoded();
    shown.map(|channel| inverse_tone_map(channel.min(BRIGHTEST_BACKGROUND)))
}

/// The inverse of `tone_map` in `shaders/finish.wgsl`, which is
///
/// ```text
/// shown = light × (6.2 light + 0.5) / (light × (6.2 light + 1.7) + 0.06)
/// ```
///
/// Multiplied out, that is a × light² + b × light + c = 0, and this is the positive root.
fn inverse_tone_map(shown: f32) -> f32 {
    let a = 6.2 * (1.0 - shown);
    let b = 0.5 - 1.7 * shown;
    let c = -0.06 * shown;
    ((b * b - 4.0 * a * c).sqrt() - b) / (2.0 * a)
}
