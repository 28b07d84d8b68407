//! Puts the renderer's pictures on the screen.

use crate::render::{Gpu, Renderer};
use crate::shared::Shared;
use eframe::egui_wgpu::RenderState;
use egui::{Color32, Pos2, Rect, TextureId, Ui};

pub const WHOLE: Rect = Rect { min: Pos2::ZERO, max: Pos2::new(1.0, 1.0) };

#[derive(Clone)]
pub struct Graphics {
    pub renderer: Shared<Renderer>,
    state: RenderState,
}

impl Graphics {
    pub fn new(state: RenderState) -> Self {
        Self {
            renderer: Shared::new(Renderer::new(Gpu::new(&state.adapter, state.device.clone(), state.queue.clone()))),
            state,
        }
    }
}

/// One of the renderer's textures, as egui knows it.
#[derive(Default)]
pub struct Viewport(Option<(TextureId, wgpu::TextureView)>);

impl Viewport {
    /// The size of a rectangle in physical pixels.
    pub fn pixels(ui: &Ui, rect: Rect) -> [f32; 2] {
        (rect.size() * ui.pixels_per_point()).max(egui::Vec2::splat(1.0)).into()
    }

    pub fn set(&mut self, Graphics { state, .. }: &Graphics, view: wgpu::TextureView) {
        let filter = wgpu::FilterMode::Linear;
        match &mut self.0 {
            Some((_, known)) if *known == view => {}
            Some((id, known)) => {
                state.renderer.write().update_egui_texture_from_wgpu_texture(&state.device, &view, filter, *id);
                *known = view;
            }
            None => self.0 = Some((state.renderer.write().register_native_texture(&state.device, &view, filter), view)),
        }
    }

    /// Paints the latest picture, or the colour of the air until there is one.
    pub fn paint(&self, ui: &Ui, rect: Rect, air: Color32) {
        match &self.0 {
            Some((id, _)) => ui.painter().image(
                *id,
                egui::emath::GuiRounding::round_to_pixels(rect, ui.pixels_per_point()),
                WHOLE,
                Color32::WHITE,
            ),
            None => ui.painter().rect_filled(rect, 0.0, air),
        };
    }
}
