//! Finds where the crease runs through a loop of vertices that lie on several facets.
//!
//! That is nearly always where their tangent planes meet. But a face narrower than a cell, such as
//! the underside of some eaves, may have no vertex in the loop. The planes of the roof and the wall
//! then meet where there is no crease, and would take a bite out of the eaves. Such a hub goes to
//! the nearest edge that the shapes really have.
//!
//! # Example
//!
//! A box fills x < 0.7 and y < 0.6 of a unit cell. Marching cubes finds two vertices on its side,
//! (0.7, 0, 0) and (0.7, 0, 1), and two on its top, (0, 0.6, 0) and (0, 0.6, 1), and joins them
//! with a bevel. Their middle is (0.35, 0.3, 0.5). The nearest point to that on both of the planes
//! x = 0.7 and y = 0.6 is (0.7, 0.6, 0.5), so the hub goes there, on the box's edge.

use crate::terrain::field::{Facet, Field, FieldTerm};
use crate::terrain::mesh::Mesh;
use glam::{Mat3, Vec3};

/// How far a hub may be from the middle of its loop. Planes that are nearly parallel meet far away
/// and would make a spike, but a much shorter limit would blunt acute corners.
const MAX_HUB_OFFSET_CELLS: f32 = 1.6;
/// The same in a crevice, whose bottom cannot be seen. Hubs that went down there would tangle.
const CREVICE_HUB_OFFSET_CELLS: f32 = 0.3;
/// The sides of a crevice have normals whose cosine is below this. They are under 60° apart.
const CREVICE_COSINE: f32 = -0.5;
/// The damping and the number of rounds with which a hub is solved for. Each round leaves
/// damping / (damping + s) of the way to go, where s is how firmly the planes fix a direction: 1
/// across a right-angled crease, and nearly 0 along it. More damping or fewer rounds would round
/// off shallow creases, and the opposite would let hubs slide along curved ones.
const HUB_DAMPING: f32 = 0.03;
const HUB_ROUNDS: usize = 4;
/// A point this near to a surface is on it. Planes fix a hub rather better than this.
const ON_SURFACE_CELLS: f32 = 0.1;

/// The place for the hub of a loop, in a lattice whose cells are `spacing` wide.
pub fn hub_position(
    outline: &[u32],
    mesh: &Mesh,
    facets: &[Facet],
    field: &Field,
    spacing: f32,
) -> Vec3 {
    let position_sum: Vec3 = outline.iter().map(|&it| mesh.positions[it as usize]).sum();
    let middle = position_sum / outline.len() as f32;
    let step = step_to_planes(outline, middle, mesh, facets);
    if is_in_crevice(outline, mesh) {
        return middle + step.clamp_length_max(CREVICE_HUB_OFFSET_CELLS * spacing);
    }
    let reach = MAX_HUB_OFFSET_CELLS * spacing;
    let on_planes = middle + step.clamp_length_max(reach);

    let added_solid_at = |&vertex: &u32| match facets[vertex as usize].term {
        FieldTerm::Solid(index) => Some(&field.solids[usize::from(index)]).filter(|it| !it.carve),
        FieldTerm::Ground | FieldTerm::Wall | FieldTerm::Floor => None,
    };
    // The ground must not be drawn up to an edge, nor a window's frame into its opening.
    if !outline
        .iter()
        .all(|vertex| added_solid_at(vertex).is_some())
    {
        return on_planes;
    }
    let solids = outline.iter().filter_map(added_solid_at);
    let is_zero = |value: f32| value.abs() < ON_SURFACE_CELLS * spacing;
    if solids
        .clone()
        .all(|solid| is_zero(solid.distance(on_planes)))
    {
        return on_planes;
    }
    let mut on_edges: Vec<Vec3> = solids
        .flat_map(|solid| solid.nearest_on_edges(middle))
        .filter(|point| point.distance(middle) < reach)
        .collect();
    on_edges.sort_by(|one, other| one.distance(middle).total_cmp(&other.distance(middle)));
    on_edges.dedup();
    let is_in_the_open = |point: &Vec3| is_zero(field.value(*point));
    on_edges
        .into_iter()
        .find(is_in_the_open)
        .unwrap_or(on_planes)
}

/// The shortest step from a loop's middle onto the mean tangent plane of each of its facets.
fn step_to_planes(outline: &[u32], middle: Vec3, mesh: &Mesh, facets: &[Facet]) -> Vec3 {
    let vertices = || outline.iter().map(|&vertex| vertex as usize);

    // A vertex p on a facet with normal n asks that n·offset = n·(p − middle). The offset that best
    // meets all of these, by least squares, solves matrix · offset = target.
    let mut matrix = Mat3::ZERO;
    let mut target = Vec3::ZERO;
    for vertex in vertices() {
        let on_same_facet = || vertices().filter(|&other| facets[other] == facets[vertex]);
        let normal_sum: Vec3 = on_same_facet().map(|other| mesh.normals[other]).sum();
        let normal = normal_sum.normalize_or_zero();
        // Each facet counts the same, however many of the vertices it has.
        let weight = 1.0 / on_same_facet().count() as f32;
        let onto_normal = Mat3::from_cols(normal * normal.x, normal * normal.y, normal * normal.z);
        matrix += onto_normal * weight;
        target += normal * normal.dot(mesh.positions[vertex] - middle) * weight;
    }

    // Two planes leave the offset free along their crease, so the matrix may have no inverse.
    // Damping gives it one, and repeating undoes the damping in the directions that the planes fix.
    let damping = Mat3::from_diagonal(Vec3::splat(HUB_DAMPING));
    let damped_inverse = (matrix + damping).inverse();
    let mut offset = Vec3::ZERO;
    for _ in 0..HUB_ROUNDS {
        let residual = target - matrix * offset;
        offset += damped_inverse * residual;
    }
    offset
}

/// Whether two of a loop's vertices face each other across a narrow gap.
fn is_in_crevice(outline: &[u32], mesh: &Mesh) -> bool {
    let vertices = || outline.iter().map(|&vertex| vertex as usize);
    let faces = |one: usize, other: usize| {
        let normal = mesh.normals[one];
        normal.dot(mesh.normals[other]) < CREVICE_COSINE
            && normal.dot(mesh.positions[other] - mesh.positions[one]) > 0.0
    };
    vertices().any(|one| vertices().any(|other| faces(one, other)))
}
