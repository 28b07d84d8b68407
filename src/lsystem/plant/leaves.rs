//! Makes a polygon into a leaf that can be seen from both sides.

use super::crown::Crown;
use super::triangulation::triangulate;
use crate::coloured_mesh::ColouredMesh;
use crate::lsystem::drawing::Polygon;
use glam::{DVec2, DVec3, dvec2};

/// How much a leaf's own normal counts for, beside the crown's. It is enough to tell one leaf from
/// the next.
const OWN_NORMAL_WEIGHT: f32 = 0.45;
/// Corners closer than this share of a leaf's length are one corner.
const SAME_CORNER_SHARE: f64 = 1e-6;

/// A polygon that has some area.
pub struct Leaf<'a> {
    polygon: &'a Polygon,
    /// With no corner repeated, as the first often is at the end.
    corners: Vec<DVec3>,
    /// Of the side from which the corners run anticlockwise.
    normal: DVec3,
}

impl<'a> Leaf<'a> {
    /// The leaf of a polygon, unless there is nothing to see of it.
    pub fn new(polygon: &'a Polygon) -> Option<Self> {
        let first = *polygon.corners.first()?;
        let distances = polygon.corners.iter().map(|corner| corner.distance(first));
        let tolerance = distances.fold(0.0, f64::max) * SAME_CORNER_SHARE;
        let mut corners = polygon.corners.clone();
        corners.dedup_by(|corner, previous| corner.distance(*previous) <= tolerance);
        corners.pop_if(|last| last.distance(first) <= tolerance);

        // Summed over a fan, this is twice the area, and holds for a leaf that is not quite flat.
        let fan = corners.windows(2);
        let area: DVec3 = fan
            .map(|edge| (edge[0] - first).cross(edge[1] - first))
            .sum();
        (area.length() > tolerance * tolerance).then(|| Self {
            polygon,
            corners,
            normal: area.normalize_or(DVec3::Z),
        })
    }

    /// How many corners it has.
    pub fn corner_count(&self) -> usize {
        self.corners.len()
    }

    /// How many triangles [`Self::add_to`] makes.
    pub fn triangle_count(&self) -> usize {
        2 * (self.corners.len() - 2)
    }

    /// Appends its front and its back.
    pub fn add_to(&self, mesh: &mut ColouredMesh, crown: &Crown) {
        let triangles = triangulate(&self.flattened());
        for is_front in [true, false] {
            let side = if is_front { self.normal } else { -self.normal };
            let own_normal = side.as_vec3() * OWN_NORMAL_WEIGHT;
            let first = mesh.positions.len() as u32;
            for corner in &self.corners {
                let position = corner.as_vec3();
                let colour = crown.shade(position, self.polygon.colour);
                mesh.add_vertex(position, crown.normal(position, own_normal), colour);
            }
            for &[a, b, c] in &triangles {
                let wound = if is_front { [a, b, c] } else { [a, c, b] };
                mesh.triangles.push(wound.map(|index| first + index as u32));
            }
        }
    }

    /// The corners as they look from the front of the leaf.
    fn flattened(&self) -> Vec<DVec2> {
        let right = self.normal.any_orthonormal_vector();
        let up = self.normal.cross(right);
        let offsets = self.corners.iter().map(|&corner| corner - self.corners[0]);
        offsets
            .map(|offset| dvec2(offset.dot(right), offset.dot(up)))
            .collect()
    }
}
