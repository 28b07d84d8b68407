//! The sprites of the tiles, laid together in one HDR picture, and the carriage on top.
//!
//! The picture is larger than the window by one move. So while the carriage drives, no tile is laid
//! again: the last pass only reads another part of the picture. A frame takes the carriage off, by
//! putting back the pixels that were under it, and puts it on in its new place.

use super::projection::BoardWindow;
use super::sprite::Sprite;
use crate::render::gpu::{PassStart, PassTargets, ShaderInputs};
use crate::render::renderer::Renderer;
use crate::render::target::{DEPTH_FORMAT, HDR_FORMAT, RenderTarget};
use crate::render::uniforms::SpriteUniforms;
use crate::render::vertex::SpriteVertex;
use bytemuck::Zeroable;
use glam::{UVec2, Vec2, Vec3};

/// A sprite in its place.
pub struct SpriteInstance<'a> {
    pub sprite: &'a Sprite,
    /// Where the origin of the scene that it was baked from now lies.
    pub origin: Vec3,
    /// From 0 when it is not yet seen to 1.
    pub opacity: f32,
}

impl SpriteInstance<'_> {
    /// Its top left corner, in pixels from that of `region`.
    fn corner_in(&self, region: &BoardWindow) -> Vec2 {
        // It is on a whole pixel already, but for the errors of rounding.
        let origin_pixel = region.projection.pixel_of(self.origin).round();
        origin_pixel + self.sprite.corner - region.corner
    }

    /// The triangles that cover it, three vertices to each.
    fn vertices(&self, region: &BoardWindow) -> impl Iterator<Item = SpriteVertex> {
        let sprite_corner = self.corner_in(region);
        let depth_offset = region.projection.depth_of(self.origin);
        let corners = self.sprite.outline.triangle_corners();
        corners.map(move |in_sprite| SpriteVertex {
            in_sprite,
            sprite_corner,
            depth_offset,
            opacity: self.opacity,
        })
    }
}

/// A copy of the pixels that the carriage covers.
struct Patch {
    pixels: RenderTarget,
    corner: UVec2,
}

/// The picture of some region of the board.
pub struct Backdrop {
    pub region: BoardWindow,
    pub hdr: RenderTarget,
    depths: RenderTarget,
    under_carriage: Option<Patch>,
}

impl Backdrop {
    /// Lays sprites. They should come farthest first, so that soft edges blend with what is behind
    /// them. The textures of an `old` backdrop are used again if they fit.
    pub fn lay(
        renderer: &Renderer,
        tiles: &[SpriteInstance],
        region: BoardWindow,
        old: Option<Self>,
    ) -> Self {
        let size = region.pixel_size();
        let reused = old.filter(|old| old.hdr.size == size);
        let new_target = |format| RenderTarget::new(&renderer.gpu, size, format);
        let (hdr, depths) = match reused {
            Some(old) => (old.hdr, old.depths),
            None => (new_target(HDR_FORMAT), new_target(DEPTH_FORMAT)),
        };
        let backdrop = Self {
            region,
            hdr,
            depths,
            under_carriage: None,
        };
        backdrop.draw_tiles(renderer, tiles, PassStart::Cleared);
        backdrop
    }

    /// Adds tiles that have just been baked. Where they lie behind others, the soft edges of those
    /// are a little wrong until all are laid again.
    pub fn add(&mut self, renderer: &Renderer, tiles: &[SpriteInstance]) {
        self.take_off_carriage(renderer);
        self.draw_tiles(renderer, tiles, PassStart::Kept);
    }

    /// Puts the carriage on, in place of any earlier one. It shows faintly through what hides it.
    pub fn put_on_carriage(&mut self, renderer: &Renderer, carriage: &SpriteInstance) {
        self.take_off_carriage(renderer);
        let gpu = &renderer.gpu;
        let unclipped = carriage.corner_in(&self.region);
        let limit = UVec2::from(self.hdr.size).as_vec2();
        let sprite_size = UVec2::from(carriage.sprite.texels.size).as_vec2();
        let corner = unclipped.clamp(Vec2::ZERO, limit).as_uvec2();
        let size = (unclipped + sprite_size)
            .clamp(Vec2::ZERO, limit)
            .as_uvec2()
            - corner;
        if size.min_element() == 0 {
            return;
        }
        let pixels = RenderTarget::new(gpu, size.into(), HDR_FORMAT);
        gpu.copy_pixels((&self.hdr.view, corner), (&pixels.view, UVec2::ZERO), size);
        self.under_carriage = Some(Patch { pixels, corner });

        let targets = PassTargets {
            colours: &[&self.hdr.view],
            depth: None,
            start: PassStart::Kept,
        };
        let pipeline = &renderer.pipelines.carriage;
        let carriage = std::slice::from_ref(carriage);
        self.draw(
            renderer,
            pipeline,
            &targets,
            carriage,
            Some(&self.depths.view),
        );
    }

    fn take_off_carriage(&mut self, renderer: &Renderer) {
        if let Some(Patch { pixels, corner }) = self.under_carriage.take() {
            let from = (&pixels.view, UVec2::ZERO);
            (renderer.gpu).copy_pixels(from, (&self.hdr.view, corner), pixels.size.into());
        }
    }

    fn draw_tiles(&self, renderer: &Renderer, tiles: &[SpriteInstance], start: PassStart) {
        let targets = PassTargets {
            colours: &[&self.hdr.view],
            depth: Some(&self.depths.view),
            start,
        };
        self.draw(renderer, &renderer.pipelines.sprite, &targets, tiles, None);
    }

    /// One pass over some sprites. Its shader may read a second texture.
    fn draw(
        &self,
        renderer: &Renderer,
        pipeline: &wgpu::RenderPipeline,
        targets: &PassTargets,
        instances: &[SpriteInstance],
        second_texture: Option<&wgpu::TextureView>,
    ) {
        let gpu = &renderer.gpu;
        let mut vertices = Vec::new();
        let mut vertex_ranges = Vec::with_capacity(instances.len());
        for instance in instances {
            let first = vertices.len() as u32;
            vertices.extend(instance.vertices(&self.region));
            vertex_ranges.push(first..vertices.len() as u32);
        }
        // A spare vertex, since an empty buffer cannot be bound.
        vertices.push(SpriteVertex::zeroed());
        let vertex_buffer = gpu.buffer(&vertices, wgpu::BufferUsages::VERTEX);
        let uniforms = gpu.uniform_buffer(SpriteUniforms {
            uv_per_pixel: self.region.size.recip(),
        });

        gpu.run_pass(pipeline, targets, |pass| {
            pass.set_vertex_buffer(0, vertex_buffer.slice(..));
            for (instance, vertex_range) in instances.iter().zip(vertex_ranges) {
                let mut textures = vec![&instance.sprite.texels.view];
                textures.extend(second_texture);
                let inputs = ShaderInputs {
                    uniforms: &uniforms,
                    textures: &textures,
                    sampler: None,
                };
                pass.set_bind_group(0, &gpu.bind_group(pipeline, &inputs), &[]);
                pass.draw(vertex_range, 0..1);
            }
        });
    }
}
