//! Makes a stem into a closed tube.
//!
//! There is a ring of corners at the stem's foot and at each joint. The segments on either side of
//! a joint share its ring, so there is no gap, and each narrows to the width of the next. The ring
//! lies in the plane halfway between them, as in a mitred pipe, so the tube keeps its thickness
//! round a bend. It is carried from one segment to the next by the least rotation, and so never
//! twists.

use super::stems::direction;
use crate::coloured_mesh::ColouredMesh;
use crate::lsystem::drawing::Segment;
use crate::picture::Rgb;
use glam::{Quat, Vec3};
use std::f32::consts::{PI, TAU};

/// A stem, and how it is to be meshed.
pub struct Tube<'a> {
    /// From the foot to the tip. There is at least one.
    pub segments: Vec<&'a Segment>,
    /// At least three.
    pub sides: usize,
    /// Whether it ends in a point, and not bluntly.
    pub is_pointed: bool,
}

/// A cross-section of a tube.
#[derive(Clone, Copy)]
struct Ring {
    centre: Vec3,
    width: f32,
    /// The direction of the segment that arrives here.
    axis: Vec3,
    /// The unit vector towards the first corner, square to `axis`.
    spoke: Vec3,
    /// The normal of the plane in which the corners lie.
    facing: Vec3,
}

impl Tube<'_> {
    /// How many triangles [`Self::add_to`] makes.
    pub fn triangle_count(&self) -> usize {
        let walls = 2 * self.sides * self.segments.len();
        let cap = self.sides - 2;
        if self.is_pointed {
            // The last wall is a cone, which has half the triangles and needs no cap.
            walls - self.sides + cap
        } else {
            walls + 2 * cap
        }
    }

    /// Appends the tube.
    pub fn add_to(&self, mesh: &mut ColouredMesh) {
        let foot = self.segments[0];
        let axis = direction(foot).unwrap_or(Vec3::Y);
        let mut ring = Ring {
            centre: foot.ends()[0],
            width: foot.width,
            axis,
            spoke: axis.any_orthonormal_vector(),
            facing: axis,
        };
        let mut lower = self.add_ring(mesh, ring, foot.colour);
        self.add_cap(mesh, lower, false);

        for pair in self.segments.windows(2) {
            let (segment, next) = (pair[0], pair[1]);
            let next_axis = direction(next).unwrap_or(ring.axis);
            ring.centre = segment.ends()[1];
            ring.width = next.width;
            ring.facing = (ring.axis + next_axis).normalize_or(ring.axis);
            let upper = self.add_ring(mesh, ring, segment.colour);
            self.add_wall(mesh, lower, upper);
            // A vertex has one colour, so a change of colour needs the same ring again.
            lower = if next.colour == segment.colour {
                upper
            } else {
                self.add_ring(mesh, ring, next.colour)
            };
            let turned = Quat::from_rotation_arc(ring.axis, next_axis) * ring.spoke;
            ring.spoke = turned.reject_from_normalized(next_axis).normalize();
            ring.axis = next_axis;
        }

        let last = self.segments[self.segments.len() - 1];
        ring.centre = last.ends()[1];
        ring.facing = ring.axis;
        if self.is_pointed {
            let tip = mesh.add_vertex(ring.centre, ring.axis, last.colour);
            for (side, next_side) in self.side_pairs() {
                mesh.triangles.push([lower + side, lower + next_side, tip]);
            }
        } else {
            let upper = self.add_ring(mesh, ring, last.colour);
            self.add_wall(mesh, lower, upper);
            self.add_cap(mesh, upper, true);
        }
    }

    /// Appends a ring's corners, anticlockwise as seen from the tip, and gives the first's index.
    fn add_ring(&self, mesh: &mut ColouredMesh, ring: Ring, colour: Rgb) -> u32 {
        // A polygon with a circle's perimeter is, on average over all views, as wide as the circle.
        let half_side_angle = PI / self.sides as f32;
        let radius = ring.width / 2.0 * half_side_angle / half_side_angle.sin();
        let second_spoke = ring.axis.cross(ring.spoke);
        let first = mesh.positions.len() as u32;
        for side in 0..self.sides {
            let (sin, cos) = (TAU * side as f32 / self.sides as f32).sin_cos();
            let outward = ring.spoke * cos + second_spoke * sin;
            let slide = outward.dot(ring.facing) / ring.axis.dot(ring.facing);
            let mitred = outward - ring.axis * slide;
            mesh.add_vertex(ring.centre + mitred * radius, mitred.normalize(), colour);
        }
        first
    }

    /// Joins the rings that start at these two vertices.
    fn add_wall(&self, mesh: &mut ColouredMesh, lower: u32, upper: u32) {
        for (side, next_side) in self.side_pairs() {
            mesh.triangles.extend([
                [lower + side, lower + next_side, upper + next_side],
                [lower + side, upper + next_side, upper + side],
            ]);
        }
    }

    /// Closes the ring that starts at the vertex `first`.
    fn add_cap(&self, mesh: &mut ColouredMesh, first: u32, is_at_tip: bool) {
        for last in first + 2..first + self.sides as u32 {
            mesh.triangles.push(if is_at_tip {
                [first, last - 1, last]
            } else {
                [first, last, last - 1]
            });
        }
    }

    /// The number of each corner of a ring, with that of the next.
    fn side_pairs(&self) -> impl Iterator<Item = (u32, u32)> + use<> {
        let sides = self.sides as u32;
        (0..sides).map(move |side| (side, (side + 1) % sides))
    }
}
