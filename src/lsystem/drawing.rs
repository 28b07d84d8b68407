//! What the turtle leaves behind, and how it grows.

use crate::picture::{Bounds, Mark, Picture, Rgb, Stroke};
use glam::{DVec2, Vec2};

/// The parent of a segment that follows no other.
pub const ROOT: u32 = u32::MAX;
/// The share of its width that a tapered tip keeps.
const TIP_WIDTH: f32 = 0.15;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Segment {
    pub from: DVec2,
    pub to: DVec2,
    pub width: f32,
    pub colour: Rgb,
    /// The segment drawn before it on the way from the root, which always has a lower index.
    pub parent: u32,
    /// The module that drew it.
    pub module: u32,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Polygon {
    pub corners: Vec<DVec2>,
    pub colour: Rgb,
    pub parent: u32,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Drawing {
    pub segments: Vec<Segment>,
    pub polygons: Vec<Polygon>,
    /// Whether each segment narrows to the width of its widest child.
    pub taper: bool,
}

impl Drawing {
    /// For each segment, the length of the longest path from its start to a tip.
    pub fn depths(&self) -> Vec<f64> {
        let mut depths = vec![0.0; self.segments.len()];
        for (index, segment) in self.segments.iter().enumerate().rev() {
            depths[index] += segment.from.distance(segment.to);
            let depth = depths[index];
            if let Some(parent) = depths.get_mut(segment.parent as usize) {
                *parent = depth.max(*parent);
            }
        }
        depths
    }

    /// The drawing part grown: the trunk first, minor branches late, and children attached to their parents.
    pub fn grown(&self, intensity: f64) -> Self {
        if intensity >= 1.0 {
            return self.clone();
        }
        let depths = self.depths();
        let greatest = depths.iter().copied().fold(0.0, f64::max);
        let mut grown = Self {
            taper: self.taper,
            ..Self::default()
        };
        // For each segment: how far its end has moved, its scale, and its new index.
        let mut ends: Vec<(DVec2, f64, u32)> = Vec::with_capacity(depths.len());
        for (segment, depth) in self.segments.iter().zip(depths) {
            let scale = (1.0 - (1.0 - intensity) * greatest / depth.max(1e-300)).clamp(0.0, 1.0);
            let (shift, _, parent) =
                ends.get(segment.parent as usize)
                    .copied()
                    .unwrap_or((DVec2::ZERO, 1.0, ROOT));
            let from = segment.from + shift;
            let to = from + (segment.to - segment.from) * scale;
            ends.push((to - segment.to, scale, grown.segments.len() as u32));
            if scale > 0.0 {
                // Young wood is thin.
                grown.segments.push(Segment {
                    from,
                    to,
                    parent,
                    width: segment.width * scale.sqrt() as f32,
                    ..*segment
                });
            }
        }
        for polygon in &self.polygons {
            let (shift, scale, parent) = ends.get(polygon.parent as usize).copied().unwrap_or((
                DVec2::ZERO,
                intensity,
                ROOT,
            ));
            let stalk = self
                .segments
                .get(polygon.parent as usize)
                .map_or(DVec2::ZERO, |segment| segment.to);
            let corners = polygon
                .corners
                .iter()
                .map(|corner| stalk + shift + (*corner - stalk) * scale)
                .collect();
            grown.polygons.extend((scale > 0.0).then_some(Polygon {
                corners,
                parent,
                ..*polygon
            }));
        }
        grown
    }

    /// The rectangle around everything drawn, with a margin.
    pub fn bounds(&self) -> Bounds {
        let ends = self
            .segments
            .iter()
            .flat_map(|segment| [segment.from, segment.to]);
        let corners = self
            .polygons
            .iter()
            .flat_map(|polygon| polygon.corners.iter().copied());
        let bounds = Bounds::around(ends.chain(corners).map(DVec2::as_vec2));
        let widest = self
            .segments
            .iter()
            .map(|segment| segment.width)
            .fold(0.0, f32::max);
        bounds.grown(bounds.size().max_element() * 0.04 + widest / 2.0)
    }

    /// For each segment, the width of its widest child, if it has one.
    pub fn child_widths(&self) -> Vec<Option<f32>> {
        let mut widths = vec![None; self.segments.len()];
        for segment in &self.segments {
            if let Some(widest) = widths.get_mut(segment.parent as usize) {
                *widest = Some(segment.width.max(widest.unwrap_or(0.0)));
            }
        }
        widths
    }

    /// The drawing scaled about the origin and then moved. The last mark holds one stroke for each segment.
    pub fn marks(&self, scale: f32, offset: Vec2) -> Vec<Mark> {
        let place = |point: DVec2| point.as_vec2() * scale + offset;
        let fills = self
            .polygons
            .chunk_by(|a, b| a.colour == b.colour)
            .map(|run| {
                let outline = |polygon: &Polygon| {
                    // One winding for all, or overlapping leaves would cut holes in each other.
                    let mut corners: Vec<_> = polygon.corners.iter().copied().map(place).collect();
                    if corners
                        .iter()
                        .zip(corners.iter().cycle().skip(1))
                        .map(|(a, b)| a.perp_dot(*b))
                        .sum::<f32>()
                        < 0.0
                    {
                        corners.reverse();
                    }
                    corners
                };
                Mark::Fill {
                    polygons: run.iter().map(outline).collect(),
                    colour: run[0].colour,
                }
            });
        let children = if self.taper {
            self.child_widths()
        } else {
            Vec::new()
        };
        let strokes = self.segments.iter().enumerate().map(
            |(
                index,
                &Segment {
                    from,
                    to,
                    width,
                    colour,
                    ..
                },
            )| {
                let end = children
                    .get(index)
                    .map_or(width, |child| child.unwrap_or(width * TIP_WIDTH));
                Stroke {
                    from: place(from),
                    to: place(to),
                    widths: [width * scale, end * scale],
                    colour,
                }
            },
        );
        fills.chain([Mark::Strokes(strokes.collect())]).collect()
    }

    /// The picture at a stage of growth, framed for the full-grown drawing so that it holds still as it grows.
    pub fn picture(&self, intensity: f64, background: Rgb) -> Picture {
        let marks = if intensity < 1.0 {
            self.grown(intensity).marks(1.0, Vec2::ZERO)
        } else {
            self.marks(1.0, Vec2::ZERO)
        };
        Picture {
            bounds: self.bounds(),
            background,
            marks,
        }
    }
}
