//! The graphics device, and short ways to make the things that passes need.

use crate::files::Problem;
use wgpu::util::DeviceExt;
use wgpu::{TextureFormat, TextureUsages};

#[derive(Clone, Debug)]
pub struct Gpu {
    pub device: wgpu::Device,
    pub queue: wgpu::Queue,
    pub is_software: bool,
}

/// A texture that passes draw into and read from.
#[derive(Clone, Debug)]
pub struct Target {
    pub view: wgpu::TextureView,
    pub size: [u32; 2],
}

impl Gpu {
    pub const ADVICE: &str = "Install a graphics driver; on Debian or Ubuntu, \"sudo apt install mesa-vulkan-drivers libvulkan1\" \
        gives a software one. Without it, preset, mesh, lsystem, text, check, simulate and render squares|lsystem|sweep|ciphers still work";

    pub fn new(adapter: &wgpu::Adapter, device: wgpu::Device, queue: wgpu::Queue) -> Self {
        Self {
            device,
            queue,
            is_software: adapter.get_info().device_type == wgpu::DeviceType::Cpu,
        }
    }

    /// A device with no window.
    pub fn headless() -> Result<Self, Problem> {
        let missing = || Problem::new(format!("no graphics adapter was found. {}", Self::ADVICE));
        let instance =
            wgpu::Instance::new(wgpu::InstanceDescriptor::new_without_display_handle_from_env());
        let adapter =
            pollster::block_on(instance.request_adapter(&wgpu::RequestAdapterOptions::default()))
                .map_err(|_| missing())?;
        let wanted = wgpu::DeviceDescriptor {
            required_limits: adapter.limits(),
            ..Default::default()
        };
        let (device, queue) =
            pollster::block_on(adapter.request_device(&wanted)).map_err(|_| missing())?;
        Ok(Self::new(&adapter, device, queue))
    }

    pub(super) fn target(&self, size: [u32; 2], format: TextureFormat) -> Target {
        let size = size.map(|side| side.clamp(1, self.device.limits().max_texture_dimension_2d));
        let copies = if format.is_depth_stencil_format() {
            TextureUsages::empty()
        } else {
            TextureUsages::COPY_SRC | TextureUsages::COPY_DST
        };
        let texture = self.device.create_texture(&wgpu::TextureDescriptor {
            label: None,
            size: wgpu::Extent3d {
                width: size[0],
                height: size[1],
                depth_or_array_layers: 1,
            },
            mip_level_count: 1,
            sample_count: 1,
            dimension: wgpu::TextureDimension::D2,
            format,
            usage: TextureUsages::RENDER_ATTACHMENT | TextureUsages::TEXTURE_BINDING | copies,
            view_formats: &[],
        });
        Target {
            view: texture.create_view(&Default::default()),
            size,
        }
    }

    /// The target in `slot`, made anew if it has the wrong size.
    pub(super) fn reuse(
        &self,
        slot: &mut Option<Target>,
        size: [u32; 2],
        format: TextureFormat,
    ) -> Target {
        slot.take_if(|target| target.size != size);
        slot.get_or_insert_with(|| self.target(size, format))
            .clone()
    }

    pub(super) fn buffer<T: bytemuck::Pod>(
        &self,
        items: &[T],
        usage: wgpu::BufferUsages,
    ) -> wgpu::Buffer {
        self.device
            .create_buffer_init(&wgpu::util::BufferInitDescriptor {
                label: None,
                contents: bytemuck::cast_slice(items),
                usage,
            })
    }

    pub(super) fn uniform<T: bytemuck::Pod>(&self, value: T) -> wgpu::Buffer {
        self.buffer(&[value], wgpu::BufferUsages::UNIFORM)
    }

