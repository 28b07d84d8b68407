//! The triangles for each of a cube's 256 corner patterns, derived from one rule for faces.
//!
//! Corner k is at (k&1, k>>1&1, k>>2), and bit k of a pattern says that it is solid. An edge is
//! *cut* when just one of its ends is solid. The rule: on each face, cut off every run of empty
//! corners, with a segment between the cut edges at the two ends of the run. Two cubes therefore
//! agree on the face that they share, and the segments join into loops.
//!
//! In pattern 1 only corner 0 is solid. Each of the three faces that meet there has one run of
//! three empty corners. Their segments form one triangle, through the edges 0–1, 0–2 and 0–4.

use glam::{UVec3, Vec3, uvec3};
use std::sync::LazyLock;

/// A cut edge, by its two corners; the second has all the bits of the first.
pub type CutEdge = [u8; 2];

/// The surface in one cube: loops of cut edges, each to be filled as a fan from its first.
pub type CubeCase = Vec<Vec<CutEdge>>;

/// The marching-cubes case for each pattern.
pub static CUBE_CASES: LazyLock<Vec<CubeCase>> =
    LazyLock::new(|| (0..=u8::MAX).map(cube_case).collect());

/// The marching-tetrahedra case for each pattern: the loops of all six tetrahedra in the cube.
pub static TETRAHEDRA_CASES: LazyLock<Vec<CubeCase>> =
    LazyLock::new(|| (0..=u8::MAX).map(tetrahedra_case).collect());

/// The corners of each face, anticlockwise seen from outside.
const CUBE_FACES: [[u8; 4]; 6] = [
    [0, 4, 6, 2],
    [1, 3, 7, 5],
    [0, 1, 5, 4],
    [2, 6, 7, 3],
    [0, 2, 3, 1],
    [4, 5, 7, 6],
];

/// Six tetrahedra round the long diagonal from corner 0 to corner 7, one for each order of the
/// axes. The middle corners are listed so that all six have the same handedness.
const CUBE_TETRAHEDRA: [[u8; 4]; 6] = [
    [0, 1, 3, 7],
    [0, 2, 6, 7],
    [0, 4, 5, 7],
    [0, 5, 1, 7],
    [0, 3, 2, 7],
    [0, 6, 4, 7],
];

/// Where a corner is in the unit cube.
#[inline]
pub fn corner_offset(corner: u8) -> UVec3 {
    let corner = u32::from(corner);
    uvec3(corner & 1, (corner >> 1) & 1, corner >> 2)
}

/// The corner that is at an offset in the unit cube.
fn corner_at(offset: UVec3) -> u8 {
    (offset.x | (offset.y << 1) | (offset.z << 2)) as u8
}

/// Where the middle of an edge is in the unit cube.
pub fn edge_midpoint([from, to]: CutEdge) -> Vec3 {
    (corner_offset(from) + corner_offset(to)).as_vec3() / 2.0
}

fn is_solid(pattern: u8, corner: u8) -> bool {
    (pattern >> corner) & 1 == 1
}

/// The line along which the surface crosses one face.
struct FaceSegment {
    from: CutEdge,
    to: CutEdge,
}

/// Applies the rule to one face.
fn face_segments(pattern: u8, face: &[u8]) -> Vec<FaceSegment> {
    let corner = |index: usize| face[index % face.len()];
    let is_solid_at = |index: usize| is_solid(pattern, corner(index));
    let edge_after = |index: usize| {
        let here = corner(index);
        let next = corner(index + 1);
        [here.min(next), here.max(next)]
    };

    let mut segments = Vec::new();
    for before_run in 0..face.len() {
        let run_follows = is_solid_at(before_run) && !is_solid_at(before_run + 1);
        if !run_follows {
            continue;
        }
        let mut last_in_run = before_run + 1;
        while !is_solid_at(last_in_run + 1) {
            last_in_run += 1;
        }
        // This direction winds the loops anticlockwise, seen from the empty side.
        segments.push(FaceSegment {
            from: edge_after(last_in_run),
            to: edge_after(before_run),
        });
    }
    segments
}

