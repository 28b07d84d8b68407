//! The board's fixed, parallel projection, and the part of it that a picture shows.
//!
//! Pixels are counted rightwards and downwards from where the origin of the world appears.

use crate::land::COLUMN_SPACING;
use crate::render::camera::{Camera, ORTHOGRAPHIC_DEPTH_SPAN};
use crate::terrain::APOTHEM;
use glam::{UVec2, Vec2, Vec3, vec2, vec3};

/// About how far the camera looks down. [`crate::land::TO_CAMERA`] must agree with it.
const TILT_DEGREES: f32 = 38.0;
/// The game's picture is about this many tiles high.
const PLAY_TILES_HIGH: f32 = 2.8;
/// A narrow picture shows more from top to bottom, so as to be this many times its usual height
/// across.
const LEAST_WIDTH: f32 = 1.15;
/// A very long picture is enlarged until its longer side spans no more than this many times its
/// usual height. Each tile more is one more to bake.
const MOST_LENGTH: f32 = 3.2;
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
    /// The projection for a picture of this many pixels, which is to be about `tiles_high`.
    fn for_picture(size: Vec2, tiles_high: f32) -> Self {
        let usual_height = size.y.min(size.x / LEAST_WIDTH);
        let ideal_scale = usual_height.max(size.max_element() / MOST_LENGTH) / tiles_high;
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

/// How a picture is laid over the board, wherever its camera looks.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BoardFraming {
    pub projection: BoardProjection,
    /// The picture's width and height in pixels.
    size: Vec2,
    /// Where the camera's focus appears, in shares of the picture.
    focus_share: Vec2,
}

impl Default for BoardFraming {
    fn default() -> Self {
        Self::for_play([1, 1])
    }
}

impl BoardFraming {
    /// The game's, which keeps the carriage clear of the card.
    pub fn for_play(size: [u32; 2]) -> Self {
        let [width, height] = size;
        let is_wide = width as f32 > height as f32 * WIDE_ASPECT;
        Self {
            focus_share: if is_wide { WIDE_FOCUS } else { NARROW_FOCUS },
            ..Self::centred(size, PLAY_TILES_HIGH)
        }
    }

    /// One with the focus in the middle.
    pub fn centred(size: [u32; 2], tiles_high: f32) -> Self {
        let size = UVec2::from(size).max(UVec2::ONE).as_vec2();
        Self {
            projection: BoardProjection::for_picture(size, tiles_high),
            size,
            focus_share: Vec2::splat(0.5),
        }
    }

    /// The pixels that are shown when the camera looks at `focus`.
    pub fn looking_at(&self, focus: Vec3) -> BoardWindow {
        BoardWindow {
            projection: self.projection,
            corner: (self.projection.pixel_of(focus) - self.size * self.focus_share).round(),
            size: self.size,
        }
    }
}

impl BoardWindow {
    /// Whether all of `other` is within it, at the same scale.
    pub fn covers(&self, other: &Self) -> bool {
        let before = other.corner - self.corner;
        let after = self.size - other.size - before;
        self.projection == other.projection && before.min(after).min_element() >= 0.0
    }

    /// A window that is larger by one move each way, and takes in `other` too if that is no more
    /// than a move away.
    pub fn grown_towards(&self, other: &Self) -> Self {
        let one_move = self
            .projection
            .pixel_of(vec3(COLUMN_SPACING, 0.0, 2.0 * APOTHEM));
        // Each end of a move is rounded to a whole pixel by itself.
        let room = one_move.ceil() + 2.0;
        let shift = (other.corner - self.corner).clamp(-room, room);
        Self {
            corner: self.corner + ((shift - room) / 2.0).floor().max(-room),
            size: self.size + room,
            ..*self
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
