//! The board's fixed, parallel projection, and the part of it that a picture shows.
//!
//! Pixels are counted rightwards and downwards from where the origin of the world appears.

use crate::render::camera::{Camera, ORTHOGRAPHIC_DEPTH_SPAN};
use crate::terrain::APOTHEM;
use glam::{UVec2, Vec2, Vec3, vec2};

/// About how far the camera looks down. [`crate::land::TO_CAMERA`] must agree with it.
const TILT_DEGREES: f32 = 38.0;
/// A picture is about this many tiles high, or more if it would otherwise be too few tiles wide.
const TILES_HIGH: f32 = 2.8;
const FEWEST_TILES_WIDE: f32 = 3.2;
/// The scale is a multiple of this many pixels to a tile. Coarse steps mean that resizing a window
/// seldom bakes every tile again, and a multiple of four puts columns, which are three quarters of
/// a tile apart, whole pixels apart.
const SCALE_STEP: f32 = 16.0;
const FEWEST_SCALE_STEPS: f32 = 2.0;

/// In a picture over this many times as wide as it is high, the card with the game's text is on the
/// right. Otherwise it is at the bottom.
const WIDE_ASPECT: f32 = 1.2;
/// Where the camera's focus appears, in shares of the picture, so as to be clear of the card.
const WIDE_FOCUS: Vec2 = vec2(0.41, 0.68);
const NARROW_FOCUS: Vec2 = vec2(0.5, 0.45);

/// A view from the south, adjusted so that tiles lie a whole number of pixels apart.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BoardProjection {
    /// Pixels to a tile's width.
    pub pixels_per_tile: f32,
    /// The sine of the tilt, by which distances from north to south are foreshortened.
    pub tilt_sine: f32,
}

impl BoardProjection {
    /// The projection for a picture of this many pixels.
    pub fn for_picture([width, height]: [u32; 2]) -> Self {
        let ideal_scale = (height as f32 / TILES_HIGH).min(width as f32 / FEWEST_TILES_WIDE);
        let steps = (ideal_scale / SCALE_STEP).round().max(FEWEST_SCALE_STEPS);
        let pixels_per_tile = steps * SCALE_STEP;
        // The tilt is nudged until rows too are whole pixels apart.
        let row_pixels_from_above = APOTHEM * pixels_per_tile;
        let row_pixels = (row_pixels_from_above * TILT_DEGREES.to_radians().sin()).round();
        Self {
            pixels_per_tile,
            tilt_sine: row_pixels / row_pixels_from_above,
        }
    }

    fn tilt_cosine(&self) -> f32 {
        (1.0 - self.tilt_sine * self.tilt_sine).sqrt()
    }

    /// Where a point appears, in pixels.
    pub fn pixel_of(&self, point: Vec3) -> Vec2 {
        let downwards = point.z * self.tilt_sine - point.y * self.tilt_cosine();
        vec2(point.x, downwards) * self.pixels_per_tile
    }

    /// How much deeper a point lies than the origin, in the units of a depth buffer.
    pub fn depth_of(&self, point: Vec3) -> f32 {
        let towards_camera = point.y * self.tilt_sine + point.z * self.tilt_cosine();
        -towards_camera / ORTHOGRAPHIC_DEPTH_SPAN
    }
}

/// A rectangle of pixels in the board's projection: what one picture or one sprite shows.
#[derive(Clone, Copy, Debug)]
pub struct BoardWindow {
    pub projection: BoardProjection,
    /// Its top left corner, in whole pixels.
    pub corner: Vec2,
    /// Its width and height, in whole pixels.
    pub size: Vec2,
}

impl BoardWindow {
    /// The window of a picture of this size, whose camera looks at `focus`.
    pub fn looking_at(focus: Vec3, size: UVec2) -> Self {
        let projection = BoardProjection::for_picture(size.into());
        let size = size.as_vec2();
        let focus_share = if size.x > size.y * WIDE_ASPECT {
            WIDE_FOCUS
        } else {
            NARROW_FOCUS
        };
        Self {
            projection,
            corner: (projection.pixel_of(focus) - size * focus_share).round(),
            size,
        }
    }

    /// Its width and height.
    pub fn pixel_size(&self) -> [u32; 2] {
        self.size.as_uvec2().into()
    }

    /// The camera that sees just this rectangle.
    pub fn camera(&self) -> Camera {
        // A camera's y points up.
        let bottom_left = vec2(self.corner.x, -self.corner.y - self.size.y);
        let top_right = vec2(self.corner.x + self.size.x, -self.corner.y);
        Camera::orthographic(
            Vec3::ZERO,
            self.projection.tilt_sine.asin().to_degrees(),
            bottom_left / self.projection.pixels_per_tile,
            top_right / self.projection.pixels_per_tile,
        )
    }
}
