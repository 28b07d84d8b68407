//! A plain search for triangles that pass through each other. It shares nothing with the mesher's.

use crate::terrain::Mesh;
use glam::{Vec3, vec3};
use robust::{Coord3D, orient3d};
use std::collections::HashSet;

fn side(points: [Vec3; 4]) -> i32 {
    let [a, b, c, d] = points.map(|Vec3 { x, y, z }| Coord3D { x, y, z });
    let volume = orient3d(a, b, c, d);
    i32::from(volume > 0.0) - i32::from(volume < 0.0)
}

/// Whether a segment goes from one side of a triangle to the other, through it or its border.
fn crosses([from, to]: [Vec3; 2], [a, b, c]: [Vec3; 3]) -> bool {
    if side([a, b, c, from]) * side([a, b, c, to]) >= 0 {
        return false;
    }
    let turns = [[a, b], [b, c], [c, a]].map(|[one, next]| side([from, to, one, next]));
    !(turns.contains(&1) && turns.contains(&-1))
}

fn pierces([a, b, c]: [Vec3; 3], other: [Vec3; 3]) -> bool {
    let edges = [[a, b], [b, c], [c, a]].into_iter();
    let mut own_edges = edges.filter(|ends| !ends.iter().any(|end| other.contains(end)));
    own_edges.any(|edge| crosses(edge, other))
}

/// How many pairs of triangles pierce each other.
pub fn piercing_pairs(mesh: &Mesh) -> usize {
    let boxed = |&triangle: &[u32; 3]| {
        let [a, b, c] = mesh.corners(triangle);
        (a.min(b).min(c), a.max(b).max(c), [a, b, c])
    };
    let mut triangles: Vec<_> = mesh.triangles.iter().map(boxed).collect();
    triangles.sort_by(|(one, ..), (other, ..)| one.x.total_cmp(&other.x));
    let mut count = 0;
    for (index, &(min, max, one)) in triangles.iter().enumerate() {
        let later = triangles[index + 1..].iter();
        for &(other_min, other_max, other) in later.take_while(|(it, ..)| it.x <= max.x) {
            let boxes_meet = min.cmple(other_max).all() && other_min.cmple(max).all();
            count += usize::from(boxes_meet && (pierces(one, other) || pierces(other, one)));
        }
    }
    count
}

/// Whether merging vertices by position, as a slicer does, would change nothing.
pub fn has_distinct_positions(mesh: &Mesh) -> bool {
    // Adding zero makes −0 and 0 the same.
    let bits = |position: &Vec3| (*position + 0.0).to_array().map(f32::to_bits);
    let distinct: HashSet<_> = mesh.positions.iter().map(bits).collect();
    distinct.len() == mesh.positions.len()
}

#[test]
fn the_search_tells_a_piercing_from_a_near_miss() {
    let pairs_with_tip_at = |height: f32| {
        let floor = [Vec3::ZERO, Vec3::X, Vec3::Z];
        let spike = [
            vec3(0.2, height, 0.2),
            vec3(0.1, 1.0, 0.2),
            vec3(0.3, 1.0, 0.2),
        ];
        piercing_pairs(&Mesh {
            positions: [floor, spike].concat(),
            triangles: vec![[0, 1, 2], [3, 4, 5]],
            ..Mesh::default()
        })
    };
    assert_eq!(pairs_with_tip_at(-1e-30), 1);
    assert_eq!(pairs_with_tip_at(1e-30), 0);
}
