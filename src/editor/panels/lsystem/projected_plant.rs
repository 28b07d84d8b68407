//! Where a plant's stems, leaves and balls appear on the screen: to point at, and to outline.
//!
//! This works from the drawing, not from rendered pixels, so it needs no graphics adapter. A
//! *projected* position has x and y in egui's points, and z growing with distance from the camera.

use super::highlights::Highlighted;
use super::pointing::{HOVER_REACH_POINTS, MIN_SEGMENTS_PER_THREAD, nearest_share_along};
use crate::lsystem::{Ball, Drawing, Polygon, Segment};
use crate::render::{Camera, PlantStage};
use egui::{Pos2, Rect, pos2};
use glam::{Affine3A, Vec2, Vec3, Vec3Swizzles, vec2, vec3};
use rayon::prelude::*;
use std::f32::consts::TAU;

/// The straight pieces in the outline of a ball.
const BALL_OUTLINE_SIDES: usize = 16;

/// A drawing, as a camera shows it in a rectangle of the screen.
pub struct ProjectedPlant<'a> {
    drawing: &'a Drawing,
    scene_from_plant: Affine3A,
    camera: Camera,
    rect: Rect,
    /// Unit vectors in the scene: to the picture's right, and down it.
    right: Vec3,
    down: Vec3,
}

/// How one part of the plant lies from the pointer.
struct Nearness {
    /// In points from its edge, and 0 if the pointer is on it.
    gap: f32,
    /// The projected z of its surface there.
    depth: f32,
    module_index: u32,
}

impl<'a> ProjectedPlant<'a> {
    pub fn new(drawing: &'a Drawing, stage: &PlantStage, camera: Camera, rect: Rect) -> Self {
        let middle = Vec3::splat(0.5);
        let direction =
            |step: Vec3| (camera.unproject(middle + step) - camera.unproject(middle)).normalize();
        Self {
            drawing,
            scene_from_plant: stage.scene_from_plant,
            right: direction(Vec3::X),
            down: direction(Vec3::Y),
            camera,
            rect,
        }
    }

    /// The module that drew the foremost part under the pointer, or else the nearest within reach.
    pub fn module_at(&self, pointer: Pos2) -> Option<usize> {
        let pointer = vec2(pointer.x, pointer.y);
        let stems = (self.drawing.segments.par_iter())
            .with_min_len(MIN_SEGMENTS_PER_THREAD)
            .map(|segment| self.stem_nearness(segment, pointer));
        let leaves = (self.drawing.polygons.par_iter())
            .with_min_len(MIN_SEGMENTS_PER_THREAD)
            .filter_map(|polygon| self.leaf_nearness(polygon, pointer));
        let balls = (self.drawing.balls.par_iter())
            .with_min_len(MIN_SEGMENTS_PER_THREAD)
            .filter_map(|ball| self.ball_nearness(ball, pointer));
        let nearest = (stems.chain(leaves).chain(balls))
            .filter(|part| part.gap < HOVER_REACH_POINTS)
            .min_by(|a, b| a.gap.total_cmp(&b.gap).then(a.depth.total_cmp(&b.depth)))?;
        Some(nearest.module_index as usize)
    }

    /// Lines along the highlighted stems, and round the highlighted leaves and balls.
    pub fn lines_of(&self, highlighted: Highlighted) -> impl Iterator<Item = [Pos2; 2]> {
        let stems = (self.drawing.segments.iter())
            .filter(move |segment| highlighted.includes(segment.module_index))
            .map(|segment| segment.ends().map(|end| self.project(end)));
        let leaves = (self.drawing.polygons.iter())
            .filter(move |polygon| highlighted.includes(polygon.module_index))
            .flat_map(|polygon| self.leaf_edges(polygon));
        let balls = (self.drawing.balls.iter())
            .filter(move |ball| highlighted.includes(ball.module_index))
            .flat_map(|ball| self.ball_edges(ball));
        let lines = stems.chain(leaves).chain(balls);
        lines.map(|ends| ends.map(|end| pos2(end.x, end.y)))
    }

    fn project(&self, point: Vec3) -> Vec3 {
        let in_scene = self.scene_from_plant.transform_point3(point);
        let size = vec3(self.rect.width(), self.rect.height(), 1.0);
        vec3(self.rect.left(), self.rect.top(), 0.0) + self.camera.project(in_scene) * size
    }

