//! The contact sheet: six variations on a tile, side by side.

use super::bounds::Aabb;
use super::camera::Camera;
use super::gpu::Gpu;
use super::haze::{Haze, HazeExtent};
use super::scene::RenderScene;
use super::tile::{LONE_TILE_HAZE, LoneTile, TileSupplies};
use crate::dice::mix;
use crate::land::Hex;
use crate::preset::{Look, Preset};
use crate::progress::{Cancelled, Progress};
use glam::{Vec2, Vec3, vec2, vec3};

/// Where the tiles stand, as on the board: three from west to east, and three more south of them.
const HEXES: [Hex; 6] = [
    Hex { column: -1, row: 0 },
    Hex { column: 0, row: 1 },
    Hex { column: 1, row: 0 },
    Hex {
        column: -1,
        row: -2,
    },
    Hex { column: 0, row: -1 },
    Hex { column: 1, row: -2 },
];
/// Tiles stand this many times as far apart as on the board, which leaves a gap between them.
const SPACING: f32 = 1.06;
/// The x and z of the middle of the six models as they would stand, which is moved to the origin.
const MIDDLE: Vec2 = vec2(0.5, 0.73);
/// The most cells across each tile. They are shown small, and there are six to wait for.
const MOST_RESOLUTION: u32 = 96;

/// The cameras look at a point a little above the ground.
const CAMERA_TARGET: Vec3 = vec3(0.0, 0.3, 0.0);
/// One camera looks straight down, and the other at an angle.
const CAMERA_TILTS_DEGREES: [f32; 2] = [90.0, 32.0];
/// Each picture shows at least this many tiles to either side of its middle, and above and below.
const LEAST_HALF_WIDTH: f32 = 1.45;
const LEAST_HALF_HEIGHT: f32 = 1.3;

const HAZE: HazeExtent = HazeExtent {
    centre: Vec2::ZERO,
    radii: Vec2::splat(3.0),
    ..LONE_TILE_HAZE
};

impl LoneTile {
    /// The six tiles of a sheet: the preset's own, and then other seeds of its landmark or, for a
    /// mixed sheet, of the landmarks after it.
    pub fn build_sheet(
        gpu: &Gpu,
        preset: &Preset,
        supplies: TileSupplies,
        progress: &Progress,
    ) -> Result<Vec<Self>, Cancelled> {
        (0..HEXES.len())
            .map(|index| Self::build(gpu, &variation(preset, index), supplies, progress))
            .collect()
    }
}

/// The preset for one tile of the sheet.
fn variation(preset: &Preset, index: usize) -> Preset {
    let landmarks: Vec<_> = preset.terrain.landmark_names().collect();
    let own_index = landmarks
        .iter()
        .position(|name| name.eq_ignore_ascii_case(&preset.terrain.landmark))
        .unwrap_or(0);
    let landmark_index = if preset.view.mixed_sheet {
        (own_index + index) % landmarks.len()
    } else {
        own_index
    };
    let mut varied = preset.clone();
    varied.terrain.landmark = landmarks[landmark_index].to_owned();
    varied.terrain.resolution = preset.terrain.resolution.min(MOST_RESOLUTION);
    if index > 0 {
        varied.land.opened_tile = None;
        varied.seed = mix(preset.seed, index as u64);
    }
    varied
}

/// The scene of a sheet's tiles, and two cameras on it: from above, and at an angle. Each is for a
/// picture `aspect` times as wide as it is high.
pub fn sheet_scene(tiles: &[LoneTile], look: &Look, aspect: f32) -> (RenderScene, [Camera; 2]) {
    let mut instances = Vec::new();
    let mut boxes = Vec::new();
    for (tile, hex) in tiles.iter().zip(HEXES) {
        let position = hex.position_from(Hex::default()) * SPACING - MIDDLE;
        let offset = vec3(position.x, 0.0, position.y);
        instances.extend(tile.model.instances(offset));
        boxes.push(tile.model.bounds.moved(offset));
    }
    let mut scene = RenderScene {
        haze: Haze::new(look, &HAZE),
        ..RenderScene::new(instances, Aabb::union(boxes), look)
    };
    if let Some(tile) = tiles.first() {
        scene.bounce_colour = tile.bounce_colour(look);
    }

    let half_height = (LEAST_HALF_WIDTH / aspect).max(LEAST_HALF_HEIGHT);
    let half_size = vec2(aspect, 1.0) * half_height;
    let cameras = CAMERA_TILTS_DEGREES
        .map(|tilt| Camera::orthographic(CAMERA_TARGET, tilt, -half_size, half_size));
    (scene, cameras)
}
