//! Deferred shading: from a scene to HDR pixels, in two passes.
//!
//! **The problem.** Lighting a point is dear: some thirty reads of the depth maps, and three
//! noises for its texture. And a tile's triangles are often smaller than a pixel. An adapter runs
//! a fragment shader on a whole block of pixels for each triangle that touches the block, so
//! lighting triangles as they are drawn would light each pixel many times over.
//!
//! **The method.** Put the lighting off until it is known what each pixel sees.
//!
//! 1. The *surface pass* (`shaders/surface.wgsl`) draws the triangles with a cheap shader into a
//!    *G-buffer*, which has 2×2 samples to a pixel. A sample keeps its depth and 64 bits about the
//!    nearest surface: normal, material and so on (`shaders/surface_texel.wgsl`).
//! 2. The *shading pass* (`shaders/shade.wgsl`) visits once each pixel that sees anything. It finds a
//!    sample's place in the world from its depth, and from that its texture, shadow, occlusion
//!    and haze.
//!
//! The four samples smooth the edges. Where they all see one smooth surface, low quality lights
//! only the first. Where they differ, and everywhere at high quality, all four are lit and
//! averaged. An empty sample counts as transparent black, so the result is premultiplied.
//! A *draft* lights only the nearest sample, even at an edge.
//!
//! **The guarantee.** No pixel is lit more than four times, however fine the mesh.
//!
//! **An example.** On the outline of a spike, three of a pixel's samples see concrete and one sees
//! nothing. The three are lit, and the pixel is their sum over four, with an alpha of 0.75. The
//! pixel beside it sees only concrete, and at low quality is lit once.

use super::camera::{Camera, ORTHOGRAPHIC_DEPTH_SPAN};
use super::gpu::{PassStart, PassTargets, ShaderInputs};
use super::quality::RenderQuality;
use super::renderer::Renderer;
use super::scene::{RenderScene, to_sun};
use super::shadow_maps::ShadowMaps;
use super::target::{
    DEPTH_FORMAT, HDR_FORMAT, RenderTarget, ReusedTarget, SPRITE_FORMAT, SURFACE_FORMAT,
};
use super::uniforms::ShadeUniforms;

/// The samples along each side of a pixel. `shaders/shade.wgsl` is written for two.
const SAMPLES_PER_SIDE: u32 = 2;
/// How far towards the camera the carriage's shadow is brought, in tiles. Less, and bumps in the
/// ground poke through it; more, and it darkens things that stand in front of it.
/// `board/carriage/sprite.rs` explains the catcher on which it falls.
const CATCHER_LIFT: f32 = 0.09;

/// With fewer, the grain in a draft's shadows would crawl.
const DRAFT_SHADOW_TAPS: f32 = 6.0;

/// One picture to be shaded.
#[derive(Clone, Copy)]
pub struct ShadeRequest<'a> {
    pub scene: &'a RenderScene,
    /// The maps of that scene.
    pub shadow_maps: &'a ShadowMaps,
    pub camera: &'a Camera,
    /// The picture's width and height in pixels.
    pub size: [u32; 2],
    pub quality: RenderQuality,
    /// Whether it has only to keep up with a drag.
    pub is_draft: bool,
}

/// A shaded picture in both of its forms.
pub struct ShadedPicture {
    /// Premultiplied HDR colour.
    pub hdr: RenderTarget,
    /// The same packed with its depth.
    pub sprite_texels: RenderTarget,
}

/// Runs the two passes, and keeps their targets for the next picture of the same size.
#[derive(Default)]
pub struct DeferredShading {
    surfaces: ReusedTarget,
    depths: ReusedTarget,
    coverage: ReusedTarget,
    hdr: ReusedTarget,
    sprite_texels: ReusedTarget,
}

impl DeferredShading {
    /// Shades a picture. The next call may draw over the result.
    pub fn shade(&mut self, renderer: &Renderer, request: &ShadeRequest) -> ShadedPicture {
        let gpu = &renderer.gpu;
        let samples = request.size.map(|side| side * SAMPLES_PER_SIDE);
        let surfaces = self.surfaces.sized(gpu, samples, SURFACE_FORMAT);
        let depths = self.depths.sized(gpu, samples, DEPTH_FORMAT);
        renderer.draw_surfaces(
            request.scene,
            request.camera.clip_from_world,
            &surfaces,
            &depths,
        );

        let hdr = self.hdr.sized(gpu, request.size, HDR_FORMAT);
        let sprite_texels = self.sprite_texels.sized(gpu, request.size, SPRITE_FORMAT);
        let inputs = ShaderInputs {
            uniforms: &gpu.uniform_buffer(request.uniforms()),
            textures: &[
                &surfaces.view,
                &depths.view,
                &request.shadow_maps.sun.target.view,
                &request.shadow_maps.overhead.target.view,
            ],
            sampler: None,
        };
        let pipelines = &renderer.pipelines;
        let coverage = self.coverage.sized(gpu, request.size, DEPTH_FORMAT);
        let targets = PassTargets {
            colours: &[&hdr.view, &sprite_texels.view],
            depth: Some(&coverage.view),
            start: PassStart::Cleared,
        };
        gpu.run_pass(&pipelines.coverage, &targets, |pass| {
            let one_triangle = 0..3;
            pass.set_bind_group(0, &gpu.bind_texture(&pipelines.coverage, &depths.view), &[]);
            pass.draw(one_triangle.clone(), 0..1);
            pass.set_pipeline(&pipelines.shade);
            pass.set_bind_group(0, &gpu.bind_group(&pipelines.shade, &inputs), &[]);
            pass.draw(one_triangle, 0..1);
        });
        ShadedPicture { hdr, sprite_texels }
    }
}

impl ShadeRequest<'_> {
    fn uniforms(&self) -> ShadeUniforms {
        let look = &self.scene.look;
        let budget = self.quality.budget();
        let [_, height] = self.size;
        ShadeUniforms {
            // Inverted in double precision, since every position is worked out from it.
            world_from_clip: self.camera.clip_from_world.as_dmat4().inverse().as_mat4(),
            sun_map_from_world: self.shadow_maps.sun.map_from_world,
            overhead_map_from_world: self.shadow_maps.overhead.map_from_world,
            to_sun: to_sun(look),
            shadow_softness: look.sun.softness,
            sunlight: look.sun.colour.linear() * look.sun.strength,
            sun_share: self.scene.sun_share,
            skylight: look.sky.linear() * look.ambient,
            occlusion: look.occlusion,
            ground_colour: look.palette.ground.linear(),
            crack_depth: look.cracks,
            far_ground_colour: look.palette.far_ground.linear(),
            pixel_size: self.camera.visible_height / height as f32,
            strata_colour: look.palette.strata.linear(),
            shadow_taps: if self.is_draft {
                DRAFT_SHADOW_TAPS
            } else {
                budget.shadow_taps
            },
            concrete_colour: look.palette.concrete.linear(),
            shades_every_sample: budget.shades_every_sample.into(),
            glow_colour: look.palette.glow.linear(),
            catcher_depth_bias: CATCHER_LIFT / ORTHOGRAPHIC_DEPTH_SPAN,
            texture_origin: self.scene.texture_origin,
            is_draft: self.is_draft.into(),
            track_colour: look.palette.track.linear(),
            _track_padding: Default::default(),
            bounce_colour: self.scene.bounce_colour,
            _bounce_padding: Default::default(),
            haze: self.scene.haze,
        }
    }
}
