//! The graphics device, and short ways to make buffers and run passes on it.

use super::fault::{Fault, FaultRecord};
use crate::files::{Problem, ProblemKind, catch_panic};
use bytemuck::Pod;
use glam::UVec2;
use image::RgbaImage;
use wgpu::{BindingResource, BufferUsages, RenderPipeline, TextureView};

const BYTES_PER_PIXEL: u32 = 4;
/// The depth of a pixel on which nothing has been drawn.
const FARTHEST_DEPTH: f32 = 1.0;

/// A graphics device. Clones share it.
#[derive(Clone)]
pub struct Gpu {
    pub(super) device: wgpu::Device,
    pub(super) queue: wgpu::Queue,
    /// Whether the processor stands in for graphics hardware, which makes every pixel dear.
    pub is_software: bool,
    /// Drawing never fails at once. What has gone wrong is found here afterwards.
    pub faults: FaultRecord,
}

/// What a shader reads. The bindings of its group 0 are numbered in this order.
pub struct ShaderInputs<'a> {
    /// Binding 0.
    pub uniforms: &'a wgpu::Buffer,
    /// Bindings 1 and up.
    pub textures: &'a [&'a TextureView],
    /// The last binding, if the shader has a sampler.
    pub sampler: Option<&'a wgpu::Sampler>,
}

/// What a pass finds in its targets.
#[derive(Clone, Copy)]
pub enum PassStart {
    Cleared,
    /// What was drawn before.
    Kept,
}

/// What a pass draws into.
pub struct PassTargets<'a> {
    pub colours: &'a [&'a TextureView],
    pub depth: Option<&'a TextureView>,
    pub start: PassStart,
}

impl Gpu {
    /// Wraps a device that was opened on `adapter`.
    pub fn new(adapter: &wgpu::Adapter, device: wgpu::Device, queue: wgpu::Queue) -> Self {
        Self {
            faults: FaultRecord::watching(&device),
            device,
            queue,
            is_software: adapter.get_info().device_type == wgpu::DeviceType::Cpu,
        }
    }

    /// The most pixels along a side of a texture, or of a window.
    pub fn longest_texture_side(&self) -> u32 {
        self.device.limits().max_texture_dimension_2d
    }

    /// Blocks until everything asked for has been drawn, or the device is lost.
    pub fn wait(&self) {
        if self.faults.is_lost() {
            return;
        }
        // wgpu panics if the device is lost during the wait. Any other failure is also met by
        // whatever next needs the result.
        let poll = || self.device.poll(wgpu::PollType::wait_indefinitely());
        if let Err(panic) = catch_panic(poll) {
            self.faults.add(Fault::Lost(panic.cause));
        }
    }

    /// A buffer that holds a copy of `items`, whose size must be a multiple of four bytes.
    pub(super) fn buffer<T: Pod>(&self, items: &[T], usage: BufferUsages) -> wgpu::Buffer {
        let bytes: &[u8] = bytemuck::cast_slice(items);
        let buffer = self.device.create_buffer(&wgpu::BufferDescriptor {
            label: None,
            size: bytes.len() as u64,
            usage,
            mapped_at_creation: !bytes.is_empty(),
        });
        // A buffer that could not be made has left a fault. `create_buffer_init` would panic.
        if !bytes.is_empty()
            && let Ok(mut mapped) = buffer.get_mapped_range_mut(..)
        {
            mapped.copy_from_slice(bytes);
            drop(mapped);
            buffer.unmap();
        }
        buffer
    }

    /// A buffer from which a shader can read `uniforms`.
    pub(super) fn uniform_buffer(&self, uniforms: impl Pod) -> wgpu::Buffer {
        self.buffer(&[uniforms], BufferUsages::UNIFORM)
    }

    /// The group 0 that gives a pipeline its inputs.
    pub(super) fn bind_group(
        &self,
        pipeline: &RenderPipeline,
        inputs: &ShaderInputs,
    ) -> wgpu::BindGroup {
        let mut entries = Vec::new();
        let mut bind_next = |resource| {
            let binding = entries.len() as u32;
            entries.push(wgpu::BindGroupEntry { binding, resource });
        };
        bind_next(inputs.uniforms.as_entire_binding());
        for texture in inputs.textures {
            bind_next(BindingResource::TextureView(texture));
        }
        if let Some(sampler) = inputs.sampler {
            bind_next(BindingResource::Sampler(sampler));
        }
        self.device.create_bind_group(&wgpu::BindGroupDescriptor {
            label: None,
            layout: &pipeline.get_bind_group_layout(0),
            entries: &entries,
        })
    }

    /// The same for a shader that reads one texture and nothing else.
    pub(super) fn bind_texture(
        &self,
        pipeline: &RenderPipeline,
        texture: &TextureView,
    ) -> wgpu::BindGroup {
        self.device.create_bind_group(&wgpu::BindGroupDescriptor {
            label: None,
            layout: &pipeline.get_bind_group_layout(0),
            entries: &[wgpu::BindGroupEntry {
                binding: 0,
                resource: BindingResource::TextureView(texture),
            }],
        })
    }

