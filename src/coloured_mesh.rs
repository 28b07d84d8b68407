//! Triangles with a colour at each vertex: a plant, a stone, or all that is scattered on a tile.

use crate::picture::Rgb;
use glam::{Affine3A, Vec3};

/// Vertices, as three lists of the same length, and the triangles that join them.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct ColouredMesh {
    /// Where each vertex is, with y up.
    pub positions: Vec<Vec3>,
    /// The unit normal by which each vertex is shaded.
    pub normals: Vec<Vec3>,
    /// The colour of the surface at each vertex.
    pub colours: Vec<Rgb>,
    /// Indices of vertices, wound anticlockwise seen from outside. A leaf has both of its sides.
    pub triangles: Vec<[u32; 3]>,
}

impl ColouredMesh {
    /// Appends a vertex, and returns its index.
    pub fn add_vertex(&mut self, position: Vec3, normal: Vec3, colour: Rgb) -> u32 {
        let index = self.positions.len() as u32;
        self.positions.push(position);
        self.normals.push(normal);
        self.colours.push(colour);
        index
    }

    /// Appends a copy of another mesh. `placement` may move it, turn it and scale it evenly, and
    /// `recolour` gives the copy of each of its colours.
    pub fn add_copy(&mut self, other: &Self, placement: Affine3A, recolour: impl Fn(Rgb) -> Rgb) {
        let first_vertex = self.positions.len() as u32;
        for (index, &position) in other.positions.iter().enumerate() {
            let normal = placement.transform_vector3(other.normals[index]);
            self.add_vertex(
                placement.transform_point3(position),
                normal.normalize_or(Vec3::Y),
                recolour(other.colours[index]),
            );
        }
        let renumbered = |triangle: &[u32; 3]| triangle.map(|vertex| vertex + first_vertex);
        self.triangles
            .extend(other.triangles.iter().map(renumbered));
    }

    /// The lowest and the highest corner of the box round it, unless it has no vertices.
    pub fn bounds(&self) -> Option<[Vec3; 2]> {
        let min = self.positions.iter().copied().reduce(Vec3::min)?;
        let max = self.positions.iter().copied().reduce(Vec3::max)?;
        Some([min, max])
    }
}
