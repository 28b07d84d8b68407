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
use super::turf::{TURF, Turf};
use crate::coloured_mesh::ColouredMesh;
use crate::preset::{Look, View};
use glam::{Affine3A, Vec3, Vec3Swizzles, vec3};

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
        let ground_centre = footing(points.clone());
        let height = Aabb::around(points.clone()).max.y - ground_centre.y;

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
        Camera::orbiting_subject(&view.for_plants(), aspect, sphere_aspect)
    }

    /// A round slab of turf, in the plant's units.
    fn ground(&self) -> ColouredMesh {
        let turf = Turf {
            centre: self.ground_centre,
            radius: self.ground_radius,
            half_length: 0.0,
            thickness: self.ground_radius * GROUND_THICKNESS_SHARE,
            colours: [TURF; 3],
        };
        turf.mesh()
    }
}

/// The point at ground level under the middle of a plant that reaches to these points.
pub(super) fn footing(points: impl Iterator<Item = Vec3>) -> Vec3 {
    let Aabb { min, max } = Aabb::around(points);
    let is_rooted = min.y <= 0.0 && -min.y <= (max.y - min.y) * BURIED_SHARE;
    let ground_level = if is_rooted { 0.0 } else { min.y };
    min.midpoint(max).with_y(ground_level)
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
