//! Makes a device fail, for the tests of what happens then. It is not in the product.

use super::gpu::Gpu;

impl Gpu {
    /// Loses the device, as a driver's reset would.
    pub fn lose(&self) {
        self.device.destroy();
        // wgpu reports the loss once the device is idle.
        self.wait();
    }

    /// Asks for a texture that is within the device's limits, but larger than any memory.
    pub fn exhaust_memory(&self) {
        let limits = self.device.limits();
        let _texture = self.device.create_texture(&wgpu::TextureDescriptor {
            label: None,
            size: wgpu::Extent3d {
                width: limits.max_texture_dimension_2d,
                height: limits.max_texture_dimension_2d,
                depth_or_array_layers: limits.max_texture_array_layers,
            },
            mip_level_count: 1,
            sample_count: 1,
            dimension: wgpu::TextureDimension::D2,
            format: wgpu::TextureFormat::Rgba8Unorm,
            usage: wgpu::TextureUsages::TEXTURE_BINDING,
            view_formats: &[],
        });
    }
}
