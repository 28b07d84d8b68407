//! One tile of the board: its field, its model, and the sprite that stands in for it.

use super::settings::BoardSettings;
use super::sprite::Sprite;
use crate::land::{Hex, Site, TO_CAMERA, site_terrain};
use crate::progress::Progress;
use crate::render::bounds::Aabb;
use crate::render::gpu::Gpu;
use crate::render::inscription::{RuneStyle, bears_runes, inscribe};
use crate::render::model::Model;
use crate::render::model_builder::ModelBuilder;
use crate::render::quality::RenderQuality;
use crate::render::scene::{ModelInstance, Visibility};
use crate::shared::Shared;
use crate::terrain::{Field, Material, Mesh, Terrain, mesh_field};
use glam::{Vec3, vec3};

/// The middle of a tile's floor, which is its flat underside, in the coordinates of its field and
/// its model.
const FLOOR_MIDDLE: Vec3 = vec3(0.5, 0.0, 0.5);

/// The solid textures repeat after this many columns and rows, before positions in them grow too
/// large for fine noise to be precise.
const TEXTURE_COLUMNS: i32 = 256;
const TEXTURE_ROWS: i32 = 512;
/// The first tile lies this many rows into the textures, so that no repeat begins in sight of it.
const TEXTURE_FIRST_ROW: i32 = 16;

/// A tile that has been meshed.
pub struct BoardTile {
    /// The site that it was made for.
    pub site: Site,
    /// The settings that it was made with.
    pub settings: Shared<BoardSettings>,
    pub field: Field,
    model: Model,
    /// The landmark alone, for the shadow that it throws on other tiles.
    landmark_model: Model,
    /// Every vertex, measured from the middle of the floor.
    pub points: Vec<Vec3>,
    /// The box round those points.
    pub bounds: Aabb,
    /// Its latest sprite. One that is out of date is still shown until another is baked.
    pub sprite: Option<Sprite>,
    /// Whether the sprite shows this model under the present look.
    pub is_sprite_current: bool,
    /// From 0 when it is first shown to 1 once it has risen into place.
    pub arrival: f32,
}

impl BoardTile {
    /// Meshes the tile at a site. It is slow, and is run in the background.
    pub fn new(gpu: &Gpu, site: Site, settings: Shared<BoardSettings>) -> Self {
        let terrain = site_terrain(&settings.terrain, &site);
        let field = Field::new(&terrain, site.seed);
        let mut mesh = shaded_mesh(&terrain, &field, settings.quality);
        let (landmark_triangles, land_triangles): (Vec<_>, Vec<_>) = (mesh.triangles.iter())
            .filter(|triangle| !is_never_seen(&mesh, triangle))
            .partition(|triangle| is_of_landmark(&mesh, triangle));
        // With the landmark's triangles first, its model can share the whole model's buffers.
        let landmark_triangle_count = landmark_triangles.len() as u32;
        mesh.triangles = [landmark_triangles, land_triangles].concat();

        let mut builder = ModelBuilder::from_mesh(&mesh);
        if let Some(alphabet) = &settings.alphabet
            && bears_runes(&terrain)
        {
            let style = RuneStyle {
                alphabet,
                stroke_weight: settings.rune_weight,
            };
            inscribe(&mut builder, &field, style, site.seed);
        }
        let model = Model::new(gpu, &builder);
        let points: Vec<_> = builder
            .positions()
            .map(|point| point - FLOOR_MIDDLE)
            .collect();
        Self {
            site,
            settings,
            field,
            landmark_model: model.first_triangles(landmark_triangle_count),
            model,
            bounds: Aabb::around(points.iter().copied()),
            points,
            sprite: None,
            is_sprite_current: false,
            arrival: 0.0,
        }
    }

    /// The whole tile, with the middle of its floor at `origin`.
    pub fn instance(&self, origin: Vec3) -> ModelInstance {
        ModelInstance::new(self.model.clone(), origin - FLOOR_MIDDLE, Visibility::Full)
    }

    /// The shadow of its landmark alone, with the middle of its floor at `origin`.
    pub fn shadow_instance(&self, origin: Vec3) -> ModelInstance {
        let model = self.landmark_model.clone();
        ModelInstance::new(model, origin - FLOOR_MIDDLE, Visibility::ShadowOnly)
    }

    /// The distance to what stands on the tile, from a point measured from the middle of its floor.
    pub fn landmark_distance(&self, point: Vec3) -> f32 {
        let include_carved = false;
        self.field
            .landmark_distance(point + FLOOR_MIDDLE, include_carved)
    }
}

fn shaded_mesh(terrain: &Terrain, field: &Field, quality: RenderQuality) -> Mesh {
    let most_resolution = if field.shapes.is_empty() {
        quality.budget().bare_tile_resolution
    } else {
        quality.budget().landmark_tile_resolution
    };
    let resolution = terrain.resolution.min(most_resolution);
    // Meshing fails only when it is cancelled, and nothing can cancel this.
    let mesh =
        mesh_field(field, terrain.mesher, resolution, &Progress::default()).unwrap_or_default();
    mesh.shaded(terrain.normals)
}

/// Whether a triangle is in the floor or a northern wall, which face away from the board's camera.
fn is_never_seen(mesh: &Mesh, triangle: &[u32; 3]) -> bool {
    triangle.iter().all(|&vertex| {
        mesh.materials[vertex as usize] == Material::Strata
            && mesh.normals[vertex as usize].dot(TO_CAMERA) < 0.0
    })
}

/// Whether any corner of a triangle is of something other than the ground and the walls.
fn is_of_landmark(mesh: &Mesh, triangle: &[u32; 3]) -> bool {
    let is_land = |material| matches!(material, Material::Ground | Material::Strata);
    triangle
        .iter()
        .any(|&vertex| !is_land(mesh.materials[vertex as usize]))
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
