//! Shapes as signed distances.
//!
//! # The problem
//!
//! The mesher must learn which of millions of grid points lie inside a shape. A test that answers
//! only "in" or "out" has to be run at every one. A *signed distance* also says how far away the
//! surface is: negative inside, zero on it, positive outside. One answer then settles all the
//! points that are nearer than that.
//!
//! # The method
//!
//! Exact distances are costly near edges and corners, and are not needed. The distance to a plane
//! is one dot product, and a convex shape is the space behind all its faces, so its value is the
//! largest of the distances to those faces. Four primitives serve for the six kinds of shape:
//!
//! | Primitive | Shapes | Value |
//! |---|---|---|
//! | [`Cone`] | Thorn | The larger of the distances to its side and its base |
//! | [`Column`] | Cylinder | The largest of the distances to its side and its two ends |
//! | [`Frustum`] | Slab, bank | The largest of the distances to its six planes |
//! | [`Ring`] | Torus, sphere | The distance to a circle, less the radius of the tube |
//!
//! # The guarantee
//!
//! The value has the right sign, and changes no faster than position does (it is 1-Lipschitz).
//! That holds for each face, and taking the larger or smaller of two such values keeps it. So the
//! value may understate the distance to the surface but never overstates it: where it is d, there
//! is no surface within |d|.
//!
//! # An example
//!
//! A point is 0.03 beyond the side of an upright box, and 0.04 above its top. The value there is
//! max(0.03, 0.04) = 0.04, while the true distance, to the edge between those faces, is 0.05. On a
//! grid whose points are 0.01 apart, the next three in any direction must be outside too, and need
//! not be evaluated.

mod bounding_box;
mod column;
mod cone;
mod face;
mod frustum;
mod larger;
mod ring;
mod wire;

pub use cone::Cone;
pub use face::Face;
pub use larger::larger;
pub use wire::{Wire, circle};

use super::shape::{Geometry, Material, Shape};
use bounding_box::BoundingBox;
use column::Column;
use frustum::Frustum;
use glam::Vec3;
use ring::Ring;

/// A solid's box decides its distance only where it is farther than its faces by this much, in
/// tiles. On an upright slab the two differ just by rounding.
const BOX_MARGIN: f32 = 1e-5;

/// The form of a solid, with all that does not depend on the point already worked out.
#[derive(Clone, Debug)]
enum Primitive {
    Column(Column),
    Cone(Cone),
    Frustum(Frustum),
    Ring(Ring),
}

/// A shape placed in the tile's coordinates, and prepared for evaluation.
#[derive(Clone, Debug)]
pub struct Solid {
    primitive: Primitive,
    /// The lowest corner of the box around it.
    pub min: Vec3,
    /// The highest corner of the box around it.
    pub max: Vec3,
    /// Boxes that together cover it, more tightly than one box can.
    cover: Vec<BoundingBox>,
    /// Whether it is cut out of everything before it, instead of added.
    pub carve: bool,
    /// How far its joint with everything before it is rounded, in tiles.
    pub blend: f32,
    /// What its surface is made of.
    pub material: Material,
}

impl Solid {
    /// Places a shape, whose positions are measured from `origin`.
    ///
    /// An added thorn is given a needle of `needle_radius`; see [`Cone`].
    pub fn new(shape: &Shape, origin: Vec3, needle_radius: f32) -> Self {
        let needle_radius = if shape.carve { 0.0 } else { needle_radius };
        let primitive = match &shape.geometry {
            Geometry::Thorn(thorn) => Primitive::Cone(Cone::new(thorn, origin, needle_radius)),
            Geometry::Slab(slab) => Primitive::Frustum(Frustum::from_slab(slab, origin)),
            Geometry::Bank(bank) => Primitive::Frustum(Frustum::from_bank(bank, origin)),
            Geometry::Sphere(sphere) => Primitive::Ring(Ring::from_sphere(sphere, origin)),
            Geometry::Torus(torus) => Primitive::Ring(Ring::from_torus(torus, origin)),
            Geometry::Cylinder(cylinder) => Primitive::Column(Column::new(cylinder, origin)),
        };
        let bounds = match &primitive {
            Primitive::Column(column) => column.bounds(),
            Primitive::Cone(cone) => cone.bounds(),
            Primitive::Frustum(frustum) => frustum.bounds(),
            Primitive::Ring(ring) => ring.bounds(),
        };
        let cover = match &primitive {
            Primitive::Cone(cone) => cone.cover(),
            Primitive::Column(_) | Primitive::Frustum(_) | Primitive::Ring(_) => vec![bounds],
        };
        Self {
            primitive,
            min: bounds.min,
            max: bounds.max,
            cover,
            carve: shape.carve,
            blend: shape.blend,
            material: shape.material,
        }
    }

