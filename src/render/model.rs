//! Triangles on the graphics device.

use super::gpu::Gpu;
use super::model_builder::ModelBuilder;
use super::vertex::Vertex;
use wgpu::BufferUsages;

/// Larger meshes go in several buffers. This many take 168 MB, and a device need allow only 256.
const MAX_CHUNK_VERTICES: usize = 6_000_000;

/// As much of a model as is drawn with one call.
#[derive(Clone, Debug, PartialEq)]
struct ModelChunk {
    vertices: wgpu::Buffer,
    /// Without indices, each three vertices are a triangle.
    indices: Option<wgpu::Buffer>,
    triangle_count: u32,
}

/// Triangles that are ready to draw. Clones share their buffers.
#[derive(Clone, Debug, PartialEq)]
pub struct Model {
    chunks: Vec<ModelChunk>,
}

impl Model {
    /// Copies triangles to the device.
    pub fn new(gpu: &Gpu, builder: &ModelBuilder) -> Self {
        // Triangles in different chunks cannot share vertices, and an empty model needs no chunk.
        if builder.vertices().len() > MAX_CHUNK_VERTICES || builder.triangles().is_empty() {
            return Self::unindexed(gpu, builder, |vertex| vertex);
        }
        let chunk = ModelChunk {
            vertices: gpu.buffer(builder.vertices(), BufferUsages::VERTEX),
            indices: Some(gpu.buffer(builder.triangles(), BufferUsages::INDEX)),
            triangle_count: builder.triangles().len() as u32,
        };
        Self {
            chunks: vec![chunk],
        }
    }

    /// The same with every triangle's edges drawn. It has no indices, because the shader tells a
    /// triangle's corners apart by their places in the buffer.
    pub fn with_wireframe(gpu: &Gpu, builder: &ModelBuilder) -> Self {
        Self::unindexed(gpu, builder, Vertex::with_wireframe)
    }

    /// A model in which each triangle has its own three vertices, each passed through `convert`.
    fn unindexed(gpu: &Gpu, builder: &ModelBuilder, convert: impl Fn(Vertex) -> Vertex) -> Self {
        let mut chunks = Vec::new();
        for triangles in builder.triangles().chunks(MAX_CHUNK_VERTICES / 3) {
            let indices = triangles.as_flattened().iter();
            let vertices: Vec<Vertex> = indices
                .map(|&index| convert(builder.vertices()[index as usize]))
                .collect();
            chunks.push(ModelChunk {
                vertices: gpu.buffer(&vertices, BufferUsages::VERTEX),
                indices: None,
                triangle_count: triangles.len() as u32,
            });
        }
        Self { chunks }
    }

    /// Draws the model with the attributes at index `instance` of the pass's instance buffer.
    pub fn draw(&self, pass: &mut wgpu::RenderPass, instance: u32) {
        for chunk in &self.chunks {
            let corners = 0..chunk.triangle_count * 3;
            let instances = instance..instance + 1;
            pass.set_vertex_buffer(0, chunk.vertices.slice(..));
            if let Some(indices) = &chunk.indices {
                pass.set_index_buffer(indices.slice(..), wgpu::IndexFormat::Uint32);
                pass.draw_indexed(corners, 0, instances);
            } else {
                pass.draw(corners, instances);
            }
        }
    }
}
