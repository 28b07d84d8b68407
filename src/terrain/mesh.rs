//! An indexed triangle mesh.

use super::shape::Material;
use glam::Vec3;

/// Vertices, as three lists of the same length, and the triangles that join them.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Mesh {
    /// Where each vertex is, in the tile's coordinates.
    pub positions: Vec<Vec3>,
    /// The outward unit normal at each vertex.
    pub normals: Vec<Vec3>,
    /// What the surface is made of at each vertex.
    pub materials: Vec<Material>,
    /// Indices of vertices, wound anticlockwise seen from outside.
    pub triangles: Vec<[u32; 3]>,
    /// How many of the last vertices lie on creases, where no one normal is right.
    pub crease_vertex_count: usize,
}

impl Mesh {
    /// The positions of a triangle's vertices.
    pub fn corners(&self, triangle: [u32; 3]) -> [Vec3; 3] {
        triangle.map(|vertex| self.positions[vertex as usize])
    }

    /// (b−a)×(c−a): the triangle's outward normal, times twice its area.
    pub fn area_normal(&self, triangle: [u32; 3]) -> Vec3 {
        let [a, b, c] = self.corners(triangle);
        (b - a).cross(c - a)
    }

    /// Appends a vertex, and returns its index.
    pub fn add_vertex(&mut self, position: Vec3, normal: Vec3, material: Material) -> u32 {
        let index = self.positions.len() as u32;
        self.positions.push(position);
        self.normals.push(normal);
        self.materials.push(material);
        index
    }
}
