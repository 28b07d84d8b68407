//! The pipelines, and the passes that take a stage to HDR pixels.

use super::camera::{Camera, DEPTH_REACH, fitted};
use super::gpu::{Gpu, Target};
use super::model::Vertex;
use super::stage::{Presence, Stage, to_sun};
use super::uniforms::Frame;
use crate::tuning::choices;
use glam::{Mat4, Vec3, vec4};
use wgpu::{RenderPipeline, TextureFormat, VertexBufferLayout, VertexStepMode};

pub const HDR: TextureFormat = TextureFormat::Rgba16Float;
pub const DEPTH: TextureFormat = TextureFormat::Depth32Float;
pub const SHOWN: TextureFormat = TextureFormat::Rgba8Unorm;
const SURFACES: TextureFormat = TextureFormat::Rg32Uint;
/// Colour and depth packed together.
const SPRITE: TextureFormat = TextureFormat::Rg32Uint;
/// How far towards the camera a caught shadow is brought.
const CATCHER_LIFT: f32 = 0.09;

choices! {
    /// How much work goes into a picture.
    pub enum Quality {
        Low = "low",
        High = "high",
    }
}

impl Quality {
    pub fn suiting(gpu: &Gpu) -> Self {
        if gpu.is_software {
            Self::Low
        } else {
            Self::High
        }
    }

    /// The size at which to draw a view of this many pixels. Past a limit it is drawn smaller and enlarged.
    pub fn drawn_size(self, size: [f32; 2]) -> [u32; 2] {
        let most: f32 = if self == Self::Low { 1.3e6 } else { 4.2e6 };
        let shrink = (most / (size[0] * size[1]).max(1.0)).sqrt().min(1.0);
        size.map(|side| ((side * shrink).round() as u32).clamp(1, 4096))
    }
}

pub struct Renderer {
    pub gpu: Gpu,
    depth: RenderPipeline,
    surface: RenderPipeline,
    shade: RenderPipeline,
    pub(super) sprite: RenderPipeline,
    pub(super) bloom: RenderPipeline,
    pub(super) finish: RenderPipeline,
    pub(super) linear: wgpu::Sampler,
}

/// A stage's depth from the sun and from above, each with its projection.
pub struct Lighting([(Target, Mat4); 2]);

/// The targets of shading, kept between frames.
#[derive(Default)]
pub struct Shading([Option<Target>; 4]);

/// Premultiplied HDR colour, and the same packed with its depth.
pub struct Shaded {
    pub colours: Target,
    pub sprite: Target,
}

macro_rules! shader {
    ($($name:literal)*) => { concat!(include_str!("../../shaders/common.wgsl"), $(include_str!(concat!("../../shaders/", $name, ".wgsl"))),*) };
}

fn pipeline(
    gpu: &Gpu,
    source: &str,
    buffers: &[Option<VertexBufferLayout>],
    targets: &[wgpu::ColorTargetState],
    cull_mode: Option<wgpu::Face>,
) -> RenderPipeline {
    let module = &gpu
        .device
        .create_shader_module(wgpu::ShaderModuleDescriptor {
            label: None,
            source: wgpu::ShaderSource::Wgsl(source.into()),
        });
    let targets: Vec<_> = targets.iter().cloned().map(Some).collect();
    let depth = wgpu::DepthStencilState {
        format: DEPTH,
        depth_write_enabled: Some(true),
        depth_compare: Some(wgpu::CompareFunction::LessEqual),
        stencil: Default::default(),
        bias: Default::default(),
    };
    gpu.device
        .create_render_pipeline(&wgpu::RenderPipelineDescriptor {
            label: None,
            layout: None,
            vertex: wgpu::VertexState {
                module,
                entry_point: None,
                compilation_options: Default::default(),
                buffers,
            },
            primitive: wgpu::PrimitiveState {
                cull_mode,
                ..Default::default()
            },
            // Passes with no vertex buffers cover the whole target, and need no depth.
            depth_stencil: (!buffers.is_empty()).then_some(depth),
            multisample: Default::default(),
            fragment: (!targets.is_empty()).then(|| wgpu::FragmentState {
                module,
                entry_point: None,
                compilation_options: Default::default(),
                targets: &targets,
            }),
            multiview_mask: None,
            cache: None,
        })
}

impl Renderer {
    pub fn new(gpu: Gpu) -> Self {
        let layout = |stride: usize, step_mode, attributes| {
            Some(VertexBufferLayout {
                array_stride: stride as u64,
                step_mode,
                attributes,
            })
        };
        let vertex = wgpu::vertex_attr_array![0 => Float32x3, 1 => Snorm16x4, 2 => Uint32];
        let instance = wgpu::vertex_attr_array![3 => Float32x4, 4 => Float32x4];
        let corner = wgpu::vertex_attr_array![0 => Float32x2, 1 => Float32x4];
        let models = [
            layout(size_of::<Vertex>(), VertexStepMode::Vertex, &vertex[..]),
            layout(32, VertexStepMode::Instance, &instance),
        ];
        let blended = wgpu::ColorTargetState {
            blend: Some(wgpu::BlendState::PREMULTIPLIED_ALPHA_BLENDING),
            ..HDR.into()
        };
        let (back, filter) = (Some(wgpu::Face::Back), wgpu::FilterMode::Linear);
        Self {
            depth: pipeline(&gpu, shader!("depth"), &models, &[], back),
            surface: pipeline(&gpu, shader!("surface"), &models, &[SURFACES.into()], back),
            shade: pipeline(
                &gpu,
                shader!("materials" "shade"),
                &[],
                &[HDR.into(), SPRITE.into()],
                None,
            ),
            sprite: pipeline(
                &gpu,
                shader!("sprite"),
                &[layout(24, VertexStepMode::Vertex, &corner)],
                &[blended],
                None,
            ),
            bloom: pipeline(&gpu, shader!("bloom"), &[], &[SHOWN.into()], None),
            finish: pipeline(&gpu, shader!("finish"), &[], &[SHOWN.into()], None),
            linear: gpu.device.create_sampler(&wgpu::SamplerDescriptor {
                mag_filter: filter,
                min_filter: filter,
                ..Default::default()
            }),
            gpu,
        }
    }

