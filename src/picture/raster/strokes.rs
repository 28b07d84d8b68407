//! Draws tapered, round-ended lines straight into pixels, at a cost that suits a million of them.
//!
//! A general path renderer would build and fill an outline for each line. Here a line is a capsule:
//! all the points within some radius of a segment. How much of a pixel it covers is estimated from
//! the distance between the pixel's centre and the nearest point of the segment:
//!
//! ```text
//! coverage = radius + ½ − distance, kept within 0 and 1
//! ```
//!
//! With a radius of 2, a pixel 1.5 away is fully inked, one 2 away is half inked, and one 2.5 away
//! is untouched. That ramp, one pixel wide, is the anti-aliasing.
//!
//! In each row only the pixels near the segment are visited, so a long diagonal costs in proportion
//! to its own area and not to that of the box around it.

use super::band::{Band, Pixel};
use crate::picture::framing::Framing;
use crate::picture::marks::Stroke;
use glam::{Vec2, vec2};
use std::ops::Range;

/// From a pixel's edge to its centre.
const HALF_PIXEL: f32 = 0.5;

/// Keeps a stroke of no length, which is a dot, from dividing by zero.
const MIN_LENGTH_SQUARED: f32 = 1e-12;

/// The weight of ink that hides what is under it. As a power of two, it is cheap to divide by.
const FULL_WEIGHT: u32 = 256;

/// Blends the strokes over the band, in order.
pub fn draw(band: &mut Band, strokes: &[Stroke], framing: &Framing) {
    let band_rows = band.rows();
    let width = band.width;
    let pixels = &mut *band.pixels;
    let min_radius = framing.hairline() / 2.0;
    for stroke in strokes {
        let capsule = PixelCapsule::new(stroke, framing, min_radius);
        let ink = stroke.colour.opaque();
        for y in capsule.rows(band_rows.clone()) {
            let centre_y = y as f32 + HALF_PIXEL;
            let row_start = (y - band_rows.start) * width;
            for x in capsule.columns(centre_y, 0..width) {
                let coverage = capsule.coverage(vec2(x as f32 + HALF_PIXEL, centre_y));
                if coverage > 0.0 {
                    blend(&mut pixels[row_start + x], ink, coverage.min(1.0));
                }
            }
        }
    }
}

/// A stroke, measured in the image's pixels.
struct PixelCapsule {
    from: Vec2,
    to: Vec2,
    /// The step from `from` to `to`.
    along: Vec2,
    inverse_length_squared: f32,
    from_radius: f32,
    to_radius: f32,
    /// No pixel whose centre is further than this from the segment gets any ink.
    reach: f32,
}

impl PixelCapsule {
    fn new(stroke: &Stroke, framing: &Framing, min_radius: f32) -> Self {
        let from = framing.point_to_pixel(stroke.from);
        let to = framing.point_to_pixel(stroke.to);
        let along = to - from;
        let radius_in_pixels = |width: f32| (width * framing.scale / 2.0).max(min_radius);
        let [from_radius, to_radius] = stroke.widths.map(radius_in_pixels);
        Self {
            from,
            to,
            along,
            inverse_length_squared: 1.0 / along.length_squared().max(MIN_LENGTH_SQUARED),
            from_radius,
            to_radius,
            reach: from_radius.max(to_radius) + HALF_PIXEL,
        }
    }

    /// The rows within `clip` that may get ink.
    fn rows(&self, clip: Range<usize>) -> Range<usize> {
        self.pixels_within_reach(self.from.y, self.to.y, clip)
    }

    /// The columns within `clip` that may get ink, in the row whose centres lie at `centre_y`.
    fn columns(&self, centre_y: f32, clip: Range<usize>) -> Range<usize> {
        // A segment that rises by less than a pixel is taken whole, since a level one has no one x
        // for a given y.
        let is_nearly_level = self.along.y.abs() < 1.0;
        if is_nearly_level {
            return self.pixels_within_reach(self.from.x, self.to.x, clip);
        }
        // Only the part of the segment within reach of this row can cover it.
        let x_above = self.x_at(centre_y - self.reach);
        let x_below = self.x_at(centre_y + self.reach);
        self.pixels_within_reach(x_above, x_below, clip)
    }

    /// Where the segment crosses the height `y`, or the x of its nearer end if it does not.
    fn x_at(&self, y: f32) -> f32 {
        let fraction_along = ((y - self.from.y) / self.along.y).clamp(0.0, 1.0);
        self.from.x + self.along.x * fraction_along
    }

    /// On one axis, the pixels in `clip` whose centres are within reach of the stretch between two
    /// coordinates.
    fn pixels_within_reach(&self, one: f32, other: f32, clip: Range<usize>) -> Range<usize> {
        // These casts round down, and turn anything negative into 0.
        let start = (one.min(other) - self.reach + HALF_PIXEL) as usize;
        let end = (one.max(other) + self.reach + HALF_PIXEL) as usize;
        start.max(clip.start)..end.min(clip.end)
    }

    /// The share of a pixel that is inked. It is below 0 well outside, and above 1 well inside.
    fn coverage(&self, pixel_centre: Vec2) -> f32 {
        let offset = pixel_centre - self.from;
        // The nearest point of the segment: 0 at `from`, and 1 at `to`.
        let fraction_along = (offset.dot(self.along) * self.inverse_length_squared).clamp(0.0, 1.0);
        let radius = self.from_radius + (self.to_radius - self.from_radius) * fraction_along;
        let distance = (offset - self.along * fraction_along).length();
        radius + HALF_PIXEL - distance
    }
}

/// Moves a pixel towards the ink by `coverage`, from 0 to 1.
fn blend(pixel: &mut Pixel, ink: Pixel, coverage: f32) {
    let ink_weight = (coverage * FULL_WEIGHT as f32) as u32;
    let old_weight = FULL_WEIGHT - ink_weight;
    for (channel, ink_channel) in pixel.iter_mut().zip(ink) {
        let sum = u32::from(*channel) * old_weight + u32::from(ink_channel) * ink_weight;
        *channel = (sum / FULL_WEIGHT) as u8;
    }
}