    /// The lowest and highest corners of a box round the part of it that lies between two planes
    /// of z, if any part does.
    pub fn bounds_between_z(&self, low_z: f32, high_z: f32) -> Option<[Vec3; 2]> {
        let bounds = self
            .cover
            .iter()
            .copied()
            .filter(|piece| piece.max.z >= low_z && piece.min.z <= high_z)
            .reduce(BoundingBox::union)?;
        Some([bounds.min, bounds.max])
    }

    /// Its cone, if it is a thorn.
    pub fn as_cone(&self) -> Option<&Cone> {
        match &self.primitive {
            Primitive::Cone(cone) => Some(cone),
            Primitive::Column(_) | Primitive::Frustum(_) | Primitive::Ring(_) => None,
        }
    }

    /// The point of each of its edges that is nearest to a point. A thorn's rim is meant to be
    /// buried, and is left out.
    pub fn nearest_on_edges(&self, point: Vec3) -> Vec<Vec3> {
        match &self.primitive {
            Primitive::Column(column) => column.nearest_on_edges(point),
            Primitive::Frustum(frustum) => frustum.nearest_on_edges(point),
            Primitive::Cone(_) | Primitive::Ring(_) => Vec::new(),
        }
    }

    /// The signed distance to the box around it: cheap, and never more than [`Self::distance`].
    #[inline]
    pub fn box_distance(&self, point: Vec3) -> f32 {
        let outside = (self.min - point).max(point - self.max);
        larger(larger(outside.x, outside.y), outside.z)
    }

    /// The signed distance to its surface, which may be understated.
    #[inline(always)]
    pub fn distance(&self, point: Vec3) -> f32 {
        // Beyond a sharp tip the faces understate the distance badly. The box puts a floor under
        // it, so that a caller who skips solids by their boxes gets the same answer as one who
        // does not.
        larger(self.face_distance(point), self.box_distance(point))
    }

    // Called apart, it takes twice as long, waiting for the point to pass through memory.
    #[inline(always)]
    fn face_distance(&self, point: Vec3) -> f32 {
        match &self.primitive {
            Primitive::Column(column) => column.distance(point),
            Primitive::Cone(cone) => cone.distance(point),
            Primitive::Frustum(frustum) => frustum.distance(point),
            Primitive::Ring(ring) => ring.distance(point),
        }
    }

    /// The face whose normal is the gradient of [`Self::distance`], at a point however far off.
    pub fn deciding_face(&self, point: Vec3) -> Face {
        let mut face = self.nearest_face(point);
        if self.box_distance(point) > self.face_distance(point) + BOX_MARGIN {
            let outside = (self.min - point).max(point - self.max);
            let from_middle = point - self.min.midpoint(self.max);
            face.normal = Vec3::AXES[outside.max_position()] * from_middle.signum();
        }
        face
    }

    /// The middle of the top of the box around it.
    pub fn top(&self) -> Vec3 {
        self.min.midpoint(self.max).with_y(self.max.y)
    }

    /// Lines on its surface that show its form.
    pub fn wires(&self) -> Vec<Wire> {
        match &self.primitive {
            Primitive::Column(column) => column.wires(),
            Primitive::Cone(cone) => cone.wires(),
            Primitive::Frustum(frustum) => frustum.wires(),
            Primitive::Ring(ring) => ring.wires(),
        }
    }

    /// The smooth face nearest to a point that is on or near the surface.
    pub fn nearest_face(&self, point: Vec3) -> Face {
        match &self.primitive {
            Primitive::Column(column) => column.nearest_face(point),
            Primitive::Cone(cone) => cone.nearest_face(point),
            Primitive::Frustum(frustum) => frustum.nearest_face(point),
            Primitive::Ring(ring) => ring.nearest_face(point),
        }
    }
}
