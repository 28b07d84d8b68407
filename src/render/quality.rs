//! The two levels of detail at which pictures are drawn, and all that depends on the choice.

use super::gpu::Gpu;
use crate::tuning::choices;

/// A G-buffer has this many samples along each side of a pixel.
const SAMPLES_ACROSS_PIXEL: u32 = 2;

choices! {
    /// How much work goes into a picture.
    pub enum RenderQuality {
        Low = "low",
        High = "high",
    }
}

/// What a quality stands for. More of anything looks better and takes longer.
pub struct RenderBudget {
    /// A view with more pixels than this is drawn smaller and enlarged.
    pub most_view_pixels: f32,
    /// The texels to a tile in the sun's map for a view.
    pub view_shadow_texels_per_tile: f32,
    /// The texels in the sun's map for each pixel across a sprite.
    pub sprite_shadow_texels_per_pixel: f32,
    /// The fewest that it has to a tile, so that a small window still has crisp shadows.
    pub fewest_sprite_shadow_texels_per_tile: f32,
    /// How many times the sun's map is read to blur a shadow.
    pub shadow_taps: f32,
    /// Whether all four samples of every pixel are shaded, and not only at edges.
    pub shades_every_sample: bool,
    /// The most cells across the mesh of a tile on the board that has a landmark.
    pub landmark_tile_resolution: u32,
    /// The same for bare ground.
    pub bare_tile_resolution: u32,
}

impl RenderQuality {
    /// The quality at which a device can be expected to keep up.
    pub fn default_for(gpu: &Gpu) -> Self {
        if gpu.is_software {
            Self::Low
        } else {
            Self::High
        }
    }

    /// The size at which to draw a view of this many pixels. Past the limit of this quality, or of
    /// the device's textures, it is drawn smaller but in the same shape, to be enlarged.
    pub fn render_size(self, size: [f32; 2], longest_texture_side: u32) -> [u32; 2] {
        let [width, height] = size;
        let longest_side = longest_texture_side / SAMPLES_ACROSS_PIXEL;
        let pixels = (width * height).max(1.0);
        let scale_for_budget = (self.budget().most_view_pixels / pixels).sqrt();
        let scale_for_device = longest_side as f32 / width.max(height);
        let scale = scale_for_budget.min(scale_for_device).min(1.0);
        size.map(|side| ((side * scale).round() as u32).clamp(1, longest_side))
    }

    /// The most cells across a tile of the board that has a landmark.
    pub fn landmark_resolution(self) -> u32 {
        self.budget().landmark_tile_resolution
    }

    /// The amounts of work that this quality allows.
    pub(super) fn budget(self) -> RenderBudget {
        match self {
            Self::Low => RenderBudget {
                most_view_pixels: 1.3e6,
                view_shadow_texels_per_tile: 520.0,
                sprite_shadow_texels_per_pixel: 1.1,
                fewest_sprite_shadow_texels_per_tile: 0.0,
                shadow_taps: 12.0,
                shades_every_sample: false,
                landmark_tile_resolution: 56,
                bare_tile_resolution: 36,
            },
            Self::High => RenderBudget {
                // The largest 4K screens have 4096 × 2304.
                most_view_pixels: 9.5e6,
                view_shadow_texels_per_tile: 1100.0,
                sprite_shadow_texels_per_pixel: 1.8,
                fewest_sprite_shadow_texels_per_tile: 300.0,
                shadow_taps: 16.0,
                shades_every_sample: true,
                landmark_tile_resolution: 88,
                bare_tile_resolution: 64,
            },
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn high_quality_fills_a_4k_screen_pixel_for_pixel() {
        for screen in [[3840, 2160], [3840, 2400], [4096, 2304]] {
            let size = screen.map(|side| side as f32);
            assert_eq!(RenderQuality::High.render_size(size, 8192), screen);
        }
    }

    #[test]
    fn a_view_too_wide_for_the_device_keeps_its_shape() {
        let size = RenderQuality::High.render_size([8192.0, 600.0], 8192);
        assert_eq!(size, [4096, 300]);
    }
}
