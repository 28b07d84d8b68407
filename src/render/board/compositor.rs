//! The pass that puts sprites together into one HDR picture.

use super::projection::BoardWindow;
use super::sprite::Sprite;
use crate::render::gpu::ShaderInputs;
use crate::render::haze::Haze;
use crate::render::renderer::Renderer;
use crate::render::target::{DEPTH_FORMAT, HDR_FORMAT, RenderTarget, ReusedTarget};
use crate::render::uniforms::SpriteUniforms;
use crate::render::vertex::SpriteVertex;
use bytemuck::Zeroable;
use glam::Vec3;

/// A sprite in its place.
pub struct SpriteInstance<'a> {
    pub sprite: &'a Sprite,
    /// Where the origin of the scene that it was baked from now lies.
    pub origin: Vec3,
    /// From 0 in plain sight to 1 when lost in the haze.
    pub fade: f32,
}

impl SpriteInstance<'_> {
    /// The triangles that cover it, three vertices to each.
    fn vertices(&self, window: &BoardWindow) -> impl Iterator<Item = SpriteVertex> {
        // It is on a whole pixel already, but for the errors of rounding.
        let origin_pixel = window.projection.pixel_of(self.origin).round();
        let sprite_corner = origin_pixel + self.sprite.corner - window.corner;
        let depth_offset = window.projection.depth_of(self.origin);
        (self.sprite.outline)
            .triangle_corners()
            .map(move |in_sprite| SpriteVertex {
                in_sprite,
                sprite_corner,
                depth_offset,
                fade: self.fade,
            })
    }
}

/// Runs the pass, and keeps its targets for the next frame.
#[derive(Default)]
pub struct SpriteCompositor {
    hdr: ReusedTarget,
    depths: ReusedTarget,
}

impl SpriteCompositor {
    /// Draws sprites. They should come farthest first, so that soft edges blend with what is
    /// behind them. The next call may draw over the result.
    pub fn draw(
        &mut self,
        renderer: &Renderer,
        instances: &[SpriteInstance],
        window: &BoardWindow,
        haze: Haze,
    ) -> RenderTarget {
        let gpu = &renderer.gpu;
        let hdr = self.hdr.sized(gpu, window.pixel_size(), HDR_FORMAT);
        let depths = self.depths.sized(gpu, window.pixel_size(), DEPTH_FORMAT);

        let mut vertices = Vec::new();
        let mut vertex_ranges = Vec::with_capacity(instances.len());
        for instance in instances {
            let first = vertices.len() as u32;
            vertices.extend(instance.vertices(window));
            vertex_ranges.push(first..vertices.len() as u32);
        }
        // A spare vertex, since an empty buffer cannot be bound.
        vertices.push(SpriteVertex::zeroed());
        let vertex_buffer = gpu.buffer(&vertices, wgpu::BufferUsages::VERTEX);
        let uniforms = gpu.uniform_buffer(SpriteUniforms {
            world_from_clip: window.camera().clip_from_world.inverse(),
            uv_per_pixel: window.size.recip(),
            _padding: Default::default(),
            haze,
        });

        let pipeline = &renderer.pipelines.sprite;
        gpu.run_pass(pipeline, &[&hdr.view], Some(&depths.view), |pass| {
            pass.set_vertex_buffer(0, vertex_buffer.slice(..));
            for (instance, vertex_range) in instances.iter().zip(vertex_ranges) {
                let inputs = ShaderInputs {
                    uniforms: &uniforms,
                    textures: &[&instance.sprite.texels.view],
                    sampler: None,
                };
                pass.set_bind_group(0, &gpu.bind_group(pipeline, &inputs), &[]);
                pass.draw(vertex_range, 0..1);
            }
        });
        hdr
    }
}
