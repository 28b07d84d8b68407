//! The glow round bright things.
//!
//! One pass gathers the light that is over a threshold into a small texture. Two more blur that,
//! across and then down. The last pass of the picture stretches it and adds it on.

use super::gpu::{Gpu, ShaderInputs};
use super::renderer::Renderer;
use super::target::{BLOOM_FORMAT, RenderTarget, ReusedTarget};
use super::uniforms::BloomUniforms;
use glam::{UVec2, Vec2, vec2};

/// The part that is seen has this many rows of bloom, so an export glows as the viewport does.
const ROWS: u32 = 144;
/// Bounds the work for a very wide picture.
const MOST_TEXELS: u32 = 1024;
/// Only light over this blooms. Lower, and all sunlit salt would glow; higher, and runes would not.
const THRESHOLD: f32 = 1.25;
/// The gathering taps are this share of a bloom texel from its middle: one in each quarter.
const GATHER_STEP_TEXELS: f32 = 0.25;
/// The blur's taps are this far apart. The nearer pair fall between texels and so read two each.
const BLUR_STEP_TEXELS: f32 = 1.5;

/// How an HDR picture is seen, which may be only a part at a time.
#[derive(Clone, Copy)]
pub struct BloomSource {
    /// The height in pixels of what is seen at once.
    pub shown_height: u32,
    /// The corners of the part whose light blooms, as shares of the picture.
    pub lit_part: [Vec2; 2],
}

impl BloomSource {
    /// All of a picture blooms, and this many of its rows are seen at once.
    pub fn all_lit(shown_height: u32) -> Self {
        Self {
            shown_height,
            lit_part: [Vec2::ZERO, Vec2::ONE],
        }
    }
}

/// The bloom of one picture.
#[derive(Default)]
pub struct Bloom {
    glow: ReusedTarget,
    /// The glow when it has been blurred across, but not yet down.
    half_blurred: ReusedTarget,
}

impl Bloom {
    /// Works out the bloom of an HDR picture.
    pub fn draw(&mut self, renderer: &Renderer, hdr: &RenderTarget, source: BloomSource) {
        let shown_height = source.shown_height.max(1);
        let size = hdr
            .size
            .map(|side| (ROWS * side / shown_height).clamp(1, MOST_TEXELS));
        let glow = self.glow.sized(&renderer.gpu, size, BLOOM_FORMAT);
        let half_blurred = self.half_blurred.sized(&renderer.gpu, size, BLOOM_FORMAT);
        let texel = UVec2::from(size).as_vec2().recip();
        let blur_step = texel * BLUR_STEP_TEXELS;

        // Taps stop half a texel inside the lit part, as they do at the edge of a whole texture.
        let run = |from: &RenderTarget, to: &RenderTarget, uniforms: BloomUniforms| {
            let half_texel = UVec2::from(from.size).as_vec2().recip() / 2.0;
            let [corner, far_corner] = source.lit_part;
            let least_uv = corner + half_texel;
            let greatest_uv = (far_corner - half_texel).max(least_uv);
            run_pass(
                renderer,
                from,
                to,
                BloomUniforms {
                    least_uv,
                    greatest_uv,
                    ..uniforms
                },
            );
        };
        run(hdr, &glow, gather(texel * GATHER_STEP_TEXELS));
        run(&glow, &half_blurred, blur(vec2(blur_step.x, 0.0)));
        run(&half_blurred, &glow, blur(vec2(0.0, blur_step.y)));
    }

    /// The bloom that was last drawn, or else darkness.
    pub fn latest(&mut self, gpu: &Gpu) -> &RenderTarget {
        self.glow.latest(gpu, BLOOM_FORMAT)
    }
}

fn gather(tap_step: Vec2) -> BloomUniforms {
    BloomUniforms {
        tap_step,
        threshold: THRESHOLD,
        is_gathering: true.into(),
        least_uv: Vec2::ZERO,
        greatest_uv: Vec2::ONE,
    }
}

fn blur(tap_step: Vec2) -> BloomUniforms {
    BloomUniforms {
        tap_step,
        threshold: 0.0,
        is_gathering: false.into(),
        least_uv: Vec2::ZERO,
        greatest_uv: Vec2::ONE,
    }
}

fn run_pass(renderer: &Renderer, from: &RenderTarget, to: &RenderTarget, uniforms: BloomUniforms) {
    let gpu = &renderer.gpu;
    let pipeline = &renderer.pipelines.bloom;
    let inputs = ShaderInputs {
        uniforms: &gpu.uniform_buffer(uniforms),
        textures: &[&from.view],
        sampler: Some(&renderer.linear_sampler),
    };
    gpu.run_fullscreen_pass(pipeline, &[&to.view], &gpu.bind_group(pipeline, &inputs));
}
