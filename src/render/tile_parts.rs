//! Gathers the triangles of one tile, with its ground painted and all that is on it.

use super::bounds::Aabb;
use super::gpu::Gpu;
use super::ground_paint::tile_vertex;
use super::inscription::{RuneStyle, bears_runes, inscribe};
use super::material::ShaderMaterial;
use super::model::Model;
use super::model_builder::ModelBuilder;
use super::paint::Paint;
use super::scene::{ModelInstance, Visibility};
use super::vertex::Vertex;
use crate::land::{Dressing, Flora, TO_CAMERA, TilePlan, WaterSurface};
use crate::terrain::{Material, Mesh};
use glam::Vec3;
use rayon::prelude::*;

/// How much of a tile's walls and floor is kept.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Walls {
    /// All, for a tile that may be seen from anywhere.
    Whole,
    /// Only what the board's camera can see, when the tile has neighbours all round.
    AmongNeighbours,
}

/// What goes on a tile's ground.
#[derive(Clone, Copy)]
pub struct TileExtras<'a> {
    pub flora: &'a Flora,
    /// The runes that markers bear, if there are any.
    pub runes: Option<RuneStyle<'a>>,
}

/// A tile's triangles, parted by the shadows that they throw.
#[derive(Default)]
pub struct TileParts {
    /// The landmark, trees and stones, whose shadows reach other tiles.
    pub standing: ModelBuilder,
    /// The ground, the water and low plants.
    pub lying: ModelBuilder,
    /// They stand for grooves, and so must throw no shadow.
    pub runes: ModelBuilder,
}

impl TileParts {
    /// The ground and the landmark alone. `mesh` is the mesh of the plan's field.
    pub fn bare(plan: &TilePlan, mesh: &Mesh, walls: Walls) -> Self {
        Self::of_lifted(plan, &lifted(plan, mesh), walls)
    }

    /// The same with its water, plants, stones and runes.
    pub fn dressed(plan: &TilePlan, mesh: &Mesh, walls: Walls, extras: TileExtras) -> Self {
        let mesh = lifted(plan, mesh);
        let mut parts = Self::of_lifted(plan, &mesh, walls);
        parts.add_water(&WaterSurface::over(&mesh, plan));

        let dressing = Dressing::new(plan, extras.flora);
        let Self {
            standing, lying, ..
        } = &mut parts;
        standing.add_coloured(&dressing.tall_plants, ShaderMaterial::Foliage);
        standing.add_coloured(&dressing.stones, ShaderMaterial::Painted);
        standing.add_coloured(&dressing.glass, ShaderMaterial::Glass);
        lying.add_coloured(&dressing.low_plants, ShaderMaterial::Foliage);
        if let Some(style) = extras.runes
            && bears_runes(&plan.terrain)
        {
            inscribe(&mut parts.runes, &mut parts.lying, plan, style);
        }
        parts
    }

    fn of_lifted(plan: &TilePlan, mesh: &Mesh, walls: Walls) -> Self {
        let hidden_below = match walls {
            Walls::Whole => None,
            Walls::AmongNeighbours => Some(plan.lowest_edge()),
        };
        let is_kept = |triangle: &&[u32; 3]| {
            !hidden_below.is_some_and(|height| is_never_seen(mesh, triangle, height))
        };
        let kept = mesh.triangles.iter().filter(is_kept);
        let (of_landmark, of_land): (Vec<_>, Vec<_>) =
            kept.partition(|triangle| is_of_landmark(mesh, triangle));
        Self {
            standing: painted_part(mesh, of_landmark, plan),
            lying: painted_part(mesh, of_land, plan),
            runes: ModelBuilder::default(),
        }
    }

    fn add_water(&mut self, water: &WaterSurface) {
        let WaterSurface { mesh, depths } = water;
        let vertices = (0..depths.len()).map(|index| {
            let paint = Paint::of_light(mesh.colours[index].linear(), depths[index]);
            Vertex::new(mesh.positions[index], Vec3::Y, ShaderMaterial::OpenWater).painted(paint)
        });
        self.lying
            .add_triangles(vertices, mesh.triangles.iter().copied());
    }

    /// The position of every vertex.
    pub fn positions(&self) -> impl Iterator<Item = Vec3> {
        let parts = [&self.standing, &self.lying, &self.runes];
        parts.into_iter().flat_map(ModelBuilder::positions)
    }

    /// Puts the parts on the device, each through `make_model`.
    pub fn upload(&self, gpu: &Gpu, make_model: fn(&Gpu, &ModelBuilder) -> Model) -> TileModel {
        TileModel {
            standing: make_model(gpu, &self.standing),
            lying: make_model(gpu, &self.lying),
            runes: make_model(gpu, &self.runes),
            bounds: Aabb::around(self.positions()),
        }
    }
}

/// A tile that is ready to draw, in the coordinates of its field.
#[derive(Clone, Debug)]
pub struct TileModel {
    standing: Model,
    lying: Model,
    runes: Model,
    /// The box round it.
    pub(super) bounds: Aabb,
}

impl TileModel {
    /// The whole tile, moved by `offset`.
    pub(super) fn instances(&self, offset: Vec3) -> [ModelInstance; 3] {
        [
            ModelInstance::new(self.standing.clone(), offset, Visibility::Full),
            ModelInstance::new(self.lying.clone(), offset, Visibility::Full),
            ModelInstance::new(self.runes.clone(), offset, Visibility::Shadowless),
        ]
    }

    /// Only the shadows of what stands on it.
    pub(super) fn shadow_instance(&self, offset: Vec3) -> ModelInstance {
        ModelInstance::new(self.standing.clone(), offset, Visibility::ShadowOnly)
    }
}

fn lifted(plan: &TilePlan, mesh: &Mesh) -> Mesh {
    let mut shaded = mesh.shaded(plan.terrain.normals);
    plan.lift_mesh(&mut shaded);
    shaded
}

/// Some triangles of a mesh, with only the vertices that they use.
fn painted_part(mesh: &Mesh, mut triangles: Vec<[u32; 3]>, plan: &TilePlan) -> ModelBuilder {
    let mut new_indices = vec![None; mesh.positions.len()];
    let mut used = Vec::new();
    for vertex in triangles.as_flattened_mut() {
        let old_index = *vertex as usize;
        *vertex = *new_indices[old_index].get_or_insert_with(|| {
            used.push(old_index);
            used.len() as u32 - 1
        });
    }
    let paint = |&index: &usize| {
        tile_vertex(
            plan,
            mesh.positions[index],
            mesh.normals[index],
            mesh.materials[index],
        )
    };
    let vertices: Vec<Vertex> = used.par_iter().map(paint).collect();
    let mut builder = ModelBuilder::default();
    builder.add_triangles(vertices, triangles);
    builder
}

/// Whether a triangle is of the floor or a wall, and faces away from the board's camera or lies
/// wholly below `height`.
fn is_never_seen(mesh: &Mesh, triangle: &[u32; 3], height: f32) -> bool {
    triangle.iter().all(|&vertex| {
        let index = vertex as usize;
        let is_hidden =
            mesh.normals[index].dot(TO_CAMERA) < 0.0 || mesh.positions[index].y < height;
        mesh.materials[index] == Material::Strata && is_hidden
    })
}

/// Whether any corner of a triangle is of something other than the ground and the walls.
fn is_of_landmark(mesh: &Mesh, triangle: &[u32; 3]) -> bool {
    let is_land = |material| matches!(material, Material::Ground | Material::Strata);
    triangle
        .iter()
        .any(|&vertex| !is_land(mesh.materials[vertex as usize]))
}
