//! One view's targets, and the passes that take HDR pixels to a finished picture.

use super::camera::Camera;
use super::gpu::Target;
use super::renderer::{HDR, Lighting, Quality, Renderer, SHOWN, Shading};
use super::stage::Stage;
use super::uniforms::{Finish, background};
use crate::picture::{Framing, Picture, Rgb, rasterise};
use crate::preset::Look;
use crate::progress::{Cancelled, Progress};
use crate::shared::Shared;
use glam::{Vec4, vec4};
use image::GrayImage;

/// The bloom has this many rows at any size of picture, so that an export glows as the viewport does.
const BLOOM_ROWS: u32 = 144;
const BLOOM_THRESHOLD: f32 = 1.25;
const WHOLE: Vec4 = vec4(0.0, 0.0, 1.0, 1.0);

/// The eye strain of one frame.
#[derive(Clone, Debug, PartialEq)]
pub struct Strain {
    /// The vessels, at the picture's size.
    pub map: Shared<GrayImage>,
    pub colour: Rgb,
    pub intensity: f32,
    /// From 0 between beats to 1 at the height of one.
    pub beat: f32,
}

/// A strong beat and then a weak one, for a phase counted in beats.
pub fn heartbeat(phase: f32) -> f32 {
    let thump = |at: f32, width: f32| (-((phase.fract() - at) / width).powi(2)).exp();
    thump(0.18, 0.08) + 0.55 * thump(0.44, 0.1)
}

/// The alpha map of some part of a picture of vessels.
pub fn vessel_map(
    picture: &Picture,
    framing: &Framing,
    progress: &Progress,
) -> Result<GrayImage, Cancelled> {
    let drawn = rasterise(picture, framing, false, progress)?;
    Ok(GrayImage::from_fn(drawn.width(), drawn.height(), |x, y| {
        [drawn[(x, y)][0]].into()
    }))
}

/// Keeps what can be reused from one frame to the next.
#[derive(Default)]
pub struct Screen {
    pub(super) lighting: Option<(Stage, Quality, Lighting)>,
    pub(super) shading: Shading,
    /// What the HDR picture shows, when that is a stage.
    shown: Option<(Camera, [u32; 2])>,
    pub(super) scene: Option<Target>,
    bloom: [Option<Target>; 2],
    vessels: Option<(Option<Shared<GrayImage>>, Target)>,
    pub(super) output: Option<Target>,
}

impl Screen {
    /// Draws a stage, doing only the work that a change since the last frame calls for.
    pub fn show(
        &mut self,
        renderer: &Renderer,
        stage: &Stage,
        camera: &Camera,
        size: [u32; 2],
        quality: Quality,
    ) -> wgpu::TextureView {
        if self
            .lighting
            .take_if(|lit| (&lit.0, lit.1) != (stage, quality))
            .is_some()
        {
            self.shown = None;
        }
        let texels = if quality == Quality::Low {
            520.0
        } else {
            1100.0
        };
        let (.., lighting) = self
            .lighting
            .get_or_insert_with(|| (stage.clone(), quality, renderer.light(stage, texels)));
        if let Some(output) = self
            .output
            .as_ref()
            .filter(|_| self.shown == Some((*camera, size)))
        {
            return output.view.clone();
        }
        self.shown = Some((*camera, size));
        let scene = renderer
            .shade(stage, lighting, camera, size, quality, &mut self.shading)
            .colours;
        self.take_scene(renderer, scene);
        self.finish(renderer, &stage.look, None)
    }

