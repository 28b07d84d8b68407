//! The signed distance to a torus or a sphere.
//!
//! A torus is all the points within a tube's radius of a circle, its *core*. A sphere is the same
//! with a core of radius 0. Both distances are exact.

use super::bounding_box::{BoundingBox, circle_half_size};
use super::face::Face;
use super::wire::{Wire, circle, spokes};
use crate::terrain::shape::{Sphere, Torus, tilted_and_turned};
use glam::Vec3;

/// A tube round a circle.
#[derive(Clone, Debug)]
pub struct Ring {
    centre: Vec3,
    /// The unit normal of the plane in which the core lies.
    axis: Vec3,
    core_radius: f32,
    tube_radius: f32,
}

impl Ring {
    /// Places a sphere, whose centre is measured from `origin`.
    pub fn from_sphere(sphere: &Sphere, origin: Vec3) -> Self {
        Self {
            centre: origin + sphere.centre,
            axis: Vec3::Y,
            core_radius: 0.0,
            tube_radius: sphere.radius,
        }
    }

    /// Places a torus, whose centre is measured from `origin`.
    pub fn from_torus(torus: &Torus, origin: Vec3) -> Self {
        Self {
            centre: origin + torus.centre,
            axis: tilted_and_turned(torus.tilt, torus.turn) * Vec3::Y,
            core_radius: torus.radius,
            tube_radius: torus.tube,
        }
    }

    /// The box around it.
    pub fn bounds(&self) -> BoundingBox {
        let half_size = circle_half_size(self.axis, self.core_radius) + self.tube_radius;
        BoundingBox::centred(self.centre, half_size)
    }

    /// Three great circles of a sphere; or a torus's inner and outer rims, and four ribs.
    pub fn wires(&self) -> Vec<Wire> {
        if self.core_radius == 0.0 {
            let great_circle = |normal| circle(self.centre, normal, self.tube_radius);
            return Vec3::AXES.map(great_circle).into();
        }
        let mut wires = vec![
            circle(self.centre, self.axis, self.core_radius + self.tube_radius),
            circle(self.centre, self.axis, self.core_radius - self.tube_radius),
        ];
        for spoke in spokes(self.axis) {
            let on_core = self.centre + spoke * self.core_radius;
            wires.push(circle(on_core, self.axis.cross(spoke), self.tube_radius));
        }
        wires
    }

    /// The signed distance to the surface.
    #[inline]
    pub fn distance(&self, point: Vec3) -> f32 {
        self.offset_from_core(point).length() - self.tube_radius
    }

    /// Its only face, with the normal nearest to a point.
    pub fn nearest_face(&self, point: Vec3) -> Face {
        Face {
            normal: self.offset_from_core(point).normalize_or(self.axis),
            number: 0,
        }
    }

    /// The offset of a point from the nearest point of the core.
    #[inline]
    fn offset_from_core(&self, point: Vec3) -> Vec3 {
        let from_centre = point - self.centre;
        let in_plane = from_centre - self.axis * from_centre.dot(self.axis);
        // From a point on the axis the whole core is equally near, so any direction will do.
        let towards_core = in_plane
            .try_normalize()
            .unwrap_or_else(|| self.axis.any_orthonormal_vector());
        from_centre - towards_core * self.core_radius
    }
}
