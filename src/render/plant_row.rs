//! A sweep's plants side by side on one strip of ground, at one scale.
//!
//! The row runs along x, with its middle at the origin and the ground's top at y = 0. The camera
//! always faces it squarely, with no perspective, so that the plants can be compared. The view's
//! turn spins each plant on the spot instead.

use super::bounds::Aabb;
use super::camera::Camera;
use super::gpu::Gpu;
use super::material::ShaderMaterial;
use super::model::Model;
use super::model_builder::ModelBuilder;
use super::plant::footing;
use super::scene::{ModelInstance, RenderScene, Visibility};
use super::turf::{TURF, Turf};
use crate::coloured_mesh::ColouredMesh;
use crate::lsystem::SweptPlant;
use crate::picture::Rgb;
use crate::preset::{Look, View};
use glam::{Affine3A, Vec2, Vec3, Vec3Swizzles, vec2};

/// The row is scaled to fit this width and height, in tiles, for which shadows are made.
const MOST_WIDTH: f32 = 3.6;
const MOST_HEIGHT: f32 = 0.9;
/// A plant turns about its root, unless that takes this many times the room that its middle would.
const MOST_ROOM_FOR_ROOT: f32 = 1.5;
/// A slot holds its plant, and is at least this share of the widest plant or of the tallest.
const LEAST_SLOT_OF_WIDEST: f32 = 0.8;
const LEAST_SLOT_OF_TALLEST: f32 = 0.55;
/// From the row to the ground's edge, and the ground's thickness, as shares of the mean slot.
const GROUND_RADIUS_SHARE: f32 = 0.6;
const GROUND_THICKNESS_SHARE: f32 = 0.09;
/// How far the ground runs on past each end of the row, as a share of the mean slot.
const GROUND_OVERRUN_SHARE: f32 = 0.15;

/// The ground under a plant with no curse, with half, and with all of it.
const CURSED_TURF: [Rgb; 3] = [Rgb::hex(0x4d6240), Rgb::hex(0x5f5c48), Rgb::hex(0x4c4f58)];

/// The sun stands behind the viewer's left shoulder, so that no plant is in its neighbour's shade.
const SUN_BEARING_DEGREES: f32 = 222.0;
const LEAST_SUN_HEIGHT_DEGREES: f32 = 32.0;

/// The size of a label's font, as a share of the narrowest slot.
const MOST_LABEL_SHARE: f32 = 0.1;
/// A long label shrinks until its size times its number of characters is this share of a slot.
const LABEL_ROOM_SHARE: f32 = 1.5;
/// From the ground's lower edge to the labels' baseline, in sizes of their font.
const LABEL_DROP: f32 = 1.7;
/// The space round the row, as a share of the mean slot.
const MARGIN_SHARE: f32 = 0.14;
/// The plants' outline is measured in this many layers.
const OUTLINE_LAYERS: usize = 24;

/// A plant in its place.
#[derive(Debug)]
struct Slot {
    plant: SweptPlant,
    /// The point of the plant, in its own units, that stands in the middle of the slot.
    foot: Vec3,
    /// The x of that middle.
    middle: f32,
}

/// A label under one plant. Lengths are shares of the picture's width and height.
pub struct RowLabel<'a> {
    pub text: &'a str,
    /// The middle of its baseline, from (0, 0) at the top left.
    pub foot: Vec2,
    /// The size of its font, as a share of the picture's height.
    pub size: f32,
}

/// Where a sweep's plants stand. Lengths are in tiles.
#[derive(Debug)]
pub struct PlantRow {
    slots: Vec<Slot>,
    /// Tiles to one of the plants' own units.
    scale: f32,
    ground: Turf,
    /// Circles about a slot's middle that hold every plant, each as a radius and a height.
    outline: Vec<Vec2>,
    label_size: f32,
    margin: f32,
}

