//! The tile being edited, made ready to draw, and the scene that shows it alone.

use super::gpu::Gpu;
use super::ground_paint::bounce_colour;
use super::haze::{Haze, HazeExtent};
use super::inscription::RuneStyle;
use super::model::Model;
use super::scene::RenderScene;
use super::tile_parts::{TileExtras, TileModel, TileParts, Walls};
use crate::land::{Flora, Ground};
use crate::lsystem::Alphabet;
use crate::preset::{Look, Preset};
use crate::progress::{Cancelled, Progress};
use crate::terrain::{Field, Mesh, mesh_field_to_draw};
use glam::{Vec2, Vec3};

/// The haze round a lone tile. It barely touches the tile's top, and mists the foot of its walls.
pub const LONE_TILE_HAZE: HazeExtent = HazeExtent {
    centre: Vec2::splat(0.5),
    radii: Vec2::splat(1.3),
    mist_top: 0.16,
    mist_bottom: -0.3,
};

/// The model of a preset's tile, with its plants, and with runes on it if it is a marker.
#[derive(Clone, Debug)]
pub struct LoneTile {
    pub(super) model: TileModel,
    ground: Ground,
}

/// What a lone tile needs, and is made apart from it.
#[derive(Clone, Copy)]
pub struct TileSupplies<'a> {
    pub alphabet: Option<&'a Alphabet>,
    pub flora: &'a Flora,
}

impl LoneTile {
    /// The model of `mesh`, which is the mesh of the preset's tile.
    pub fn from_mesh(gpu: &Gpu, preset: &Preset, mesh: &Mesh, supplies: TileSupplies) -> Self {
        let plan = preset.tile_plan();
        // Plants and runes are no part of the mesh, and are left off when it is on show.
        let model = if preset.view.wireframe {
            TileParts::bare(&plan, mesh, Walls::Whole).upload(gpu, Model::with_wireframe)
        } else {
            let extras = TileExtras {
                flora: supplies.flora,
                runes: supplies.alphabet.map(|alphabet| RuneStyle {
                    alphabet,
                    stroke_weight: preset.ciphers.weight,
                }),
            };
            TileParts::dressed(&plan, mesh, Walls::Whole, extras).upload(gpu, Model::new)
        };
        Self {
            model,
            ground: plan.ground().clone(),
        }
    }

    /// Meshes the preset's tile, and makes its model.
    pub fn build(
        gpu: &Gpu,
        preset: &Preset,
        supplies: TileSupplies,
        progress: &Progress,
    ) -> Result<Self, Cancelled> {
        let terrain = preset.tile_terrain();
        let field = Field::new(&terrain, preset.tile_seed());
        let mesh = mesh_field_to_draw(&field, terrain.mesher, terrain.resolution, progress)?;
        Ok(Self::from_mesh(gpu, preset, &mesh, supplies))
    }

    /// A scene of this tile alone.
    pub fn scene(&self, look: &Look) -> RenderScene {
        let instances = self.model.instances(Vec3::ZERO).into();
        RenderScene {
            haze: Haze::new(look, &LONE_TILE_HAZE),
            bounce_colour: self.bounce_colour(look),
            ..RenderScene::new(instances, self.model.bounds, look)
        }
    }

    pub(super) fn bounce_colour(&self, look: &Look) -> Vec3 {
        bounce_colour(&self.ground, look)
    }
}
