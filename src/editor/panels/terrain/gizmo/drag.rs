//! Turns the pointer's way since a grip was grabbed into a changed shape.
//!
//! Every frame starts again from the shape as it was grabbed, so rounding and limits never add up,
//! and bringing the pointer back brings the shape back.

use super::grip::{AXIS_NAMES, GIZMO_RADIUS, Grip};
use super::tool::Tool;
use crate::editor::panels::terrain::overlay::Overlay;
use crate::terrain::Geometry;
use egui::Pos2;
use glam::{Quat, Vec3};

/// The steps to which Ctrl snaps: a shape's middle in tiles, a turn, and a factor of size.
const MOVE_STEP: f32 = 0.025;
const TURN_STEP_DEGREES: f32 = 15.0;
const SIZE_STEP: f32 = 0.1;
/// One drag shrinks a shape to no less than this share. Below zero it would be inside out.
const MIN_SIZE_FACTOR: f32 = 0.02;
/// Dragging the middle box this far, in points, doubles or halves a shape.
const POINTS_PER_DOUBLING: f32 = 90.0;
/// A ring whose axis has less than this cosine with the line of sight is seen nearly edge on. The
/// pointer's place in its plane would leap about, so it is rolled like a wheel instead.
const EDGE_ON_COSINE: f32 = 0.25;

/// A grip that is being held.
pub struct Drag {
    pub grip: Grip,
    /// The shape's position in its landmark, and its form when it was grabbed.
    pub shape_index: usize,
    pub before: Geometry,
    /// Its middle then, in the tile.
    pub pivot: Vec3,
    pub grabbed_at: Pos2,
}

/// The shape as a drag leaves it, and that in words.
pub struct Dragged {
    pub geometry: Geometry,
    pub read_out: String,
}

impl Drag {
    /// What comes of the pointer being here. `None` if it points at no place on the grip's axis.
    pub fn to(&self, pointer: Pos2, snaps: bool, overlay: &Overlay) -> Option<Dragged> {
        match self.grip.tool {
            Tool::Move => self.moved(pointer, snaps, overlay),
            Tool::Turn => self.turned(pointer, snaps, overlay),
            Tool::Size => self.resized(pointer, snaps, overlay),
            Tool::Hide => None,
        }
    }

    fn moved(&self, pointer: Pos2, snaps: bool, overlay: &Overlay) -> Option<Dragged> {
        let offset = if self.grip.axis.is_some() {
            let along = self.along_axis(pointer, overlay)?;
            self.grip.direction * (along - self.along_axis(self.grabbed_at, overlay)?)
        } else {
            self.in_plane(pointer, overlay)? - self.in_plane(self.grabbed_at, overlay)?
        };
        let from = self.before.middle();
        let mut to = from + offset;
        for axis in 0..AXIS_NAMES.len() {
            if snaps && self.grip.axis.is_none_or(|held| held == axis) {
                to[axis] = snapped(to[axis], MOVE_STEP);
            }
        }

        let geometry = self.before.clone().moved(to - from);
        let middle = geometry.middle();
        let read_out = match self.grip.axis {
            Some(axis) => {
                let change = middle[axis] - from[axis];
                format!("{} {:.3} ({change:+.3})", AXIS_NAMES[axis], middle[axis])
            }
            None => format!("x {:.3}  y {:.3}  z {:.3}", middle.x, middle.y, middle.z),
        };
        Some(Dragged { geometry, read_out })
    }

    fn turned(&self, pointer: Pos2, snaps: bool, overlay: &Overlay) -> Option<Dragged> {
        let axis = self.grip.direction;
        let towards_eye = overlay.towards_eye(self.pivot);
        let radians = if axis.dot(towards_eye).abs() < EDGE_ON_COSINE {
            // The way that the ring's nearest point goes as it turns.
            let tangent = axis.cross(towards_eye) * overlay.tiles_per_point(self.pivot);
            let on_screen = overlay.on_screen(self.pivot + tangent) - overlay.on_screen(self.pivot);
            (pointer - self.grabbed_at).dot(on_screen.normalized()) / GIZMO_RADIUS
        } else {
            let from = self.in_plane(self.grabbed_at, overlay)?;
            let to = self.in_plane(pointer, overlay)?;
            from.cross(to).dot(axis).atan2(from.dot(to))
        };
        let mut degrees = radians.to_degrees();
        if snaps {
            degrees = snapped(degrees, TURN_STEP_DEGREES);
        }
        let turn = Quat::from_axis_angle(axis, degrees.to_radians());
        Some(Dragged {
            geometry: self.before.clone().turned(turn),
            read_out: format!("{degrees:+.1}° about {}", AXIS_NAMES[self.grip.axis?]),
        })
    }

    fn resized(&self, pointer: Pos2, snaps: bool, overlay: &Overlay) -> Option<Dragged> {
        let mut factor = if self.grip.axis.is_some() {
            // Measured against the whole arm, so that it is as gentle wherever that was grabbed.
            let arm = GIZMO_RADIUS * overlay.tiles_per_point(self.pivot);
            let along = self.along_axis(pointer, overlay)?;
            1.0 + (along - self.along_axis(self.grabbed_at, overlay)?) / arm
        } else {
            let travel = pointer - self.grabbed_at;
            let right_and_up = travel.x - travel.y;
            (right_and_up / POINTS_PER_DOUBLING).exp2()
        };
        if snaps {
            factor = snapped(factor, SIZE_STEP).max(SIZE_STEP);
        }
        factor = factor.max(MIN_SIZE_FACTOR);

        let geometry = self.before.clone().resized(self.grip.axis, factor);
        let [x, y, z] = geometry.size().to_array();
        let read_out = format!("{:.0}%:  {x:.3} × {y:.3} × {z:.3}", factor * 100.0);
        Some(Dragged { geometry, read_out })
    }

    /// How far from the pivot the grip's axis passes nearest to the pointer's ray.
    fn along_axis(&self, pointer: Pos2, overlay: &Overlay) -> Option<f32> {
        let ray = overlay.ray_through(pointer);
        let axis = self.grip.direction;
        // Seen along the ray, the ray is a point and the axis is this line.
        let across_ray = axis.reject_from_normalized(ray.direction);
        let along = (ray.from - self.pivot).dot(across_ray) / across_ray.length_squared();
        // Past the axis's vanishing point, the answer would be behind the eye.
        let is_seen = along.is_finite() && overlay.is_in_front(self.pivot + axis * along);
        is_seen.then_some(along)
    }

    /// From the pivot to where the pointer's ray meets the plane square to the grip's direction.
    fn in_plane(&self, pointer: Pos2, overlay: &Overlay) -> Option<Vec3> {
        let ray = overlay.ray_through(pointer);
        let normal = self.grip.direction;
        let distance = (self.pivot - ray.from).dot(normal) / ray.direction.dot(normal);
        let is_seen = distance.is_finite() && distance > 0.0;
        is_seen.then(|| ray.from + ray.direction * distance - self.pivot)
    }
}

fn snapped(value: f32, step: f32) -> f32 {
    // Adding zero turns −0 into 0.
    (value / step).round() * step + 0.0
}