    /// Binds a uniform, then textures, then perhaps a sampler, in that order.
    pub(super) fn bind(
        &self,
        pipeline: &wgpu::RenderPipeline,
        uniform: &wgpu::Buffer,
        textures: &[&Target],
        sampler: Option<&wgpu::Sampler>,
    ) -> wgpu::BindGroup {
        let views = textures
            .iter()
            .map(|target| wgpu::BindingResource::TextureView(&target.view));
        let resources = [uniform.as_entire_binding()]
            .into_iter()
            .chain(views)
            .chain(sampler.map(wgpu::BindingResource::Sampler));
        let entries: Vec<_> = (0..)
            .zip(resources)
            .map(|(binding, resource)| wgpu::BindGroupEntry { binding, resource })
            .collect();
        self.device.create_bind_group(&wgpu::BindGroupDescriptor {
            label: None,
            layout: &pipeline.get_bind_group_layout(0),
            entries: &entries,
        })
    }

    /// Clears the targets and runs one pass.
    pub(super) fn pass(
        &self,
        pipeline: &wgpu::RenderPipeline,
        colours: &[&Target],
        depth: Option<&Target>,
        draw: impl FnOnce(&mut wgpu::RenderPass),
    ) {
        fn clear<V>(value: V) -> wgpu::Operations<V> {
            wgpu::Operations {
                load: wgpu::LoadOp::Clear(value),
                store: wgpu::StoreOp::Store,
            }
        }
        let colours: Vec<_> = colours
            .iter()
            .map(|target| {
                Some(wgpu::RenderPassColorAttachment {
                    view: &target.view,
                    depth_slice: None,
                    resolve_target: None,
                    ops: clear(wgpu::Color::TRANSPARENT),
                })
            })
            .collect();
        let depth = depth.map(|target| wgpu::RenderPassDepthStencilAttachment {
            view: &target.view,
            depth_ops: Some(clear(1.0)),
            stencil_ops: None,
        });
        let mut encoder = self.device.create_command_encoder(&Default::default());
        let mut pass = encoder.begin_render_pass(&wgpu::RenderPassDescriptor {
            color_attachments: &colours,
            depth_stencil_attachment: depth,
            ..Default::default()
        });
        pass.set_pipeline(pipeline);
        draw(&mut pass);
        drop(pass);
        self.queue.submit([encoder.finish()]);
    }

    /// Blocks until everything asked for has been drawn.
    pub fn wait(&self) {
        let _ = self.device.poll(wgpu::PollType::wait_indefinitely());
    }

    /// Copies an 8-bit RGBA target back.
    pub(super) fn read(&self, target: &Target) -> Result<image::RgbaImage, Problem> {
        let [width, height] = target.size;
        let row_bytes = (width * 4).next_multiple_of(wgpu::COPY_BYTES_PER_ROW_ALIGNMENT);
        let usage = wgpu::BufferUsages::MAP_READ | wgpu::BufferUsages::COPY_DST;
        let buffer = self.device.create_buffer(&wgpu::BufferDescriptor {
            label: None,
            size: (row_bytes * height).into(),
            usage,
            mapped_at_creation: false,
        });
        let layout = wgpu::TexelCopyBufferLayout {
            bytes_per_row: Some(row_bytes),
            ..Default::default()
        };
        let (mut encoder, texture) = (
            self.device.create_command_encoder(&Default::default()),
            target.view.texture(),
        );
        encoder.copy_texture_to_buffer(
            texture.as_image_copy(),
            wgpu::TexelCopyBufferInfo {
                buffer: &buffer,
                layout,
            },
            texture.size(),
        );
        self.queue.submit([encoder.finish()]);
        let (sender, mapped) = std::sync::mpsc::channel();
        buffer.map_async(wgpu::MapMode::Read, .., move |result| {
            drop(sender.send(result))
        });
        self.wait();
        let bytes = mapped
            .recv()
            .ok()
            .and_then(|_| buffer.get_mapped_range(..).ok());
        let pixels = bytes.map(|bytes| {
            bytes
                .chunks(row_bytes as usize)
                .flat_map(|row| &row[..width as usize * 4])
                .copied()
                .collect()
        });
        pixels
            .and_then(|pixels| image::RgbaImage::from_raw(width, height, pixels))
            .ok_or_else(|| Problem::new("the graphics adapter did not return the picture"))
    }
}