    /// Takes an HDR picture of the whole view, and works out its bloom.
    pub(super) fn take_scene(&mut self, renderer: &Renderer, scene: Target) {
        let size = [
            (BLOOM_ROWS * scene.size[0] / scene.size[1]).clamp(1, 1024),
            BLOOM_ROWS,
        ];
        let [first, second] = self
            .bloom
            .each_mut()
            .map(|slot| renderer.gpu.reuse(slot, size, SHOWN));
        let [across, down] = size.map(|side| 1.0 / side as f32);
        let steps = [
            (
                &scene,
                &first,
                vec4(across / 4.0, down / 4.0, BLOOM_THRESHOLD, 0.0),
            ),
            (&first, &second, vec4(across * 1.5, 0.0, 0.0, 0.0)),
            (&second, &first, vec4(0.0, down * 1.5, 0.0, 0.0)),
        ];
        for (source, target, blur) in steps {
            renderer.cover(
                &renderer.bloom,
                &[target],
                blur,
                &[source],
                Some(&renderer.linear),
            );
        }
        self.scene = Some(scene);
    }

    /// Finishes the latest HDR picture. A heartbeat needs only this.
    pub fn finish(
        &mut self,
        renderer: &Renderer,
        look: &Look,
        strain: Option<&Strain>,
    ) -> wgpu::TextureView {
        self.finish_piece(renderer, look, strain, WHOLE, false).view
    }

    /// What a pipeline from [`Renderer::finish_for`] needs to do the same as [`Self::finish`], with one triangle.
    pub fn finish_bindings(
        &mut self,
        renderer: &Renderer,
        pipeline: &wgpu::RenderPipeline,
        look: &Look,
        strain: Option<&Strain>,
    ) -> wgpu::BindGroup {
        let (finish, sources) = self.finish_inputs(renderer, look, strain, WHOLE, false);
        renderer.gpu.bind(
            pipeline,
            &renderer.gpu.uniform(finish),
            &sources,
            Some(&renderer.linear),
        )
    }

    /// `window` is the HDR picture's corner and size within the view from which the bloom was made.
    pub(super) fn finish_piece(
        &mut self,
        renderer: &Renderer,
        look: &Look,
        strain: Option<&Strain>,
        window: Vec4,
        transparent: bool,
    ) -> Target {
        let size = self.scene.as_ref().map_or([1, 1], |scene| scene.size);
        let output = renderer.gpu.reuse(&mut self.output, size, SHOWN);
        let (finish, sources) = self.finish_inputs(renderer, look, strain, window, transparent);
        renderer.cover(
            &renderer.finish,
            &[&output],
            finish,
            &sources,
            Some(&renderer.linear),
        );
        output
    }

    fn finish_inputs(
        &mut self,
        renderer: &Renderer,
        look: &Look,
        strain: Option<&Strain>,
        window: Vec4,
        transparent: bool,
    ) -> (Finish, [&Target; 3]) {
        let gpu = &renderer.gpu;
        let scene = self.scene.get_or_insert_with(|| gpu.target([1, 1], HDR));
        let bloom = self.bloom[0].get_or_insert_with(|| gpu.target([1, 1], SHOWN));
        let map = strain
            .map(|strain| strain.map.clone())
            .filter(|map| <[u32; 2]>::from(map.dimensions()) == scene.size);
        self.vessels.take_if(|uploaded| uploaded.0 != map);
        let (_, vessels) = self.vessels.get_or_insert_with(|| {
            let target = gpu.target(
                map.as_ref().map_or([1, 1], |_| scene.size),
                wgpu::TextureFormat::R8Unorm,
            );
            let (texture, layout) = (
                target.view.texture(),
                wgpu::TexelCopyBufferLayout {
                    bytes_per_row: Some(target.size[0]),
                    ..Default::default()
                },
            );
            gpu.queue.write_texture(
                texture.as_image_copy(),
                map.as_ref().map_or(&[0], |map| map.as_raw()),
                layout,
                texture.size(),
            );
            (map, target)
        });
        let finish = Finish {
            background: background(look).extend(f32::from(!transparent)),
            window,
            blood: strain.map_or(Vec4::ZERO, |strain| {
                strain.colour.encoded().extend(strain.intensity)
            }),
            amounts: vec4(
                look.exposure.exp2(),
                look.bloom * 1.6,
                strain.map_or(0.0, |strain| strain.beat),
                0.0,
            ),
        };
        (finish, [scene, bloom, vessels])
    }
}
