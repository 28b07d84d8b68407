//! Growth: shows a finished drawing as it might have been when it was younger.
//!
//! Deriving fewer steps would change the picture in jumps. Growth instead shortens the segments of
//! the full-grown drawing, smoothly, as one number runs from 0 to 1.
//!
//! # Method
//!
//! A segment's *depth* is the length of the longest path from its start to a tip. With D the
//! greatest depth in the drawing, at growth I a segment's length is scaled by
//!
//! ```text
//! clamp(1 − (1 − I) · D / depth, 0, 1)
//! ```
//!
//! so it sprouts when I passes 1 − depth / D. The trunk starts at once, and a twig starts late.
//!
//! Parents come before their children in a drawing. So one backward pass finds the depths, and one
//! forward pass shortens each segment and moves it by as much as the end of its parent has moved. A
//! polygon or a ball shrinks towards the end of its parent, by that parent's scale.
//!
//! A flat picture measures lengths as they look from the front, and a mesh as they are.
//!
//! # Guarantees
//!
//! No child is deeper than its parent, so none appears before its parent does. Children stay
//! attached, no segment changes direction, and all reach their full length together at I = 1.
//!
//! # Example
//!
//! `F(2)[+F(1)]F(2)` is a trunk, a twig and a top, and D is 4:
//!
//! | Segment | Full length | Depth | Length at I = 0.5 | Length at I = 0.875 |
//! |---|---|---|---|---|
//! | Trunk | 2 | 4 | 1 | 1.75 |
//! | Twig | 1 | 1 | 0 | 0.5 |
//! | Top | 2 | 2 | 0 | 1.5 |

use super::drawing::{Ball, Drawing, NO_PARENT, Polygon, Segment};
use glam::DVec3;

/// Stands in for a depth of zero, which cannot be divided by.
const MIN_DEPTH: f64 = 1e-300;

/// What growth did to one segment, which whatever grows from it needs to know.
#[derive(Clone, Copy)]
struct GrownEnd {
    /// How far its end is from where it is when full-grown.
    shift: DVec3,
    /// The share of its full length that it has.
    scale: f64,
    /// Its index in the part-grown drawing, which leaves out what has not sprouted.
    new_index: u32,
}

impl Drawing {
    /// The drawing part grown, from nothing at a `growth` of 0 to all of it at 1.
    pub fn grown(&self, growth: f64) -> Self {
        self.grown_by(growth, |segment| segment.from.distance(segment.to))
    }

    /// The same for a view in three dimensions, where a branch that points at the viewer has its
    /// true length. These are the segments that [`Self::mesh`] shows.
    pub fn grown_in_space(&self, growth: f64) -> Self {
        self.grown_by(growth, |segment| {
            let [from, to] = segment.precise_ends();
            from.distance(to)
        })
    }

    fn grown_by(&self, growth: f64, length: impl Fn(&Segment) -> f64) -> Self {
        if growth >= 1.0 {
            return self.clone();
        }
        let depths = self.depths(length);
        let greatest_depth = depths.iter().copied().fold(0.0, f64::max);
        // What is left to grow of the longest path. A segment less deep than this has not sprouted.
        let sprouting_depth = (1.0 - growth) * greatest_depth;
        // The ground never moves, and a polygon that stands on it grows at an even rate.
        let ground = GrownEnd {
            shift: DVec3::ZERO,
            scale: growth,
            new_index: NO_PARENT,
        };

        let mut segments = Vec::new();
        let mut ends: Vec<GrownEnd> = Vec::with_capacity(depths.len());
        for (segment, depth) in self.segments.iter().zip(depths) {
            let scale = (1.0 - sprouting_depth / depth.max(MIN_DEPTH)).clamp(0.0, 1.0);
            let parent_end = *ends.get(segment.parent as usize).unwrap_or(&ground);
            let young = young_segment(segment, parent_end, scale);
            ends.push(GrownEnd {
                shift: young.precise_ends()[1] - segment.precise_ends()[1],
                scale,
                new_index: segments.len() as u32,
            });
            if scale > 0.0 {
                segments.push(young);
            }
        }

        let mut polygons = Vec::new();
        for polygon in &self.polygons {
            let parent_end = *ends.get(polygon.parent as usize).unwrap_or(&ground);
            if parent_end.scale > 0.0 {
                polygons.push(self.young_polygon(polygon, parent_end));
            }
        }
        let mut balls = Vec::new();
        for ball in &self.balls {
            let parent_end = *ends.get(ball.parent as usize).unwrap_or(&ground);
            if parent_end.scale > 0.0 {
                balls.push(self.young_ball(ball, parent_end));
            }
        }
        Self {
            segments,
            polygons,
            balls,
            taper: self.taper,
        }
    }

    /// For each segment, the length of the longest path from its start to a tip.
    fn depths(&self, length: impl Fn(&Segment) -> f64) -> Vec<f64> {
        let mut depths = vec![0.0; self.segments.len()];
        for (index, segment) in self.segments.iter().enumerate().rev() {
            // Its children have been seen, and have left the greatest of their depths here.
            let depth = depths[index] + length(segment);
            depths[index] = depth;
            if let Some(deepest_sibling) = depths.get_mut(segment.parent as usize) {
                *deepest_sibling = depth.max(*deepest_sibling);
            }
        }
        depths
    }

    /// A point drawn in towards the end of the segment `parent`, and moved with that end.
    fn young_point(&self, point: DVec3, parent: u32, parent_end: GrownEnd) -> DVec3 {
        let parent = self.segments.get(parent as usize);
        let stalk = parent.map_or(DVec3::ZERO, |segment| segment.precise_ends()[1]);
        let young_stalk = stalk + parent_end.shift;
        young_stalk + (point - stalk) * parent_end.scale
    }

    fn young_ball(&self, ball: &Ball, parent_end: GrownEnd) -> Ball {
        Ball {
            centre: self.young_point(ball.centre, ball.parent, parent_end),
            radius: ball.radius * parent_end.scale as f32,
            height: ball.height * parent_end.scale as f32,
            parent: parent_end.new_index,
            ..*ball
        }
    }

    fn young_polygon(&self, polygon: &Polygon, parent_end: GrownEnd) -> Polygon {
        let shrink = |&corner: &DVec3| self.young_point(corner, polygon.parent, parent_end);
        Polygon {
            corners: polygon.corners.iter().map(shrink).collect(),
            parent: parent_end.new_index,
            ..*polygon
        }
    }
}

/// A segment shortened by `scale`, and moved with the end of its parent.
#[inline]
fn young_segment(segment: &Segment, parent_end: GrownEnd, scale: f64) -> Segment {
    let [full_from, full_to] = segment.precise_ends();
    let from = full_from + parent_end.shift;
    let to = from + (full_to - full_from) * scale;
    Segment {
        from: from.truncate(),
        to: to.truncate(),
        z: [from.z as f32, to.z as f32],
        // Young wood is thin, but the square root lets it thicken sooner than it lengthens.
        width: segment.width * scale.sqrt() as f32,
        parent: parent_end.new_index,
        ..*segment
    }
}
