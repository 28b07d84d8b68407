//! Joins the vertices on each cell's edges into triangles.

use super::layer::SweptLayer;
use super::slots::{EdgeSlots, LAYERS_HELD};
use crate::terrain::mesher::bits::ones;
use crate::terrain::mesher::cases::{CubeCase, CutEdge, corner_offset};
use crate::terrain::mesher::faceted_mesh::FacetedMesh;
use crate::terrain::settings::Mesher;
use glam::{UVec3, uvec3};

/// The case table, prepared for one lattice so that a triangle's corner costs one look-up.
pub struct TriangleTable<'a> {
    cases: &'a [CubeCase],
    edges: EdgeSlots<'a>,
    /// The triangles of every case in turn, for cells in even layers and for cells in odd ones.
    /// Each corner is an offset into the table of edges from the cell's place there.
    triangles: [Vec<[u32; 3]>; LAYERS_HELD],
    /// Where each case's triangles start, and at the end where the last case's stop.
    case_starts: Vec<usize>,
    /// Only the sharp mesher needs to find the fans again.
    records_fan_sizes: bool,
}

impl<'a> TriangleTable<'a> {
    pub fn new(cases: &'a [CubeCase], edges: EdgeSlots<'a>, mesher: Mesher) -> Self {
        let mut even = Vec::new();
        let mut odd = Vec::new();
        let mut case_starts = vec![0];
        for case in cases {
            append_case(case, edges, UVec3::ZERO, &mut even);
            append_case(case, edges, UVec3::Z, &mut odd);
            case_starts.push(even.len());
        }
        Self {
            cases,
            edges,
            triangles: [even, odd],
            case_starts,
            records_fan_sizes: mesher == Mesher::Sharp,
        }
    }

    /// Adds the triangles of a layer's cells. Its cuts and the next layer's must be numbered.
    pub fn join_vertices(
        &self,
        layer: &SweptLayer,
        vertex_numbers: &[u32],
        piece: &mut FacetedMesh,
    ) {
        let triangles = &self.triangles[layer.z % LAYERS_HELD];
        for strip in &layer.strips {
            for cell in ones(strip.surface_cells()) {
                // The offsets already allow for the layer, so the cell's place is taken at z = 0.
                let first_corner = uvec3((strip.x + cell) as u32, strip.y as u32, 0);
                let numbers = &vertex_numbers[self.edges.first_of(first_corner)..];
                let vertex_at = |offset: u32| numbers[offset as usize];

                let pattern = strip.pattern(cell);
                let case = &triangles[self.case_starts[pattern]..self.case_starts[pattern + 1]];
                let numbered = case
                    .iter()
                    .map(|&[a, b, c]| [vertex_at(a), vertex_at(b), vertex_at(c)]);
                piece.mesh.triangles.extend(numbered);

                if self.records_fan_sizes {
                    // A fan over n vertices has n − 2 triangles.
                    let loops = self.cases[pattern].iter();
                    let sizes = loops.map(|loop_edges| loop_edges.len() as u8 - 2);
                    piece.fan_sizes.extend(sizes);
                }
            }
        }
    }
}

/// Fills each of a case's loops with a fan, giving corners as the slots of the edges of `cell`.
fn append_case(case: &CubeCase, edges: EdgeSlots, cell: UVec3, triangles: &mut Vec<[u32; 3]>) {
    let slot_of = |[from, to]: CutEdge| {
        let owner = cell + corner_offset(from);
        let direction_index = edges
            .directions
            .iter()
            .position(|&direction| direction == from ^ to)
            .expect("a mesher's cases cut only the edges that its points own");
        (edges.first_of(owner) + direction_index) as u32
    };
    for loop_edges in case {
        let hub = loop_edges[0];
        for rim in loop_edges[1..].windows(2) {
            triangles.push([hub, rim[0], rim[1]].map(slot_of));
        }
    }
}
