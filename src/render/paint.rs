//! The four bytes that a vertex carries for its material.

use crate::picture::Rgb;
use bytemuck::{Pod, Zeroable};
use glam::{Vec3, Vec4, vec4};

/// Four amounts from 0 to 1, which are blended across each triangle. Most materials ignore them.
///
/// | Material | The first three | The fourth |
/// |---|---|---|
/// | `Ground`, which is salt | How grey it is, how scorched, and how low it lies | Wear |
/// | Other grounds | The colour | Wear |
/// | `Strata` | The colour of the ground above | How far that hangs over the wall |
/// | `OpenWater` | The colour | Depth |
/// | `Foliage`, `Glass`, `Painted` | The colour | Nothing |
///
/// *Wear* is 1 along the middle of a track, a half at its edge, and 0 as far again outside.
#[derive(Clone, Copy, Debug, Default, PartialEq, Pod, Zeroable)]
#[repr(transparent)]
pub struct Paint([u8; 4]);

impl Paint {
    /// A colour alone.
    pub fn of(colour: Rgb) -> Self {
        Self::of_light(colour.linear(), 0.0)
    }

    /// A colour, given as amounts of light, and a fourth amount.
    pub fn of_light(light: Vec3, fourth: f32) -> Self {
        // The shader squares it, which is cheaper there than the display's true gamma.
        Self::of_amounts(light.map(f32::sqrt).extend(fourth))
    }

    /// The paint of salt.
    pub fn of_salt(greyness: f32, scorching: f32, lowness: f32, wear: f32) -> Self {
        Self::of_amounts(vec4(greyness, scorching, lowness, wear))
    }

    fn of_amounts(amounts: Vec4) -> Self {
        let bytes = (amounts * f32::from(u8::MAX)).round();
        Self(bytes.to_array().map(|byte| byte as u8))
    }
}
