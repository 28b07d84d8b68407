//! The triangles of all that is on a tile and no part of its field: plants, stones and water.
//!
//! They are in the coordinates of the field, after the tile has been lifted.

use super::plan::TilePlan;
use super::scatter::{ScatterKind, Scattered};
use super::stones::stone_mesh;
use super::surface::WATER_DROP;
use crate::coloured_mesh::ColouredMesh;
use crate::dice::Dice;
use crate::land::flora::Flora;
use crate::land::ground::StoneForm;
use crate::land::noise::smoothstep;
use crate::picture::Rgb;
use crate::terrain::{Material, Mesh};
use glam::{Affine3A, Quat, Vec3, Vec3Swizzles, vec3};
use rustc_hash::FxHashMap;

/// From this height up, a plant throws a shadow that is worth drawing on the next tile.
pub const TALL_PLANT_HEIGHT: f32 = 0.1;
/// A root is this far underground, so that the mesh, which only approaches the field, covers it.
const ROOT_DEPTH: f32 = 0.003;
/// Each plant and stone is paler or darker than its kind by up to this share, and warmer or cooler.
const SHADE_SPREAD: f32 = 0.09;
const WARMTH_SPREAD: f32 = 0.05;
/// Water has its full depth of colour this far from the shore.
const DEEP_WATER_DISTANCE: f32 = 0.3;
/// The share of the depth that is reached at once, where the shore runs in.
const SHELF_DEPTH: f32 = 0.2;
/// The share of the shore's colour that shows through the shallowest water.
const SHALLOWS_CLEARNESS: f32 = 0.4;

/// The plants and stones of a tile.
#[derive(Default)]
pub struct Dressing {
    pub tall_plants: ColouredMesh,
    pub low_plants: ColouredMesh,
    pub stones: ColouredMesh,
    pub glass: ColouredMesh,
}

impl Dressing {
    /// Copies the flora's plants to where the plan puts them, and makes its stones.
    pub fn new(plan: &TilePlan, flora: &Flora) -> Self {
        let mut dressing = Self::default();
        for item in &plan.scattered {
            let mut dice = Dice::new(item.seed, "look");
            let placement = placement_of(item, plan);
            let recolour = random_tint(&mut dice);
            match item.kind {
                ScatterKind::Plant(index) => {
                    let planting = &plan.ground().plants[index];
                    let mesh = if planting.height >= TALL_PLANT_HEIGHT {
                        &mut dressing.tall_plants
                    } else {
                        &mut dressing.low_plants
                    };
                    if let Some(plant) = flora.plant(&planting.system, plan.site.curse(), &mut dice)
                    {
                        mesh.add_copy(plant, placement, recolour);
                    }
                }
                ScatterKind::Stone(index) => {
                    let stones = &plan.ground().stones[index];
                    let mesh = match stones.form {
                        StoneForm::Boulder | StoneForm::Tor => &mut dressing.stones,
                        StoneForm::Shard => &mut dressing.glass,
                    };
                    let stone = stone_mesh(stones.form, stones.colour, item.seed);
                    mesh.add_copy(&stone, placement, recolour);
                }
            }
        }
        dressing
    }

    /// All of it as one mesh.
    pub fn joined(&self) -> ColouredMesh {
        let mut whole = ColouredMesh::default();
        for part in [
            &self.tall_plants,
            &self.low_plants,
            &self.stones,
            &self.glass,
        ] {
            whole.add_copy(part, Affine3A::IDENTITY, |colour| colour);
        }
        whole
    }
}

fn placement_of(item: &Scattered, plan: &TilePlan) -> Affine3A {
    let root_height = plan.ground_height(item.position) - ROOT_DEPTH;
    let root = vec3(item.position.x + 0.5, root_height, item.position.y + 0.5);
    let turn = Quat::from_rotation_y(item.turn);
    Affine3A::from_scale_rotation_translation(Vec3::splat(item.height), turn, root)
}

fn random_tint(dice: &mut Dice) -> impl Fn(Rgb) -> Rgb + use<> {
    let shade = 1.0 + dice.spread(SHADE_SPREAD);
    let warmth = dice.spread(WARMTH_SPREAD);
    let factors = vec3(shade + warmth, shade, shade - warmth);
    move |Rgb(channels)| {
        let tinted = Vec3::from(channels.map(f32::from)) * factors;
        Rgb(tinted.to_array().map(|channel| channel as u8))
    }
}

/// A tile's water. It reaches a little way under the shore, which hides its edge.
#[derive(Default)]
pub struct WaterSurface {
    pub mesh: ColouredMesh,
    /// For each vertex, from 0 at the shore to 1 in open water.
    pub depths: Vec<f32>,
}

impl WaterSurface {
    /// A level copy of each triangle of the lifted `ground` that has a corner under water.
    pub fn over(ground: &Mesh, plan: &TilePlan) -> Self {
        let mut water = Self::default();
        let Some(height) = plan.water_height() else {
            return water;
        };
        let mut copies = FxHashMap::default();
        for triangle in &ground.triangles {
            let is_bed = |vertex: &u32| ground.materials[*vertex as usize] == Material::Ground;
            let is_sunk = |vertex: &u32| ground.positions[*vertex as usize].y < height;
            if triangle.iter().all(is_bed) && triangle.iter().any(is_sunk) {
                let copy = triangle.map(|vertex| {
                    let bed = ground.positions[vertex as usize];
                    *(copies.entry(vertex)).or_insert_with(|| water.add_vertex(bed, height, plan))
                });
                water.mesh.triangles.push(copy);
            }
        }
        water
    }

    fn add_vertex(&mut self, bed: Vec3, height: f32, plan: &TilePlan) -> u32 {
        let shelf = ((height - bed.y) / WATER_DROP).clamp(0.0, 1.0);
        let offshore = smoothstep(
            0.0,
            DEEP_WATER_DISTANCE,
            plan.surface.wetness(bed.xz() - 0.5),
        );
        let depth = shelf * SHELF_DEPTH + offshore * (1.0 - SHELF_DEPTH);
        let ground = plan.ground();
        let clearness = (1.0 - depth).powi(2) * SHALLOWS_CLEARNESS;
        let colour = ground.water_colour.mix(ground.accent, clearness);
        self.depths.push(depth);
        self.mesh.add_vertex(bed.with_y(height), Vec3::Y, colour)
    }
}
