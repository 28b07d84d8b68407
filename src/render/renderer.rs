//! A device with its pipelines compiled, and the two passes that draw a scene's models.

use super::gpu::{Gpu, PassStart, PassTargets, ShaderInputs};
use super::pipelines::{Pipelines, finish_pipeline};
use super::scene::{RenderScene, Visibility};
use super::target::RenderTarget;
use crate::files::Problem;
use crate::shared::Shared;
use glam::{Mat4, Vec3};
use std::sync::{Mutex, PoisonError};
use wgpu::{RenderPipeline, TextureFormat};

/// What every view and export shares. It keeps nothing of any picture, so views can share it.
pub struct Renderer {
    /// The device that it draws with.
    pub gpu: Gpu,
    pub(super) pipelines: Pipelines,
    /// Blends between texels.
    pub(super) linear_sampler: wgpu::Sampler,
    /// See [`Self::background`]. There is none until it is first needed.
    background: Mutex<Option<Shared<Renderer>>>,
}

impl Renderer {
    /// Compiles every shader.
    pub fn new(gpu: Gpu) -> Self {
        Self {
            pipelines: Pipelines::new(&gpu),
            linear_sampler: gpu.device.create_sampler(&wgpu::SamplerDescriptor {
                mag_filter: wgpu::FilterMode::Linear,
                min_filter: wgpu::FilterMode::Linear,
                ..Default::default()
            }),
            background: Mutex::default(),
            gpu,
        }
    }

    /// A renderer on a device of its own, with no window.
    pub fn headless() -> Result<Shared<Self>, Problem> {
        let renderer = Self::new(Gpu::headless()?);
        renderer.gpu.faults.check()?;
        Ok(Shared::new(renderer))
    }

    /// The renderer with which other threads draw. The first call is slow, as is one after a fault.
    ///
    /// It has a device of its own, because a window cannot be resized while another thread submits
    /// work to its device. So too an export that exhausts its device leaves the window's alone.
    pub fn background(&self) -> Result<Shared<Self>, Problem> {
        let mut kept = (self.background.lock()).unwrap_or_else(PoisonError::into_inner);
        kept.take_if(|renderer| renderer.gpu.faults.worst().is_some());
        match &*kept {
            Some(renderer) => Ok(renderer.clone()),
            None => Ok(kept.insert(Self::headless()?).clone()),
        }
    }

    /// The last pass, for drawing straight into a window of this format.
    pub fn finish_pipeline_for(&self, format: TextureFormat) -> RenderPipeline {
        finish_pipeline(&self.gpu, format)
    }

    /// Draws the depth of all that casts shadows.
    pub(super) fn draw_depth(
        &self,
        scene: &RenderScene,
        clip_from_world: Mat4,
        map: &RenderTarget,
    ) {
        let pipeline = &self.pipelines.depth;
        let targets = PassTargets {
            colours: &[],
            depth: Some(&map.view),
            start: PassStart::Cleared,
        };
        self.gpu.run_pass(pipeline, &targets, |pass| {
            self.draw_models(
                pass,
                pipeline,
                scene,
                clip_from_world,
                Visibility::casts_shadows,
            );
        });
    }

    /// Draws all that is seen into a G-buffer.
    pub(super) fn draw_surfaces(
        &self,
        scene: &RenderScene,
        clip_from_world: Mat4,
        surfaces: &RenderTarget,
        depths: &RenderTarget,
    ) {
        let pipeline = &self.pipelines.surface;
        let targets = PassTargets {
            colours: &[&surfaces.view],
            depth: Some(&depths.view),
            start: PassStart::Cleared,
        };
        self.gpu.run_pass(pipeline, &targets, |pass| {
            self.draw_models(pass, pipeline, scene, clip_from_world, Visibility::is_seen);
        });
    }

    fn draw_models(
        &self,
        pass: &mut wgpu::RenderPass,
        pipeline: &RenderPipeline,
        scene: &RenderScene,
        clip_from_world: Mat4,
        is_drawn: impl Fn(Visibility) -> bool,
    ) {
        let gpu = &self.gpu;
        let inputs = ShaderInputs {
            uniforms: &gpu.uniform_buffer(clip_from_world),
            textures: &[],
            sampler: None,
        };
        pass.set_bind_group(0, &gpu.bind_group(pipeline, &inputs), &[]);

        let mut offsets: Vec<_> = scene.instances.iter().map(|each| each.offset).collect();
        // A spare entry, since an empty buffer cannot be bound.
        offsets.push(Vec3::ZERO);
        let instance_buffer = gpu.buffer(&offsets, wgpu::BufferUsages::VERTEX);
        pass.set_vertex_buffer(1, instance_buffer.slice(..));

        for (index, instance) in scene.instances.iter().enumerate() {
            if is_drawn(instance.visibility) {
                instance.model.draw(pass, index as u32);
            }
        }
    }
}
