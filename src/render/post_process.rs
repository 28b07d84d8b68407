//! From an HDR picture to a finished one: background, bloom, tone mapping and eye strain.

use super::bloom::{Bloom, BloomSource};
use super::camera::Crop;
use super::eye_strain::EyeStrain;
use super::gpu::{Gpu, ShaderInputs};
use super::haze::background_light;
use super::renderer::Renderer;
use super::target::{HDR_FORMAT, OUTPUT_FORMAT, RenderTarget, ReusedTarget};
use super::uniforms::FinishUniforms;
use super::veil::Veil;
use crate::preset::Look;
use crate::shared::Shared;
use glam::{UVec2, Vec3};
use image::GrayImage;

/// The strength of the bloom when the look's setting is 1. It was chosen by eye.
const BLOOM_GAIN: f32 = 1.6;

/// What shows where nothing was drawn.
#[derive(Clone, Copy)]
pub enum Backdrop {
    /// The look's haze colour.
    Haze,
    /// Nothing: the alpha is 0.
    Transparent,
}

/// The part of an HDR picture that is finished, in pixels.
#[derive(Clone, Copy)]
pub struct Cutout {
    pub corner: UVec2,
    pub size: UVec2,
}

/// How to finish a picture.
pub struct FinishOptions<'a> {
    pub look: &'a Look,
    pub strain: Option<&'a EyeStrain>,
    /// The part of the whole picture, from which the bloom was made, that the HDR picture shows.
    pub crop: Crop,
    pub backdrop: Backdrop,
}

impl<'a> FinishOptions<'a> {
    /// For a whole, opaque picture.
    pub fn whole(look: &'a Look, strain: Option<&'a EyeStrain>) -> Self {
        Self {
            look,
            strain,
            crop: Crop::WHOLE,
            backdrop: Backdrop::Haze,
        }
    }

    fn uniforms(&self, hdr: &RenderTarget, cutout: Cutout, veil: Veil) -> FinishUniforms {
        let hdr_size = UVec2::from(hdr.size).as_vec2();
        FinishUniforms {
            background: background_light(self.look),
            background_alpha: match self.backdrop {
                Backdrop::Haze => 1.0,
                Backdrop::Transparent => 0.0,
            },
            piece_corner: self.crop.corner,
            piece_size: self.crop.size,
            blood_colour: self
                .strain
                .map_or(Vec3::ZERO, |strain| strain.colour.gamma_encoded()),
            strain: self.strain.map_or(0.0, |strain| strain.intensity),
            beat: self.strain.map_or(0.0, |strain| strain.beat),
            // The look's exposure is in stops, each of which doubles the light.
            exposure: self.look.exposure.exp2(),
            bloom_strength: self.look.bloom * BLOOM_GAIN,
            _padding: Default::default(),
            source_corner: cutout.corner.as_vec2(),
            piece_pixels: cutout.size.as_vec2(),
            bloom_corner: cutout.corner.as_vec2() / hdr_size,
            bloom_size: cutout.size.as_vec2() / hdr_size,
            veil,
        }
    }
}

/// A map of vessels on the device.
struct VesselTexture {
    /// The map that it is a copy of. With none, it is one empty texel.
    source: Option<Shared<GrayImage>>,
    target: RenderTarget,
}

impl VesselTexture {
    fn upload(gpu: &Gpu, source: Option<&Shared<GrayImage>>) -> Self {
        let empty = GrayImage::new(1, 1);
        let map: &GrayImage = source.map_or(&empty, |map| map);
        let target = RenderTarget::new(gpu, map.dimensions().into(), wgpu::TextureFormat::R8Unorm);
        let texture = target.view.texture();
        let layout = wgpu::TexelCopyBufferLayout {
            bytes_per_row: Some(map.width()),
            ..Default::default()
        };
        gpu.queue.write_texture(
            texture.as_image_copy(),
            map.as_raw(),
            layout,
            texture.size(),
        );
        Self {
            source: source.cloned(),
            target,
        }
    }
}

/// Holds an HDR picture and its bloom, so that it can be finished again on every heartbeat.
#[derive(Default)]
pub struct PostProcess {
    /// With none, the whole HDR picture is finished.
    pub cutout: Option<Cutout>,
    pub veil: Veil,
    hdr: Option<RenderTarget>,
    bloom: Bloom,
    vessels: Option<VesselTexture>,
    output: ReusedTarget,
}

impl PostProcess {
    /// Takes a whole HDR picture, and works out its bloom.
    pub fn set_picture(&mut self, renderer: &Renderer, hdr: RenderTarget) {
        let [_, height] = hdr.size;
        self.set_wider_picture(renderer, hdr, BloomSource::all_lit(height));
    }

    /// The same for one of which only a cutout will be finished.
    pub fn set_wider_picture(
        &mut self,
        renderer: &Renderer,
        hdr: RenderTarget,
        source: BloomSource,
    ) {
        self.bloom.draw(renderer, &hdr, source);
        self.hdr = Some(hdr);
    }

    /// Takes one piece of a picture, and keeps the bloom of the whole.
    pub fn set_piece(&mut self, hdr: RenderTarget) {
        self.hdr = Some(hdr);
    }

    /// Runs the last pass on the latest picture or piece. The next call may draw over the result.
    pub fn finish(&mut self, renderer: &Renderer, options: &FinishOptions) -> wgpu::TextureView {
        let gpu = &renderer.gpu;
        let pipeline = &renderer.pipelines.finish;
        let size = self.finished_part(gpu).size.into();
        let output = self.output.sized(gpu, size, OUTPUT_FORMAT);
        let inputs = self.finish_inputs(renderer, pipeline, options);
        gpu.run_fullscreen_pass(pipeline, &[&output.view], &inputs);
        output.view
    }

    /// What [`Self::finish`] last drew.
    pub fn latest_output(&mut self, gpu: &Gpu) -> wgpu::TextureView {
        self.output.latest(gpu, OUTPUT_FORMAT).view.clone()
    }

    /// What a pipeline of the last pass reads.
    pub fn finish_inputs(
        &mut self,
        renderer: &Renderer,
        pipeline: &wgpu::RenderPipeline,
        options: &FinishOptions,
    ) -> wgpu::BindGroup {
        let gpu = &renderer.gpu;
        let hdr = self.hdr(gpu).clone();
        let part = self.finished_part(gpu);
        // While a window is resized, its map of vessels lags behind, and is left out.
        let map = options
            .strain
            .map(|strain| &strain.vessel_map)
            .filter(|map| UVec2::from(map.dimensions()) == part.size);
        self.vessels
            .take_if(|uploaded| uploaded.source.as_ref() != map);
        let vessels = self
            .vessels
            .get_or_insert_with(|| VesselTexture::upload(gpu, map));
        let inputs = ShaderInputs {
            uniforms: &gpu.uniform_buffer(options.uniforms(&hdr, part, self.veil)),
            textures: &[
                &hdr.view,
                &self.bloom.latest(gpu).view,
                &vessels.target.view,
            ],
            sampler: Some(&renderer.linear_sampler),
        };
        gpu.bind_group(pipeline, &inputs)
    }

    fn finished_part(&mut self, gpu: &Gpu) -> Cutout {
        let whole = Cutout {
            corner: UVec2::ZERO,
            size: self.hdr(gpu).size.into(),
        };
        self.cutout.unwrap_or(whole)
    }

    /// The latest picture or piece, or else one empty pixel.
    fn hdr(&mut self, gpu: &Gpu) -> &RenderTarget {
        self.hdr
            .get_or_insert_with(|| RenderTarget::new(gpu, [1, 1], HDR_FORMAT))
    }
}
