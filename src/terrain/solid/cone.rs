//! The signed distance to a thorn.
//!
//! Take a cone with apex a and half angle φ, and a point p seen from the apex at an angle θ to the
//! axis. In the plane through p and the axis, the cone's side is a line, and p lies at
//!
//! ```text
//! |p−a|·sin(θ−φ) = (distance from the axis)·cos φ − (distance along the axis)·sin φ
//! ```
//!
//! from it. This has the same surface as the plainer θ/φ = 1, but is a distance, needs no
//! arccosine, and has no 0/0 at the apex.

use super::bounding_box::{BoundingBox, circle_half_size};
use super::face::Face;
use super::larger::larger;
use super::wire::{Wire, circle, spokes};
use crate::terrain::shape::Thorn;
use glam::Vec3;

/// How many boxes cover a cone. One box round a leaning cone is mostly air, which the mesher would
/// have to sample. More boxes fit closer, but all are searched for every layer of the grid.
const COVER_PIECES: usize = 12;

/// The number of the sloping face. The sharp mesher knows a thorn's side by this number.
const SIDE_FACE: u8 = 0;
/// The number of the flat face at the wide end.
const BASE_FACE: u8 = 1;

/// A cone cut off at its base, perhaps with a *needle*: a thin rod along its axis.
///
/// Near its apex a cone is thinner than any grid, and would be meshed as crumbs or not at all. The
/// sharp mesher asks for a needle about a cell in radius, and draws it in to the true cone later.
#[derive(Clone, Debug)]
pub struct Cone {
    /// The tip.
    pub apex: Vec3,
    /// The unit vector from the apex towards the base.
    pub axis: Vec3,
    /// From the apex to the base.
    length: f32,
    sin_half_angle: f32,
    cos_half_angle: f32,
    /// Zero when there is no needle.
    needle_radius: f32,
}

impl Cone {
    /// Places a thorn, whose positions are measured from `origin`.
    pub(super) fn new(thorn: &Thorn, origin: Vec3, needle_radius: f32) -> Self {
        let apex = origin + thorn.apex;
        let base = origin + thorn.base;
        let (axis, length) = (base - apex).normalize_and_length();
        let (sin_half_angle, cos_half_angle) = thorn.half_angle.to_radians().sin_cos();
        Self {
            apex,
            axis,
            length,
            sin_half_angle,
            cos_half_angle,
            needle_radius,
        }
    }

    /// How far along the axis from the apex a point is, and its offset from the axis.
    pub fn axial_coordinates(&self, point: Vec3) -> (f32, Vec3) {
        let from_apex = point - self.apex;
        let along = from_apex.dot(self.axis);
        let from_axis = from_apex - self.axis * along;
        (along, from_axis)
    }

    /// The radius of the true cone at a distance along the axis from the apex.
    pub fn radius_at(&self, along: f32) -> f32 {
        along * self.sin_half_angle / self.cos_half_angle
    }

    /// One box around the whole cone.
    pub(super) fn bounds(&self) -> BoundingBox {
        self.bounds_between(0.0, 1.0)
    }

    /// The rim of its base, and four lines from there to its apex.
    pub(super) fn wires(&self) -> Vec<Wire> {
        let base = self.apex + self.axis * self.length;
        let radius = self.radius_at(self.length);
        let mut wires = vec![circle(base, self.axis, radius)];
        wires.extend(spokes(self.axis).map(|spoke| vec![base + spoke * radius, self.apex]));
        wires
    }

    /// A chain of small boxes that covers the cone from apex to base.
    pub(super) fn cover(&self) -> Vec<BoundingBox> {
        let share = |piece: usize| piece as f32 / COVER_PIECES as f32;
        (0..COVER_PIECES)
            .map(|piece| self.bounds_between(share(piece), share(piece + 1)))
            .collect()
    }

    /// A box round the stretch between two shares of the way from apex to base.
    fn bounds_between(&self, start_share: f32, end_share: f32) -> BoundingBox {
        let start = self.cross_section_bounds(start_share);
        let end = self.cross_section_bounds(end_share);
        start.union(end).grown(self.needle_radius)
    }

    /// A box round the circle that lies a share of the way from apex to base.
    fn cross_section_bounds(&self, share: f32) -> BoundingBox {
        let centre = self.apex + self.axis * self.length * share;
        let radius = self.radius_at(self.length * share);
        BoundingBox::centred(centre, circle_half_size(self.axis, radius))
    }

    /// The signed distance to the surface, which may be understated.
    #[inline]
    pub(super) fn distance(&self, point: Vec3) -> f32 {
        let (along, from_axis) = self.axial_coordinates(point);
        let to_base = along - self.length;
        larger(self.side_distance(along, from_axis), to_base)
    }

    /// The signed distance to the side of the endless cone and its needle.
    #[inline]
    fn side_distance(&self, along: f32, from_axis: Vec3) -> f32 {
        let to_cone = from_axis.length() * self.cos_half_angle - along * self.sin_half_angle;
        if self.needle_radius > 0.0 {
            // The needle's core starts one radius from the apex, so its round end just reaches it.
            let before_core = (along - self.needle_radius).min(0.0);
            let to_core = (from_axis.length_squared() + before_core.powi(2)).sqrt();
            to_cone.min(to_core - self.needle_radius)
        } else {
            to_cone
        }
    }

    /// The side or the base. On the needle too, the normal is that of the true cone.
    pub(super) fn nearest_face(&self, point: Vec3) -> Face {
        let (along, from_axis) = self.axial_coordinates(point);
        let to_base = along - self.length;
        if to_base > self.side_distance(along, from_axis) {
            return Face {
                normal: self.axis,
                number: BASE_FACE,
            };
        }
        let outwards = from_axis.normalize_or_zero();
        let normal = outwards * self.cos_half_angle - self.axis * self.sin_half_angle;
        Face {
            normal: normal.normalize(),
            number: SIDE_FACE,
        }
    }
}
