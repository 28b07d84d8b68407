//! The data that shaders read. Each struct mirrors one in `shaders/`, where its fields are explained.

use crate::preset::Look;
use bytemuck::{Pod, Zeroable};
use glam::{Mat4, Vec2, Vec3, Vec4, vec4};

#[derive(Clone, Copy, Debug, PartialEq, Pod, Zeroable)]
#[repr(C)]
pub struct Air {
    colour: Vec4,
    focus: Vec4,
    mist: Vec4,
}

impl Air {
    /// Things fade towards `reach` from the focus, and from the first of the heights down to the second.
    pub fn new(look: &Look, focus: Vec2, reach: Vec2, mist_heights: [f32; 2]) -> Self {
        let thickness = (look.haze * 1.7).min(1.0);
        Self {
            colour: background(look).extend(thickness),
            focus: vec4(focus.x, focus.y, reach.x.recip(), reach.y.recip()),
            mist: vec4(mist_heights[0], mist_heights[1], thickness, 0.0),
        }
    }

    pub fn clear() -> Self {
        Self {
            mist: Vec4::X,
            ..Self::zeroed()
        }
    }
}

/// The light that the tone curve turns into the haze's colour: the positive root of its quadratic.
pub fn background(look: &Look) -> Vec3 {
    look.haze_colour.encoded().map(|shown| {
        let shown = shown.min(0.96);
        let (a, b, c) = (6.2 * (1.0 - shown), 0.5 - 1.7 * shown, -0.06 * shown);
        ((b * b - 4.0 * a * c).sqrt() - b) / (2.0 * a)
    })
}

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct Frame {
    pub world_from_clip: Mat4,
    pub sun_from_world: Mat4,
    pub above_from_world: Mat4,
    pub to_sun: Vec4,
    pub sunlight: Vec4,
    pub skylight: Vec4,
    pub ground: Vec4,
    pub far_ground: Vec4,
    pub strata: Vec4,
    pub concrete: Vec4,
    pub glow: Vec4,
    pub texture_origin: Vec4,
    pub detail: Vec4,
    pub air: Air,
}

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct BoardFrame {
    pub world_from_clip: Mat4,
    pub pixel: Vec4,
    pub air: Air,
}

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct Finish {
    pub background: Vec4,
    pub window: Vec4,
    pub blood: Vec4,
    pub amounts: Vec4,
}
