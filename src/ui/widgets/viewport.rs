//! Shows one of the renderer's textures in a panel.

use super::graphics::Graphics;
use egui::emath::GuiRounding;
use egui::{Color32, Pos2, Rect, TextureId, Ui, Vec2};

/// The texture coordinates of a whole texture.
pub const WHOLE_TEXTURE: Rect = Rect {
    min: Pos2::ZERO,
    max: Pos2::new(1.0, 1.0),
};

/// A texture of ours, and the id under which egui knows it.
struct RegisteredTexture {
    id: TextureId,
    view: wgpu::TextureView,
}

/// The latest 3D picture of one view.
#[derive(Default)]
pub struct Viewport {
    texture: Option<RegisteredTexture>,
}

impl Viewport {
    /// The size of a rectangle in physical pixels.
    pub fn size_in_pixels(ui: &Ui, rect: Rect) -> [f32; 2] {
        let size = rect.size() * ui.pixels_per_point();
        size.round().max(Vec2::splat(1.0)).into()
    }

    /// Shows this texture from now on.
    pub fn set_texture(&mut self, graphics: &Graphics, view: wgpu::TextureView) {
        let state = &graphics.egui_state;
        let filter = wgpu::FilterMode::Linear;
        match &mut self.texture {
            Some(texture) if texture.view == view => {}
            Some(texture) => {
                let mut egui_renderer = state.renderer.write();
                egui_renderer.update_egui_texture_from_wgpu_texture(
                    &state.device,
                    &view,
                    filter,
                    texture.id,
                );
                texture.view = view;
            }
            None => {
                let id =
                    state
                        .renderer
                        .write()
                        .register_native_texture(&state.device, &view, filter);
                self.texture = Some(RegisteredTexture { id, view });
            }
        }
    }

    /// Paints the latest picture, or a plain colour until there is one.
    pub fn paint(&self, ui: &Ui, rect: Rect, background: Color32) {
        let Some(texture) = &self.texture else {
            ui.painter().rect_filled(rect, 0.0, background);
            return;
        };
        // Between pixels, the picture would be blurred.
        let rect = rect.round_to_pixels(ui.pixels_per_point());
        ui.painter()
            .image(texture.id, rect, WHOLE_TEXTURE, Color32::WHITE);
    }
}
