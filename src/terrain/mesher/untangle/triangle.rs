//! An exact test of whether two triangles of a mesh meet anywhere that they should not.
//!
//! Triangles may have a vertex or an edge in common. Any other contact is a *clash*, even a touch,
//! so two vertices in one place are a clash too. Every decision is the sign of a determinant, which
//! Shewchuk's predicates give exactly.

use crate::terrain::mesh::Mesh;
use glam::{DVec2, Vec2Swizzles, Vec3, Vec3A, Vec3Swizzles};
use robust::{Coord, Coord3D, orient2d, orient3d};

/// The places of each edge's ends among a triangle's corners.
const EDGES: [[usize; 2]; 3] = [[0, 1], [1, 2], [2, 0]];
/// Rounding moves a determinant by less than this share of the sizes of its terms. An estimate that
/// is larger has the right sign. Shewchuk's bounds are 3.4e-16 for two rows, and 7.8e-16 for three.
const ROUNDING_SHARE: f64 = 1e-15;

/// The box round something, with its faces included.
#[derive(Clone, Copy)]
pub struct Extent {
    pub min: Vec3A,
    pub max: Vec3A,
}

impl Extent {
    #[inline]
    pub fn overlaps(&self, other: &Self) -> bool {
        (self.min.cmple(other.max) & other.min.cmple(self.max)).all()
    }

    pub fn union(self, other: Self) -> Self {
        Self {
            min: self.min.min(other.min),
            max: self.max.max(other.max),
        }
    }

    #[inline]
    pub fn grown(self, margin: f32) -> Self {
        Self {
            min: self.min - margin,
            max: self.max + margin,
        }
    }
}

/// A triangle, with all that a test needs at hand.
#[derive(Clone, Copy)]
pub struct Triangle {
    pub vertices: [u32; 3],
    pub corners: [Vec3; 3],
    pub extent: Extent,
}

impl Triangle {
    #[inline]
    pub fn new(vertices: [u32; 3], corners: [Vec3; 3]) -> Self {
        let [a, b, c] = corners.map(Vec3A::from);
        let extent = Extent {
            min: a.min(b).min(c),
            max: a.max(b).max(c),
        };
        Self {
            vertices,
            corners,
            extent,
        }
    }

    /// The triangle with this index in a mesh.
    #[inline]
    pub fn of(mesh: &Mesh, index: u32) -> Self {
        let vertices = mesh.triangles[index as usize];
        Self::new(vertices, mesh.corners(vertices))
    }

    /// Its normal, times twice its area.
    #[inline]
    pub fn area_normal(&self) -> Vec3 {
        let [a, b, c] = self.corners;
        (b - a).cross(c - a)
    }

    #[inline]
    pub fn has(&self, vertex: u32) -> bool {
        let [a, b, c] = self.vertices;
        (a == vertex) | (b == vertex) | (c == vertex)
    }

    /// Whether the two meet anywhere but in the vertices, or along the edge, that they share.
    #[inline]
    pub fn clashes_with(&self, other: &Self) -> bool {
        self.extent.overlaps(&other.extent) && self.meets(other)
    }

    fn meets(&self, other: &Self) -> bool {
        // Neighbours mostly lie side by side in nearly one plane, where determinants in three
        // dimensions are nearly 0 and slow to settle. Seen from above, they are plainly apart.
        let view = View::facing(self);
        let [outline, other_outline] = [view.outline(self), view.outline(other)];
        if outline.has_edge_before(&other_outline) || other_outline.has_edge_before(&outline) {
            return false;
        }
        if self.is_all_to_one_side(other) || other.is_all_to_one_side(self) {
            return false;
        }
        let shared_count = self.vertices.iter().filter(|it| other.has(**it)).count();
        // With an edge in common, they are by now known to be in one plane, and folded together.
        shared_count >= 2 || self.is_met_by_an_edge_of(other) || other.is_met_by_an_edge_of(self)
    }

    /// Positive on one side of its plane, negative on the other, and 0 in it.
    fn side_of(&self, point: Vec3) -> f64 {
        let [a, b, c] = self.corners;
        volume_sign(a, b, c, point)
    }

    /// Whether the other's own corners are all above this one's plane, or all below.
    fn is_all_to_one_side(&self, other: &Self) -> bool {
        let mut side_so_far = 0.0;
        for (vertex, corner) in other.vertices.into_iter().zip(other.corners) {
            if self.has(vertex) {
                continue;
            }
            let side = self.side_of(corner);
            if side == 0.0 || side * side_so_far < 0.0 {
                return false;
            }
            side_so_far = side.signum();
        }
        side_so_far != 0.0
    }

    /// Edges that end at a shared vertex are left out. If the triangles meet beyond that vertex,
    /// they do so along a line from it, which leaves one of them through its opposite edge.
    fn is_met_by_an_edge_of(&self, other: &Self) -> bool {
        EDGES.into_iter().any(|[from, to]| {
            let is_own = !self.has(other.vertices[from]) && !self.has(other.vertices[to]);
            is_own && self.is_met_by(other.corners[from], other.corners[to])
        })
    }

