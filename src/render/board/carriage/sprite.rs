//! Bakes the carriage's sprite, which is done on every frame and so must be cheap.
//!
//! No tile is in its scene, and two tricks make up for that. Its shadow falls on a *catcher*: a
//! patch of make-believe ground that shows nothing else. And the shadows of landmarks dim the whole
//! carriage evenly, by an amount that one ray towards the sun finds.

use super::pose::CarriagePose;
use crate::land::Contacts;
use crate::render::board::baking::BakeConditions;
use crate::render::board::outline::Octagon;
use crate::render::board::sprite::Sprite;
use crate::render::board::store::TileStore;
use crate::render::board::tile::floor_position;
use crate::render::bounds::Aabb;
use crate::render::material::ShaderMaterial;
use crate::render::model::Model;
use crate::render::model_builder::ModelBuilder;
use crate::render::quality::RenderQuality;
use crate::render::renderer::Renderer;
use crate::render::scene::{ModelInstance, RenderScene, Visibility, to_sun};
use glam::{Vec3, vec3};

/// Just over the top of the lantern, which is the highest part, in tiles.
const CARRIAGE_HEIGHT: f32 = 0.19;
/// A longer shadow is cut off, so that a low sun does not make the sprite large and slow.
const LONGEST_SHADOW: f32 = 0.6;
/// The catcher reaches this far past the contacts, for the carriage's width and the shadow's blur.
const CATCHER_MARGIN: f32 = 0.12;
/// It lies this far below the contacts, so that it does not cut into hooves and wheels.
const CATCHER_DROP: f32 = 0.004;

/// The ray towards the sun starts at this height, in the carriage's body.
const RAY_HEIGHT: f32 = 0.08;
/// It is tested at this many points, this far apart, which reach a tile and a third.
const RAY_STEPS: u32 = 24;
const RAY_STEP_LENGTH: f32 = 0.055;
/// The sun dims over a band this wide, which straddles a landmark's edge, and not at once.
const PENUMBRA_WIDTH: f32 = 0.07;
/// It dims no further than this: enough to find the carriage by, in the shadow of a black landmark.
const LEAST_SUN_SHARE: f32 = 0.4;

/// The carriage and its shadow, in a scene whose origin is the board's.
pub fn bake_carriage(
    renderer: &Renderer,
    pose: &CarriagePose,
    tiles: &TileStore,
    conditions: &BakeConditions,
    quality: RenderQuality,
) -> Sprite {
    let to_sun = to_sun(&conditions.look);
    let middle = pose.contacts.fore_hooves.midpoint(pose.contacts.rear_axle);
    let carriage = pose.build_model();
    let catcher = shadow_catcher(pose.contacts, middle.y - CATCHER_DROP, to_sun);
    let points: Vec<Vec3> = carriage.positions().chain(catcher.positions()).collect();

    let gpu = &renderer.gpu;
    let instances = vec![
        ModelInstance::new(Model::new(gpu, &carriage), Vec3::ZERO, Visibility::Full),
        ModelInstance::new(
            Model::new(gpu, &catcher),
            Vec3::ZERO,
            Visibility::Shadowless,
        ),
    ];
    let bounds = Aabb::around(points.iter().copied());
    let scene = RenderScene {
        sun_share: sun_share(tiles, middle + Vec3::Y * RAY_HEIGHT, to_sun),
        bounce_colour: tiles.bounce_colour(tiles.centre, &conditions.look),
        ..RenderScene::new(instances, bounds, &conditions.look)
    };
    let outline = Octagon::around(points.into_iter(), conditions.projection);
    Sprite::bake(renderer, &scene, &outline, conditions.projection, quality)
}

/// A level rectangle at `height` that takes in the carriage and its shadow.
fn shadow_catcher(contacts: Contacts<Vec3>, height: f32, to_sun: Vec3) -> ModelBuilder {
    let shadow_per_height = (-to_sun / to_sun.y).with_y(0.0);
    let shadow = (shadow_per_height * CARRIAGE_HEIGHT).clamp_length_max(LONGEST_SHADOW);
    let feet = contacts.into_array();
    let shadow_tips = feet.map(|foot| foot + shadow);
    let Aabb { min, max } = Aabb::around(feet.into_iter().chain(shadow_tips)).grown(CATCHER_MARGIN);
    let corners = [
        vec3(min.x, height, min.z),
        vec3(min.x, height, max.z),
        vec3(max.x, height, max.z),
        vec3(max.x, height, min.z),
    ];
    let mut builder = ModelBuilder::default();
    builder.add_face(corners, Vec3::Y, ShaderMaterial::ShadowCatcher);
    builder
}

/// How much of the sun reaches a point past the landmarks.
fn sun_share(tiles: &TileStore, point: Vec3, to_sun: Vec3) -> f32 {
    let nearest_miss = (1..=RAY_STEPS)
        .map(|step| landmark_distance(tiles, point + to_sun * step as f32 * RAY_STEP_LENGTH))
        .fold(f32::MAX, f32::min);
    // A ray that just grazes a landmark lets half of the sun by.
    (0.5 + nearest_miss / PENUMBRA_WIDTH).clamp(LEAST_SUN_SHARE, 1.0)
}

/// The distance from a point to the nearest landmark. It is negative inside one.
fn landmark_distance(tiles: &TileStore, point: Vec3) -> f32 {
    (tiles.meshed.iter())
        .map(|(hex, tile)| tile.landmark_distance(point - floor_position(*hex, tiles.centre)))
        .fold(f32::MAX, f32::min)
}
