//! Images of any size, drawn through the same passes as a view and read back from the device.
//!
//! A large image would not fit in a texture, so it is drawn in square pieces. No seam shows,
//! because whatever reaches across one is made once for the whole image: the shadow maps, and the
//! bloom, which is taken from a small overview.

use super::camera::{Camera, Crop};
use super::eye_strain::{EyeStrain, vessel_map};
use super::post_process::{Backdrop, FinishOptions, PostProcess};
use super::quality::RenderQuality;
use super::renderer::Renderer;
use super::scene::RenderScene;
use super::shading::{DeferredShading, ShadeRequest};
use super::shadow_maps::ShadowMaps;
use crate::files::Problem;
use crate::lsystem::VesselSettings;
use crate::picture::{Framing, Picture};
use crate::progress::{Cancelled, Progress};
use crate::shared::Shared;
use glam::{UVec2, uvec2};
use image::RgbaImage;

/// In pixels. Larger pieces take more memory, and smaller ones draw the models more often.
const PIECE_SIDE: u32 = 1024;
/// Past this many pixels, shading every sample no longer shows.
const MOST_HIGH_QUALITY_PIXELS: u32 = 4_200_000;
/// The overview's longer side, in pixels: enough for thin runes to show in the bloom.
const OVERVIEW_SIDE: f32 = 900.0;
/// The sun's map is a little finer than the image, within bounds.
const SHADOW_TEXELS_PER_PIXEL: f32 = 1.5;
const FEWEST_SHADOW_TEXELS_PER_TILE: f32 = 300.0;
const MOST_SHADOW_TEXELS_PER_TILE: f32 = 2500.0;

/// A part of an image. All is in pixels.
struct ImagePiece {
    /// Its top left corner.
    corner: UVec2,
    size: UVec2,
    image_size: UVec2,
}

impl ImagePiece {
    /// The pieces that cover an image, row by row.
    fn covering(image_size: UVec2) -> Vec<Self> {
        let mut pieces = Vec::new();
        for top in (0..image_size.y).step_by(PIECE_SIDE as usize) {
            for left in (0..image_size.x).step_by(PIECE_SIDE as usize) {
                let corner = uvec2(left, top);
                pieces.push(Self {
                    corner,
                    size: (image_size - corner).min(UVec2::splat(PIECE_SIDE)),
                    image_size,
                });
            }
        }
        pieces
    }

    fn crop(&self) -> Crop {
        Crop {
            corner: self.corner.as_vec2() / self.image_size.as_vec2(),
            size: self.size.as_vec2() / self.image_size.as_vec2(),
        }
    }

    /// The eye strain over this piece, between heartbeats, when `picture` fills the whole image.
    fn eye_strain(
        &self,
        picture: &Picture,
        vessels: &VesselSettings,
        progress: &Progress,
    ) -> Result<EyeStrain, Cancelled> {
        let whole = Framing::fit(picture.bounds, self.image_size.into());
        let framing = Framing {
            size: self.size.into(),
            centre: whole.pixel_to_point(self.corner.as_vec2() + self.size.as_vec2() / 2.0),
            ..whole
        };
        Ok(EyeStrain {
            vessel_map: Shared::new(vessel_map(picture, &framing, progress)?),
            colour: vessels.colour,
            intensity: vessels.intensity,
            beat: 0.0,
        })
    }
}

impl Renderer {
    /// Draws a scene into an image, whose alpha is not premultiplied. For eye strain, `vessels`
    /// gives their picture and their settings.
    pub fn render_image(
        &self,
        (scene, camera): (&RenderScene, &Camera),
        size: [u32; 2],
        vessels: Option<(&Picture, &VesselSettings)>,
        transparent: bool,
        progress: &Progress,
    ) -> Result<RgbaImage, Problem> {
        let size = UVec2::from(size);
        let backdrop = if transparent {
            Backdrop::Transparent
        } else {
            Backdrop::Haze
        };
        let shadow_maps = ShadowMaps::draw(self, scene, shadow_texels_per_tile(camera, size));
        let mut shading = DeferredShading::default();
        let mut post_process = PostProcess::default();
        post_process.veil = scene.veil;

        let overview = ShadeRequest {
            scene,
            shadow_maps: &shadow_maps,
            camera,
            size: overview_size(size).into(),
            quality: RenderQuality::Low,
            is_draft: false,
        };
        post_process.set_picture(self, shading.shade(self, &overview).hdr);

        let mut image = RgbaImage::new(size.x, size.y);
        let pieces = ImagePiece::covering(size);
        for (index, piece) in pieces.iter().enumerate() {
            progress.report(index, pieces.len())?;
            let request = ShadeRequest {
                camera: &camera.cropped(piece.crop()),
                size: piece.size.into(),
                quality: quality_for(size),
                ..overview
            };
            post_process.set_piece(shading.shade(self, &request).hdr);
            let strain = match vessels {
                Some((picture, vessels)) => Some(piece.eye_strain(picture, vessels, progress)?),
                None => None,
            };
            let options = FinishOptions {
                look: &scene.look,
                strain: strain.as_ref(),
                crop: piece.crop(),
                backdrop,
            };
            let finished = self.gpu.read_image(&post_process.finish(self, &options))?;
            let corner = piece.corner;
            image::imageops::replace(&mut image, &finished, corner.x.into(), corner.y.into());
        }
        Ok(image)
    }
}

fn quality_for(image_size: UVec2) -> RenderQuality {
    if image_size.element_product() > MOST_HIGH_QUALITY_PIXELS {
        RenderQuality::Low
    } else {
        RenderQuality::High
    }
}

fn overview_size(image_size: UVec2) -> UVec2 {
    let scale = (OVERVIEW_SIDE / image_size.max_element() as f32).min(1.0);
    (image_size.as_vec2() * scale).ceil().as_uvec2()
}

fn shadow_texels_per_tile(camera: &Camera, image_size: UVec2) -> f32 {
    let pixels_per_tile = image_size.y as f32 / camera.visible_height;
    (pixels_per_tile * SHADOW_TEXELS_PER_PIXEL)
        .clamp(FEWEST_SHADOW_TEXELS_PER_TILE, MOST_SHADOW_TEXELS_PER_TILE)
}
