//! One tile of the board: its plan, its model, and the sprite that stands in for it.

use super::outline::Octagon;
use super::projection::BoardProjection;
use super::settings::BoardSettings;
use super::sprite::Sprite;
use crate::land::{Hex, Site, TilePlan};
use crate::render::bounds::Aabb;
use crate::render::gpu::Gpu;
use crate::render::model::Model;
use crate::render::scene::ModelInstance;
use crate::render::tile_parts::{TileModel, Walls};
use crate::shared::Shared;
use glam::{Vec3, vec3};

/// The middle of a tile's floor, which is its flat underside, in the coordinates of its field and
/// its model.
pub const FLOOR_MIDDLE: Vec3 = vec3(0.5, 0.0, 0.5);

/// The solid textures repeat after this many columns and rows, before positions in them grow too
/// large for fine noise to be precise.
const TEXTURE_COLUMNS: i32 = 256;
const TEXTURE_ROWS: i32 = 512;
/// The first tile lies this many rows into the textures, so that no repeat begins in sight of it.
const TEXTURE_FIRST_ROW: i32 = 16;

/// A tile that has been meshed.
pub struct BoardTile {
    /// The settings that it was made with.
    pub settings: Shared<BoardSettings>,
    pub plan: TilePlan,
    model: TileModel,
    /// Every vertex, measured from the middle of the floor.
    points: Vec<Vec3>,
    /// The tops of its chimneys, in the coordinates of its model.
    pub chimneys: Vec<Vec3>,
    /// Its latest sprite. One that is out of date is still shown until another is baked.
    pub sprite: Option<Sprite>,
    /// Whether the sprite shows this model under the present look.
    pub is_sprite_current: bool,
    /// From 0 when it is first shown to 1 once it has come out of the haze.
    pub arrival: f32,
}

impl BoardTile {
    /// Meshes the tile at a site. It is slow, and is run in the background.
    pub fn new(gpu: &Gpu, hex: Hex, site: Site, settings: Shared<BoardSettings>) -> Self {
        let plan = settings.plan_at(hex, site);
        let parts = settings.parts_of(&plan, settings.detail(), Walls::AmongNeighbours);
        let chimneys = plan.field.chimney_tops().into_iter();
        Self {
            model: parts.upload(gpu, Model::new),
            points: parts
                .positions()
                .map(|point| point - FLOOR_MIDDLE)
                .collect(),
            chimneys: chimneys.map(|top| plan.lifted(top)).collect(),
            settings,
            plan,
            sprite: None,
            is_sprite_current: false,
            arrival: 0.0,
        }
    }

    /// The box round it, measured from the middle of its floor.
    pub fn bounds(&self) -> Aabb {
        self.model.bounds.moved(-FLOOR_MIDDLE)
    }

    /// The octagon round it on screen, with the middle of its floor at the origin.
    pub fn outline(&self, projection: BoardProjection) -> Octagon {
        Octagon::around(self.points.iter().copied(), projection)
    }

    /// The whole tile, with the middle of its floor at `origin`.
    pub fn instances(&self, origin: Vec3) -> [ModelInstance; 3] {
        self.model.instances(origin - FLOOR_MIDDLE)
    }

    /// The shadows of what stands on it, with the middle of its floor at `origin`.
    pub fn shadow_instance(&self, origin: Vec3) -> ModelInstance {
        self.model.shadow_instance(origin - FLOOR_MIDDLE)
    }

    /// The distance to its landmark, from a point measured from the middle of its floor.
    pub fn landmark_distance(&self, point: Vec3) -> f32 {
        let field = &self.plan.field;
        let lift = Vec3::Y * (self.plan.level() - field.isovalue);
        let include_carved = false;
        field.landmark_distance(point + FLOOR_MIDDLE - lift, include_carved)
    }
}

/// The middle of a tile's floor, measured from that of the tile `origin`.
pub fn floor_position(hex: Hex, origin: Hex) -> Vec3 {
    let position = hex.position_from(origin);
    vec3(position.x, 0.0, position.y)
}

/// Where the middle of a tile's floor lies in the solid textures.
pub fn texture_origin(hex: Hex) -> Vec3 {
    // Columns run both ways from the first tile, and rows only northwards.
    let half_columns = TEXTURE_COLUMNS / 2;
    let wrapped = Hex {
        column: hex
            .column
            .wrapping_add(half_columns)
            .rem_euclid(TEXTURE_COLUMNS)
            - half_columns,
        row: hex
            .row
            .wrapping_add(TEXTURE_FIRST_ROW)
            .rem_euclid(TEXTURE_ROWS),
    };
    floor_position(wrapped, Hex::default())
}
