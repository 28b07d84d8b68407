//! Turns a drawing into the marks of a picture.

use super::drawing::{Ball, Drawing, Polygon};
use crate::picture::{Bounds, Mark, Picture, Rgb, Stroke};
use glam::{DVec2, Vec2, Vec3};
use std::f32::consts::TAU;

/// The share of its width that a tapered tip keeps at its end.
const TIP_WIDTH_SHARE: f32 = 0.15;
/// The space left round a drawing, as a share of its longer side.
const MARGIN_SHARE: f32 = 0.04;
/// The corners of the outline of a ball.
const DISC_CORNERS: usize = 32;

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
        let ends = segments.flat_map(|segment| [segment.from, segment.to]);
        let foliage = self.foliage_points().map(Vec3::truncate);
        let tight = Bounds::around(ends.map(DVec2::as_vec2).chain(foliage));

        let widths = self.segments.iter().map(|segment| segment.width);
        let widest = widths.fold(0.0, f32::max);
        tight.with_margin(tight.size().max_element() * MARGIN_SHARE + widest / 2.0)
    }

    /// The drawing scaled about the origin and then moved. The polygons come first, then one mark
    /// that holds a stroke for each segment, and then the balls from the back to the front.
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

        let mut balls: Vec<&Ball> = self.balls.iter().collect();
        balls.sort_by(|a, b| a.centre.z.total_cmp(&b.centre.z));
        for same_colour in balls.chunk_by(|a, b| a.colour == b.colour) {
            let discs = same_colour.iter().map(|ball| disc_outline(ball, place));
            marks.push(Mark::Fill {
                polygons: discs.collect(),
                colour: same_colour[0].colour,
            });
        }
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

/// A ball's outline from the front, placed and in anticlockwise order. It is an ellipse, with one
/// axis along the way that the ball's own appears to point.
fn disc_outline(ball: &Ball, place: impl Fn(DVec2) -> Vec2) -> Vec<Vec2> {
    let heading = (ball.orientation * Vec3::Y)
        .truncate()
        .normalize_or(Vec2::Y);
    let along = heading * ball.reach(heading.extend(0.0));
    let across = heading.perp() * ball.radius;
    let corner = |index: usize| {
        let (sin, cos) = (TAU * index as f32 / DISC_CORNERS as f32).sin_cos();
        place(ball.centre.truncate() + (along * cos + across * sin).as_dvec2())
    };
    (0..DISC_CORNERS).map(corner).collect()
}

/// A polygon's corners, placed and in anticlockwise order. Polygons that are filled together need
/// one winding, or overlapping leaves would cut holes in each other.
fn anticlockwise_outline(polygon: &Polygon, place: impl Fn(DVec2) -> Vec2) -> Vec<Vec2> {
    let from_the_front = polygon.corners.iter().map(|corner| corner.truncate());
    let mut corners: Vec<_> = from_the_front.map(place).collect();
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
