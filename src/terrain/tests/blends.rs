//! Rounded joints: their closed form, their normals and materials, and the fast path round them.

use super::support::{assert_sound, field_of, flat_tile, mesh_of};
use crate::terrain::mesher::reference::dense_mesh;
use crate::terrain::settings::Noise;
use crate::terrain::shape::{Cylinder, Slab, Sphere, Thorn};
use crate::terrain::{Geometry, Material, Mesh, Mesher, Normals, Shape, Terrain};
use crate::testing::assert_near;
use glam::{Vec3, vec3};

const BLEND: f32 = 0.12;
const PILLAR_RADIUS: f32 = 0.15;
const MIDDLE_OF_GROUND: Vec3 = vec3(0.5, 0.22, 0.5);

/// An upright cylinder that goes right through level ground.
fn pillar(carve: bool) -> Terrain {
    let cylinder = Cylinder {
        centre: Vec3::ZERO,
        radius: PILLAR_RADIUS,
        height: 1.0,
        ..Cylinder::default()
    };
    flat_tile(vec![Shape {
        carve,
        blend: BLEND,
        ..Geometry::Cylinder(cylinder).made_of(Material::Stone)
    }])
}

/// A vertex on the joint, measured in the plane through the pillar's axis.
struct JointVertex {
    /// Its distances from the pillar's side and from the ground.
    from_side: f32,
    from_ground: f32,
    /// The level unit vector away from the axis.
    outwards: Vec3,
    normal: Vec3,
    material: Material,
}

fn joint_vertices(mesh: &Mesh) -> Vec<JointVertex> {
    let smooth_count = mesh.positions.len() - mesh.crease_vertex_count;
    let mut vertices = Vec::new();
    for index in 0..smooth_count {
        let offset = mesh.positions[index] - MIDDLE_OF_GROUND;
        let (outwards, from_axis) = offset.with_y(0.0).normalize_and_length();
        let vertex = JointVertex {
            from_side: (from_axis - PILLAR_RADIUS).abs(),
            from_ground: offset.y.abs(),
            outwards,
            normal: mesh.normals[index],
            material: mesh.materials[index],
        };
        if vertex.from_side.max(vertex.from_ground) < BLEND * 0.8 {
            vertices.push(vertex);
        }
    }
    assert!(vertices.len() > 200, "too few vertices are on the joint");
    vertices
}

/// Between two faces at a right angle, the joint is the parabola √a + √b = √k.
#[test]
fn a_joint_is_a_parabola_with_its_normals_whether_added_or_carved() {
    for carve in [false, true] {
        for vertex in joint_vertices(&mesh_of(&pillar(carve), Mesher::Sharp, 64)) {
            let larger = vertex.from_side.max(vertex.from_ground);
            let smaller = vertex.from_side.min(vertex.from_ground);
            let exact = (BLEND.sqrt() - larger.sqrt()).powi(2);
            assert_near(smaller, exact.into(), 4e-4);

            // The gradient of √a + √b, times 2√(ab).
            let side = vertex.outwards * if carve { -1.0 } else { 1.0 };
            let normal = side * vertex.from_ground.sqrt() + Vec3::Y * vertex.from_side.sqrt();
            assert!(vertex.normal.angle_between(normal).to_degrees() < 2.0);
        }
    }
}

#[test]
fn each_half_of_a_joint_has_the_material_of_the_nearer_face() {
    for carve in [false, true] {
        for vertex in joint_vertices(&mesh_of(&pillar(carve), Mesher::Sharp, 64)) {
            let is_nearer_pillar = vertex.from_side < vertex.from_ground;
            let expected = if is_nearer_pillar {
                Material::Stone
            } else {
                Material::Ground
            };
            assert_eq!(vertex.material, expected);
        }
    }
}

/// Blended and sharp shapes of several kinds that overlap, on rough ground.
fn heap() -> Terrain {
    let blended = |geometry: Geometry, blend: f32| Shape {
        blend,
        ..geometry.made_of(Material::Concrete)
    };
    let slab = Slab {
        roll: 20.0,
        turn: 31.0,
        ..Slab::default()
    };
    let ball = |centre: Vec3| {
        Geometry::Sphere(Sphere {
            centre,
            radius: 0.08,
        })
    };
    Terrain {
        noise: Noise::default(),
        ..flat_tile(vec![
            blended(Geometry::Slab(slab), 0.1),
            blended(ball(vec3(0.13, 0.2, 0.1)), 0.0),
            blended(Geometry::Thorn(Thorn::default()), 0.05),
            blended(ball(vec3(-0.05, 0.15, 0.05)), 0.06).carved(),
            blended(ball(vec3(0.5, 0.02, 0.0)), 0.2),
            blended(ball(vec3(-0.2, 0.0, 0.2)), 0.0).carved(),
        ])
    }
}

#[test]
fn blends_match_the_dense_reference_vertex_for_vertex() {
    let resolution = 48;
    for &mesher in Mesher::ALL {
        let fast = mesh_of(&heap(), mesher, resolution);
        let dense = dense_mesh(&field_of(&heap()), mesher, resolution);
        assert_sound(&fast);
        // `assert_eq!` would print both meshes in full.
        assert!(fast.triangles == dense.triangles, "{mesher}");
        assert!(fast.materials == dense.materials, "{mesher}");
        for index in 0..fast.positions.len() {
            assert!(fast.positions[index].distance(dense.positions[index]) < 1e-4);
            assert!(fast.normals[index].distance(dense.normals[index]) < 1e-2);
        }
    }
}

#[test]
fn the_sharp_mesher_does_not_draw_a_thorns_joint_in_to_its_cone() {
    let terrain = flat_tile(vec![Shape {
        blend: BLEND,
        ..Shape::default()
    }]);
    let field = field_of(&terrain);
    let mesh = mesh_of(&terrain, Mesher::Sharp, 64);
    let smooth_count = mesh.positions.len() - mesh.crease_vertex_count;
    for &position in &mesh.positions[..smooth_count] {
        assert_near(field.value(position), 0.0, 1e-3);
    }
}

#[test]
fn the_materials_of_a_joint_meet_on_the_circle_at_its_middle() {
    let mesh = mesh_of(&pillar(false), Mesher::Sharp, 64).shaded(Normals::Gradient);
    // Where a = b, √a + √b = √k gives a = k/4.
    let seam_height = MIDDLE_OF_GROUND.y + BLEND / 4.0;
    let heights_of = |wanted: Material| {
        let vertices = mesh.positions.iter().zip(&mesh.materials);
        let of_material = vertices.filter(move |(_, material)| **material == wanted);
        of_material.map(|(position, _)| position.y)
    };
    let highest_ground = heights_of(Material::Ground).fold(f32::MIN, f32::max);
    let lowest_stone = heights_of(Material::Stone).fold(f32::MAX, f32::min);
    assert_near(highest_ground, seam_height.into(), 1e-3);
    assert_near(lowest_stone, seam_height.into(), 1e-3);
}
