//! What vertex buffers hold. Each struct mirrors one of its name in `shaders/`.

use super::material::ShaderMaterial;
use bytemuck::{Pod, Zeroable};
use glam::{Vec2, Vec3};
use wgpu::{VertexBufferLayout, VertexStepMode, vertex_attr_array};

/// Added to a material's number to have a triangle's edges drawn.
pub const WIREFRAME_FLAG: u32 = 16;

/// A corner of a model's triangle.
#[derive(Clone, Copy, Debug, Pod, Zeroable)]
#[repr(C)]
pub struct Vertex {
    pub position: Vec3,
    /// x, y and z in shares of `i16::MAX`, and a zero, since there is no format of three.
    normal: [i16; 4],
    /// A material's number, plus [`WIREFRAME_FLAG`] if the triangle's edges are to be drawn.
    material_and_flag: u32,
}

impl Vertex {
    /// How a pipeline reads it.
    pub const LAYOUT: VertexBufferLayout<'static> = VertexBufferLayout {
        array_stride: size_of::<Self>() as u64,
        step_mode: VertexStepMode::Vertex,
        attributes: &vertex_attr_array![0 => Float32x3, 1 => Snorm16x4, 2 => Uint32],
    };

    /// `normal` is a unit vector.
    pub fn new(position: Vec3, normal: Vec3, material: ShaderMaterial) -> Self {
        let scaled_normal = normal.extend(0.0) * f32::from(i16::MAX);
        Self {
            position,
            normal: scaled_normal.to_array().map(|component| component as i16),
            material_and_flag: material as u32,
        }
    }

    /// The same vertex in a triangle whose edges are drawn.
    pub fn with_wireframe(self) -> Self {
        Self {
            material_and_flag: self.material_and_flag | WIREFRAME_FLAG,
            ..self
        }
    }
}

/// What differs between one instance of a model and the next.
#[derive(Clone, Copy, Debug, Default, PartialEq, Pod, Zeroable)]
#[repr(C)]
pub struct InstanceAttributes {
    /// Added to every position.
    pub offset: Vec3,
    /// From 0 if its ground is the salt of the south to 1 if it is the ash of the north.
    pub northness: f32,
    /// 1 if the heat of buried waste has killed the middle of its ground, and 0 if not.
    pub deadness: f32,
    /// From 0 in plain sight to 1 when lost in the haze.
    pub fade: f32,
}

impl InstanceAttributes {
    /// How a pipeline reads it, after a [`Vertex`].
    pub const LAYOUT: VertexBufferLayout<'static> = VertexBufferLayout {
        array_stride: size_of::<Self>() as u64,
        step_mode: VertexStepMode::Instance,
        attributes: &vertex_attr_array![3 => Float32x3, 4 => Float32, 5 => Float32, 6 => Float32],
    };
}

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
    /// From 0 in plain sight to 1 when lost in the haze.
    pub fade: f32,
}

impl SpriteVertex {
    /// How a pipeline reads it.
    pub const LAYOUT: VertexBufferLayout<'static> = VertexBufferLayout {
        array_stride: size_of::<Self>() as u64,
        step_mode: VertexStepMode::Vertex,
        attributes: &vertex_attr_array![0 => Float32x2, 1 => Float32x2, 2 => Float32, 3 => Float32],
    };
}
