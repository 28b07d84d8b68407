//! What the meshers promise about thin features, corners, threads and cancelling.

use super::piercing::piercing_pairs;
use super::support::{assert_sound, field_of, flat_tile, mesh_of, tile};
use crate::progress::{Cancelled, Progress};
use crate::terrain::mesher::reference::dense_mesh;
use crate::terrain::shape::{Slab, Thorn};
use crate::terrain::{APOTHEM, Geometry, Material, Mesh, Mesher, mend_bent_mesh, mesh_field};
use glam::{Vec3, vec3};
use rayon::ThreadPoolBuilder;

fn distance_to_nearest_vertex(mesh: &Mesh, point: Vec3) -> f32 {
    let distances = mesh.positions.iter().map(|vertex| vertex.distance(point));
    distances.fold(f32::MAX, f32::min)
}

fn rubble_on_threads(mesher: Mesher, threads: usize) -> Mesh {
    let builder = ThreadPoolBuilder::new().num_threads(threads);
    let pool = builder.build().unwrap();
    pool.install(|| mesh_of(&tile("rubble"), mesher, 70))
}

#[test]
fn sharp_at_48_cells_keeps_corners_and_points_better_than_cubes_at_128() {
    let thorn = Thorn {
        apex: vec3(0.71, 0.5, 0.13),
        base: vec3(0.0, -0.1, 0.0),
        half_angle: 4.0,
    };
    let slab = Slab {
        tilt: 11.0,
        ..Slab::upright(vec3(-0.2, -0.1, 0.0), vec3(0.2, 0.4, 0.1), 25.0)
    };
    let middle_of_ground = vec3(0.5, 0.22, 0.5);
    let thorn_tip = middle_of_ground + thorn.apex;
    let foot_to_top_corner = slab.rotation() * (slab.size * vec3(0.5, 1.0, 0.5));
    let slab_corner = middle_of_ground + slab.foot + foot_to_top_corner;
    let hexagon_corner = middle_of_ground + vec3(-0.25, 0.0, APOTHEM);

    let terrain = flat_tile(vec![
        Geometry::Thorn(thorn).made_of(Material::Concrete),
        slab.made_of(Material::Concrete),
    ]);
    let sharp = mesh_of(&terrain, Mesher::Sharp, 48);
    let cubes = mesh_of(&terrain, Mesher::Cubes, 128);
    for feature in [thorn_tip, slab_corner, hexagon_corner] {
        let sharp_miss = distance_to_nearest_vertex(&sharp, feature);
        let cubes_miss = distance_to_nearest_vertex(&cubes, feature);
        assert!(sharp_miss < 1e-3, "{feature} is missed by {sharp_miss}");
        assert!(sharp_miss < cubes_miss, "cubes come nearer to {feature}");
    }
}

#[test]
fn thorns_thinner_than_a_cell_survive_the_fast_path_on_a_fine_grid() {
    let mut terrain = tile("thorns");
    terrain.landmarks.thorns.half_angle = 1.0;
    let fast = mesh_of(&terrain, Mesher::Cubes, 100);
    let dense = dense_mesh(&field_of(&terrain), Mesher::Cubes, 100);

    let has_thorns = fast.materials.contains(&Material::Concrete);
    assert!(has_thorns);
    // `assert_eq!` would print both meshes in full.
    assert!(fast.triangles == dense.triangles);
    assert!(fast.materials == dense.materials);
}

#[test]
fn thread_count_changes_nothing() {
    for &mesher in Mesher::ALL {
        let on_one_thread = rubble_on_threads(mesher, 1);
        for threads in [2, 7] {
            let is_same = rubble_on_threads(mesher, threads) == on_one_thread;
            assert!(is_same, "{mesher} differs on {threads} threads");
        }
    }
}

#[test]
fn cancelling_stops_meshing() {
    let progress = Progress::default();
    progress.cancel();
    let result = mesh_field(&field_of(&tile("salt")), Mesher::Cubes, 512, &progress);
    assert_eq!(result.err(), Some(Cancelled));
}

#[test]
fn a_mesh_that_has_been_bent_through_itself_is_mended() {
    let mut mesh = mesh_of(&tile("salt"), Mesher::Cubes, 16);
    let middle_of_ground = vec3(0.5, 0.22, 0.5);
    let from_middle = |position: &&mut Vec3| position.distance(middle_of_ground).to_bits();
    let dragged = mesh.positions.iter_mut().min_by_key(from_middle).unwrap();
    *dragged += vec3(0.1, 0.0, 0.02);
    assert!(piercing_pairs(&mesh) > 0);
    assert!(mend_bent_mesh(&mut mesh, 16, &Progress::default()).unwrap());
    assert_sound(&mesh);
}
