//! Pictures of any size, drawn in pieces through the viewport's passes.

use super::camera::Camera;
use super::renderer::{Quality, Renderer};
use super::screen::{Screen, Strain, vessel_map};
use super::stage::Stage;
use crate::files::Problem;
use crate::lsystem::Vessels;
use crate::picture::{Framing, Picture};
use crate::progress::Progress;
use crate::shared::Shared;
use glam::{UVec2, uvec2, vec4};
use image::RgbaImage;

const PIECE_SIDE: u32 = 1024;
/// Past this many pixels, shading every sample no longer shows.
const MOST_SUPERSAMPLED: u32 = 4_200_000;

impl Renderer {
    /// `vessels` pairs their picture with their settings. The result has straight alpha.
    pub fn photograph(
        &self,
        (stage, camera): (&Stage, &Camera),
        size: [u32; 2],
        vessels: Option<(&Picture, &Vessels)>,
        transparent: bool,
        progress: &Progress,
    ) -> Result<RgbaImage, Problem> {
        let whole = UVec2::from(size);
        let quality = if whole.element_product() > MOST_SUPERSAMPLED {
            Quality::Low
        } else {
            Quality::High
        };
        let lighting = self.light(
            stage,
            (whole.y as f32 / camera.height * 1.5).clamp(300.0, 2500.0),
        );
        let mut screen = Screen::default();
        let small = (whole.as_vec2() * (900.0 / whole.max_element() as f32).min(1.0))
            .ceil()
            .as_uvec2();
        let overview = self
            .shade(
                stage,
                &lighting,
                camera,
                small.into(),
                Quality::Low,
                &mut screen.shading,
            )
            .colours;
        screen.take_scene(self, overview);
        let mut image = RgbaImage::new(whole.x, whole.y);
        let pieces = (whole + PIECE_SIDE - 1) / PIECE_SIDE;
        for index in 0..pieces.element_product() {
            progress.report(index as usize, pieces.element_product() as usize)?;
            let corner = uvec2(index % pieces.x, index / pieces.x) * PIECE_SIDE;
            let piece = (whole - corner).min(UVec2::splat(PIECE_SIDE));
            let (start, share) = (
                corner.as_vec2() / whole.as_vec2(),
                piece.as_vec2() / whole.as_vec2(),
            );
            screen.scene = Some(
                self.shade(
                    stage,
                    &lighting,
                    &camera.cropped(start, share),
                    piece.into(),
                    quality,
                    &mut screen.shading,
                )
                .colours,
            );
            let strain = vessels.map(|(picture, vessels)| {
                let all = Framing::fit(picture.bounds, size);
                let framing = Framing {
                    size: piece.into(),
                    centre: all.point(corner.as_vec2() + piece.as_vec2() / 2.0),
                    ..all
                };
                vessel_map(picture, &framing, progress).map(|map| Strain {
                    map: Shared::new(map),
                    colour: vessels.colour,
                    intensity: vessels.intensity,
                    beat: 0.0,
                })
            });
            let finished = screen.finish_piece(
                self,
                &stage.look,
                strain.transpose()?.as_ref(),
                vec4(start.x, start.y, share.x, share.y),
                transparent,
            );
            image::imageops::replace(
                &mut image,
                &self.gpu.read(&finished)?,
                corner.x.into(),
                corner.y.into(),
            );
        }
        Ok(image)
    }
}
