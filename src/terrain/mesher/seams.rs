//! Finds the *seam* on a blend: the line where one material gives way to the other.
//!
//! The surface is smooth there, so tangent planes say nothing of where the line runs, and hubs
//! placed by them would draw a staircase. Instead it is looked for on the edges that cross it.

use crate::terrain::field::{Facet, Field};
use crate::terrain::mesh::Mesh;
use glam::Vec3;

/// How often an edge is halved. Four find the seam to a thirtieth of a cell, and each one more
/// costs a whole evaluation of the field.
const BISECTIONS: u32 = 4;

/// The middle of the seam within a loop of vertices, if the loop lies on a blend and has a seam.
pub fn seam_position(
    outline: &[u32],
    mesh: &Mesh,
    facets: &[Facet],
    field: &Field,
) -> Option<Vec3> {
    let facet = |vertex: u32| facets[vertex as usize];
    if !outline.iter().all(|&vertex| facet(vertex).is_on_blend()) {
        return None;
    }
    let mut sum = Vec3::ZERO;
    let mut count = 0;
    for (index, &from) in outline.iter().enumerate() {
        let to = outline[(index + 1) % outline.len()];
        let material = field.material(facet(from).term);
        if material == field.material(facet(to).term) {
            continue;
        }
        let mut near = mesh.positions[from as usize];
        let mut far = mesh.positions[to as usize];
        for _ in 0..BISECTIONS {
            let middle = near.midpoint(far);
            let (_, term) = field.value_and_term(middle);
            if field.material(term) == material {
                near = middle;
            } else {
                far = middle;
            }
        }
        sum += near.midpoint(far);
        count += 1;
    }
    (count > 0).then(|| sum / count as f32)
}