impl PlantRow {
    /// Stands at least one plant in a row, from left to right.
    pub fn new(plants: Vec<SweptPlant>) -> Self {
        let feet: Vec<Vec3> = (plants.iter())
            .map(|plant| foot_of(&plant.outer_points))
            .collect();
        let profiles: Vec<Vec<Vec2>> = (plants.iter().zip(&feet))
            .map(|(plant, &foot)| profile(&plant.outer_points, foot))
            .collect();
        let extents: Vec<Vec2> = profiles.iter().map(|points| extent(points)).collect();
        let largest = extent(&extents);
        let least_width = (2.0 * largest.x * LEAST_SLOT_OF_WIDEST)
            .max(largest.y * LEAST_SLOT_OF_TALLEST)
            .max(f32::MIN_POSITIVE.sqrt());
        let slot_width = |extent: &Vec2| (2.0 * extent.x).max(least_width);
        let unscaled_width: f32 = extents.iter().map(slot_width).sum();
        let scale = (MOST_WIDTH / unscaled_width).min(MOST_HEIGHT / largest.y);

        let width = unscaled_width * scale;
        let mean_slot = width / plants.len() as f32;
        let letter_counts = plants.iter().map(|plant| plant.label.chars().count());
        let most_letters = letter_counts.max().unwrap_or(1);
        let label_share = (LABEL_ROOM_SHARE / most_letters as f32).min(MOST_LABEL_SHARE);
        let ground = ground_under(&plants, width, mean_slot);

        let mut slots = Vec::new();
        let mut left = -width / 2.0;
        for ((plant, foot), extent) in plants.into_iter().zip(feet).zip(&extents) {
            let right = left + slot_width(extent) * scale;
            slots.push(Slot {
                plant,
                foot,
                middle: left.midpoint(right),
            });
            left = right;
        }
        let outline = outline(profiles.iter().flatten(), largest.y);
        Self {
            slots,
            scale,
            ground,
            outline: outline.map(|circle| circle * scale).to_vec(),
            label_size: least_width * scale * label_share,
            margin: mean_slot * MARGIN_SHARE,
        }
    }

    /// Fits the row and its labels into a picture `aspect` times as wide as it is high.
    pub fn camera(&self, view: &View, aspect: f32) -> Camera {
        let (sin, cos) = view.tilt.to_radians().sin_cos();
        let circles = self.outline.iter();
        let tops = circles.map(|circle| circle.y * cos + circle.x * sin.abs());
        let top = tops.fold(self.ground.radius * sin.abs(), f32::max);
        let bottom = self.label_baseline(view);

        let half_width = self.ground.half_length + self.ground.radius + self.margin;
        let half_height = ((top - bottom) / 2.0 + self.margin).max(half_width / aspect);
        let half_size = vec2(aspect, 1.0) * half_height / view.plant_zoom;
        let middle = Vec2::Y * top.midpoint(bottom);
        let target = view.plant_pan;
        Camera::orthographic(target, view.tilt, middle - half_size, middle + half_size)
    }

    /// The labels, where [`Self::camera`] shows them.
    pub fn labels(&self, view: &View, aspect: f32) -> impl Iterator<Item = RowLabel<'_>> {
        let camera = self.camera(view, aspect);
        let drop = -self.label_baseline(view) / camera.visible_height;
        self.slots.iter().map(move |slot| RowLabel {
            text: &slot.plant.label,
            foot: camera.project(Vec3::X * slot.middle).xy() + Vec2::Y * drop,
            size: self.label_size / camera.visible_height,
        })
    }

    /// How far up the picture the labels stand from the plants' feet, which is less than 0.
    fn label_baseline(&self, view: &View) -> f32 {
        let (sin, cos) = view.tilt.to_radians().sin_cos();
        let ground_drop = self.ground.radius * sin.abs() + self.ground.thickness * cos;
        -ground_drop - self.label_size * LABEL_DROP
    }

    /// Where each plant goes, so as to show the side that a camera turned so far would see.
    pub(super) fn placed_meshes(
        &self,
        turn_degrees: f32,
    ) -> impl Iterator<Item = (&ColouredMesh, Affine3A)> {
        self.slots.iter().map(move |slot| {
            let placement = Affine3A::from_translation(Vec3::X * slot.middle)
                * Affine3A::from_rotation_y(-turn_degrees.to_radians())
                * Affine3A::from_scale(Vec3::splat(self.scale))
                * Affine3A::from_translation(-slot.foot);
            (&slot.plant.mesh, placement)
        })
    }

    /// The model of the ground and the plants, for a view with this turn.
    pub fn model(&self, gpu: &Gpu, turn_degrees: f32) -> PlantRowModel {
        let mut builder = ModelBuilder::default();
        builder.add_coloured(&self.ground.mesh(), ShaderMaterial::Painted);
        for (mesh, placement) in self.placed_meshes(turn_degrees) {
            builder.transform = placement;
            builder.add_coloured(mesh, ShaderMaterial::Foliage);
        }
        PlantRowModel {
            model: Model::new(gpu, &builder),
            bounds: Aabb::around(builder.positions()),
        }
    }
}

