//! What the last pass lays over a picture of the board: haze that deepens towards the top and the
//! corners, and a pool of the lantern's light by which to find the carriage.
//!
//! Both go by the place in the picture, so the tiles under them need not be drawn again as it moves.

use super::haze::thickness_of;
use crate::preset::Look;
use bytemuck::{Pod, Zeroable};
use glam::{Vec2, vec2};

/// The air is clearest here, and thickest on an ellipse with these radii, in shares of the picture.
const CLEAREST_POINT: Vec2 = vec2(0.5, 0.7);
const HAZE_RADII: Vec2 = vec2(1.0, 1.05);
/// How much of itself the light gains in the middle of the lantern's pool.
const LANTERN_GAIN: f32 = 0.55;

/// It mirrors the struct in `shaders/finish.wgsl`. Places are in shares of the picture, and the
/// default is no veil at all.
#[derive(Clone, Copy, Debug, Default, PartialEq, Pod, Zeroable)]
#[repr(C)]
pub struct Veil {
    pub haze_centre: Vec2,
    pub haze_inverse_radii: Vec2,
    pub lantern_centre: Vec2,
    pub lantern_inverse_radii: Vec2,
    /// How much the haze hides where it is thickest, from 0 to 1.
    pub haze_thickness: f32,
    pub lantern_gain: f32,
    _padding: [f32; 2],
}

impl Veil {
    /// The look's haze, and no lantern.
    pub fn of_haze(look: &Look) -> Self {
        Self {
            haze_centre: CLEAREST_POINT,
            haze_inverse_radii: HAZE_RADII.recip(),
            haze_thickness: thickness_of(look),
            ..Self::default()
        }
    }

    /// The same with a pool of light.
    pub fn with_lantern(self, centre: Vec2, radii: Vec2) -> Self {
        Self {
            lantern_centre: centre,
            lantern_inverse_radii: radii.recip(),
            lantern_gain: LANTERN_GAIN,
            ..self
        }
    }
}