    fn towards_camera(&self) -> Vec3 {
        self.down.cross(self.right)
    }

    fn stem_nearness(&self, segment: &Segment, pointer: Vec2) -> Nearness {
        let [from, to] = segment.ends();
        let projected_ends = [from, to].map(|end| self.project(end).xy());
        let on_axis = from.lerp(to, nearest_share_along(projected_ends, pointer));
        let radius = segment.width / 2.0;
        let centre = self.project(on_axis).xy();
        let side = self.project(on_axis + self.right * radius).xy();
        Nearness {
            gap: (pointer.distance(centre) - side.distance(centre)).max(0.0),
            depth: self.project(on_axis + self.towards_camera() * radius).z,
            module_index: segment.module_index,
        }
    }

    fn leaf_nearness(&self, polygon: &Polygon, pointer: Vec2) -> Option<Nearness> {
        outline_nearness(self.leaf_edges(polygon), pointer, polygon.module_index)
    }

    fn leaf_edges(&self, polygon: &Polygon) -> impl Iterator<Item = [Vec3; 2]> {
        let corners = &polygon.corners;
        let following = corners.iter().cycle().skip(1);
        let edges = corners.iter().zip(following);
        edges.map(|(from, to)| [from, to].map(|corner| self.project(corner.as_vec3())))
    }

    fn ball_nearness(&self, ball: &Ball, pointer: Vec2) -> Option<Nearness> {
        let centre = ball.centre.as_vec3();
        let projected_centre = self.project(centre).xy();
        // Most balls are far from the pointer, and need no outline to tell.
        let longest_radius = ball.half_size().max_element();
        let side = self.project(centre + self.right * longest_radius).xy();
        let from_centre = pointer.distance(projected_centre);
        let radius_on_screen = side.distance(projected_centre);
        if from_centre > radius_on_screen + HOVER_REACH_POINTS {
            return None;
        }
        // Balls overlap, and which is seen depends on how far each bulges at the pointer.
        let bulge = (1.0 - (from_centre / radius_on_screen).powi(2))
            .max(0.0)
            .sqrt();
        let towards_camera = self.towards_camera();
        let surface = centre + towards_camera * ball.reach(towards_camera) * bulge;
        Some(Nearness {
            depth: self.project(surface).z,
            ..outline_nearness(self.ball_edges(ball), pointer, ball.module_index)?
        })
    }

    fn ball_edges(&self, ball: &Ball) -> impl Iterator<Item = [Vec3; 2]> {
        let corner = move |index: usize| {
            let (sin, cos) = (TAU * index as f32 / BALL_OUTLINE_SIDES as f32).sin_cos();
            self.project(ball.furthest_point(self.right * cos + self.down * sin))
        };
        (0..BALL_OUTLINE_SIDES).map(move |side| [side, (side + 1) % BALL_OUTLINE_SIDES].map(corner))
    }
}

/// How a closed outline, given by its projected edges, lies from the pointer. Its depth is taken
/// from its nearest edge.
fn outline_nearness(
    edges: impl Iterator<Item = [Vec3; 2]>,
    pointer: Vec2,
    module_index: u32,
) -> Option<Nearness> {
    let mut nearest: Option<Nearness> = None;
    // A ray from the pointer to the right crosses an odd number of edges if it starts inside.
    let mut is_inside = false;
    for [from, to] in edges {
        if (from.y > pointer.y) != (to.y > pointer.y) {
            let crossing = from.lerp(to, (pointer.y - from.y) / (to.y - from.y));
            is_inside ^= crossing.x > pointer.x;
        }
        let on_edge = from.lerp(to, nearest_share_along([from.xy(), to.xy()], pointer));
        let gap = pointer.distance(on_edge.xy());
        if nearest.as_ref().is_none_or(|nearest| gap < nearest.gap) {
            nearest = Some(Nearness {
                gap,
                depth: on_edge.z,
                module_index,
            });
        }
    }
    let nearest = nearest?;
    Some(Nearness {
        gap: if is_inside { 0.0 } else { nearest.gap },
        ..nearest
    })
}
