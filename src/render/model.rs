//! Triangles on the graphics device, and a way to build small models by hand.

use super::gpu::Gpu;
use crate::terrain::{Material, Mesh};
use bytemuck::{Pod, Zeroable};
use glam::{Affine3A, Vec3};
use std::ops::Range;
use wgpu::BufferUsages;

/// Larger meshes go in several buffers, to stay under the device's limit on one.
const MAX_PART_VERTICES: usize = 6_000_000;
const WIREFRAME_BIT: u32 = 16;

/// A material's number in `shaders/materials.wgsl`. The constants are those that only the carriage has.
#[derive(Clone, Copy, Debug)]
pub struct Paint(u32);

impl Paint {
    /// Shows nothing but the shadows that fall on it.
    pub const CATCHER: Self = Self(12);
    pub const HIDE: Self = Self(13);
    pub const LACQUER: Self = Self(14);
    pub const CANVAS: Self = Self(15);

    pub const fn of(material: Material) -> Self {
        Self(material as u32)
    }
}

#[derive(Clone, Copy, Debug, Pod, Zeroable)]
#[repr(C)]
pub struct Vertex {
    position: [f32; 3],
    normal: [i16; 4],
    code: u32,
}

impl Vertex {
    fn new(position: Vec3, normal: Vec3, Paint(code): Paint) -> Self {
        Self {
            position: position.into(),
            normal: (normal.extend(0.0) * 32767.0)
                .to_array()
                .map(|part| part as i16),
            code,
        }
    }
}

/// Triangles being gathered.
#[derive(Clone, Debug, Default)]
pub struct Sketch {
    vertices: Vec<Vertex>,
    triangles: Vec<[u32; 3]>,
    /// Applied to whatever is added next.
    pub transform: Affine3A,
}

impl Sketch {
    pub fn of(mesh: &Mesh) -> Self {
        let vertices = mesh
            .positions
            .iter()
            .zip(&mesh.normals)
            .zip(&mesh.materials);
        let vertices = vertices
            .map(|((position, normal), material)| {
                Vertex::new(*position, *normal, Paint::of(*material))
            })
            .collect();
        Self {
            vertices,
            triangles: mesh.triangles.clone(),
            ..Self::default()
        }
    }

    pub fn points(&self) -> impl Iterator<Item = Vec3> {
        self.vertices.iter().map(|vertex| vertex.position.into())
    }

    /// A convex polygon, anticlockwise from outside, with a normal at each corner.
    pub fn polygon(&mut self, corners: impl IntoIterator<Item = (Vec3, Vec3)>, paint: Paint) {
        let (first, transform) = (self.vertices.len() as u32, self.transform);
        let vertex = |(position, normal)| {
            Vertex::new(
                transform.transform_point3(position),
                transform.transform_vector3(normal).normalize_or(Vec3::Y),
                paint,
            )
        };
        self.vertices.extend(corners.into_iter().map(vertex));
        self.triangles
            .extend((first + 2..self.vertices.len() as u32).map(|last| [first, last - 1, last]));
    }

    pub fn block(&mut self, centre: Vec3, half: Vec3, paint: Paint) {
        for (axis, sign) in (0..3).flat_map(|axis| [(axis, 1.0), (axis, -1.0)]) {
            let (out, across, up) = (
                Vec3::AXES[axis] * sign,
                Vec3::AXES[(axis + 1) % 3] * sign,
                Vec3::AXES[(axis + 2) % 3],
            );
            self.polygon(
                [-across - up, across - up, across + up, up - across]
                    .map(|corner| (centre + (out + corner) * half, out)),
                paint,
            );
        }
    }

    /// A closed, tapering rod through points, each with its radius.
    pub fn rod(&mut self, spine: &[(Vec3, f32)], sides: usize, paint: Paint) {
        for (&(from, first), &(to, second)) in spine.iter().zip(&spine[1..]) {
            let axis = (to - from).normalize_or(Vec3::Y);
            let across = axis.any_orthonormal_vector();
            let out = |side: usize| {
                glam::Quat::from_axis_angle(
                    axis,
                    std::f32::consts::TAU * side as f32 / sides as f32,
                ) * across
            };
            for side in 0..sides {
                let corners = [
                    (from, first, side),
                    (from, first, side + 1),
                    (to, second, side + 1),
                    (to, second, side),
                ];
                self.polygon(
                    corners.map(|(centre, radius, side)| (centre + out(side) * radius, out(side))),
                    paint,
                );
            }
            self.polygon(
                (0..sides)
                    .rev()
                    .map(|side| (from + out(side) * first, -axis)),
                paint,
            );
            self.polygon(
                (0..sides).map(|side| (to + out(side) * second, axis)),
                paint,
            );
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
struct Part {
    vertices: wgpu::Buffer,
    /// Without indices, each three vertices are a triangle.
    indices: Option<wgpu::Buffer>,
    triangles: Range<u32>,
}

/// A sketch on the device. Clones share its buffers.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Model(Vec<Part>);

impl Model {
    pub fn new(
        gpu: &Gpu,
        Sketch {
            vertices,
            triangles,
            ..
        }: &Sketch,
        wireframe: bool,
    ) -> Self {
        if !wireframe && vertices.len() <= MAX_PART_VERTICES && !triangles.is_empty() {
            let indices = Some(gpu.buffer(triangles, BufferUsages::INDEX));
            return Self(vec![Part {
                vertices: gpu.buffer(vertices, BufferUsages::VERTEX),
                indices,
                triangles: 0..triangles.len() as u32,
            }]);
        }
        let vertex = |index: &u32| Vertex {
            code: vertices[*index as usize].code | (u32::from(wireframe) * WIREFRAME_BIT),
            ..vertices[*index as usize]
        };
        let part = |some: &[[u32; 3]]| Part {
            vertices: gpu.buffer(
                &some.as_flattened().iter().map(vertex).collect::<Vec<_>>(),
                BufferUsages::VERTEX,
            ),
            indices: None,
            triangles: 0..some.len() as u32,
        };
        Self(triangles.chunks(MAX_PART_VERTICES / 3).map(part).collect())
    }

    /// Some of the triangles of a model that is small enough to be in one part.
    pub fn only(&self, triangles: Range<u32>) -> Self {
        Self(
            self.0
                .iter()
                .take(1)
                .map(|part| Part {
                    triangles: triangles.clone(),
                    ..part.clone()
                })
                .collect(),
        )
    }

    pub fn draw(&self, pass: &mut wgpu::RenderPass, instance: u32) {
        for Part {
            vertices,
            indices,
            triangles,
        } in &self.0
        {
            pass.set_vertex_buffer(0, vertices.slice(..));
            let corners = triangles.start * 3..triangles.end * 3;
            if let Some(indices) = indices {
                pass.set_index_buffer(indices.slice(..), wgpu::IndexFormat::Uint32);
                pass.draw_indexed(corners, 0, instance..instance + 1);
            } else {
                pass.draw(corners, instance..instance + 1);
            }
        }
    }
}