/// Applies the rule to the faces of any convex cell, and chains the segments into loops.
fn cell_loops<const SIDES: usize>(pattern: u8, faces: &[[u8; SIDES]]) -> CubeCase {
    let mut segments: Vec<FaceSegment> = faces
        .iter()
        .flat_map(|face| face_segments(pattern, face))
        .collect();
    let mut loops = Vec::new();
    while let Some(first) = segments.pop() {
        let mut edges = vec![first.from];
        let mut next = first.to;
        while let Some(index) = segments.iter().position(|segment| segment.from == next) {
            edges.push(next);
            next = segments.swap_remove(index).to;
        }
        loops.push(edges);
    }
    loops
}

fn cube_case(pattern: u8) -> CubeCase {
    let mut case = cell_loops(pattern, &CUBE_FACES);
    for edges in &mut case {
        let hub = (0..edges.len())
            .find(|&hub| fan_avoids_faces(edges, hub))
            .expect("every loop has such a fan, as a test shows");
        edges.rotate_left(hub);
    }
    case
}

/// Whether a fan from `edges[hub]` has no diagonal in a face of the cube. The neighbouring cube
/// might put one there too, and then four triangles would share it.
fn fan_avoids_faces(edges: &[CutEdge], hub: usize) -> bool {
    let count = edges.len();
    // The diagonals lead to every edge of the loop but the hub and its two neighbours.
    (2..count - 1).all(|step| !share_a_face(edges[hub], edges[(hub + step) % count]))
}

fn share_a_face(first: CutEdge, second: CutEdge) -> bool {
    let holds = |face: &[u8; 4], edge: CutEdge| edge.iter().all(|corner| face.contains(corner));
    CUBE_FACES
        .iter()
        .any(|face| holds(face, first) && holds(face, second))
}

fn tetrahedra_case(pattern: u8) -> CubeCase {
    let mut case = Vec::new();
    for [a, b, c, d] in CUBE_TETRAHEDRA {
        let faces = [[a, c, b], [a, b, d], [b, c, d], [a, d, c]];
        case.extend(cell_loops(pattern, &faces));
    }
    case
}

/// The patterns grouped by rotation and by swapping solid with empty, simplest first.
pub fn pattern_families() -> Vec<Vec<u8>> {
    let mut patterns: Vec<u8> = (0..=u8::MAX).collect();
    patterns.sort_by_key(|pattern| pattern.count_ones());
    let mut families: Vec<Vec<u8>> = Vec::new();
    for pattern in patterns {
        let is_known = families.iter().any(|family| family.contains(&pattern));
        if !is_known {
            families.push(family_of(pattern));
        }
    }
    families
}

/// Every pattern that rotating and swapping can make from this one, fewest solid corners first.
fn family_of(pattern: u8) -> Vec<u8> {
    // These two turns, repeated and combined, give all 24 rotations of a cube.
    let quarter_turn_about_z = |corner: UVec3| uvec3(1 - corner.y, corner.x, corner.z);
    let third_turn_about_diagonal = |corner: UVec3| uvec3(corner.z, corner.x, corner.y);

    let mut family = vec![pattern];
    let mut unvisited = vec![pattern];
    while let Some(member) = unvisited.pop() {
        let relatives = [
            rotated(member, quarter_turn_about_z),
            rotated(member, third_turn_about_diagonal),
            !member,
        ];
        for relative in relatives {
            if !family.contains(&relative) {
                family.push(relative);
                unvisited.push(relative);
            }
        }
    }
    family.sort_by_key(|&member| (member.count_ones(), member));
    family
}

/// The pattern with each solid corner moved to where `rotate` sends it.
fn rotated(pattern: u8, rotate: impl Fn(UVec3) -> UVec3) -> u8 {
    let mut moved = 0;
    for corner in 0..8 {
        if is_solid(pattern, corner) {
            moved |= 1 << corner_at(rotate(corner_offset(corner)));
        }
    }
    moved
}
