//! The triangles for each of a cube's 256 corner patterns, derived from one rule for faces.
//!
//! Corner k is at (k&1, k>>1&1, k>>2), and bit k of a pattern says that it is solid. The rule: on each face, cut off
//! every run of empty corners. Two cubes therefore agree on the face that they share, and the cuts join into loops.

use glam::{UVec3, Vec3, uvec3};
use std::sync::LazyLock;

/// A cut edge, by its two corners; the second has all the bits of the first.
pub type Edge = [u8; 2];

/// The surface in one cube: loops of cut edges, each to be filled as a fan from its first.
pub type Case = Vec<Vec<Edge>>;

pub static CUBES: LazyLock<Vec<Case>> = LazyLock::new(|| (0..=255).map(cube_case).collect());
pub static TETRAHEDRA: LazyLock<Vec<Case>> =
    LazyLock::new(|| (0..=255).map(tetrahedra_case).collect());

/// Anticlockwise seen from outside.
const FACES: [[u8; 4]; 6] = [
    [0, 4, 6, 2],
    [1, 3, 7, 5],
    [0, 1, 5, 4],
    [2, 6, 7, 3],
    [0, 2, 3, 1],
    [4, 5, 7, 6],
];

#[inline]
pub fn corner_offset(corner: u8) -> UVec3 {
    uvec3(
        u32::from(corner & 1),
        u32::from(corner >> 1 & 1),
        u32::from(corner >> 2),
    )
}

pub fn midpoint([a, b]: Edge) -> Vec3 {
    (corner_offset(a) + corner_offset(b)).as_vec3() / 2.0
}

/// Applies the rule to the faces of any convex cell.
fn loops<const N: usize>(pattern: u8, faces: &[[u8; N]]) -> Case {
    let is_solid = |corner: u8| pattern >> corner & 1 == 1;
    let edge = |a: u8, b: u8| [a.min(b), a.max(b)];
    let mut cuts: Vec<(Edge, Edge)> = Vec::new();
    for face in faces {
        let at = |index: usize| face[index % N];
        for start in (0..N).filter(|&index| is_solid(at(index)) && !is_solid(at(index + 1))) {
            let end = (start + 1..)
                .find(|&index| is_solid(at(index + 1)))
                .unwrap_or(start);
            cuts.push((edge(at(end), at(end + 1)), edge(at(start), at(start + 1))));
        }
    }
    let mut loops = Vec::new();
    while let Some((first, mut next)) = cuts.pop() {
        let mut edges = vec![first];
        while let Some(index) = cuts.iter().position(|cut| cut.0 == next) {
            edges.push(next);
            next = cuts.swap_remove(index).1;
        }
        loops.push(edges);
    }
    loops
}

fn cube_case(pattern: u8) -> Case {
    let share_face = |a: Edge, b: Edge| {
        FACES
            .iter()
            .any(|face| a.iter().chain(&b).all(|corner| face.contains(corner)))
    };
    let mut case = loops(pattern, &FACES);
    for edges in &mut case {
        // A fan's diagonal must not lie in a face, where the neighbouring cube might put one too.
        let count = edges.len();
        let is_clear = |hub: &usize| {
            (2..count - 1).all(|step| !share_face(edges[*hub], edges[(hub + step) % count]))
        };
        let hub = (0..count)
            .find(is_clear)
            .expect("every loop has such a fan, as a test shows");
        edges.rotate_left(hub);
    }
    case
}

/// Six tetrahedra round the long diagonal, one for each order of the axes.
fn tetrahedra_case(pattern: u8) -> Case {
    let tetrahedra = [
        [0, 1, 3, 7],
        [0, 2, 6, 7],
        [0, 4, 5, 7],
        [0, 5, 1, 7],
        [0, 3, 2, 7],
        [0, 6, 4, 7],
    ];
    tetrahedra
        .iter()
        .flat_map(|&[a, b, c, d]| loops(pattern, &[[a, c, b], [a, b, d], [b, c, d], [a, d, c]]))
        .collect()
}

/// The patterns grouped by rotation and by swapping solid with empty, simplest first.
pub fn families() -> Vec<Vec<u8>> {
    let turn = |pattern: u8, moved: fn(u8) -> u8| {
        (0..8).fold(0, |turned, corner| {
            turned | (pattern >> corner & 1) << moved(corner)
        })
    };
    let about_z: fn(u8) -> u8 = |corner| corner & 4 | (corner & 1) << 1 | !corner >> 1 & 1;
    let about_diagonal: fn(u8) -> u8 = |corner| (corner << 1 | corner >> 2) & 7;
    let mut patterns: Vec<u8> = (0..=255).collect();
    patterns.sort_by_key(|pattern| pattern.count_ones());
    let mut families: Vec<Vec<u8>> = Vec::new();
    for pattern in patterns {
        if families.iter().any(|family| family.contains(&pattern)) {
            continue;
        }
        let mut family = vec![pattern];
        let mut next = 0;
        while let Some(&member) = family.get(next) {
            for image in [turn(member, about_z), turn(member, about_diagonal), !member] {
                if !family.contains(&image) {
                    family.push(image);
                }
            }
            next += 1;
        }
        family.sort_by_key(|member| (member.count_ones(), *member));
        families.push(family);
    }
    families
}
