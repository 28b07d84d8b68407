//! Draws a grid of colours, blending the four around each pixel (bilinear interpolation).

use super::band::Band;
use crate::picture::bounds::Bounds;
use crate::picture::colour::Rgb;
use crate::picture::framing::Framing;
use glam::{Vec2, vec2};

/// Draws a grid of `side` × `side` colours, listed from the bottom left, stretched over `bounds`.
pub fn draw(band: &mut Band, side: usize, colours: &[Rgb], bounds: Bounds, framing: &Framing) {
    let cells_per_side = (side - 1) as f32;
    let rows = band.rows();
    for (y, row) in rows.zip(band.pixels.chunks_mut(band.width)) {
        for (x, pixel) in row.iter_mut().enumerate() {
            let pixel_centre = vec2(x as f32, y as f32) + 0.5;
            let point = framing.pixel_to_point(pixel_centre);
            let in_cells = (point - bounds.min) / bounds.size() * cells_per_side;
            let is_on_grid =
                in_cells.min_element() >= 0.0 && in_cells.max_element() < cells_per_side;
            if is_on_grid {
                *pixel = colour_at(in_cells, side, colours).opaque();
            }
        }
    }
}

/// The colour at a position that is measured in cells from the grid's bottom left corner.
fn colour_at(in_cells: Vec2, side: usize, colours: &[Rgb]) -> Rgb {
    let blend_along_row = |left: usize| {
        let right_colour = colours[left + 1].gamma_encoded();
        colours[left]
            .gamma_encoded()
            .lerp(right_colour, in_cells.x.fract())
    };
    let bottom_left = in_cells.y as usize * side + in_cells.x as usize;
    let below = blend_along_row(bottom_left);
    let above = blend_along_row(bottom_left + side);
    let blend = below.lerp(above, in_cells.y.fract());
    // The casts round down, so a half is added to round to the nearest.
    let channels = blend * 255.0 + 0.5;
    Rgb([channels.x as u8, channels.y as u8, channels.z as u8])
}