    fn is_met_by(&self, from: Vec3, to: Vec3) -> bool {
        let sides = [self.side_of(from), self.side_of(to)];
        if sides == [0.0; 2] {
            let view = View::facing(self);
            return !view
                .outline(self)
                .is_apart_from(view.flatten(from), view.flatten(to));
        }
        if are_all_one_sign(sides) {
            return false;
        }
        // The line goes through the triangle if it passes all three edges the same way round.
        let [a, b, c] = self.corners;
        let turns = [[a, b], [b, c], [c, a]].map(|[one, next]| volume_sign(from, to, one, next));
        turns.iter().all(|turn| *turn >= 0.0) || turns.iter().all(|turn| *turn <= 0.0)
    }
}

fn are_all_one_sign<const N: usize>(values: [f64; N]) -> bool {
    values.iter().all(|it| *it > 0.0) || values.iter().all(|it| *it < 0.0)
}

/// Positive or negative as `d` is on one side or the other of the plane through the rest.
#[inline(always)]
fn volume_sign(a: Vec3, b: Vec3, c: Vec3, d: Vec3) -> f64 {
    let from_d = |point: Vec3| point.as_dvec3() - d.as_dvec3();
    let added = from_d(b).yzx() * from_d(c).zxy();
    let subtracted = from_d(b).zxy() * from_d(c).yzx();
    let estimate = from_d(a).dot(added - subtracted);
    let size = from_d(a).abs().dot(added.abs() + subtracted.abs());
    if estimate.abs() >= ROUNDING_SHARE * size {
        return estimate;
    }
    exact_volume_sign(a, b, c, d)
}

#[cold]
fn exact_volume_sign(a: Vec3, b: Vec3, c: Vec3, d: Vec3) -> f64 {
    let [a, b, c, d] = [a, b, c, d].map(|Vec3 { x, y, z }| Coord3D { x, y, z });
    orient3d(a, b, c, d)
}

/// A look along one axis. It only drops a coordinate, so it rounds nothing.
#[derive(Clone, Copy)]
enum View {
    AlongX,
    AlongY,
    AlongZ,
}

impl View {
    /// Along the axis that is nearest to a triangle's normal.
    #[inline]
    fn facing(triangle: &Triangle) -> Self {
        let axis = triangle.area_normal().abs().max_position();
        [Self::AlongX, Self::AlongY, Self::AlongZ][axis]
    }

    #[inline]
    fn flatten(self, point: Vec3) -> DVec2 {
        let kept = match self {
            Self::AlongX => point.yz(),
            Self::AlongY => point.zx(),
            Self::AlongZ => point.xy(),
        };
        kept.as_dvec2()
    }

    #[inline]
    fn outline(self, triangle: &Triangle) -> Outline {
        let [a, b, c] = triangle.corners;
        let corners = [self.flatten(a), self.flatten(b), self.flatten(c)];
        Outline {
            vertices: triangle.vertices,
            corners,
            winding: turn(corners[0], corners[1], corners[2]),
        }
    }
}

/// Positive if three points go anticlockwise, and 0 if they are in a line.
#[inline(always)]
fn turn(a: DVec2, b: DVec2, c: DVec2) -> f64 {
    let products = (a - c) * (b - c).yx();
    let estimate = products.x - products.y;
    if estimate.abs() >= ROUNDING_SHARE * products.abs().element_sum() {
        return estimate;
    }
    exact_turn(a, b, c)
}

#[cold]
fn exact_turn(a: DVec2, b: DVec2, c: DVec2) -> f64 {
    let [a, b, c] = [a, b, c].map(|DVec2 { x, y }| Coord { x, y });
    orient2d(a, b, c)
}

/// A triangle as a view shows it.
struct Outline {
    vertices: [u32; 3],
    corners: [DVec2; 3],
    /// The [`turn`] of its corners.
    winding: f64,
}

impl Outline {
    #[inline(always)]
    fn is_beyond_edge(&self, [from, to]: [usize; 2], point: DVec2) -> bool {
        turn(self.corners[from], self.corners[to], point) * self.winding < 0.0
    }

    /// Whether all of the other is beyond one of this one's edges, but for that edge's own ends.
    #[inline(always)]
    fn has_edge_before(&self, other: &Self) -> bool {
        let has_all_beyond = |edge: [usize; 2]| {
            let [from, to] = edge;
            let is_beyond = |place: usize| {
                let vertex = other.vertices[place];
                let is_an_end = vertex == self.vertices[from] || vertex == self.vertices[to];
                is_an_end || self.is_beyond_edge(edge, other.corners[place])
            };
            is_beyond(0) && is_beyond(1) && is_beyond(2)
        };
        EDGES.into_iter().any(has_all_beyond)
    }

    /// Whether a segment misses it.
    fn is_apart_from(&self, from: DVec2, to: DVec2) -> bool {
        let has_both_beyond =
            |edge| self.is_beyond_edge(edge, from) && self.is_beyond_edge(edge, to);
        EDGES.into_iter().any(has_both_beyond)
            || are_all_one_sign(self.corners.map(|corner| turn(from, to, corner)))
    }
}