/// The point of a plant that stands in the middle of its slot. Trunks look best in a straight line,
/// but a curve may start at its very edge.
fn foot_of(points: &[Vec3]) -> Vec3 {
    let middle = footing(points.iter().copied());
    let root = Vec3::Y * middle.y;
    let reach_from = |foot| extent(&profile(points, foot)).x;
    if reach_from(root) <= reach_from(middle) * MOST_ROOM_FOR_ROOT {
        root
    } else {
        middle
    }
}

/// Each point as its distance from the upright line through `foot`, and its height above that.
fn profile(points: &[Vec3], foot: Vec3) -> Vec<Vec2> {
    let from_foot = points.iter().map(|&point| point - foot);
    from_foot
        .map(|offset| vec2(offset.xz().length(), offset.y))
        .collect()
}

/// The greatest distance and the greatest height in a profile.
fn extent(profile: &[Vec2]) -> Vec2 {
    profile.iter().copied().fold(Vec2::ZERO, Vec2::max)
}

/// The extent of each layer of a profile that is `height` high.
fn outline<'a>(profile: impl Iterator<Item = &'a Vec2>, height: f32) -> [Vec2; OUTLINE_LAYERS] {
    let mut layers = [Vec2::ZERO; OUTLINE_LAYERS];
    for &point in profile {
        let layer = (point.y / height * OUTLINE_LAYERS as f32) as usize;
        let extent = &mut layers[layer.min(OUTLINE_LAYERS - 1)];
        *extent = extent.max(point);
    }
    layers
}

/// A strip under a row of this width. It dies from end to end as the plants do.
fn ground_under(plants: &[SweptPlant], width: f32, mean_slot: f32) -> Turf {
    let colour_at = |index: usize| plants[index].curse.map_or(TURF, cursed_turf);
    let radius = mean_slot * GROUND_RADIUS_SHARE;
    Turf {
        centre: Vec3::ZERO,
        radius,
        half_length: width / 2.0 + mean_slot * GROUND_OVERRUN_SHARE - radius,
        thickness: mean_slot * GROUND_THICKNESS_SHARE,
        colours: [0, plants.len() / 2, plants.len() - 1].map(colour_at),
    }
}

fn cursed_turf(curse: f32) -> Rgb {
    let [healthy, withered, dead] = CURSED_TURF;
    let halves = curse.clamp(0.0, 1.0) * 2.0;
    if halves < 1.0 {
        healthy.mix(withered, halves)
    } else {
        withered.mix(dead, halves - 1.0)
    }
}

/// A row of plants and its ground, ready to draw.
pub struct PlantRowModel {
    model: Model,
    bounds: Aabb,
}

impl PlantRowModel {
    /// A scene of the row, in the look's colours but with the sun moved.
    pub fn scene(&self, look: &Look) -> RenderScene {
        let mut look = look.clone();
        look.sun.bearing = SUN_BEARING_DEGREES;
        look.sun.height = look.sun.height.max(LEAST_SUN_HEIGHT_DEGREES);
        let instance = ModelInstance::new(self.model.clone(), Vec3::ZERO, Visibility::Full);
        RenderScene::new(vec![instance], self.bounds, &look)
    }
}
