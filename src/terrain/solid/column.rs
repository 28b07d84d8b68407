//! The signed distance to a cylinder.
//!
//! In the plane through a point and the axis, the side and the two ends are three straight lines.
//! The value is the largest of the distances to them.

use super::bounding_box::{BoundingBox, circle_half_size};
use super::face::Face;
use super::larger::larger;
use super::wire::{Wire, circle, spokes};
use crate::terrain::shape::{Cylinder, tilted_and_turned};
use glam::{Vec2, Vec3, vec2};

// The numbers of the three faces.
const SIDE_FACE: u8 = 0;
const TOP_FACE: u8 = 1;
const BOTTOM_FACE: u8 = 2;

/// A cylinder whose top may be smaller than its underside.
#[derive(Clone, Debug)]
pub struct Column {
    /// The middle of the underside.
    foot: Vec3,
    /// The unit vector from the underside towards the top.
    axis: Vec3,
    height: f32,
    bottom_radius: f32,
    top_radius: f32,
    /// The side's unit normal: its part away from the axis, and its part along the axis.
    side_normal: Vec2,
}

impl Column {
    /// Places a cylinder, whose centre is measured from `origin`.
    pub fn new(cylinder: &Cylinder, origin: Vec3) -> Self {
        let axis = tilted_and_turned(cylinder.tilt, cylinder.turn) * Vec3::Y;
        let narrowing = cylinder.radius * cylinder.taper;
        Self {
            foot: origin + cylinder.centre - axis * cylinder.height / 2.0,
            axis,
            height: cylinder.height,
            bottom_radius: cylinder.radius,
            top_radius: cylinder.radius - narrowing,
            side_normal: vec2(cylinder.height, narrowing).normalize(),
        }
    }

    /// The middle of the top.
    fn head(&self) -> Vec3 {
        self.foot + self.axis * self.height
    }

    /// The box around it.
    pub fn bounds(&self) -> BoundingBox {
        let end =
            |centre, radius| BoundingBox::centred(centre, circle_half_size(self.axis, radius));
        end(self.foot, self.bottom_radius).union(end(self.head(), self.top_radius))
    }

    /// The rims of its ends, and four lines between them.
    pub fn wires(&self) -> Vec<Wire> {
        let mut wires = vec![
            circle(self.foot, self.axis, self.bottom_radius),
            circle(self.head(), self.axis, self.top_radius),
        ];
        for spoke in spokes(self.axis) {
            let low = self.foot + spoke * self.bottom_radius;
            let high = self.head() + spoke * self.top_radius;
            wires.push(vec![low, high]);
        }
        wires
    }

    /// The point of each of its two rims that is nearest to a point.
    pub fn nearest_on_edges(&self, point: Vec3) -> Vec<Vec3> {
        let outwards = (point - self.foot)
            .reject_from_normalized(self.axis)
            .normalize_or_zero();
        vec![
            self.foot + outwards * self.bottom_radius,
            self.head() + outwards * self.top_radius,
        ]
    }

    /// The signed distance to the surface, which may be understated.
    #[inline]
    pub fn distance(&self, point: Vec3) -> f32 {
        let [side, top, bottom] = self.face_distances(point);
        larger(side, larger(top, bottom))
    }

    /// The signed distances to the side, the top and the underside.
    #[inline]
    fn face_distances(&self, point: Vec3) -> [f32; 3] {
        let from_foot = point - self.foot;
        let along = from_foot.dot(self.axis);
        let beyond_rim = (from_foot - self.axis * along).length() - self.bottom_radius;
        let side = self.side_normal.dot(vec2(beyond_rim, along));
        [side, along - self.height, -along]
    }

    /// The face that decides [`Self::distance`].
    pub fn nearest_face(&self, point: Vec3) -> Face {
        let [side, top, bottom] = self.face_distances(point);
        if side > larger(top, bottom) {
            let from_axis = (point - self.foot).reject_from_normalized(self.axis);
            let outwards = from_axis.normalize_or_zero();
            let normal = outwards * self.side_normal.x + self.axis * self.side_normal.y;
            Face {
                normal: normal.normalize_or(self.axis),
                number: SIDE_FACE,
            }
        } else if top > bottom {
            Face {
                normal: self.axis,
                number: TOP_FACE,
            }
        } else {
            Face {
                normal: -self.axis,
                number: BOTTOM_FACE,
            }
        }
    }
}