    /// Runs one pass, in which `draw` makes the draw calls.
    pub(super) fn run_pass(
        &self,
        pipeline: &RenderPipeline,
        targets: &PassTargets,
        draw: impl FnOnce(&mut wgpu::RenderPass),
    ) {
        let colour_attachments: Vec<_> = (targets.colours.iter())
            .map(|view| Some(colour_attachment(view, targets.start)))
            .collect();
        let mut encoder = self.device.create_command_encoder(&Default::default());
        let mut pass = encoder.begin_render_pass(&wgpu::RenderPassDescriptor {
            color_attachments: &colour_attachments,
            depth_stencil_attachment: targets
                .depth
                .map(|view| depth_attachment(view, targets.start)),
            ..Default::default()
        });
        pass.set_pipeline(pipeline);
        draw(&mut pass);
        drop(pass);
        self.queue.submit([encoder.finish()]);
    }

    /// Runs a fragment shader on every pixel of its targets.
    pub(super) fn run_fullscreen_pass(
        &self,
        pipeline: &RenderPipeline,
        targets: &[&TextureView],
        inputs: &wgpu::BindGroup,
    ) {
        let targets = PassTargets {
            colours: targets,
            depth: None,
            start: PassStart::Cleared,
        };
        self.run_pass(pipeline, &targets, |pass| {
            pass.set_bind_group(0, inputs, &[]);
            // One triangle, whose corners the shader makes up.
            pass.draw(0..3, 0..1);
        });
    }

    /// Copies a rectangle from one texture to another. Each is given with the rectangle's corner.
    pub(super) fn copy_pixels(
        &self,
        from: (&TextureView, UVec2),
        to: (&TextureView, UVec2),
        size: UVec2,
    ) {
        let [from, to] = [from, to].map(|(view, UVec2 { x, y })| wgpu::TexelCopyTextureInfo {
            origin: wgpu::Origin3d { x, y, z: 0 },
            ..view.texture().as_image_copy()
        });
        let extent = wgpu::Extent3d {
            width: size.x,
            height: size.y,
            depth_or_array_layers: 1,
        };
        let mut encoder = self.device.create_command_encoder(&Default::default());
        encoder.copy_texture_to_texture(from, to, extent);
        self.queue.submit([encoder.finish()]);
    }

    /// Copies an 8-bit RGBA texture back from the device, once it has been drawn.
    pub(super) fn read_image(&self, view: &TextureView) -> Result<RgbaImage, Problem> {
        let failure = || {
            Problem::new("the graphics adapter did not return the picture")
                .of_kind(ProblemKind::Graphics)
        };
        let texture = view.texture();
        let row_bytes = texture.width() * BYTES_PER_PIXEL;
        let padded_row_bytes = row_bytes.next_multiple_of(wgpu::COPY_BYTES_PER_ROW_ALIGNMENT);
        let buffer = self.copy_to_buffer(texture, padded_row_bytes);

        let (sender, receiver) = std::sync::mpsc::channel();
        buffer.map_async(wgpu::MapMode::Read, .., move |result| {
            let _ = sender.send(result);
        });
        self.wait();
        self.faults.check()?;
        if !matches!(receiver.recv(), Ok(Ok(()))) {
            return Err(failure());
        }
        let padded = buffer.get_mapped_range(..).map_err(|_| failure())?;
        let mut bytes = Vec::with_capacity(padded.len());
        for row in padded.chunks(padded_row_bytes as usize) {
            bytes.extend_from_slice(&row[..row_bytes as usize]);
        }
        RgbaImage::from_raw(texture.width(), texture.height(), bytes).ok_or_else(failure)
    }

    /// Starts copying a texture into a buffer that the processor can read.
    fn copy_to_buffer(&self, texture: &wgpu::Texture, bytes_per_row: u32) -> wgpu::Buffer {
        let buffer = self.device.create_buffer(&wgpu::BufferDescriptor {
            label: None,
            size: (bytes_per_row * texture.height()).into(),
            usage: BufferUsages::MAP_READ | BufferUsages::COPY_DST,
            mapped_at_creation: false,
        });
        let destination = wgpu::TexelCopyBufferInfo {
            buffer: &buffer,
            layout: wgpu::TexelCopyBufferLayout {
                bytes_per_row: Some(bytes_per_row),
                ..Default::default()
            },
        };
        let mut encoder = self.device.create_command_encoder(&Default::default());
        encoder.copy_texture_to_buffer(texture.as_image_copy(), destination, texture.size());
        self.queue.submit([encoder.finish()]);
        buffer
    }
}

fn colour_attachment(view: &TextureView, start: PassStart) -> wgpu::RenderPassColorAttachment<'_> {
    wgpu::RenderPassColorAttachment {
        view,
        depth_slice: None,
        resolve_target: None,
        ops: operations(start, wgpu::Color::TRANSPARENT),
    }
}

fn depth_attachment(
    view: &TextureView,
    start: PassStart,
) -> wgpu::RenderPassDepthStencilAttachment<'_> {
    wgpu::RenderPassDepthStencilAttachment {
        view,
        depth_ops: Some(operations(start, FARTHEST_DEPTH)),
        stencil_ops: None,
    }
}

fn operations<V>(start: PassStart, cleared: V) -> wgpu::Operations<V> {
    wgpu::Operations {
        load: match start {
            PassStart::Cleared => wgpu::LoadOp::Clear(cleared),
            PassStart::Kept => wgpu::LoadOp::Load,
        },
        store: wgpu::StoreOp::Store,
    }
}
