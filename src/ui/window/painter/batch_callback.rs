//! Draws a batch, as one step in egui's own pass.

use super::batch::Batch;
use super::pipelines::Pipelines;
use eframe::egui_wgpu::{CallbackResources, CallbackTrait, Renderer, ScreenDescriptor};
use egui::epaint::{Vertex, ViewportInPixels};
use egui::mutex::RwLock;
use egui::{PaintCallbackInfo, pos2};
use std::sync::{Arc, OnceLock};
use wgpu::{Buffer, BufferUsages, CommandBuffer, CommandEncoder, Device, Queue, RenderPass};

/// A batch on the device.
pub struct BatchBuffers {
    vertices: Buffer,
    indices: Buffer,
}

/// A batch that is not empty, and all that is needed to draw it.
pub struct BatchCallback {
    pub batch: Batch,
    pub pipelines: Arc<Pipelines>,
    /// It holds the textures.
    pub egui_renderer: Arc<RwLock<Renderer>>,
    /// Made once the window's size in pixels is known.
    pub buffers: OnceLock<BatchBuffers>,
}

impl CallbackTrait for BatchCallback {
    fn prepare(
        &self,
        device: &Device,
        queue: &Queue,
        screen: &ScreenDescriptor,
        _: &mut CommandEncoder,
        _: &mut CallbackResources,
    ) -> Vec<CommandBuffer> {
        let upload = |bytes: &[u8], usage: BufferUsages| {
            let buffer = device.create_buffer(&wgpu::BufferDescriptor {
                label: None,
                size: bytes.len() as u64,
                usage: usage | BufferUsages::COPY_DST,
                mapped_at_creation: false,
            });
            queue.write_buffer(&buffer, 0, bytes);
            buffer
        };
        // Clip space is two units wide and high, and has y up.
        let [x_scale, y_scale] =
            (screen.size_in_pixels).map(|side| 2.0 * screen.pixels_per_point / side as f32);
        let in_clip_space = |vertex: &Vertex| Vertex {
            pos: pos2(vertex.pos.x * x_scale - 1.0, 1.0 - vertex.pos.y * y_scale),
            ..*vertex
        };
        let vertices: Vec<Vertex> = self.batch.vertices.iter().map(in_clip_space).collect();
        self.buffers.get_or_init(|| BatchBuffers {
            vertices: upload(bytemuck::cast_slice(&vertices), BufferUsages::VERTEX),
            indices: upload(
                bytemuck::cast_slice(&self.batch.indices),
                BufferUsages::INDEX,
            ),
        });
        Vec::new()
    }

    fn paint(
        &self,
        info: PaintCallbackInfo,
        pass: &mut RenderPass<'static>,
        _: &CallbackResources,
    ) {
        let Some(buffers) = self.buffers.get() else {
            return;
        };
        let [width, height] = info.screen_size_px.map(|side| side as f32);
        pass.set_viewport(0.0, 0.0, width, height, 0.0, 1.0);
        pass.set_vertex_buffer(0, buffers.vertices.slice(..));
        pass.set_index_buffer(buffers.indices.slice(..), wgpu::IndexFormat::Uint32);
        let egui_renderer = self.egui_renderer.read();
        for run in &self.batch.runs {
            let Some(texture) = egui_renderer.texture(&run.texture) else {
                continue;
            };
            let clip = ViewportInPixels::from_points(
                &run.clip,
                info.pixels_per_point,
                info.screen_size_px,
            );
            let [left, top, width, height] =
                [clip.left_px, clip.top_px, clip.width_px, clip.height_px].map(|it| it as u32);
            pass.set_scissor_rect(left, top, width, height);
            pass.set_pipeline(self.pipelines.of(run.fill));
            pass.set_bind_group(0, &texture.bind_group, &[]);
            pass.draw_indexed(run.indices.clone(), 0, 0..1);
        }
    }
}
