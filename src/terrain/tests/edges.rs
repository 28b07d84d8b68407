//! The straight edges of built-in landmarks come out straight.

use super::support::tile;
use crate::progress::Progress;
use crate::terrain::{Field, Geometry, Landmark, Mesh, Mesher, Terrain, mesh_field};
use glam::Vec3;

/// The coarsest grid on which the board draws a landmark.
const BOARD_RESOLUTION: u32 = 56;
/// An edge is bitten where the mesh has none this near. On the board, it is about two pixels.
const BITE_CELLS: f32 = 0.4;
/// Edges are not looked at this near to their ends, or to where they go into something else.
const END_CELLS: f32 = 1.5;

/// Points, a cell apart, on the edges of slabs and banks that stand in the open.
fn points_on_open_edges(field: &Field, spacing: f32) -> Vec<Vec3> {
    let mut points = Vec::new();
    for (index, shape) in field.shapes.iter().enumerate() {
        if shape.carve || !matches!(shape.geometry, Geometry::Slab(_) | Geometry::Bank(_)) {
            continue;
        }
        let mut others = field.clone();
        others.solids.remove(index);
        for ends in field.wires(index).iter().flat_map(|wire| wire.windows(2)) {
            let (direction, length) = (ends[1] - ends[0]).normalize_and_length();
            let is_open = |along: f32| {
                let point = ends[0] + direction * along;
                (0.0..length).contains(&along)
                    && field.value(point).abs() < spacing / 100.0
                    && others.value(point) > spacing / 4.0
            };
            for along in (0..(length / spacing) as u32).map(|step| step as f32 * spacing) {
                if [-END_CELLS, 0.0, END_CELLS]
                    .iter()
                    .all(|it| is_open(along + it * spacing))
                {
                    points.push(ends[0] + direction * along);
                }
            }
        }
    }
    points
}

/// The edges that have an end on a crease.
fn crease_edges(mesh: &Mesh) -> Vec<[Vec3; 2]> {
    let smooth_count = (mesh.positions.len() - mesh.crease_vertex_count) as u32;
    let edges = mesh
        .triangles
        .iter()
        .flat_map(|&[a, b, c]| [[a, b], [b, c], [c, a]]);
    let from_creases = edges.filter(|[from, _]| *from >= smooth_count);
    from_creases
        .map(|ends| ends.map(|it| mesh.positions[it as usize]))
        .collect()
}

fn distance_to_segment(point: Vec3, [from, to]: [Vec3; 2]) -> f32 {
    let share = (point - from).dot(to - from) / from.distance_squared(to);
    point.distance(from.lerp(to, share.clamp(0.0, 1.0)))
}

/// The share of the length of a landmark's open edges that is bitten, over some seeds.
fn bitten_share(landmark: &str, resolution: u32, seeds: u64) -> f32 {
    let spacing = 1.0 / resolution as f32;
    let mut bitten = 0;
    let mut total = 0;
    for seed in 0..seeds {
        let field = Field::new(&tile(landmark), seed);
        let mesh = mesh_field(&field, Mesher::Sharp, resolution, &Progress::default()).unwrap();
        let edges = crease_edges(&mesh);
        for point in points_on_open_edges(&field, spacing) {
            let is_near =
                |&edge: &[Vec3; 2]| distance_to_segment(point, edge) < BITE_CELLS * spacing;
            bitten += u32::from(!edges.iter().any(is_near));
            total += 1;
        }
    }
    bitten as f32 / total.max(1) as f32
}

#[test]
fn edges_are_clean_at_the_default_resolution_and_on_the_board() {
    for landmark in Landmark::NAMES {
        // What is left is mostly where two edges run less than a cell apart, along a narrow crest.
        for (resolution, most) in [
            (Terrain::default().resolution, 0.01),
            (BOARD_RESOLUTION, 0.035),
        ] {
            let share = bitten_share(landmark, resolution, 6);
            assert!(share < most, "{landmark} at {resolution}: {share}");
        }
    }
}
