//! Turns a picture into pixels, with no graphics adapter.

use super::{Bounds, Mark, Picture, Rgb, strokes};
use crate::progress::{Cancelled, Progress};
use glam::{Vec2, vec2};
use image::RgbaImage;
use rayon::prelude::*;
use std::sync::atomic::{AtomicUsize, Ordering};
use tiny_skia::{FillRule, Paint, Path, PathBuilder, PixmapMut, Transform};

/// Which part of the plane an image shows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Framing {
    pub size: [u32; 2],
    pub centre: Vec2,
    /// Pixels to one unit of the picture.
    pub scale: f32,
}

impl Framing {
    pub fn fit(bounds: Bounds, size: [u32; 2]) -> Self {
        let scale = (vec2(size[0] as f32, size[1] as f32) / bounds.size()).min_element();
        Self {
            size,
            centre: bounds.centre(),
            scale,
        }
    }

    fn middle(&self) -> Vec2 {
        vec2(self.size[0] as f32, self.size[1] as f32) / 2.0
    }

    pub fn pixel(&self, point: Vec2) -> Vec2 {
        self.middle() + (point - self.centre) * vec2(self.scale, -self.scale)
    }

    pub fn point(&self, pixel: Vec2) -> Vec2 {
        self.centre + (pixel - self.middle()) / vec2(self.scale, -self.scale)
    }

    /// The thinnest line, in pixels. It grows with the image, so that a large export looks like the panel.
    pub fn hairline(&self) -> f32 {
        (self.size[0].min(self.size[1]) as f32 / 900.0).max(1.0)
    }
}

/// Draws a picture. The result has straight alpha.
pub fn rasterise(
    picture: &Picture,
    framing: &Framing,
    transparent: bool,
    progress: &Progress,
) -> Result<RgbaImage, Cancelled> {
    let [width, height] = framing.size;
    let mut image = RgbaImage::new(width, height);
    // Every band walks every stroke, so there are few; and tiny-skia loses precision on tall ones.
    let band_rows = height.div_ceil(4).clamp(1, 512) as usize;
    let paths: Vec<_> = picture
        .marks
        .iter()
        .map(|mark| outline(mark, framing))
        .collect();
    let rows_done = AtomicUsize::new(0);
    image
        .par_chunks_mut(band_rows * width as usize * 4)
        .enumerate()
        .try_for_each(|(band, bytes)| {
            let top = band * band_rows;
            if !transparent {
                let [red, green, blue] = picture.background.0;
                bytes.as_chunks_mut().0.fill([red, green, blue, 255]);
            }
            for (mark, path) in picture.marks.iter().zip(&paths) {
                match mark {
                    Mark::Strokes(all) => {
                        for some in all.chunks(1 << 14) {
                            progress.check()?;
                            strokes::draw(some, framing, top, bytes.as_chunks_mut().0);
                        }
                    }
                    Mark::Fill { colour, .. } | Mark::Label { colour, .. } => {
                        fill(path.as_ref(), *colour, width, top, bytes)
                    }
                    Mark::Lattice {
                        side,
                        colours,
                        bounds,
                    } => {
                        shade_lattice(
                            *side,
                            colours,
                            *bounds,
                            framing,
                            top,
                            bytes.as_chunks_mut().0,
                        );
                    }
                }
            }
            if transparent {
                bytes.as_chunks_mut().0.iter_mut().for_each(unpremultiply);
            }
            progress.report(
                rows_done.fetch_add(band_rows, Ordering::Relaxed) + band_rows,
                height as usize,
            )
        })?;
    Ok(image)
}

fn unpremultiply(pixel: &mut [u8; 4]) {
    let alpha = u32::from(pixel[3]).max(1);
    for channel in &mut pixel[..3] {
        *channel = (u32::from(*channel) * 255 / alpha).min(255) as u8;
    }
}

fn fill(
    path: Option<&Path>,
    Rgb([red, green, blue]): Rgb,
    width: u32,
    top: usize,
    bytes: &mut [u8],
) {
    let rows = bytes.len() as u32 / (4 * width);
    let (Some(path), Some(mut pixmap)) = (path, PixmapMut::from_bytes(bytes, width, rows)) else {
        return;
    };
    let mut paint = Paint::default();
    paint.set_color_rgba8(red, green, blue, 255);
    pixmap.fill_path(
        path,
        &paint,
        FillRule::Winding,
        Transform::from_translate(0.0, -(top as f32)),
        None,
    );
}

fn shade_lattice(
    side: usize,
    colours: &[Rgb],
    bounds: Bounds,
    framing: &Framing,
    top: usize,
    pixels: &mut [[u8; 4]],
) {
    let last = (side - 1) as f32;
    for (y, row) in pixels.chunks_mut(framing.size[0] as usize).enumerate() {
        for (x, pixel) in row.iter_mut().enumerate() {
            let at = (framing.point(vec2(x as f32, (top + y) as f32) + 0.5) - bounds.min)
                / bounds.size()
                * last;
            if at.min_element() >= 0.0 && at.max_element() < last {
                let index = at.y as usize * side + at.x as usize;
                let across = |index: usize| {
                    colours[index]
                        .encoded()
                        .lerp(colours[index + 1].encoded(), at.x.fract())
                };
                let colour = across(index).lerp(across(index + side), at.y.fract()) * 255.0 + 0.5;
                *pixel = [colour.x as u8, colour.y as u8, colour.z as u8, 255];
            }
        }
    }
}

/// The shape of a filled mark, in pixels.
fn outline(mark: &Mark, framing: &Framing) -> Option<Path> {
    match mark {
        Mark::Fill { polygons, .. } => {
            let mut path = PathBuilder::new();
            for polygon in polygons {
                let mut corners = polygon.iter().map(|corner| framing.pixel(*corner));
                let Some(first) = corners.next() else {
                    continue;
                };
                path.move_to(first.x, first.y);
                corners.for_each(|corner| path.line_to(corner.x, corner.y));
                path.close();
            }
            path.finish()
        }
        Mark::Label { text, at, size, .. } => {
            let face = ttf_parser::Face::parse(dejavu::serif::regular(), 0).ok()?;
            let mut pen = Pen {
                path: PathBuilder::new(),
                x: 0.0,
            };
            for glyph in text
                .chars()
                .map(|letter| face.glyph_index(letter).unwrap_or_default())
            {
                face.outline_glyph(glyph, &mut pen);
                pen.x += f32::from(face.glyph_hor_advance(glyph).unwrap_or(0));
            }
            let (at, scale) = (
                framing.pixel(*at),
                size * framing.scale / f32::from(face.units_per_em()),
            );
            pen.path.finish()?.transform(Transform::from_row(
                scale,
                0.0,
                0.0,
                -scale,
                at.x - pen.x * scale / 2.0,
                at.y,
            ))
        }
        Mark::Strokes(_) | Mark::Lattice { .. } => None,
    }
}

/// Collects glyph outlines along a line.
struct Pen {
    path: PathBuilder,
    x: f32,
}

impl ttf_parser::OutlineBuilder for Pen {
    fn move_to(&mut self, x: f32, y: f32) {
        self.path.move_to(self.x + x, y);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.path.line_to(self.x + x, y);
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.path.quad_to(self.x + x1, y1, self.x + x, y);
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.path
            .cubic_to(self.x + x1, y1, self.x + x2, y2, self.x + x, y);
    }

    fn close(&mut self) {
        self.path.close();
    }
}
