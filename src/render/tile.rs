//! One tile made ready to draw, and the scene that shows it alone.

use super::bounds::Aabb;
use super::gpu::Gpu;
use super::haze::{Haze, HazeExtent};
use super::inscription::{RuneStyle, bears_runes, inscribe};
use super::model::Model;
use super::model_builder::ModelBuilder;
use super::scene::{ModelInstance, RenderScene, Visibility};
use crate::lsystem::Alphabet;
use crate::preset::{Look, Preset};
use crate::progress::{Cancelled, Progress};
use crate::terrain::{Field, Mesh, mesh_field};
use glam::{Vec2, Vec3};

/// The haze round a lone tile. It barely touches the tile's top, and mists the foot of its walls.
pub const LONE_TILE_HAZE: HazeExtent = HazeExtent {
    centre: Vec2::splat(0.5),
    radii: Vec2::splat(1.3),
    mist_top: 0.16,
    mist_bottom: -0.3,
};

/// The model of a preset's tile, with runes on it if it is a marker.
#[derive(Clone, Debug)]
pub struct TileModel {
    pub(super) model: Model,
    /// The box round the model.
    pub(super) bounds: Aabb,
}

impl TileModel {
    /// The model of `mesh`, which is the mesh of the preset's terrain.
    pub fn from_mesh(gpu: &Gpu, preset: &Preset, mesh: &Mesh, alphabet: Option<&Alphabet>) -> Self {
        let terrain = &preset.terrain;
        let mut builder = ModelBuilder::from_mesh(&mesh.shaded(terrain.normals));
        // Runes are no part of the mesh, so they are left off when its triangles are on show.
        if let Some(alphabet) = alphabet
            && bears_runes(terrain)
            && !preset.view.wireframe
        {
            let style = RuneStyle {
                alphabet,
                stroke_weight: preset.ciphers.weight,
            };
            inscribe(
                &mut builder,
                &Field::new(terrain, preset.seed),
                style,
                preset.seed,
            );
        }
        let model = if preset.view.wireframe {
            Model::with_wireframe(gpu, &builder)
        } else {
            Model::new(gpu, &builder)
        };
        Self {
            model,
            bounds: Aabb::around(builder.positions()),
        }
    }

    /// Meshes the preset's terrain, and makes its model.
    pub fn build(
        gpu: &Gpu,
        preset: &Preset,
        alphabet: Option<&Alphabet>,
        progress: &Progress,
    ) -> Result<Self, Cancelled> {
        let terrain = &preset.terrain;
        let field = Field::new(terrain, preset.seed);
        let mesh = mesh_field(&field, terrain.mesher, terrain.resolution, progress)?;
        Ok(Self::from_mesh(gpu, preset, &mesh, alphabet))
    }

    /// A scene of this tile alone.
    pub fn scene(&self, look: &Look) -> RenderScene {
        let instance = ModelInstance::new(self.model.clone(), Vec3::ZERO, Visibility::Full);
        RenderScene {
            haze: Haze::new(look, &LONE_TILE_HAZE),
            ..RenderScene::new(vec![instance], self.bounds, look)
        }
    }
}
