//! Extended marching cubes (Kobbelt and others, 2001): restores the creases and points that cubes cut off.
//!
//! A loop whose vertices lie on different facets gets a new vertex where those facets meet, and edges that cross a
//! crease are flipped to run along it. Both steps keep the mesh closed.

use super::sweep::Surface;
use crate::dice::Dice;
use crate::terrain::Mesh;
use crate::terrain::field::{Facet, Field, Part};
use glam::{Mat3, Vec3, vec3};
use rustc_hash::{FxHashMap, FxHashSet};

/// A thorn's tip is thinner than the grid, so it is meshed round a rod this thick, which holds an unbroken chain of
/// lattice points (that takes √3/2), and is then drawn in to the true cone.
pub const NEEDLE_CELLS: f32 = 0.9;
/// How far from its loop a crease vertex may go.
const MAX_REACH_CELLS: f32 = 1.6;

pub fn sharpen(surface: &mut Surface, field: &Field, spacing: f32) {
    point_thorns(surface, field, spacing);
    restore_creases(surface, spacing);
    open_slivers(&mut surface.mesh, spacing);
}

fn point_thorns(surface: &mut Surface, field: &Field, spacing: f32) {
    let positions = &mut surface.mesh.positions;
    let mut tips: Vec<Option<(f32, usize, Vec3)>> = vec![None; field.solids.len()];
    for (vertex, facet) in surface.facets.iter().enumerate() {
        let Facet {
            part: Part::Solid(index),
            face: 0,
        } = *facet
        else {
            continue;
        };
        let solid = &field.solids[usize::from(index)];
        let Some(cone) = solid.cone().filter(|_| !solid.carve) else {
            continue;
        };
        let (along, aside) = cone.split(positions[vertex]);
        let along = along.max(spacing * 0.05);
        positions[vertex] =
            cone.apex + cone.axis * along + aside.clamp_length_max(cone.radius_at(along));
        let tip = &mut tips[usize::from(index)];
        if along < tip.map_or(2.0 * spacing, |tip| tip.0) {
            *tip = Some((along, vertex, cone.apex));
        }
    }
    tips.into_iter()
        .flatten()
        .for_each(|(_, vertex, apex)| positions[vertex] = apex);
}

fn restore_creases(
    Surface {
        mesh,
        facets,
        fan_sizes,
    }: &mut Surface,
    spacing: f32,
) {
    let smooth_vertices = facets.len();
    let fans = std::mem::take(&mut mesh.triangles);
    mesh.triangles.reserve(fans.len() + fans.len() / 8);
    // Edges that cross a crease, each with the triangle on its left, until the one on its right turns up.
    let mut unpaired: FxHashMap<[u32; 2], usize> = FxHashMap::default();
    let mut linked: FxHashSet<[u32; 2]> = FxHashSet::default();
    let mut rest = &fans[..];
    let mut ring = Vec::new();
    for &size in &*fan_sizes {
        let fan;
        (fan, rest) = rest.split_at(size.into());
        ring.clear();
        ring.extend(
            [fan[0][0], fan[0][1]]
                .into_iter()
                .chain(fan.iter().map(|triangle| triangle[2])),
        );
        let first = ring[0] as usize;
        if ring
            .iter()
            .all(|&vertex| facets[vertex as usize] == facets[first])
        {
            mesh.triangles.extend(fan);
            continue;
        }
        let hub = facets.len() as u32;
        mesh.positions
            .push(meeting_point(&ring, mesh, facets, spacing));
        mesh.normals.push(mesh.normals[first]);
        facets.push(facets[first]);
        for (index, &a) in ring.iter().enumerate() {
            let b = ring[(index + 1) % ring.len()];
            let mut triangle = [hub, a, b];
            if facets[a as usize] != facets[b as usize] {
                match unpaired.remove(&[b, a]) {
                    // Two hubs may be joined only once, or four triangles would share the edge.
                    Some(other) if linked.insert([mesh.triangles[other][0], hub]) => {
                        let other_hub = mesh.triangles[other][0];
                        mesh.triangles[other] = [other_hub, b, hub];
                        triangle = [hub, a, other_hub];
                    }
                    Some(_) => {}
                    None => drop(unpaired.insert([a, b], mesh.triangles.len())),
                }
            }
            mesh.triangles.push(triangle);
        }
    }
    mesh.crease_vertices = facets.len() - smooth_vertices;
}

/// The point nearest to the loop's middle that lies on the mean plane of each of its facets.
fn meeting_point(ring: &[u32], mesh: &Mesh, facets: &[Facet], spacing: f32) -> Vec3 {
    let vertices = || ring.iter().map(|&vertex| vertex as usize);
    let middle = vertices()
        .map(|vertex| mesh.positions[vertex])
        .sum::<Vec3>()
        / ring.len() as f32;
    let (mut normal_matrix, mut target) = (Mat3::ZERO, Vec3::ZERO);
    for vertex in vertices() {
        let same_facet = || vertices().filter(|&other| facets[other] == facets[vertex]);
        let normal = same_facet()
            .map(|other| mesh.normals[other])
            .sum::<Vec3>()
            .normalize_or_zero();
        let weight = 1.0 / same_facet().count() as f32;
        normal_matrix +=
            Mat3::from_cols(normal * normal.x, normal * normal.y, normal * normal.z) * weight;
        target += normal * normal.dot(mesh.positions[vertex] - middle) * weight;
    }
    // Damped least squares, repeated: directions that the planes fix converge, and nearly free ones barely move.
    let damped = (normal_matrix + Mat3::from_diagonal(Vec3::splat(0.03))).inverse();
    let offset = (0..4).fold(Vec3::ZERO, |offset, _| {
        offset + damped * (target - normal_matrix * offset)
    });
    middle + offset.clamp_length_max(MAX_REACH_CELLS * spacing)
}

/// Two cells can find the same corner. Nudges vertices, by far less than can be seen, until no triangle is flat.
fn open_slivers(mesh: &mut Mesh, spacing: f32) {
    let mut dice = Dice::new(0, "slivers");
    for round in 1..=32 {
        let mut is_sound = true;
        for index in 0..mesh.triangles.len() {
            let triangle = mesh.triangles[index];
            if mesh.cross(triangle).length() < 2e-5 * spacing * spacing {
                is_sound = false;
                let reach = 0.005 * spacing * round as f32;
                for vertex in triangle {
                    mesh.positions[vertex as usize] +=
                        vec3(dice.spread(reach), dice.spread(reach), dice.spread(reach));
                }
            }
        }
        if is_sound {
            return;
        }
    }
}
