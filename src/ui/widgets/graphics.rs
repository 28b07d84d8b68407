//! Our renderer, on the same graphics device as the window.

use crate::preset::Look;
use crate::render::{EyeStrain, Gpu, RenderQuality, RenderView, Renderer};
use crate::shared::Shared;
use eframe::egui_wgpu::{Callback, CallbackResources, CallbackTrait, RenderState};
use egui::{PaintCallbackInfo, Rect, Ui};

/// What a window draws its 3D pictures with.
#[derive(Clone)]
pub struct Graphics {
    /// Only the UI thread may draw with it. Others use [`Renderer::background`].
    pub renderer: Shared<Renderer>,
    /// egui's own renderer, which has to be told of our textures.
    pub(super) egui_state: RenderState,
    /// The renderer's last pass, made to draw into the window. There is none for an sRGB window,
    /// which would encode the colours a second time.
    window_pipeline: Option<wgpu::RenderPipeline>,
}

impl Graphics {
    pub fn new(egui_state: RenderState) -> Self {
        let device = egui_state.device.clone();
        let queue = egui_state.queue.clone();
        let renderer = Shared::new(Renderer::new(Gpu::new(&egui_state.adapter, device, queue)));
        let format = egui_state.target_format;
        Self {
            window_pipeline: (!format.is_srgb()).then(|| renderer.finish_pipeline_for(format)),
            renderer,
            egui_state,
        }
    }

    /// Whether 3D views can be drawn. After a fault, one that used a texture which could not be
    /// made would spoil the window's whole frame.
    pub fn is_sound(&self) -> bool {
        self.renderer.gpu.faults.worst().is_none()
    }

    /// The size at which to draw a view of this many pixels.
    pub fn render_size(&self, pixels: [f32; 2], quality: RenderQuality) -> [u32; 2] {
        quality.render_size(pixels, self.renderer.gpu.longest_texture_side())
    }

    /// Runs the last pass straight into the window, which spares a software adapter a pass over
    /// every pixel. Says whether it could; if not, the caller must show a finished texture.
    pub fn finish_in_place(
        &self,
        ui: &Ui,
        rect: Rect,
        render_view: &mut RenderView,
        look: &Look,
        vessels: Option<&EyeStrain>,
    ) -> bool {
        let Some(pipeline) = self.window_pipeline.clone() else {
            return false;
        };
        // egui would squeeze a picture that overhangs the window, instead of cropping it.
        if !ui.ctx().content_rect().contains_rect(rect) {
            return false;
        }
        let bindings = render_view.finish_bindings(&self.renderer, &pipeline, look, vessels);
        let pass = LastPass { pipeline, bindings };
        ui.painter().add(Callback::new_paint_callback(rect, pass));
        true
    }
}

/// The last pass, as a step in egui's own painting.
struct LastPass {
    pipeline: wgpu::RenderPipeline,
    bindings: wgpu::BindGroup,
}

impl CallbackTrait for LastPass {
    fn paint(
        &self,
        _: PaintCallbackInfo,
        pass: &mut wgpu::RenderPass<'static>,
        _: &CallbackResources,
    ) {
        pass.set_pipeline(&self.pipeline);
        pass.set_bind_group(0, &self.bindings, &[]);
        // One triangle, which the shader makes large enough to cover the picture.
        pass.draw(0..3, 0..1);
    }
}
