//! Draws polygons and labels, by turning each into an outline for tiny-skia to fill.

use super::band::Band;
use crate::picture::colour::Rgb;
use crate::picture::framing::Framing;
use crate::picture::marks::Mark;
use glam::Vec2;
use tiny_skia::{FillRule, Paint, Path, PathBuilder, PixmapMut, Transform};

/// The shape of a mark in the image's pixels, or `None` if it has nothing to fill.
pub fn outline(mark: &Mark, framing: &Framing) -> Option<Path> {
    match mark {
        Mark::Fill { polygons, .. } => polygons_outline(polygons, framing),
        Mark::Label { text, at, size, .. } => {
            text_outline(text, framing.point_to_pixel(*at), size * framing.scale)
        }
        Mark::Strokes(_) | Mark::HeatMap { .. } => None,
    }
}

/// Fills the part of an outline that lies in the band.
pub fn draw(band: &mut Band, outline: &Path, Rgb([red, green, blue]): Rgb) {
    let width = band.width as u32;
    let height = band.rows().len() as u32;
    let image_to_band = Transform::from_translate(0.0, -(band.top as f32));
    let bytes = band.pixels.as_flattened_mut();
    let Some(mut pixmap) = PixmapMut::from_bytes(bytes, width, height) else {
        return;
    };
    let mut paint = Paint::default();
    paint.set_color_rgba8(red, green, blue, u8::MAX);
    let clip_mask = None;
    pixmap.fill_path(outline, &paint, FillRule::Winding, image_to_band, clip_mask);
}

fn polygons_outline(polygons: &[Vec<Vec2>], framing: &Framing) -> Option<Path> {
    let mut path = PathBuilder::new();
    for polygon in polygons {
        let mut corners = polygon.iter().map(|corner| framing.point_to_pixel(*corner));
        let Some(first) = corners.next() else {
            continue;
        };
        path.move_to(first.x, first.y);
        for corner in corners {
            path.line_to(corner.x, corner.y);
        }
        path.close();
    }
    path.finish()
}

/// The letters of one line, set side by side with no kerning. The font is embedded, so that an
/// export looks the same on every machine.
fn text_outline(text: &str, baseline_centre: Vec2, pixels_per_em: f32) -> Option<Path> {
    let index_in_font_file = 0;
    let face = ttf_parser::Face::parse(dejavu::serif::regular(), index_in_font_file).ok()?;
    let mut line = GlyphLine {
        path: PathBuilder::new(),
        advance: 0.0,
    };
    for letter in text.chars() {
        // The default glyph is the box that stands for a missing letter.
        let glyph = face.glyph_index(letter).unwrap_or_default();
        face.outline_glyph(glyph, &mut line);
        line.advance += f32::from(face.glyph_hor_advance(glyph).unwrap_or(0));
    }

    let scale = pixels_per_em / f32::from(face.units_per_em());
    let left = baseline_centre.x - line.advance * scale / 2.0;
    // A font has y up, and an image y down.
    let font_to_image = Transform::from_row(scale, 0.0, 0.0, -scale, left, baseline_centre.y);
    line.path.finish()?.transform(font_to_image)
}

/// Collects the outlines of glyphs along a line, in the font's units.
struct GlyphLine {
    path: PathBuilder,
    /// The width of the glyphs so far, and so where the next one starts.
    advance: f32,
}

// Each segment ends at (x, y). The numbered coordinates are a curve's control points.
impl ttf_parser::OutlineBuilder for GlyphLine {
    fn move_to(&mut self, x: f32, y: f32) {
        self.path.move_to(self.advance + x, y);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.path.line_to(self.advance + x, y);
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        let left = self.advance;
        self.path.quad_to(left + x1, y1, left + x, y);
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        let left = self.advance;
        self.path
            .cubic_to(left + x1, y1, left + x2, y2, left + x, y);
    }

    fn close(&mut self) {
        self.path.close();
    }
}
