//! A plant shown alone, on a patch of ground.
//!
//! A plant may be any size in its own units, but shadows and the orbiting camera are made for
//! things of about one tile. So a [`PlantStage`] scales the plant and its ground into the sphere
//! that the camera sees whole from every side.

use super::bounds::Aabb;
use super::camera::Camera;
use super::gpu::Gpu;
use super::material::ShaderMaterial;
use super::model::Model;
use super::model_builder::ModelBuilder;
use super::scene::{ModelInstance, RenderScene, Visibility};
use crate::coloured_mesh::ColouredMesh;
use crate::picture::Rgb;
use crate::preset::{Look, View};
use glam::{Affine3A, Vec3, Vec3Swizzles, vec3};
use std::f32::consts::TAU;

/// The radius, in tiles, of the sphere that the orbiting camera shows with a small margin.
const STAGE_RADIUS: f32 = 0.58;
/// A plant may dip this share of its height below its root, and still stand in the ground. One that
/// hangs lower, as a curve may, is lifted to rest on it.
const BURIED_SHARE: f32 = 0.2;
/// The ground's radius is this share of the plant's reach, or of its height if that gives more.
const GROUND_REACH_SHARE: f32 = 0.95;
const GROUND_HEIGHT_SHARE: f32 = 0.32;
/// The ground's thickness, as a share of its radius.
const GROUND_THICKNESS_SHARE: f32 = 0.09;
const GROUND_SIDES: u32 = 64;

/// One circle of the ground's surface. Lengths are shares of its radius and of its thickness.
struct GroundRing {
    radius: f32,
    depth: f32,
    /// The outward and the upward part of the normal.
    normal: [f32; 2],
    colour: Rgb,
}

const TURF: Rgb = Rgb::hex(0x5a6144);
const SOIL: Rgb = Rgb::hex(0x483c30);

/// From the middle of the top, over the rounded edge, to the middle of the underside.
const GROUND_PROFILE: [GroundRing; 7] = {
    const fn ring(radius: f32, depth: f32, normal: [f32; 2], colour: Rgb) -> GroundRing {
        GroundRing {
            radius,
            depth,
            normal,
            colour,
        }
    }
    [
        ring(0.0, 0.0, [0.0, 1.0], TURF),
        ring(0.975, 0.0, [0.0, 1.0], TURF),
        ring(1.0, 0.25, [1.0, 0.3], TURF),
        ring(0.995, 0.35, [1.0, 0.0], SOIL),
        ring(0.97, 1.0, [1.0, -0.3], SOIL),
        ring(0.95, 1.0, [0.0, -1.0], SOIL),
        ring(0.0, 1.0, [0.0, -1.0], SOIL),
    ]
};

/// Where a plant and its ground stand in the scene.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PlantStage {
    /// From the plant's own units to the scene's. It moves, and scales evenly.
    pub scene_from_plant: Affine3A,
    /// The middle of the ground's top, in the plant's units.
    ground_centre: Vec3,
    ground_radius: f32,
}

impl PlantStage {
    /// The stage for a plant that reaches to these points. Given those of the full-grown plant, it
    /// holds still as the plant grows.
    pub fn around(points: impl Iterator<Item = Vec3> + Clone) -> Self {
        let Aabb { min, max } = Aabb::around(points.clone());
        let is_rooted = min.y <= 0.0 && -min.y <= (max.y - min.y) * BURIED_SHARE;
        let ground_level = if is_rooted { 0.0 } else { min.y };
        let ground_centre = min.midpoint(max).with_y(ground_level);
        let height = max.y - ground_level;

        let reaches = points
            .clone()
            .map(|point| (point - ground_centre).xz().length());
        let reach = reaches.fold(0.0, f32::max);
        let ground_radius = (reach * GROUND_REACH_SHARE).max(height * GROUND_HEIGHT_SHARE);

        // The ground is wider than the top of a plant, so the best centre is below the middle.
        let thickness = ground_radius * GROUND_THICKNESS_SHARE;
        let rim = ground_centre + vec3(ground_radius, -thickness, 0.0);
        let sphere_at = |height_share: f32| {
            let centre = ground_centre + Vec3::Y * height * height_share;
            let distances = points.clone().map(|point| point.distance(centre));
            (centre, distances.fold(rim.distance(centre), f32::max))
        };
        let spheres = [0.3, 0.35, 0.4, 0.45, 0.5].map(sphere_at).into_iter();
        let smallest = spheres.min_by(|(_, radius), (_, other)| radius.total_cmp(other));
        let (centre, radius) = smallest.unwrap_or_default();

        let scale = STAGE_RADIUS / radius.max(f32::MIN_POSITIVE.sqrt());
        Self {
            scene_from_plant: Affine3A::from_translation(Camera::ORBIT_CENTRE)
                * Affine3A::from_scale(Vec3::splat(scale))
                * Affine3A::from_translation(-centre),
            ground_centre,
            ground_radius,
        }
    }

    /// The camera on any stage, for a picture `aspect` times as wide as it is high.
    pub fn camera(view: &View, aspect: f32) -> Camera {
        let sphere_aspect = 1.0;
        Camera::orbiting_subject(view, aspect, sphere_aspect)
    }

    /// A round slab of turf, in the plant's units.
    fn ground(&self) -> ColouredMesh {
        let thickness = self.ground_radius * GROUND_THICKNESS_SHARE;
        let mut mesh = ColouredMesh::default();
        for ring in &GROUND_PROFILE {
            for side in 0..GROUND_SIDES {
                let (sin, cos) = (TAU * side as f32 / GROUND_SIDES as f32).sin_cos();
                let outward = vec3(sin, 0.0, cos);
                let offset =
                    outward * ring.radius * self.ground_radius - Vec3::Y * ring.depth * thickness;
                let normal = outward * ring.normal[0] + Vec3::Y * ring.normal[1];
                mesh.add_vertex(self.ground_centre + offset, normal.normalize(), ring.colour);
            }
        }
        for ring in 1..GROUND_PROFILE.len() as u32 {
            for side in 0..GROUND_SIDES {
                let sides = [side, (side + 1) % GROUND_SIDES];
                let [inner, next_inner] = sides.map(|side| (ring - 1) * GROUND_SIDES + side);
                let [outer, next_outer] = sides.map(|side| ring * GROUND_SIDES + side);
                mesh.triangles
                    .extend([[inner, outer, next_outer], [inner, next_outer, next_inner]]);
            }
        }
        mesh
    }
}

/// A plant and its ground, ready to draw.
#[derive(Clone, Debug)]
pub struct PlantModel {
    model: Model,
    bounds: Aabb,
}

impl PlantModel {
    /// The model of a plant's mesh on a stage.
    pub fn new(gpu: &Gpu, plant: &ColouredMesh, stage: &PlantStage) -> Self {
        let mut builder = ModelBuilder::default();
        builder.transform = stage.scene_from_plant;
        builder.add_coloured(plant, ShaderMaterial::Foliage);
        builder.add_coloured(&stage.ground(), ShaderMaterial::Foliage);
        Self {
            model: Model::new(gpu, &builder),
            bounds: Aabb::around(builder.positions()),
        }
    }

    /// A scene of this plant alone.
    pub fn scene(&self, look: &Look) -> RenderScene {
        let instance = ModelInstance::new(self.model.clone(), Vec3::ZERO, Visibility::Full);
        RenderScene::new(vec![instance], self.bounds, look)
    }
}
