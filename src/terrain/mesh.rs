//! A triangle mesh, and the ways of shading one.

use super::settings::Normals;
use super::shape::Material;
use glam::Vec3;
use rustc_hash::FxHashMap;

/// Triangles wound anticlockwise seen from outside.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Mesh {
    pub positions: Vec<Vec3>,
    pub normals: Vec<Vec3>,
    pub materials: Vec<Material>,
    pub triangles: Vec<[u32; 3]>,
    /// How many of the last vertices lie on creases, where no one normal is right.
    pub crease_vertices: usize,
}

impl Mesh {
    pub fn corners(&self, triangle: [u32; 3]) -> [Vec3; 3] {
        triangle.map(|vertex| self.positions[vertex as usize])
    }

    /// (b−a)×(c−a): the face's normal, times twice its area.
    pub fn cross(&self, triangle: [u32; 3]) -> Vec3 {
        let [a, b, c] = self.corners(triangle);
        (b - a).cross(c - a)
    }

    pub fn add_vertex(&mut self, position: Vec3, normal: Vec3, material: Material) -> u32 {
        self.positions.push(position);
        self.normals.push(normal);
        self.materials.push(material);
        self.positions.len() as u32 - 1
    }

    /// The same surface with the chosen normals. Vertices are doubled where faces need different ones.
    pub fn shaded(&self, normals: Normals) -> Self {
        match normals {
            Normals::Gradient => self.split_creases(),
            Normals::Weighted => self.split_creases().with_weighted_normals(),
            Normals::Flat => self.split_creases().with_flat_normals(),
        }
    }

    /// Gives each triangle at a crease the normal and material of its own side.
    fn split_creases(&self) -> Self {
        let smooth = self.positions.len() - self.crease_vertices;
        let mut mesh = Self {
            positions: self.positions[..smooth].to_vec(),
            normals: self.normals[..smooth].to_vec(),
            materials: self.materials[..smooth].to_vec(),
            triangles: self.triangles.clone(),
            crease_vertices: 0,
        };
        let mut copies = FxHashMap::default();
        for (index, triangle) in self.triangles.iter().enumerate() {
            let side = triangle.iter().copied().min().unwrap_or(0) as usize;
            for (corner, &vertex) in triangle
                .iter()
                .enumerate()
                .filter(|(_, vertex)| **vertex as usize >= smooth)
            {
                let (position, normal) = (self.positions[vertex as usize], self.normals[side]);
                let copy = *copies
                    .entry((vertex, side))
                    .or_insert_with(|| mesh.add_vertex(position, normal, self.materials[side]));
                mesh.triangles[index][corner] = copy;
            }
        }
        mesh
    }

    fn with_weighted_normals(mut self) -> Self {
        // Uncapped, the weight of a sliver would drown its neighbours.
        let mean_size = self
            .triangles
            .iter()
            .map(|&triangle| f64::from(self.cross(triangle).length()))
            .sum::<f64>()
            / self.triangles.len().max(1) as f64;
        let mut sums = vec![Vec3::ZERO; self.positions.len()];
        for &triangle in &self.triangles {
            let cross = self.cross(triangle);
            let weighted = cross.normalize_or_zero() / cross.length().max(mean_size as f32 * 0.05);
            triangle
                .iter()
                .for_each(|&vertex| sums[vertex as usize] += weighted);
        }
        self.normals
            .iter_mut()
            .zip(sums)
            .for_each(|(normal, sum)| *normal = sum.normalize_or(*normal));
        self
    }

    fn with_flat_normals(self) -> Self {
        let mut flat = Self::default();
        for &triangle in &self.triangles {
            let (normal, material) = (
                self.cross(triangle).normalize_or(Vec3::Y),
                self.materials[triangle[0] as usize],
            );
            let corners = self
                .corners(triangle)
                .map(|position| flat.add_vertex(position, normal, material));
            flat.triangles.push(corners);
        }
        flat
    }
}
