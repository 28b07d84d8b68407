//! Soft flat shapes, placed by points of the board.

use crate::land::{Hex, Land, Pattern};
use crate::render::Camera;
use egui::{Color32, Mesh, Pos2, Rect, Vec2, vec2};
use glam::Vec3;
use std::f32::consts::TAU;

/// A soft disc has this many sides. Its rim is transparent, so they are not seen.
const DISC_SIDES: u32 = 10;
/// Out to this share of its radius, a disc keeps the next share of its opacity. That makes it
/// round like a bell, and not pointed like a cone.
const SHOULDER_RADIUS: f32 = 0.45;
const SHOULDER_OPACITY: f32 = 0.7;

/// The triangles that go over one picture. Whatever would lie outside it is left out.
pub struct Sketch<'a> {
    pub land: Land<'a>,
    /// The tile from which positions are measured.
    pub centre: Hex,
    /// About how high the ground in view is.
    pub ground_height: f32,
    pub camera: Camera,
    pub picture: Rect,
    pub mesh: Mesh,
}

impl Sketch<'_> {
    /// Where a point appears.
    pub fn place(&self, point: Vec3) -> Pos2 {
        let share = self.camera.project(point);
        self.picture.lerp_inside(vec2(share.x, share.y))
    }

    /// Whether anything within `margin` tiles of a point would be in the picture.
    pub fn is_in_view(&self, point: Vec3, margin: f32) -> bool {
        let reach = self.picture.expand(margin * self.points_per_tile());
        reach.contains(self.place(point))
    }

    /// Whether a tile's ground is one that the wind heaps into drifts, as it does ash.
    pub fn has_drifts(&self, hex: Hex) -> bool {
        let ground = self.land.settings.ground(self.land.site(hex).ground);
        ground.pattern == Pattern::Drifts
    }

    /// A disc that fades towards its rim. The radius is in tiles.
    pub fn soft_disc(&mut self, middle: Vec3, radius: f32, colour: Color32) {
        if !self.is_in_view(middle, radius) {
            return;
        }
        let middle = self.place(middle);
        let radius = radius * self.points_per_tile();
        let shoulder_colour = colour.gamma_multiply(SHOULDER_OPACITY);
        let mesh = &mut self.mesh;
        let hub = mesh.vertices.len() as u32;
        mesh.colored_vertex(middle, colour);
        for side in 0..DISC_SIDES {
            let spoke = Vec2::angled(TAU * side as f32 / DISC_SIDES as f32) * radius;
            mesh.colored_vertex(middle + spoke * SHOULDER_RADIUS, shoulder_colour);
            mesh.colored_vertex(middle + spoke, Color32::TRANSPARENT);
            let shoulder = hub + 1 + 2 * side;
            let next_shoulder = hub + 1 + 2 * ((side + 1) % DISC_SIDES);
            mesh.add_triangle(hub, shoulder, next_shoulder);
            mesh.add_triangle(shoulder, shoulder + 1, next_shoulder);
            mesh.add_triangle(next_shoulder, shoulder + 1, next_shoulder + 1);
        }
    }

    /// A line that fades towards its sides, and tapers to its tip. The width is in tiles.
    pub fn soft_stroke(&mut self, root: Vec3, tip: Vec3, width: f32, colour: Color32) {
        if !self.is_in_view(root, root.distance(tip)) {
            return;
        }
        let root = self.place(root);
        let tip = self.place(tip);
        let sideways = (tip - root).normalized().rot90();
        let mesh_start = self.mesh.vertices.len() as u32;
        // The edge fades over one point, in place of antialiasing.
        let half_width = width * self.points_per_tile() / 2.0;
        for (end, half_width) in [(root, half_width), (tip, 0.0)] {
            let core = sideways * half_width;
            let mesh = &mut self.mesh;
            mesh.colored_vertex(end - core - sideways, Color32::TRANSPARENT);
            mesh.colored_vertex(end - core, colour);
            mesh.colored_vertex(end + core, colour);
            mesh.colored_vertex(end + core + sideways, Color32::TRANSPARENT);
        }
        const VERTICES_ACROSS: u32 = 4;
        for at_root in mesh_start..mesh_start + VERTICES_ACROSS - 1 {
            let at_tip = at_root + VERTICES_ACROSS;
            self.mesh.add_triangle(at_root, at_root + 1, at_tip);
            self.mesh.add_triangle(at_root + 1, at_tip + 1, at_tip);
        }
    }

    /// How far from the centre tile a point of the ground can be and still be seen, in tiles.
    pub fn view_radius(&self) -> f32 {
        let south_east = self.place(Vec3::X + Vec3::Z) - self.place(Vec3::ZERO);
        let origin = self.place(Vec3::Y * self.ground_height);
        let to_far_corner = (self.picture.max - origin).max(origin - self.picture.min);
        (to_far_corner / south_east).length()
    }

    fn points_per_tile(&self) -> f32 {
        self.place(Vec3::X).x - self.place(Vec3::ZERO).x
    }
}

/// How far through a cycle of this length the time is, from 0 to 1, and which cycle it is.
/// `head_start` is a share of a cycle.
pub fn cycle(now_secs: f64, cycle_secs: f32, head_start: f32) -> (f32, u64) {
    let cycles = now_secs / f64::from(cycle_secs) + f64::from(head_start);
    (cycles.fract() as f32, cycles as u64)
}
