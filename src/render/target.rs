//! The textures that passes draw into and read from, and their formats.

use super::gpu::Gpu;
use wgpu::{TextureFormat, TextureUsages};

/// Linear light, premultiplied by its alpha, before tone mapping.
pub const HDR_FORMAT: TextureFormat = TextureFormat::Rgba16Float;
/// Every depth buffer and depth map.
pub const DEPTH_FORMAT: TextureFormat = TextureFormat::Depth32Float;
/// The G-buffer, packed as `shaders/surface_texel.wgsl` says.
pub const SURFACE_FORMAT: TextureFormat = TextureFormat::Rg32Uint;
/// Colour and depth together, packed as `shaders/sprite_texel.wgsl` says.
pub const SPRITE_FORMAT: TextureFormat = TextureFormat::Rg32Uint;
/// The bloom, packed as `shaders/bloom_texel.wgsl` says.
pub const BLOOM_FORMAT: TextureFormat = TextureFormat::Rgba8Unorm;
/// A finished picture. The tone curve has already applied the display's gamma.
pub const OUTPUT_FORMAT: TextureFormat = TextureFormat::Rgba8Unorm;

/// A texture that passes draw into and read from. Clones share it.
#[derive(Clone, Debug)]
pub struct RenderTarget {
    /// The whole texture.
    pub view: wgpu::TextureView,
    /// Its width and height in texels.
    pub size: [u32; 2],
}

impl RenderTarget {
    /// An empty texture, as near to `size` as the device allows.
    pub fn new(gpu: &Gpu, size: [u32; 2], format: TextureFormat) -> Self {
        let longest_side = gpu.longest_texture_side();
        let [width, height] = size.map(|side| side.clamp(1, longest_side));
        let mut usage = TextureUsages::RENDER_ATTACHMENT | TextureUsages::TEXTURE_BINDING;
        if !format.is_depth_stencil_format() {
            usage |= TextureUsages::COPY_SRC | TextureUsages::COPY_DST;
        }
        let texture = gpu.device.create_texture(&wgpu::TextureDescriptor {
            label: None,
            size: wgpu::Extent3d {
                width,
                height,
                depth_or_array_layers: 1,
            },
            mip_level_count: 1,
            sample_count: 1,
            dimension: wgpu::TextureDimension::D2,
            format,
            usage,
            view_formats: &[],
        });
        Self {
            view: texture.create_view(&Default::default()),
            size: [width, height],
        }
    }
}

/// A target that is kept from frame to frame for as long as its size is right.
#[derive(Default)]
pub struct ReusedTarget(Option<RenderTarget>);

impl ReusedTarget {
    /// The target, made anew if it does not have this size. The format must not change.
    pub fn sized(&mut self, gpu: &Gpu, size: [u32; 2], format: TextureFormat) -> RenderTarget {
        // The old texture is freed before the new one is made.
        self.0.take_if(|target| target.size != size);
        let target = self
            .0
            .get_or_insert_with(|| RenderTarget::new(gpu, size, format));
        target.clone()
    }

    /// The target as it was last drawn, or else one empty texel.
    pub fn latest(&mut self, gpu: &Gpu, format: TextureFormat) -> &RenderTarget {
        self.0
            .get_or_insert_with(|| RenderTarget::new(gpu, [1, 1], format))
    }
}
