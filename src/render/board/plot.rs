//! One tile of the board: its field, its model, and the sprite that stands in for it.

use super::sprite::{Sprite, TO_CAMERA};
use crate::dice::Dice;
use crate::land::Site;
use crate::lsystem::Alphabet;
use crate::progress::Progress;
use crate::render::gpu::Gpu;
use crate::render::model::Model;
use crate::render::renderer::Quality;
use crate::render::stage::bounds_of;
use crate::render::tile::sketch;
use crate::shared::Shared;
use crate::terrain::{Field, Material, Terrain, mesh};
use glam::{Vec3, vec3};

/// From a tile's own corner to its middle.
pub const MIDDLE: Vec3 = vec3(0.5, 0.0, 0.5);
/// How far a tile's ground may lie above or below the preset's.
const LEVEL_SPREAD: f32 = 0.018;

/// What the board's tiles are made from.
#[derive(Clone, Debug, PartialEq)]
pub struct Scenery {
    pub terrain: Terrain,
    pub alphabet: Option<Shared<Alphabet>>,
    pub rune_weight: f32,
    pub quality: Quality,
}

impl Scenery {
    /// No tile's edge dips below this.
    pub(super) fn lowest_ground(&self) -> f32 {
        self.terrain.isovalue - LEVEL_SPREAD - self.terrain.noise.amplitude * 0.6
    }

    pub(super) fn terrain_of(&self, site: &Site) -> Terrain {
        let mut terrain = self.terrain.clone();
        let composed = terrain
            .composed
            .get(site.composed)
            .map_or("salt", |composed| &composed.name);
        terrain.landmark = site
            .landmark
            .map_or(composed, |landmark| landmark.name())
            .to_owned();
        terrain.isovalue += Dice::new(site.seed, "level").spread(LEVEL_SPREAD);
        // The salt of the south lies flatter than the ash of the north.
        terrain.noise.amplitude *= 0.45 + 0.35 * site.northness;
        terrain
    }
}

pub struct Plot {
    pub site: Site,
    pub scenery: Shared<Scenery>,
    pub field: Field,
    pub model: Model,
    /// The landmark alone, for the shadow that it throws on other tiles.
    pub landmark: Model,
    pub bounds: [Vec3; 2],
    /// Every vertex, measured from the middle of the floor.
    pub points: Vec<Vec3>,
    pub sprite: Option<Sprite>,
    /// From 0 when it is first shown to 1 once it has risen into place.
    pub arrival: f32,
}

impl Plot {
    pub fn new(gpu: &Gpu, site: Site, scenery: Shared<Scenery>) -> Self {
        let terrain = scenery.terrain_of(&site);
        let field = Field::new(&terrain, site.seed);
        let most = match (scenery.quality, field.shapes.is_empty()) {
            (Quality::Low, true) => 36,
            (Quality::Low, false) => 56,
            (Quality::High, _) => 88,
        };
        let mut mesh = mesh(
            &field,
            terrain.mesher,
            terrain.resolution.min(most),
            &Progress::default(),
        )
        .unwrap_or_default()
        .shaded(terrain.normals);
        // The camera never sees the floor or the northern walls.
        let is_hidden = |vertex: &u32| {
            mesh.materials[*vertex as usize] == Material::Strata
                && mesh.normals[*vertex as usize].dot(TO_CAMERA) < 0.0
        };
        let is_land = |vertex: &u32| {
            matches!(
                mesh.materials[*vertex as usize],
                Material::Ground | Material::Strata
            )
        };
        let seen = mesh
            .triangles
            .iter()
            .copied()
            .filter(|triangle| !triangle.iter().all(is_hidden));
        let (land, landmark): (Vec<_>, Vec<_>) =
            seen.partition(|triangle| triangle.iter().all(is_land));
        mesh.triangles = [&landmark[..], &land].concat();
        let runes = scenery
            .alphabet
            .as_deref()
            .map(|alphabet| (alphabet, scenery.rune_weight));
        let sketch = sketch(&terrain, &field, &mesh, runes, site.seed);
        let model = Model::new(gpu, &sketch, false);
        let points = sketch.points().map(|point| point - MIDDLE).collect();
        Self {
            site,
            scenery,
            field,
            landmark: model.only(0..landmark.len() as u32),
            model,
            bounds: bounds_of(sketch.points().map(|point| point - MIDDLE)),
            points,
            sprite: None,
            arrival: 0.0,
        }
    }

    pub fn tint(&self, fade: f32) -> Vec3 {
        vec3(self.site.northness, f32::from(self.site.is_dead()), fade)
    }
}
