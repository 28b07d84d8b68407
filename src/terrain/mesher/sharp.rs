//! The *sharp mesher*: restores the creases and tips that marching cubes cuts off.
//!
//! Marching cubes puts vertices only on the lattice's edges, so it bevels any crease that runs
//! through the inside of a cell. This is the cure of Kobbelt and others (2001), *extended marching
//! cubes*. They detect creases by the angles between normals. Here each vertex knows its *facet*,
//! the smooth piece of surface that it lies on, so the detection is exact and rough ground is never
//! taken for a crease. The sweep leaves a fan of triangles for each loop of vertices in a cell.
//! Then:
//!
//! 1. **Thorns are thinned**, as [`super::needles`] explains. They get their points last of all.
//! 2. **Loops get hubs.** A loop on one facet keeps its fan. A loop on several is fanned instead
//!    from a new vertex, its *hub*, at the point where the facets' tangent planes meet; see
//!    [`super::hubs`]. On a blend, it goes where the material changes; see [`super::seams`].
//! 3. **Edges are flipped.** The hubs are on the crease, but between two neighbouring hubs an edge
//!    still runs across it, and makes a notch. That edge is swapped for one that joins the hubs.
//!
//! ```text
//!         a                  a          a is on one facet and b is on another.
//!       / | \              /   \        The crease runs through the hubs g and h.
//!      g  |  h    ==>     g-----h
//!       \ | /              \   /
//!         b                  b
//! ```
//!
//! Each step moves vertices, or replaces triangles with others that have the same outline, so the
//! mesh stays closed. It may now pass through itself, which [`super::untangle`] mends.

use super::blunt_places::BluntPlaces;
use super::faceted_mesh::FacetedMesh;
use super::hubs::hub_position;
use super::needles::Needles;
use super::seams::seam_position;
use super::untangle::Changes;
use crate::terrain::field::Field;
use rustc_hash::{FxHashMap, FxHashSet};

/// Sharpens a swept mesh of `field`, whose cells are `spacing` wide. Some vertices are left unused.
pub fn sharpen(
    faceted: &mut FacetedMesh,
    field: &Field,
    spacing: f32,
    blunt_places: &BluntPlaces,
) -> Changes {
    let needles = Needles::draw_in(faceted, field, spacing, blunt_places);
    let swept_vertex_count = faceted.vertex_count();
    restore_creases(faceted, field, spacing, blunt_places);
    let tips = needles.point(faceted);

    let is_changed =
        |&vertex: &u32| vertex as usize >= swept_vertex_count || needles.has_moved(vertex);
    let triangles = faceted.mesh.triangles.iter();
    Changes {
        is_suspect: triangles.map(|it| it.iter().any(is_changed)).collect(),
        tips,
    }
}

/// Gives a hub to each loop that lies on several facets, and joins the hubs along the creases.
fn restore_creases(
    faceted: &mut FacetedMesh,
    field: &Field,
    spacing: f32,
    blunt_places: &BluntPlaces,
) {
    let FacetedMesh {
        mesh,
        facets,
        fan_sizes,
    } = faceted;
    let swept_vertex_count = facets.len();
    let swept_triangles = std::mem::take(&mut mesh.triangles);
    // Each hub adds two triangles. Few loops get one, so an eighth more is usually enough.
    let expected_triangles = swept_triangles.len() + swept_triangles.len() / 8;
    mesh.triangles.reserve(expected_triangles);

    let mut flipper = CreaseFlipper::default();
    let mut outline = Vec::new();
    let mut fan_start = 0;
    for &size in fan_sizes.iter() {
        let fan = &swept_triangles[fan_start..fan_start + usize::from(size)];
        fan_start += fan.len();
        trace_outline(fan, &mut outline);

        let first = outline[0] as usize;
        let is_smooth = outline
            .iter()
            .all(|&vertex| facets[vertex as usize] == facets[first]);
        if is_smooth || blunt_places.contains(mesh.positions[first]) {
            mesh.triangles.extend(fan);
            continue;
        }

        // No one normal or facet is right on a crease, so the hub borrows a neighbour's. Shading
        // later gives each side a copy of its own.
        let hub = facets.len() as u32;
        let position = seam_position(&outline, mesh, facets, field)
            .unwrap_or_else(|| hub_position(&outline, mesh, facets, field, spacing));
        mesh.positions.push(position);
        mesh.normals.push(mesh.normals[first]);
        facets.push(facets[first]);

        for (index, &from) in outline.iter().enumerate() {
            let to = outline[(index + 1) % outline.len()];
            let crosses_crease = facets[from as usize] != facets[to as usize];
            if crosses_crease {
                flipper.add_triangle([hub, from, to], &mut mesh.triangles);
            } else {
                mesh.triangles.push([hub, from, to]);
            }
        }
    }
    mesh.crease_vertex_count = facets.len() - swept_vertex_count;
}

/// Replaces `outline` with the loop that a fan fills: [a, b, c] and [a, c, d] give a, b, c, d.
#[inline]
fn trace_outline(fan: &[[u32; 3]], outline: &mut Vec<u32>) {
    let [first, second, _] = fan[0];
    outline.clear();
    outline.extend([first, second]);
    outline.extend(fan.iter().map(|&[_, _, last]| last));
}

/// Flips each edge that crosses a crease, once the triangles on both of its sides have been seen.
#[derive(Default)]
struct CreaseFlipper {
    /// Directed edges that have been seen from one side only, each with that triangle's index.
    waiting: FxHashMap<[u32; 2], usize>,
    /// The pairs of hubs that a flip has joined, the earlier one first.
    joined_hubs: FxHashSet<[u32; 2]>,
}

impl CreaseFlipper {
    /// Adds a triangle whose edge opposite its hub crosses a crease.
    fn add_triangle(&mut self, [hub, from, to]: [u32; 3], triangles: &mut Vec<[u32; 3]>) {
        // The triangle on the other side has the same edge, the other way round.
        let Some(neighbour) = self.waiting.remove(&[to, from]) else {
            self.waiting.insert([from, to], triangles.len());
            triangles.push([hub, from, to]);
            return;
        };
        let [other_hub, _, _] = triangles[neighbour];

        // Two hubs may be joined only once, or four triangles would share the edge between them.
        let is_first_join = self.joined_hubs.insert([other_hub, hub]);
        if is_first_join {
            triangles[neighbour] = [other_hub, to, hub];
            triangles.push([hub, from, other_hub]);
        } else {
            triangles.push([hub, from, to]);
        }
    }
}
