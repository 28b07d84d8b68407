//! A long strip of the board, as a map of a whole journey.
//!
//! North is to the right in a picture that is wider than it is high, and up in any other.

use super::settings::{BoardSettings, TileDetail};
use super::tile::{FLOOR_MIDDLE, floor_position, texture_origin};
use crate::land::Hex;
use crate::preset::Look;
use crate::progress::{Cancelled, Progress};
use crate::render::bounds::Aabb;
use crate::render::camera::Camera;
use crate::render::gpu::Gpu;
use crate::render::ground_paint::bounce_colour;
use crate::render::model::Model;
use crate::render::scene::RenderScene;
use crate::render::tile_parts::{TileModel, Walls};
use crate::terrain::APOTHEM;
use glam::{Quat, Vec2, Vec3, vec3};
use rayon::prelude::*;
use std::ops::RangeInclusive;
use std::sync::atomic::{AtomicUsize, Ordering};

/// The camera looks down more steeply than the game's, as at a map.
const TILT_DEGREES: f32 = 46.0;
/// The turn of a camera that looks west, and so has north on its right.
const WESTWARD_DEGREES: f32 = 90.0;
/// The picture is this many times as large as the strip.
const MARGIN: f32 = 1.04;
/// A tile has one cell for about this many pixels across it, within these limits.
const PIXELS_PER_CELL: f32 = 4.0;
const BARE_CELLS: RangeInclusive<u32> = 14..=48;
const LANDMARK_CELLS: RangeInclusive<u32> = 44..=72;

/// A rectangle of tiles.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Strip {
    pub rows: RangeInclusive<i32>,
    pub columns: RangeInclusive<i32>,
}

impl Strip {
    /// Its tiles, from south to north.
    fn hexes(&self) -> Vec<Hex> {
        let in_row = |row| self.columns.clone().map(move |column| Hex { column, row });
        let all = self.rows.clone().flat_map(in_row);
        all.filter(|hex| hex.is_tile()).collect()
    }

    /// Meshes every tile, and gives their scene with a camera for a picture of `size` pixels.
    pub fn scene(
        &self,
        gpu: &Gpu,
        (settings, look): (&BoardSettings, &Look),
        size: [u32; 2],
        progress: &Progress,
    ) -> Result<(RenderScene, Camera), Cancelled> {
        let hexes = self.hexes();
        let origin = hexes.get(hexes.len() / 2).copied().unwrap_or_default();
        let [width, height] = size;
        let length = self.rows.clone().count() as f32 * APOTHEM;
        let cells = (width.max(height) as f32 / length / PIXELS_PER_CELL) as u32;
        let within = |range: RangeInclusive<u32>| cells.clamp(*range.start(), *range.end());
        let detail = TileDetail {
            with_landmark: within(LANDMARK_CELLS),
            bare: within(BARE_CELLS),
        };

        let started = AtomicUsize::new(0);
        let model_of = |&hex: &Hex| -> Result<TileModel, Cancelled> {
            progress.report(started.fetch_add(1, Ordering::Relaxed), hexes.len())?;
            let plan = settings.plan_at(hex, settings.board().site(hex));
            let parts = settings.parts_of(&plan, detail, Walls::Whole);
            Ok(parts.upload(gpu, Model::new))
        };
        let models: Vec<_> = hexes.par_iter().map(model_of).collect::<Result<_, _>>()?;

        let mut instances = Vec::new();
        let mut boxes = Vec::new();
        for (hex, model) in hexes.iter().zip(&models) {
            let offset = floor_position(*hex, origin) - FLOOR_MIDDLE;
            instances.extend(model.instances(offset));
            boxes.push(model.bounds.moved(offset));
        }
        let camera = fitted_camera(&boxes, width as f32 / height as f32);
        let middle_ground = settings.land.ground(settings.board().site(origin).ground);
        let scene = RenderScene {
            texture_origin: texture_origin(origin),
            bounce_colour: bounce_colour(middle_ground, look),
            ..RenderScene::new(instances, Aabb::union(boxes), look)
        };
        Ok((scene, camera))
    }
}

/// A camera that takes in some boxes, in a picture `aspect` times as wide as it is high.
fn fitted_camera(boxes: &[Aabb], aspect: f32) -> Camera {
    let turn = if aspect > 1.0 { WESTWARD_DEGREES } else { 0.0 };
    let to_view = Quat::from_rotation_x(TILT_DEGREES.to_radians())
        * Quat::from_rotation_y(-turn.to_radians());
    let corners = boxes.iter().flat_map(|each| each.corners());
    let Aabb { min, max } = Aabb::around(corners.map(|corner| to_view * corner));
    let size = max - min;
    let half_height = size.y.max(size.x / aspect) * MARGIN / 2.0;
    let half_size = vec3(half_height * aspect, half_height, size.z / 2.0 + 1.0);
    let target: Vec3 = to_view.inverse() * min.midpoint(max);
    Camera::parallel(target, Vec2::new(turn, TILT_DEGREES), half_size)
}
