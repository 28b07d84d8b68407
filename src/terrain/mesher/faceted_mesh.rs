//! A mesh in the making, which still knows where its vertices and triangles came from.

use crate::terrain::field::{Facet, Field};
use crate::terrain::mesh::Mesh;
use glam::Vec3;

/// A closed mesh has about twice as many triangles as vertices, by Euler's formula.
const TRIANGLES_PER_VERTEX: usize = 2;

/// A mesh that has facets in place of materials.
#[derive(Default)]
pub struct FacetedMesh {
    pub mesh: Mesh,
    /// The smooth piece of the surface on which each vertex lies.
    pub facets: Vec<Facet>,
    /// The triangles come in fans, one for each loop of vertices in a cell. This is how many
    /// triangles each fan has, in order. It is filled in only for the sharp mesher.
    pub fan_sizes: Vec<u8>,
}

impl FacetedMesh {
    /// An empty mesh with room for this many vertices, and for the triangles between them.
    pub fn with_room_for(vertices: usize) -> Self {
        let mut empty = Self::default();
        empty.clear_with_room_for(vertices);
        empty
    }

    /// Makes it the same as that, in the memory that it already has if that is enough.
    pub fn clear_with_room_for(&mut self, vertices: usize) {
        fn reset<T>(items: &mut Vec<T>, room: usize) {
            items.clear();
            items.reserve(room);
        }
        reset(&mut self.mesh.positions, vertices);
        reset(&mut self.mesh.normals, vertices);
        reset(&mut self.mesh.triangles, TRIANGLES_PER_VERTEX * vertices);
        reset(&mut self.facets, vertices);
        self.fan_sizes.clear();
    }

    /// Joins a piece on. It numbers its vertices from 0, and may count on past its own last vertex
    /// to use the first ones of the next piece.
    pub fn append(&mut self, piece: &Self) {
        let first = self.vertex_count() as u32;
        let renumber = |&[a, b, c]: &[u32; 3]| [a + first, b + first, c + first];
        let renumbered = piece.mesh.triangles.iter().map(renumber);
        self.mesh.triangles.extend(renumbered);
        self.mesh.positions.extend(&piece.mesh.positions);
        self.mesh.normals.extend(&piece.mesh.normals);
        self.facets.extend(&piece.facets);
        self.fan_sizes.extend(&piece.fan_sizes);
    }

    /// How many vertices it has, which is also the number that the next one will get.
    #[inline]
    pub fn vertex_count(&self) -> usize {
        self.facets.len()
    }

    /// Adds a vertex where no one normal or facet is right, so it borrows those of `like`. Shading
    /// later gives each side a copy of its own.
    pub fn add_crease_vertex(&mut self, position: Vec3, like: u32) -> u32 {
        let vertex = self.vertex_count() as u32;
        self.mesh.positions.push(position);
        self.mesh.normals.push(self.mesh.normals[like as usize]);
        self.facets.push(self.facets[like as usize]);
        self.mesh.crease_vertex_count += 1;
        vertex
    }

    /// The finished mesh, in which each vertex has the material of its facet.
    pub fn with_materials(self, field: &Field) -> Mesh {
        let materials = self.facets.iter().map(|facet| field.material(facet.term));
        Mesh {
            materials: materials.collect(),
            ..self.mesh
        }
    }
}