    /// The last pass, for drawing straight into a window of this format.
    pub fn finish_for(&self, format: TextureFormat) -> RenderPipeline {
        pipeline(&self.gpu, shader!("finish"), &[], &[format.into()], None)
    }

    fn draw_models(
        &self,
        pipeline: &RenderPipeline,
        stage: &Stage,
        skipped: Presence,
        clip_from_world: Mat4,
        colours: &[&Target],
        depth: &Target,
    ) {
        let gpu = &self.gpu;
        let instances: Vec<_> = stage
            .placed
            .iter()
            .map(|placed| [placed.offset.extend(0.0), placed.tint.extend(0.0)])
            .chain([Default::default()])
            .collect();
        let instances = gpu.buffer(&instances, wgpu::BufferUsages::VERTEX);
        gpu.pass(pipeline, colours, Some(depth), |pass| {
            pass.set_bind_group(
                0,
                &gpu.bind(pipeline, &gpu.uniform(clip_from_world), &[], None),
                &[],
            );
            pass.set_vertex_buffer(1, instances.slice(..));
            (0..)
                .zip(&stage.placed)
                .filter(|(_, placed)| placed.presence != skipped)
                .for_each(|(index, placed)| placed.model.draw(pass, index));
        });
    }

    /// Runs a pass that covers its targets.
    pub(super) fn cover(
        &self,
        pipeline: &RenderPipeline,
        targets: &[&Target],
        uniform: impl bytemuck::Pod,
        sources: &[&Target],
        sampler: Option<&wgpu::Sampler>,
    ) {
        self.gpu.pass(pipeline, targets, None, |pass| {
            pass.set_bind_group(
                0,
                &self
                    .gpu
                    .bind(pipeline, &self.gpu.uniform(uniform), sources, sampler),
                &[],
            );
            pass.draw(0..3, 0..1);
        });
    }

    /// Draws the maps for shadows and occlusion, at about this many texels to a tile.
    pub(super) fn light(&self, stage: &Stage, texels_per_tile: f32) -> Lighting {
        let side = (stage.bounds[1] - stage.bounds[0]).max_element() + 0.3;
        Lighting(
            [(-to_sun(&stage.look), 1.0), (Vec3::NEG_Y, 0.45)].map(|(direction, share)| {
                let map = self.gpu.target(
                    [((side * texels_per_tile * share) as u32).clamp(64, 4096); 2],
                    DEPTH,
                );
                let clip_from_world = fitted(direction, stage.bounds);
                self.draw_models(
                    &self.depth,
                    stage,
                    Presence::Shadowless,
                    clip_from_world,
                    &[],
                    &map,
                );
                (map, clip_from_world)
            }),
        )
    }

    pub(super) fn shade(
        &self,
        stage: &Stage,
        Lighting([sun, above]): &Lighting,
        camera: &Camera,
        size: [u32; 2],
        quality: Quality,
        Shading(slots): &mut Shading,
    ) -> Shaded {
        let (gpu, look, doubled) = (&self.gpu, &stage.look, size.map(|side| side * 2));
        let (surfaces, sample_depths) = (
            gpu.reuse(&mut slots[0], doubled, SURFACES),
            gpu.reuse(&mut slots[1], doubled, DEPTH),
        );
        let shaded = Shaded {
            colours: gpu.reuse(&mut slots[2], size, HDR),
            sprite: gpu.reuse(&mut slots[3], size, SPRITE),
        };
        self.draw_models(
            &self.surface,
            stage,
            Presence::ShadowOnly,
            camera.clip_from_world,
            &[&surfaces],
            &sample_depths,
        );
        let (taps, shades_all) = if quality == Quality::Low {
            (12.0, 0.0)
        } else {
            (16.0, 1.0)
        };
        let frame = Frame {
            world_from_clip: camera.clip_from_world.as_dmat4().inverse().as_mat4(),
            sun_from_world: sun.1,
            above_from_world: above.1,
            to_sun: to_sun(look).extend(look.sun.softness),
            sunlight: (look.sun.colour.linear() * look.sun.strength).extend(0.0),
            skylight: (look.sky.linear() * look.ambient).extend(look.occlusion),
            ground: look.palette.ground.linear().extend(look.cracks),
            far_ground: look.palette.far_ground.linear().extend(0.0),
            strata: look.palette.strata.linear().extend(0.0),
            concrete: look.palette.concrete.linear().extend(0.0),
            glow: look.palette.glow.linear().extend(0.0),
            texture_origin: stage.texture_origin.extend(camera.height / size[1] as f32),
            detail: vec4(
                taps,
                shades_all,
                stage.sunshine,
                CATCHER_LIFT / (2.0 * DEPTH_REACH),
            ),
            air: stage.air,
        };
        self.cover(
            &self.shade,
            &[&shaded.colours, &shaded.sprite],
            frame,
            &[&surfaces, &sample_depths, &sun.0, &above.0],
            None,
        );
        shaded
    }
}
