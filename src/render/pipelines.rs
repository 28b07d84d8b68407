//! The pipeline of each pass: its shader, what it draws, and what it draws into.

use super::gpu::Gpu;
use super::shaders;
use super::target::{
    BLOOM_FORMAT, DEPTH_FORMAT, HDR_FORMAT, OUTPUT_FORMAT, SPRITE_FORMAT, SURFACE_FORMAT,
};
use super::vertex::{INSTANCE_LAYOUT, SpriteVertex, Vertex};
use wgpu::{ColorTargetState, RenderPipeline, TextureFormat, VertexBufferLayout};

/// One pipeline for each shader in [`shaders`].
pub struct Pipelines {
    pub depth: RenderPipeline,
    pub surface: RenderPipeline,
    pub coverage: RenderPipeline,
    pub shade: RenderPipeline,
    pub sprite: RenderPipeline,
    pub carriage: RenderPipeline,
    pub bloom: RenderPipeline,
    pub finish: RenderPipeline,
}

impl Pipelines {
    /// Compiles every shader.
    pub fn new(gpu: &Gpu) -> Self {
        use PassGeometry::{Fullscreen, Marked, Marking, Models, Sprites, SpritesWithoutDepth};
        let shaded_targets: [ColorTargetState; 2] = [HDR_FORMAT.into(), SPRITE_FORMAT.into()];
        let untouched_targets = shaded_targets.clone().map(|target| ColorTargetState {
            write_mask: wgpu::ColorWrites::empty(),
            ..target
        });
        let blended_hdr = [ColorTargetState {
            blend: Some(wgpu::BlendState::PREMULTIPLIED_ALPHA_BLENDING),
            ..HDR_FORMAT.into()
        }];
        Self {
            depth: pipeline(gpu, shaders::DEPTH, Models, &[]),
            surface: pipeline(gpu, shaders::SURFACE, Models, &[SURFACE_FORMAT.into()]),
            coverage: pipeline(gpu, shaders::COVERAGE, Marking, &untouched_targets),
            shade: pipeline(gpu, shaders::SHADE, Marked, &shaded_targets),
            sprite: pipeline(gpu, shaders::SPRITE, Sprites, &blended_hdr),
            carriage: pipeline(gpu, shaders::CARRIAGE, SpritesWithoutDepth, &blended_hdr),
            bloom: pipeline(gpu, shaders::BLOOM, Fullscreen, &[BLOOM_FORMAT.into()]),
            finish: finish_pipeline(gpu, OUTPUT_FORMAT),
        }
    }
}

/// The last pass, for a target of any format.
pub fn finish_pipeline(gpu: &Gpu, format: TextureFormat) -> RenderPipeline {
    pipeline(
        gpu,
        shaders::FINISH,
        PassGeometry::Fullscreen,
        &[format.into()],
    )
}

/// What a pass draws.
#[derive(Clone, Copy)]
enum PassGeometry {
    /// Instances of models.
    Models,
    /// The outlines of sprites.
    Sprites,
    /// The same, for a shader that tests depths itself.
    SpritesWithoutDepth,
    /// One triangle that covers the target.
    Fullscreen,
    /// The same, which leaves its depth wherever it is not discarded.
    Marking,
    /// The same, but only where that depth has been left.
    Marked,
}

impl PassGeometry {
    fn vertex_buffers(self) -> &'static [Option<VertexBufferLayout<'static>>] {
        match self {
            Self::Models => &[Some(Vertex::LAYOUT), Some(INSTANCE_LAYOUT)],
            Self::Sprites | Self::SpritesWithoutDepth => &[Some(SpriteVertex::LAYOUT)],
            Self::Fullscreen | Self::Marking | Self::Marked => &[],
        }
    }

    fn culled_face(self) -> Option<wgpu::Face> {
        matches!(self, Self::Models).then_some(wgpu::Face::Back)
    }

    fn depth_test(self) -> Option<wgpu::DepthStencilState> {
        let (comparison, writes_depth) = match self {
            Self::Models | Self::Sprites | Self::Marking => {
                (wgpu::CompareFunction::LessEqual, true)
            }
            Self::Marked => (wgpu::CompareFunction::GreaterEqual, false),
            Self::SpritesWithoutDepth | Self::Fullscreen => return None,
        };
        Some(wgpu::DepthStencilState {
            format: DEPTH_FORMAT,
            depth_write_enabled: Some(writes_depth),
            depth_compare: Some(comparison),
            stencil: Default::default(),
            bias: Default::default(),
        })
    }
}

fn pipeline(
    gpu: &Gpu,
    shader_source: &str,
    geometry: PassGeometry,
    colour_targets: &[ColorTargetState],
) -> RenderPipeline {
    let shader = wgpu::ShaderModuleDescriptor {
        label: None,
        source: wgpu::ShaderSource::Wgsl(shader_source.into()),
    };
    let module = &gpu.device.create_shader_module(shader);
    let targets: Vec<_> = colour_targets.iter().cloned().map(Some).collect();
    let has_fragment_stage = !targets.is_empty();
    let descriptor = wgpu::RenderPipelineDescriptor {
        label: None,
        // The bindings and the entry points are found from the shader.
        layout: None,
        vertex: wgpu::VertexState {
            module,
            entry_point: None,
            compilation_options: Default::default(),
            buffers: geometry.vertex_buffers(),
        },
        primitive: wgpu::PrimitiveState {
            cull_mode: geometry.culled_face(),
            ..Default::default()
        },
        depth_stencil: geometry.depth_test(),
        multisample: Default::default(),
        fragment: has_fragment_stage.then(|| wgpu::FragmentState {
            module,
            entry_point: None,
            compilation_options: Default::default(),
            targets: &targets,
        }),
        multiview_mask: None,
        cache: None,
    };
    gpu.device.create_render_pipeline(&descriptor)
}
