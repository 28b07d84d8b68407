//! What vertex buffers hold. Each struct mirrors one of its name in `shaders/`.

use super::material::ShaderMaterial;
use super::paint::Paint;
use bytemuck::{Pod, Zeroable};
use glam::{Vec2, Vec3};
use wgpu::{VertexBufferLayout, VertexStepMode, vertex_attr_array};

/// Added to a style to have a triangle's edges drawn.
pub const WIREFRAME_FLAG: u32 = 0x100;
/// Added to a style for the side of a groove.
pub const SUNKEN_FLAG: u32 = 0x80;
/// Where in a style the direction of a pattern lies.
pub const DIRECTION_SHIFT: u32 = 5;

/// A corner of a model's triangle.
#[derive(Clone, Copy, Debug, Pod, Zeroable)]
#[repr(C)]
pub struct Vertex {
    pub position: Vec3,
    /// x, y and z in shares of `i16::MAX`, and a zero, since there is no format of three.
    normal: [i16; 4],
    /// A material's number, with the direction of its pattern and any flags above it.
    style: u32,
    paint: Paint,
}

impl Vertex {
    /// How a pipeline reads it.
    pub const LAYOUT: VertexBufferLayout<'static> = VertexBufferLayout {
        array_stride: size_of::<Self>() as u64,
        step_mode: VertexStepMode::Vertex,
        attributes: &vertex_attr_array![0 => Float32x3, 1 => Snorm16x4, 2 => Uint32, 3 => Unorm8x4],
    };

    /// A vertex with no paint. `normal` is a unit vector.
    pub fn new(position: Vec3, normal: Vec3, material: ShaderMaterial) -> Self {
        let scaled_normal = normal.extend(0.0) * f32::from(i16::MAX);
        Self {
            position,
            normal: scaled_normal.to_array().map(|component| component as i16),
            style: material as u32,
            paint: Paint::default(),
        }
    }

    /// The same vertex with this paint.
    pub fn painted(self, paint: Paint) -> Self {
        Self { paint, ..self }
    }

    /// The same vertex, with its pattern running along axis 0, 1 or 2 of the hexagon.
    pub fn along(self, axis: u8) -> Self {
        self.with_style(u32::from(axis) << DIRECTION_SHIFT)
    }

    /// The same vertex on the side of a groove.
    pub fn sunken(self) -> Self {
        self.with_style(SUNKEN_FLAG)
    }

    /// The same vertex in a triangle whose edges are drawn.
    pub fn with_wireframe(self) -> Self {
        self.with_style(WIREFRAME_FLAG)
    }

    fn with_style(self, bits: u32) -> Self {
        Self {
            style: self.style | bits,
            ..self
        }
    }
}

/// How a pipeline reads the one thing that differs between instances of a model: its offset.
pub const INSTANCE_LAYOUT: VertexBufferLayout<'static> = VertexBufferLayout {
    array_stride: size_of::<Vec3>() as u64,
    step_mode: VertexStepMode::Instance,
    attributes: &vertex_attr_array![4 => Float32x3],
};

/// A corner of a sprite's outline. All fields but the first are the same over the whole sprite.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct SpriteVertex {
    /// In pixels from the sprite's top left corner.
    pub in_sprite: Vec2,
    /// Where that corner goes, in whole pixels from the target's top left corner.
    pub sprite_corner: Vec2,
    /// How much deeper the sprite lies than when it was baked.
    pub depth_offset: f32,
    /// From 0 when it is not yet seen to 1.
    pub opacity: f32,
}

impl SpriteVertex {
    /// How a pipeline reads it.
    pub const LAYOUT: VertexBufferLayout<'static> = VertexBufferLayout {
        array_stride: size_of::<Self>() as u64,
        step_mode: VertexStepMode::Vertex,
        attributes: &vertex_attr_array![0 => Float32x2, 1 => Float32x2, 2 => Float32, 3 => Float32],
    };
}
