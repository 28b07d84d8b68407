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
        Self::with_capacity(vertices, TRIANGLES_PER_VERTEX * vertices)
    }

    fn with_capacity(vertices: usize, triangles: usize) -> Self {
        Self {
            mesh: Mesh {
                positions: Vec::with_capacity(vertices),
                normals: Vec::with_capacity(vertices),
                triangles: Vec::with_capacity(triangles),
                ..Mesh::default()
            },
            facets: Vec::with_capacity(vertices),
            fan_sizes: Vec::new(),
        }
    }

    /// Joins pieces end to end. Each piece numbers its vertices from 0, and may count on past its
    /// own last vertex to use the first ones of the next piece.
    pub fn concatenate(pieces: Vec<Self>) -> Self {
        let vertices = pieces.iter().map(Self::vertex_count).sum();
        let triangles = pieces.iter().map(|piece| piece.mesh.triangles.len()).sum();
        let mut whole = Self::with_capacity(vertices, triangles);
        let Mesh {
            positions,
            normals,
            triangles,
            ..
        } = &mut whole.mesh;
        let join_triangles = || {
            let mut first = 0;
            for piece in &pieces {
                let renumber = |&[a, b, c]: &[u32; 3]| [a + first, b + first, c + first];
                triangles.extend(piece.mesh.triangles.iter().map(renumber));
                whole.fan_sizes.extend(&piece.fan_sizes);
                first += piece.vertex_count() as u32;
            }
        };
        let join_vertices = || {
            for piece in &pieces {
                positions.extend(&piece.mesh.positions);
                normals.extend(&piece.mesh.normals);
                whole.facets.extend(&piece.facets);
            }
        };
        rayon::join(join_triangles, join_vertices);
        whole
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
