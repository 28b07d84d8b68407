//! Draws tapered, round-ended lines straight into pixels, at a cost that suits a million of them.

use super::{Framing, Stroke};
use glam::{Vec2, vec2};

/// Blends strokes over premultiplied RGBA rows, the first of which is row `top` of the image.
pub fn draw(strokes: &[Stroke], framing: &Framing, top: usize, pixels: &mut [[u8; 4]]) {
    let width = framing.size[0] as usize;
    let bottom = top + pixels.len() / width;
    let hairline = framing.hairline() / 2.0;
    for stroke in strokes {
        let (from, to) = (framing.pixel(stroke.from), framing.pixel(stroke.to));
        let radii = stroke
            .widths
            .map(|width| (width * framing.scale / 2.0).max(hairline));
        let reach = radii[0].max(radii[1]) + 0.5;
        let along = to - from;
        let inverse_length_squared = 1.0 / along.length_squared().max(1e-12);
        for y in span(from.y, to.y, reach, top, bottom) {
            let centre_y = y as f32 + 0.5;
            // Only the part of the line within reach of this row can cover it.
            let x_at = |y: f32| from.x + along.x * ((y - from.y) / along.y).clamp(0.0, 1.0);
            let (a, b) = if along.y.abs() < 1.0 {
                (from.x, to.x)
            } else {
                (x_at(centre_y - reach), x_at(centre_y + reach))
            };
            for x in span(a, b, reach, 0, width) {
                let offset: Vec2 = vec2(x as f32 + 0.5, centre_y) - from;
                let t = (offset.dot(along) * inverse_length_squared).clamp(0.0, 1.0);
                let coverage =
                    radii[0] + (radii[1] - radii[0]) * t + 0.5 - (offset - along * t).length();
                if coverage > 0.0 {
                    blend(
                        &mut pixels[(y - top) * width + x],
                        stroke.colour.0,
                        (coverage.min(1.0) * 256.0) as u32,
                    );
                }
            }
        }
    }
}

/// The pixels whose centres may lie within `reach` of the stretch from `a` to `b`.
fn span(a: f32, b: f32, reach: f32, first: usize, end: usize) -> std::ops::Range<usize> {
    ((a.min(b) - reach + 0.5) as usize).max(first)..((a.max(b) + reach + 0.5) as usize).min(end)
}

fn blend(pixel: &mut [u8; 4], [red, green, blue]: [u8; 3], amount: u32) {
    for (channel, ink) in pixel.iter_mut().zip([red, green, blue, 255]) {
        *channel = ((u32::from(*channel) * (256 - amount) + u32::from(ink) * amount) >> 8) as u8;
    }
}
