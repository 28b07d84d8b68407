//! The pipeline for each way of filling a triangle.

use egui::epaint::Vertex;
use wgpu::{BindingType, BlendState, Device, RenderPipeline, TextureFormat};

const SHADER: &str = include_str!("../../../../shaders/interface.wgsl");

/// egui's blending, in which the window never becomes less opaque.
const BLENDING: BlendState = BlendState {
    color: BlendState::PREMULTIPLIED_ALPHA_BLENDING.color,
    alpha: wgpu::BlendComponent {
        src_factor: wgpu::BlendFactor::OneMinusDstAlpha,
        dst_factor: wgpu::BlendFactor::One,
        operation: wgpu::BlendOperation::Add,
    },
};

/// How a triangle is filled, from the cheapest way to the dearest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fill {
    /// One colour, which hides what was there.
    Opaque,
    /// One colour, blended.
    Tint,
    /// Anything at all.
    Textured,
}

/// One pipeline for each [`Fill`].
pub struct Pipelines {
    opaque: RenderPipeline,
    tint: RenderPipeline,
    textured: RenderPipeline,
}

impl Pipelines {
    pub fn new(device: &Device, format: TextureFormat) -> Self {
        let module = &device.create_shader_module(wgpu::ShaderModuleDescriptor {
            label: None,
            source: wgpu::ShaderSource::Wgsl(SHADER.into()),
        });
        let layout = device.create_pipeline_layout(&wgpu::PipelineLayoutDescriptor {
            label: None,
            bind_group_layouts: &[Some(&egui_texture_layout(device))],
            immediate_size: 0,
        });
        let vertex_layout = wgpu::VertexBufferLayout {
            array_stride: size_of::<Vertex>() as u64,
            step_mode: wgpu::VertexStepMode::Vertex,
            attributes: &wgpu::vertex_attr_array![0 => Float32x2, 1 => Float32x2, 2 => Unorm8x4],
        };
        let pipeline = |stage_prefix: &str, blend: Option<BlendState>| {
            device.create_render_pipeline(&wgpu::RenderPipelineDescriptor {
                label: None,
                layout: Some(&layout),
                vertex: wgpu::VertexState {
                    module,
                    entry_point: Some(&format!("{stage_prefix}_vertex")),
                    compilation_options: Default::default(),
                    buffers: &[Some(vertex_layout.clone())],
                },
                primitive: Default::default(),
                depth_stencil: None,
                multisample: Default::default(),
                fragment: Some(wgpu::FragmentState {
                    module,
                    entry_point: Some(&format!("{stage_prefix}_fragment")),
                    compilation_options: Default::default(),
                    targets: &[Some(wgpu::ColorTargetState {
                        blend,
                        ..format.into()
                    })],
                }),
                multiview_mask: None,
                cache: None,
            })
        };
        Self {
            opaque: pipeline("flat", None),
            tint: pipeline("flat", Some(BLENDING)),
            textured: pipeline("textured", Some(BLENDING)),
        }
    }

    pub fn of(&self, fill: Fill) -> &RenderPipeline {
        match fill {
            Fill::Opaque => &self.opaque,
            Fill::Tint => &self.tint,
            Fill::Textured => &self.textured,
        }
    }
}

/// The layout with which `egui_wgpu` binds each texture. It must match, for those bindings to serve.
fn egui_texture_layout(device: &Device) -> wgpu::BindGroupLayout {
    let texture = BindingType::Texture {
        multisampled: false,
        sample_type: wgpu::TextureSampleType::Float { filterable: true },
        view_dimension: wgpu::TextureViewDimension::D2,
    };
    let sampler = BindingType::Sampler(wgpu::SamplerBindingType::Filtering);
    let flags = BindingType::Buffer {
        ty: wgpu::BufferBindingType::Uniform,
        has_dynamic_offset: false,
        min_binding_size: wgpu::BufferSize::new(size_of::<[u32; 4]>() as u64),
    };
    let entry = |(binding, ty)| wgpu::BindGroupLayoutEntry {
        binding,
        visibility: wgpu::ShaderStages::FRAGMENT,
        ty,
        count: None,
    };
    device.create_bind_group_layout(&wgpu::BindGroupLayoutDescriptor {
        label: None,
        entries: &[(0, texture), (1, sampler), (2, flags)].map(entry),
    })
}
