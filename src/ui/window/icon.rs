//! The program's icon: a tile of concrete that bears a glowing thorn rune.

use crate::picture::Rgb;
use crate::preset::Look;
use egui::IconData;
use glam::Vec2;
use tiny_skia::{FillRule, LineCap, LineJoin, Paint, Path, PathBuilder, Pixmap, Stroke, Transform};

/// In pixels. Desktops scale it down.
const SIDE: u32 = 256;

/// Lengths from here on are in halves of the side, from the middle, with y down.
const TILE_RADIUS: f32 = 0.93;
const RIM_WIDTH: f32 = 0.1;
const RUNE_WIDTH: f32 = 0.17;
const RUNE_STEM: [[f32; 2]; 2] = [[-0.19, -0.52], [-0.19, 0.52]];
const RUNE_THORN: [[f32; 2]; 3] = [[-0.19, -0.3], [0.33, 0.0], [-0.19, 0.3]];

/// The icon, in the colours of the default palette.
pub fn icon() -> IconData {
    draw().unwrap_or_default()
}

fn draw() -> Option<IconData> {
    let palette = Look::default().palette;
    let half_side = SIDE as f32 / 2.0;
    let to_pixels = Transform::from_translate(1.0, 1.0).post_scale(half_side, half_side);
    let mut pixmap = Pixmap::new(SIDE, SIDE)?;

    let corner = |index: u8| Vec2::from_angle(f32::from(index) * std::f32::consts::FRAC_PI_3);
    let corners = [0, 1, 2, 3, 4, 5, 6].map(|index| (corner(index) * TILE_RADIUS).to_array());
    let tile = path_through(&corners)?;
    let concrete = paint(palette.concrete);
    pixmap.fill_path(&tile, &concrete, FillRule::Winding, to_pixels, None);

    let lines = [
        (tile, palette.ground, RIM_WIDTH),
        (path_through(&RUNE_STEM)?, palette.glow, RUNE_WIDTH),
        (path_through(&RUNE_THORN)?, palette.glow, RUNE_WIDTH),
    ];
    for (path, colour, width) in lines {
        let stroke = Stroke {
            width,
            line_cap: LineCap::Round,
            line_join: LineJoin::Round,
            ..Stroke::default()
        };
        pixmap.stroke_path(&path, &paint(colour), &stroke, to_pixels, None);
    }
    Some(IconData {
        rgba: pixmap.take_demultiplied(),
        width: SIDE,
        height: SIDE,
    })
}

fn path_through(points: &[[f32; 2]]) -> Option<Path> {
    let (&[first_x, first_y], rest) = points.split_first()?;
    let mut path = PathBuilder::new();
    path.move_to(first_x, first_y);
    for &[x, y] in rest {
        path.line_to(x, y);
    }
    path.finish()
}

fn paint(Rgb([red, green, blue]): Rgb) -> Paint<'static> {
    let mut paint = Paint::default();
    paint.set_color_rgba8(red, green, blue, u8::MAX);
    paint
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_icon_is_a_rune_on_concrete_with_clear_corners() {
        let icon = icon();
        let (pixels, _) = icon.rgba.as_chunks::<4>();
        assert_eq!(pixels.len(), (SIDE * SIDE) as usize);
        assert_eq!(pixels[0], [0; 4]);
        let palette = Look::default().palette;
        for Rgb(colour) in [palette.concrete, palette.ground, palette.glow] {
            let count = pixels.iter().filter(|pixel| pixel[..3] == colour).count();
            assert!(count > pixels.len() / 20, "{colour:?}");
        }
    }
}
