//! The two levels of detail at which pictures are drawn, and all that depends on the choice.

use super::gpu::Gpu;
use crate::tuning::choices;

/// No view is drawn wider or higher than this. Its G-buffer is twice the size, and a window's
/// device allows textures of 8192.
const LONGEST_VIEW_SIDE: u32 = 4096;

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
    /// How many times the sun's map is read to blur a shadow.
    pub shadow_taps: f32,
    /// Whether all four samples of every pixel are shaded, and not only at edges.
    pub shades_every_sample: bool,
    /// The most cells across the mesh of a tile on the board that has a landmark.
    pub landmark_tile_resolution: u32,
    /// The same for bare ground, which has no fine shapes to lose.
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

    /// The size at which to draw a view of this many pixels. Past a limit it is drawn smaller, to
    /// be enlarged.
    pub fn render_size(self, size: [f32; 2]) -> [u32; 2] {
        let [width, height] = size;
        let pixels = (width * height).max(1.0);
        let scale = (self.budget().most_view_pixels / pixels).sqrt().min(1.0);
        size.map(|side| ((side * scale).round() as u32).clamp(1, LONGEST_VIEW_SIDE))
    }

    /// The amounts of work that this quality allows.
    pub(super) fn budget(self) -> RenderBudget {
        match self {
            Self::Low => RenderBudget {
                most_view_pixels: 1.3e6,
                view_shadow_texels_per_tile: 520.0,
                sprite_shadow_texels_per_pixel: 1.1,
                shadow_taps: 12.0,
                shades_every_sample: false,
                landmark_tile_resolution: 56,
                bare_tile_resolution: 36,
            },
            Self::High => RenderBudget {
                most_view_pixels: 4.2e6,
                view_shadow_texels_per_tile: 1100.0,
                sprite_shadow_texels_per_pixel: 1.8,
                shadow_taps: 16.0,
                shades_every_sample: true,
                landmark_tile_resolution: 88,
                bare_tile_resolution: 88,
            },
        }
    }
}
