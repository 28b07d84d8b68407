//! Gives a mesh the normals by which it is shaded.
//!
//! A mesher shares every vertex among the triangles around it, which keeps the mesh closed. But a
//! vertex has only one normal and one material, and a crease needs one of each for either side. So
//! shading first makes copies of the vertices on creases, and then, unless the field's gradient is
//! wanted, works out new normals from the triangles.

use super::mesh::Mesh;
use super::settings::Normals;
use glam::Vec3;
use rustc_hash::FxHashMap;

/// In weighted normals, no face counts as smaller than this share of the mean. With no such limit
/// a sliver would drown its neighbours, and with a high one all small faces would weigh the same.
const MIN_AREA_SHARE: f32 = 0.05;

impl Mesh {
    /// The same surface with the chosen normals. Vertices are doubled where faces need different
    /// ones.
    pub fn shaded(&self, normals: Normals) -> Self {
        let split = split_creases(self);
        match normals {
            Normals::Gradient => split,
            Normals::Weighted => with_weighted_normals(split),
            Normals::Flat => with_flat_normals(&split),
        }
    }
}

/// Gives each triangle at a crease the normal and material of its own side.
fn split_creases(mesh: &Mesh) -> Mesh {
    let smooth_count = mesh.positions.len() - mesh.crease_vertex_count;
    let mut split = Mesh {
        positions: mesh.positions[..smooth_count].to_vec(),
        normals: mesh.normals[..smooth_count].to_vec(),
        materials: mesh.materials[..smooth_count].to_vec(),
        triangles: mesh.triangles.clone(),
        crease_vertex_count: 0,
    };
    // The copy made for each pair of a crease vertex and the smooth vertex that it imitates.
    let mut copies = FxHashMap::default();
    for (index, &[a, b, c]) in mesh.triangles.iter().enumerate() {
        // Smooth vertices come first, so if the triangle has one, its lowest index is one.
        let smooth_vertex = a.min(b).min(c) as usize;
        if smooth_vertex >= smooth_count {
            let normal = mesh.area_normal([a, b, c]).normalize_or(Vec3::Y);
            let material = mesh.materials[smooth_vertex];
            let corners = mesh.corners([a, b, c]);
            split.triangles[index] = corners.map(|it| split.add_vertex(it, normal, material));
            continue;
        }
        for (corner, vertex) in [a, b, c].into_iter().enumerate() {
            let is_smooth = (vertex as usize) < smooth_count;
            if is_smooth {
                continue;
            }
            let position = mesh.positions[vertex as usize];
            let normal = mesh.normals[smooth_vertex];
            let material = mesh.materials[smooth_vertex];
            let copy = *copies
                .entry((vertex, smooth_vertex))
                .or_insert_with(|| split.add_vertex(position, normal, material));
            split.triangles[index][corner] = copy;
        }
    }
    split
}

/// Sets each normal to the mean of those of the faces around it, weighted by inverse area.
fn with_weighted_normals(mut mesh: Mesh) -> Mesh {
    // Areas here are all doubled, as the cross product gives them. Normalising cancels that.
    let total_area: f64 = mesh
        .triangles
        .iter()
        .map(|&triangle| f64::from(mesh.area_normal(triangle).length()))
        .sum();
    let mean_area = total_area / mesh.triangles.len().max(1) as f64;
    let min_area = mean_area as f32 * MIN_AREA_SHARE;

    let mut sums = vec![Vec3::ZERO; mesh.positions.len()];
    for &triangle in &mesh.triangles {
        let area_normal = mesh.area_normal(triangle);
        let area = area_normal.length().max(min_area);
        let weighted_normal = area_normal.normalize_or_zero() / area;
        for vertex in triangle {
            sums[vertex as usize] += weighted_normal;
        }
    }
    for (normal, sum) in mesh.normals.iter_mut().zip(sums) {
        *normal = sum.normalize_or(*normal);
    }
    mesh
}

/// Gives every triangle three vertices of its own, with the normal of its plane.
fn with_flat_normals(mesh: &Mesh) -> Mesh {
    let mut flat = Mesh::default();
    for &triangle in &mesh.triangles {
        let normal = mesh.area_normal(triangle).normalize_or(Vec3::Y);
        let material = mesh.materials[triangle[0] as usize];
        let [a, b, c] = mesh.corners(triangle);
        let own_vertices = [
            flat.add_vertex(a, normal, material),
            flat.add_vertex(b, normal, material),
            flat.add_vertex(c, normal, material),
        ];
        flat.triangles.push(own_vertices);
    }
    flat
}
