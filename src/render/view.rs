//! One view in a window. It runs again only those passes whose inputs have changed.

use super::bloom::BloomSource;
use super::camera::Camera;
use super::eye_strain::EyeStrain;
use super::post_process::{Cutout, FinishOptions, PostProcess};
use super::quality::RenderQuality;
use super::renderer::Renderer;
use super::scene::RenderScene;
use super::shading::{DeferredShading, ShadeRequest};
use super::shadow_maps::ShadowMaps;
use super::target::RenderTarget;
use super::veil::Veil;
use crate::preset::Look;

/// About as many as a draft has pixels to a tile.
const DRAFT_SHADOW_TEXELS_PER_TILE: f32 = 220.0;

/// A scene whose shadow maps have been drawn. They hold while the camera moves.
struct LitScene {
    scene: RenderScene,
    quality: RenderQuality,
    is_draft: bool,
    shadow_maps: ShadowMaps,
    /// The camera and the size in pixels with which it was last shaded.
    shaded_with: Option<(Camera, [u32; 2])>,
}

impl LitScene {
    fn new(
        renderer: &Renderer,
        scene: &RenderScene,
        quality: RenderQuality,
        is_draft: bool,
    ) -> Self {
        let texels_per_tile = if is_draft {
            DRAFT_SHADOW_TEXELS_PER_TILE
        } else {
            quality.budget().view_shadow_texels_per_tile
        };
        Self {
            scene: scene.clone(),
            quality,
            is_draft,
            shadow_maps: ShadowMaps::draw(renderer, scene, texels_per_tile),
            shaded_with: None,
        }
    }
}

/// The targets of one view, and what they show, kept from one frame to the next.
#[derive(Default)]
pub struct RenderView {
    /// Whether scenes are drawn roughly, to keep up with a drag.
    pub is_draft: bool,
    lit: Option<LitScene>,
    shading: DeferredShading,
    post_process: PostProcess,
    times_shaded: u64,
}

impl RenderView {
    /// Draws and finishes a scene, doing only the work that a change since the last call needs.
    pub fn draw_scene(
        &mut self,
        renderer: &Renderer,
        scene: &RenderScene,
        camera: &Camera,
        size: [u32; 2],
        quality: RenderQuality,
    ) -> wgpu::TextureView {
        let is_draft = self.is_draft;
        self.lit.take_if(|lit| {
            lit.scene != *scene || lit.quality != quality || lit.is_draft != is_draft
        });
        let lit = self
            .lit
            .get_or_insert_with(|| LitScene::new(renderer, scene, quality, is_draft));
        if lit.shaded_with == Some((*camera, size)) {
            return self.post_process.latest_output(&renderer.gpu);
        }
        lit.shaded_with = Some((*camera, size));
        self.times_shaded += 1;
        let request = ShadeRequest {
            scene,
            shadow_maps: &lit.shadow_maps,
            camera,
            size,
            quality,
            is_draft: self.is_draft,
        };
        let shaded = self.shading.shade(renderer, &request);
        self.post_process.set_picture(renderer, shaded.hdr);
        self.post_process.veil = scene.veil;
        self.finish(renderer, &scene.look, None)
    }

    /// How many calls of [`Self::draw_scene`] have had work to do.
    pub fn times_shaded(&self) -> u64 {
        self.times_shaded
    }

    /// Takes an HDR picture to be finished, which is larger than the view.
    pub(super) fn set_picture(
        &mut self,
        renderer: &Renderer,
        hdr: RenderTarget,
        source: BloomSource,
    ) {
        self.post_process.set_wider_picture(renderer, hdr, source);
    }

    /// Shows only a part of that picture from now on, under a veil.
    pub(super) fn set_cutout(&mut self, cutout: Cutout, veil: Veil) {
        self.post_process.cutout = Some(cutout);
        self.post_process.veil = veil;
    }

    /// Tone-maps the latest HDR picture, and adds any eye strain. A heartbeat needs only this.
    pub fn finish(
        &mut self,
        renderer: &Renderer,
        look: &Look,
        strain: Option<&EyeStrain>,
    ) -> wgpu::TextureView {
        self.post_process
            .finish(renderer, &FinishOptions::whole(look, strain))
    }

    /// The bindings (group 0) with which a pipeline from [`Renderer::finish_pipeline_for`] does the
    /// same as [`Self::finish`], when it draws one triangle.
    pub fn finish_bindings(
        &mut self,
        renderer: &Renderer,
        pipeline: &wgpu::RenderPipeline,
        look: &Look,
        strain: Option<&EyeStrain>,
    ) -> wgpu::BindGroup {
        let options = FinishOptions::whole(look, strain);
        self.post_process
            .finish_inputs(renderer, pipeline, &options)
    }
}
