//! Turns a drawing into the marks of a picture.

use super::drawing::{Drawing, Polygon};
use crate::picture::{Bounds, Mark, Picture, Rgb, Stroke};
use glam::{DVec2, Vec2};

/// The share of its width that a tapered tip keeps at its end.
const TIP_WIDTH_SHARE: f32 = 0.15;
/// The space left round a drawing, as a share of its longer side.
const MARGIN_SHARE: f32 = 0.04;

impl Drawing {
    /// The picture at a stage of growth, from 0 to 1. It is framed for the full-grown drawing, so
    /// that it holds still as it grows.
    pub fn picture(&self, growth: f64, background: Rgb) -> Picture {
        let marks = if growth < 1.0 {
            self.grown(growth).marks(1.0, Vec2::ZERO)
        } else {
            // This saves copying what may be millions of segments.
            self.marks(1.0, Vec2::ZERO)
        };
        Picture {
            bounds: self.bounds(),
            background,
            marks,
        }
    }

    /// The rectangle around everything drawn, with a margin.
    pub fn bounds(&self) -> Bounds {
        let segments = self.segments.iter();
        let polygons = self.polygons.iter();
        let ends = segments.flat_map(|segment| [segment.from, segment.to]);
        let corners = polygons.flat_map(|polygon| polygon.corners.iter().copied());
        let tight = Bounds::around(ends.chain(corners).map(DVec2::as_vec2));

        let widths = self.segments.iter().map(|segment| segment.width);
        let widest = widths.fold(0.0, f32::max);
        tight.with_margin(tight.size().max_element() * MARGIN_SHARE + widest / 2.0)
    }

    /// The drawing scaled about the origin and then moved. The polygons come first, and the last
    /// mark holds one stroke for each segment.
    pub(super) fn marks(&self, scale: f32, offset: Vec2) -> Vec<Mark> {
        let place = |point: DVec2| point.as_vec2() * scale + offset;
        let mut marks = Vec::new();
        for same_colour in self.polygons.chunk_by(|a, b| a.colour == b.colour) {
            let outlines = same_colour
                .iter()
                .map(|polygon| anticlockwise_outline(polygon, place));
            marks.push(Mark::Fill {
                polygons: outlines.collect(),
                colour: same_colour[0].colour,
            });
        }
        marks.push(Mark::Strokes(self.strokes(place, scale)));
        marks
    }

    fn strokes(&self, place: impl Fn(DVec2) -> Vec2, width_scale: f32) -> Vec<Stroke> {
        let child_widths = self.taper.then(|| self.widest_child_widths());
        let mut strokes = Vec::with_capacity(self.segments.len());
        for (index, segment) in self.segments.iter().enumerate() {
            let end_width = match &child_widths {
                Some(widths) => widths[index].unwrap_or(segment.width * TIP_WIDTH_SHARE),
                None => segment.width,
            };
            strokes.push(Stroke {
                from: place(segment.from),
                to: place(segment.to),
                widths: [segment.width * width_scale, end_width * width_scale],
                colour: segment.colour,
            });
        }
        strokes
    }
}

/// A polygon's corners, placed and in anticlockwise order. Polygons that are filled together need
/// one winding, or overlapping leaves would cut holes in each other.
fn anticlockwise_outline(polygon: &Polygon, place: impl Fn(DVec2) -> Vec2) -> Vec<Vec2> {
    let mut corners: Vec<_> = polygon.corners.iter().copied().map(place).collect();
    if twice_signed_area(&corners) < 0.0 {
        corners.reverse();
    }
    corners
}

/// The shoelace formula, which is positive for corners in anticlockwise order.
fn twice_signed_area(corners: &[Vec2]) -> f32 {
    let following = corners.iter().cycle().skip(1);
    let edges = corners.iter().zip(following);
    edges.map(|(from, to)| from.perp_dot(*to)).sum()
}
