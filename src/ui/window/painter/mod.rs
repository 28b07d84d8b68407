//! Paints the interface in place of egui, on a software adapter.
//!
//! egui's shader has options for dithering and for filtering by hand. A processor runs both sides
//! of every branch, so each pixel costs six reads of a texture, even in a plain panel. And panels
//! lie several deep.
//!
//! So at the end of each frame its shapes are turned into triangles here. `batch` drops those that
//! only paint the background over itself, and gives the rest the cheapest of three `pipelines`
//! that will do. `batch_callback` draws them. The picture is the same.

mod batch;
mod batch_callback;
mod pipelines;

use crate::render::Gpu;
use batch::{Batch, WindowSoFar};
use batch_callback::BatchCallback;
use eframe::egui_wgpu::{Callback, RenderState};
use egui::epaint::{ClippedShape, Primitive};
use egui::{Color32, Context, FullOutput, Rect, Shape, Visuals};
use pipelines::Pipelines;
use std::sync::{Arc, OnceLock};

/// The colour with which each frame starts.
pub fn background(visuals: &Visuals) -> Color32 {
    visuals.panel_fill
}

/// Takes over the painting, if that would be quicker.
pub fn install_if_quicker(ctx: &Context, egui_state: &RenderState, gpu: &Gpu) {
    // An sRGB window would encode the colours a second time.
    if !gpu.is_software || egui_state.target_format.is_srgb() {
        return;
    }
    ctx.add_plugin(LeanPainter {
        pipelines: Arc::new(Pipelines::new(&egui_state.device, egui_state.target_format)),
        egui_state: egui_state.clone(),
        gpu: gpu.clone(),
    });
}

struct LeanPainter {
    pipelines: Arc<Pipelines>,
    egui_state: RenderState,
    gpu: Gpu,
}

impl LeanPainter {
    /// The shape that draws a batch, unless it is empty.
    fn shape_of(&self, batch: Batch, window: Rect) -> Option<ClippedShape> {
        if batch.runs.is_empty() {
            return None;
        }
        let callback = BatchCallback {
            batch,
            pipelines: self.pipelines.clone(),
            egui_renderer: self.egui_state.renderer.clone(),
            buffers: OnceLock::new(),
        };
        let shape = Shape::Callback(Callback::new_paint_callback(window, callback));
        Some(ClippedShape::new(window, shape))
    }
}

impl egui::Plugin for LeanPainter {
    fn debug_name(&self) -> &'static str {
        "lean painter"
    }

    fn output_hook(&mut self, ctx: &Context, output: &mut FullOutput) {
        // After a fault, new buffers may be refused. egui keeps its own from frame to frame.
        if self.gpu.faults.worst().is_some() {
            return;
        }
        let window = ctx.viewport_rect();
        let mut so_far = WindowSoFar::cleared_to(background(&ctx.global_style().visuals));
        let mut batch = Batch::default();
        let shapes = std::mem::take(&mut output.shapes);
        for clipped in ctx.tessellate(shapes, output.pixels_per_point) {
            match clipped.primitive {
                Primitive::Mesh(mesh) => batch.add(&mesh, clipped.clip_rect, &mut so_far),
                Primitive::Callback(callback) => {
                    so_far.mark_painted(callback.rect);
                    output
                        .shapes
                        .extend(self.shape_of(std::mem::take(&mut batch), window));
                    output.shapes.push(ClippedShape::new(
                        clipped.clip_rect,
                        Shape::Callback(callback),
                    ));
                }
            }
        }
        output.shapes.extend(self.shape_of(batch, window));
    }
}
