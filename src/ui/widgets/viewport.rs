//! Puts the renderer's pictures on the screen.

use crate::preset::Look;
use crate::render::{Gpu, Renderer, Screen, Strain};
use crate::shared::Shared;
use eframe::egui_wgpu::{Callback, CallbackResources, CallbackTrait, RenderState};
use egui::{Color32, Pos2, Rect, TextureId, Ui};

pub const WHOLE: Rect = Rect {
    min: Pos2::ZERO,
    max: Pos2::new(1.0, 1.0),
};

#[derive(Clone)]
pub struct Graphics {
    pub renderer: Shared<Renderer>,
    state: RenderState,
    /// The last pass, if the window takes the colours that it gives.
    finish: Option<wgpu::RenderPipeline>,
}

impl Graphics {
    pub fn new(state: RenderState) -> Self {
        let renderer = Shared::new(Renderer::new(Gpu::new(
            &state.adapter,
            state.device.clone(),
            state.queue.clone(),
        )));
        Self {
            finish: (!state.target_format.is_srgb())
                .then(|| renderer.finish_for(state.target_format)),
            renderer,
            state,
        }
    }

    /// Finishes a picture straight into the window, which spares a software adapter a pass. Says whether it could.
    pub fn finish_in_place(
        &self,
        ui: &Ui,
        rect: Rect,
        screen: &mut Screen,
        look: &Look,
        strain: Option<&Strain>,
    ) -> bool {
        let Some(pipeline) = self
            .finish
            .clone()
            .filter(|_| ui.ctx().content_rect().contains_rect(rect))
        else {
            return false;
        };
        let bindings = screen.finish_bindings(&self.renderer, &pipeline, look, strain);
        ui.painter().add(Callback::new_paint_callback(
            rect,
            Finishing(pipeline, bindings),
        ));
        true
    }
}

struct Finishing(wgpu::RenderPipeline, wgpu::BindGroup);

impl CallbackTrait for Finishing {
    fn paint(
        &self,
        _: egui::PaintCallbackInfo,
        pass: &mut wgpu::RenderPass<'static>,
        _: &CallbackResources,
    ) {
        pass.set_pipeline(&self.0);
        pass.set_bind_group(0, &self.1, &[]);
        pass.draw(0..3, 0..1);
    }
}

/// One of the renderer's textures, as egui knows it.
#[derive(Default)]
pub struct Viewport(Option<(TextureId, wgpu::TextureView)>);

impl Viewport {
    /// The size of a rectangle in physical pixels.
    pub fn pixels(ui: &Ui, rect: Rect) -> [f32; 2] {
        (rect.size() * ui.pixels_per_point())
            .round()
            .max(egui::Vec2::splat(1.0))
            .into()
    }

    pub fn set(&mut self, Graphics { state, .. }: &Graphics, view: wgpu::TextureView) {
        let filter = wgpu::FilterMode::Linear;
        match &mut self.0 {
            Some((_, known)) if *known == view => {}
            Some((id, known)) => {
                state
                    .renderer
                    .write()
                    .update_egui_texture_from_wgpu_texture(&state.device, &view, filter, *id);
                *known = view;
            }
            None => {
                self.0 = Some((
                    state
                        .renderer
                        .write()
                        .register_native_texture(&state.device, &view, filter),
                    view,
                ))
            }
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
