//! The mapping between a picture's points, with y up, and an image's pixels, with y down.

use super::bounds::Bounds;
use glam::{Vec2, vec2};

/// The shorter side of an image, in pixels, up to which a hairline is one pixel wide. With a
/// larger number, thin lines would fade from large exports; with a smaller, they would be heavy.
const HAIRLINE_REFERENCE_SIDE: f32 = 900.0;

/// Which part of the plane an image shows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Framing {
    /// The image's width and height in pixels.
    pub size: [u32; 2],
    /// The point of the picture that lies in the middle of the image.
    pub centre: Vec2,
    /// Pixels to one unit of the picture.
    pub scale: f32,
}

impl Framing {
    /// Shows all of `bounds`, centred and as large as an image of this size allows.
    pub fn fit(bounds: Bounds, size: [u32; 2]) -> Self {
        let scale_for_each_axis = size_as_vector(size) / bounds.size();
        Self {
            size,
            centre: bounds.centre(),
            scale: scale_for_each_axis.min_element(),
        }
    }

    /// Where a point of the picture lies in the image, in pixels from the top left corner.
    pub fn point_to_pixel(&self, point: Vec2) -> Vec2 {
        self.image_centre() + (point - self.centre) * self.scale_with_y_flipped()
    }

    /// The point of the picture that lies at a position in the image.
    pub fn pixel_to_point(&self, pixel: Vec2) -> Vec2 {
        self.centre + (pixel - self.image_centre()) / self.scale_with_y_flipped()
    }

    /// The width of the thinnest line, in pixels. It grows with the image, so that a large export
    /// looks like the panel.
    pub fn hairline(&self) -> f32 {
        let [width, height] = self.size;
        let shorter_side = width.min(height) as f32;
        (shorter_side / HAIRLINE_REFERENCE_SIDE).max(1.0)
    }

    fn image_centre(&self) -> Vec2 {
        size_as_vector(self.size) / 2.0
    }

    fn scale_with_y_flipped(&self) -> Vec2 {
        vec2(self.scale, -self.scale)
    }
}

fn size_as_vector([width, height]: [u32; 2]) -> Vec2 {
    vec2(width as f32, height as f32)
}
