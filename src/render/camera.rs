//! Ways of looking at a stage.

use crate::preset::View;
use glam::camera::rh::{proj::directx, view::look_to_mat4};
use glam::{Mat4, Quat, Vec2, Vec3, vec2, vec3};

const FIELD_OF_VIEW_DEGREES: f32 = 26.0;
/// An orthographic camera sees this far in front of and behind its target.
pub const DEPTH_REACH: f32 = 16.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    pub clip_from_world: Mat4,
    /// How much of the world the picture's height spans, at the target.
    pub height: f32,
}

fn orientation(turn_degrees: f32, tilt_degrees: f32) -> Quat {
    Quat::from_rotation_y(turn_degrees.to_radians())
        * Quat::from_rotation_x(-tilt_degrees.to_radians())
}

impl Camera {
    pub const ORBIT_CENTRE: Vec3 = vec3(0.5, 0.33, 0.5);

    /// The terrain panel's camera. Narrow pictures keep the tile's width in view.
    pub fn orbiting(view: &View, aspect: f32) -> Self {
        let (facing, height) = (
            orientation(view.turn, view.tilt),
            1.2 * (1.15 / aspect).max(1.0) / view.zoom,
        );
        let distance = 2.7;
        let eye = Self::ORBIT_CENTRE + view.pan + facing * Vec3::Z * distance;
        let field_of_view =
            2.0 * (height / 1.2 * (FIELD_OF_VIEW_DEGREES / 2.0).to_radians().tan()).atan();
        let projection = directx::perspective(field_of_view, aspect, 0.3, 12.0);
        Self {
            clip_from_world: projection * look_to_mat4(eye, facing * Vec3::NEG_Z, facing * Vec3::Y),
            height,
        }
    }

    /// Looks north and down by `tilt_degrees`. `min` and `max` are the picture's corners, measured from `target`.
    pub fn orthographic(target: Vec3, tilt_degrees: f32, min: Vec2, max: Vec2) -> Self {
        let facing = orientation(0.0, tilt_degrees);
        let projection =
            directx::orthographic(min.x, max.x, min.y, max.y, -DEPTH_REACH, DEPTH_REACH);
        Self {
            clip_from_world: projection
                * look_to_mat4(target, facing * Vec3::NEG_Z, facing * Vec3::Y),
            height: max.y - min.y,
        }
    }

    /// The part of the picture whose top left corner and size are given as shares of the whole.
    pub fn cropped(&self, corner: Vec2, size: Vec2) -> Self {
        let middle = ((corner + size / 2.0) * 2.0 - 1.0) * vec2(1.0, -1.0);
        let crop = Mat4::from_scale(size.recip().extend(1.0))
            * Mat4::from_translation(-middle.extend(0.0));
        Self {
            clip_from_world: crop * self.clip_from_world,
            height: self.height * size.y,
        }
    }

    /// Where a point appears, from (0, 0) at the top left to (1, 1), and its depth.
    pub fn project(&self, point: Vec3) -> Vec3 {
        self.clip_from_world.project_point3(point) * vec3(0.5, -0.5, 1.0) + vec3(0.5, 0.5, 0.0)
    }

    pub fn unproject(&self, projected: Vec3) -> Vec3 {
        self.clip_from_world
            .inverse()
            .project_point3((projected - vec3(0.5, 0.5, 0.0)) * vec3(2.0, -2.0, 1.0))
    }
}

/// A parallel projection along `direction` that just takes in a box, and whatever stands before it.
pub fn fitted(direction: Vec3, [min, max]: [Vec3; 2]) -> Mat4 {
    let view = look_to_mat4(
        Vec3::ZERO,
        direction,
        if direction.y < -0.999 {
            Vec3::NEG_Z
        } else {
            Vec3::Y
        },
    );
    let corners = (0..8).map(|corner| {
        view.transform_point3(Vec3::select(
            glam::bvec3(corner & 1 == 0, corner & 2 == 0, corner & 4 == 0),
            min,
            max,
        ))
    });
    let (low, high) = corners.fold((Vec3::MAX, Vec3::MIN), |(low, high), corner| {
        (low.min(corner), high.max(corner))
    });
    let (low, high) = (low - 0.12, high + 0.12);
    directx::orthographic(low.x, high.x, low.y, high.y, -high.z - 4.0, -low.z) * view
}
