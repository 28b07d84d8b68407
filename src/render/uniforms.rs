//! The values that stay the same over a pass. Each struct mirrors one of its name in `shaders/`.
//!
//! WGSL starts each `vec3f` and each inner struct on a multiple of 16 bytes. So every vector of
//! three is followed by a scalar, related to it or not, or else by padding. Colours are linear.

use super::haze::Haze;
use super::veil::Veil;
use bytemuck::{Pod, Zeroable};
use glam::{Mat4, Vec2, Vec3};

/// A `bool` as a shader takes it.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(transparent)]
pub struct ShaderBool(u32);

impl From<bool> for ShaderBool {
    fn from(value: bool) -> Self {
        Self(value.into())
    }
}

/// For the shading pass.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct ShadeUniforms {
    /// The inverse of the camera's projection.
    pub world_from_clip: Mat4,
    /// The projection with which the sun's depth map was drawn.
    pub sun_map_from_world: Mat4,
    /// The projection with which the overhead depth map was drawn.
    pub overhead_map_from_world: Mat4,
    /// A unit vector.
    pub to_sun: Vec3,
    /// From 0 for hard shadows to 1.
    pub shadow_softness: f32,
    /// The sun's colour times its strength.
    pub sunlight: Vec3,
    /// The share of the sun that gets past things that are not in the scene.
    pub sun_share: f32,
    /// The sky's colour times its strength.
    pub skylight: Vec3,
    /// How dark hollows and corners are, from 0 to 1.
    pub occlusion: f32,
    /// The salt of the south.
    pub ground_colour: Vec3,
    /// How strongly the ground's cracks show, from 0 to 1.
    pub crack_depth: f32,
    /// The ash of the north.
    pub far_ground_colour: Vec3,
    /// The width of a pixel in tiles, by which textures leave out what would be too fine to draw.
    pub pixel_size: f32,
    /// The layers in a tile's walls.
    pub strata_colour: Vec3,
    /// How many times the sun's map is read to blur a shadow.
    pub shadow_taps: f32,
    /// The markers.
    pub concrete_colour: Vec3,
    /// Whether all four samples of every pixel are shaded, and not only at edges.
    pub shades_every_sample: ShaderBool,
    /// The light of the runes.
    pub glow_colour: Vec3,
    /// What is taken off a shadow catcher's depth in a sprite, so that the ground does not hide it.
    pub catcher_depth_bias: f32,
    /// Added to a position to find its place in the solid textures.
    pub texture_origin: Vec3,
    /// Whether only the nearest sample of each pixel is lit.
    pub is_draft: ShaderBool,
    /// The bare earth of tracks and yards.
    pub track_colour: Vec3,
    pub _track_padding: f32,
    /// The ground nearby, whose light reaches the undersides of things.
    pub bounce_colour: Vec3,
    pub _bounce_padding: f32,
    pub haze: Haze,
}

/// For the passes that put sprites together.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct SpriteUniforms {
    /// One over the target's width and height.
    pub uv_per_pixel: Vec2,
}

/// For one pass of the bloom.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct BloomUniforms {
    /// From the middle tap to the next, in texture coordinates.
    pub tap_step: Vec2,
    /// Only light over this is kept.
    pub threshold: f32,
    /// Whether the source is the HDR picture, and not an earlier pass of the bloom.
    pub is_gathering: ShaderBool,
    /// Taps stay between these texture coordinates.
    pub least_uv: Vec2,
    pub greatest_uv: Vec2,
}

/// For the last pass.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct FinishUniforms {
    /// The light behind everything.
    pub background: Vec3,
    /// 1, or 0 if the picture is transparent where nothing was drawn.
    pub background_alpha: f32,
    /// The top left corner of the piece being finished, in shares of the whole picture.
    pub piece_corner: Vec2,
    /// Its size, likewise.
    pub piece_size: Vec2,
    /// Not linear but as it is shown, since it is laid on after tone mapping.
    pub blood_colour: Vec3,
    /// The eye strain, from 0 to 1.
    pub strain: f32,
    /// From 0 between heartbeats to 1 at the height of one.
    pub beat: f32,
    /// What all light is multiplied by.
    pub exposure: f32,
    /// What the bloom is multiplied by.
    pub bloom_strength: f32,
    pub _padding: f32,
    /// Where the piece begins in the HDR picture, in pixels.
    pub source_corner: Vec2,
    /// Its size in pixels.
    pub piece_pixels: Vec2,
    /// Where the whole picture lies in the bloom, in shares of that.
    pub bloom_corner: Vec2,
    pub bloom_size: Vec2,
    pub veil: Veil,
}
