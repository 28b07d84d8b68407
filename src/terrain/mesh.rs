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

    /// Drops the vertices that no triangle uses, and numbers the rest again.
    pub(super) fn drop_unused_vertices(&mut self) {
        fn keep<T>(items: &mut Vec<T>, is_kept: &[bool]) {
            let mut flags = is_kept.iter();
            items.retain(|_| flags.next() == Some(&true));
        }
        let is_kept = &mut vec![false; self.positions.len()];
        for &vertex in self.triangles.as_flattened() {
            is_kept[vertex as usize] = true;
        }
        let on_creases = &is_kept[is_kept.len() - self.crease_vertex_count..];
        self.crease_vertex_count = on_creases.iter().filter(|it| **it).count();
        keep(&mut self.positions, is_kept);
        keep(&mut self.normals, is_kept);
        keep(&mut self.materials, is_kept);

        let mut new_numbers = Vec::with_capacity(is_kept.len());
        let mut kept_count = 0;
        for &is_kept in is_kept.iter() {
            new_numbers.push(kept_count);
            kept_count += u32::from(is_kept);
        }
        for vertex in self.triangles.as_flattened_mut() {
            *vertex = new_numbers[*vertex as usize];
        }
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
