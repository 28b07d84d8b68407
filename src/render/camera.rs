//! Ways of looking at a scene.

use crate::preset::View;
use glam::camera::rh::{proj::directx, view::look_to_mat4};
use glam::{Mat4, Quat, Vec2, Vec3, vec2, vec3};

/// How far the orbiting camera stands from its target, in tiles. Zooming narrows its lens instead
/// of moving it, so it never enters the tile.
const ORBIT_DISTANCE: f32 = 2.7;
/// The vertical field of view with no zoom. It is narrow, so that the tile is little distorted.
const FIELD_OF_VIEW_DEGREES: f32 = 26.0;
/// About how many tiles that field of view spans at the target.
const UNZOOMED_HEIGHT: f32 = 1.2;
/// A picture narrower than this zooms out, to keep the tile's width in view.
const NARROWEST_ASPECT: f32 = 1.15;
/// The orbiting camera sees what is between these distances.
const NEAR_PLANE: f32 = 0.3;
const FAR_PLANE: f32 = 12.0;

/// An orthographic camera sees this far in front of and behind its target.
const DEPTH_REACH: f32 = 16.0;
/// The distance over which an orthographic camera's depth goes from 0 to 1.
pub const ORTHOGRAPHIC_DEPTH_SPAN: f32 = 2.0 * DEPTH_REACH;

/// A part of a picture, in shares of the whole picture's width and height.
#[derive(Clone, Copy, Debug)]
pub struct Crop {
    /// Its top left corner.
    pub corner: Vec2,
    /// Its width and height.
    pub size: Vec2,
}

impl Crop {
    /// All of the picture.
    pub const WHOLE: Self = Self {
        corner: Vec2::ZERO,
        size: Vec2::ONE,
    };
}

/// A projection from the world to a picture.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    pub(super) clip_from_world: Mat4,
    /// How much of the world the picture's height spans, at the target.
    pub(super) visible_height: f32,
}

/// Turns a camera that looks north: first down by the tilt, and then about the vertical.
fn orientation(turn_degrees: f32, tilt_degrees: f32) -> Quat {
    Quat::from_rotation_y(turn_degrees.to_radians())
        * Quat::from_rotation_x(-tilt_degrees.to_radians())
}

fn view_from_world(eye: Vec3, orientation: Quat) -> Mat4 {
    let forward = orientation * Vec3::NEG_Z;
    let up = orientation * Vec3::Y;
    look_to_mat4(eye, forward, up)
}

impl Camera {
    /// What the orbiting camera looks at until it is panned: a little above the tile's ground.
    pub const ORBIT_CENTRE: Vec3 = vec3(0.5, 0.33, 0.5);

    /// The terrain panel's camera, for a picture `aspect` times as wide as it is high.
    pub fn orbiting(view: &View, aspect: f32) -> Self {
        Self::orbiting_subject(view, aspect, NARROWEST_ASPECT)
    }

    /// The same for a subject that is `subject_aspect` times as wide as it is high.
    pub(super) fn orbiting_subject(view: &View, aspect: f32, subject_aspect: f32) -> Self {
        let orientation = orientation(view.turn, view.tilt);
        let eye = Self::ORBIT_CENTRE + view.pan + orientation * Vec3::Z * ORBIT_DISTANCE;
        let visible_height = UNZOOMED_HEIGHT * (subject_aspect / aspect).max(1.0) / view.zoom;
        let unzoomed_slope = (FIELD_OF_VIEW_DEGREES / 2.0).to_radians().tan();
        let field_of_view = 2.0 * (visible_height / UNZOOMED_HEIGHT * unzoomed_slope).atan();
        let projection = directx::perspective(field_of_view, aspect, NEAR_PLANE, FAR_PLANE);
        Self {
            clip_from_world: projection * view_from_world(eye, orientation),
            visible_height,
        }
    }

    /// Looks north and down by `tilt_degrees`. `min` and `max` are the picture's bottom left and
    /// top right corners, in tiles from where `target` appears.
    pub(super) fn orthographic(target: Vec3, tilt_degrees: f32, min: Vec2, max: Vec2) -> Self {
        let projection =
            directx::orthographic(min.x, max.x, min.y, max.y, -DEPTH_REACH, DEPTH_REACH);
        Self {
            clip_from_world: projection * view_from_world(target, orientation(0.0, tilt_degrees)),
            visible_height: max.y - min.y,
        }
    }

    /// Looks at `target` with no perspective, from a turn and a tilt in degrees. It sees a box that
    /// reaches `half_size` to each side of the target, above and below it, and before and behind it.
    pub(super) fn parallel(target: Vec3, turn_and_tilt: Vec2, half_size: Vec3) -> Self {
        let Vec3 { x, y, z } = half_size;
        let orientation = orientation(turn_and_tilt.x, turn_and_tilt.y);
        let projection = directx::orthographic(-x, x, -y, y, -z, z);
        Self {
            clip_from_world: projection * view_from_world(target, orientation),
            visible_height: 2.0 * y,
        }
    }

    /// The camera whose whole picture is a part of this one's.
    pub(super) fn cropped(&self, crop: Crop) -> Self {
        let middle = crop.corner + crop.size / 2.0;
        // Clip space runs from −1 to 1, and its y points up.
        let clip_middle = (middle * 2.0 - 1.0) * vec2(1.0, -1.0);
        let centre = Mat4::from_translation(-clip_middle.extend(0.0));
        let enlarge = Mat4::from_scale(crop.size.recip().extend(1.0));
        Self {
            clip_from_world: enlarge * centre * self.clip_from_world,
            visible_height: self.visible_height * crop.size.y,
        }
    }

    /// Where a point appears, from (0, 0) at the top left to (1, 1), with its depth as z.
    pub fn project(&self, point: Vec3) -> Vec3 {
        let clip = self.clip_from_world.project_point3(point);
        clip * vec3(0.5, -0.5, 1.0) + vec3(0.5, 0.5, 0.0)
    }

    /// The inverse of [`Self::project`].
    pub fn unproject(&self, projected: Vec3) -> Vec3 {
        let clip = (projected - vec3(0.5, 0.5, 0.0)) * vec3(2.0, -2.0, 1.0);
        self.clip_from_world.inverse().project_point3(clip)
    }
}
