//! The reference tile with no noise, which Fidget cannot express, beside Fidget's JIT mesher.

use crate::meshing::ours;
use concrete_earth::internals::{Field, Geometry, Mesher, Preset, Terrain};
use criterion::{Criterion, SamplingMode};
use fidget::context::Tree;
use fidget::jit::JitShape;
use fidget::mesh::{Octree, Settings};
use glam::{Vec3, vec3};
use std::f32::consts::{FRAC_PI_3, FRAC_PI_6};

/// The peer's cube is halved this many times, into 128 cells along each side.
const DEPTH: u8 = 7;
/// The peer meshes a cube from −1 to 1. This puts the tile's own unit cube there, lowered just
/// enough to take in the floor. The tips of thorns that lean out are work that only we do.
const CUBE_MIDDLE: Vec3 = vec3(0.5, 0.49, 0.5);
const CUBE_HALF_SIDE: f32 = 0.5;

/// The offset from a point of the tile to the one that is being evaluated.
fn offset_from(point: Vec3) -> [Tree; 3] {
    let shift = CUBE_MIDDLE - point;
    [
        Tree::x() * CUBE_HALF_SIDE + shift.x,
        Tree::y() * CUBE_HALF_SIDE + shift.y,
        Tree::z() * CUBE_HALF_SIDE + shift.z,
    ]
}

fn dot([x, y, z]: [Tree; 3], direction: Vec3) -> Tree {
    x * direction.x + y * direction.y + z * direction.z
}

/// The same signed distances that we use, which also suit the peer's interval arithmetic.
fn tile_tree(field: &Field) -> Tree {
    let origin = field.origin();
    let mut tile = dot(offset_from(origin), Vec3::Y);
    for wall in 0..3 {
        let (sin, cos) = (FRAC_PI_6 + FRAC_PI_3 * wall as f32).sin_cos();
        let from_middle = dot(offset_from(origin), vec3(cos, 0.0, sin)).abs();
        tile = tile.max(from_middle - FRAC_PI_6.cos() / 2.0);
    }
    for shape in &field.shapes {
        let Geometry::Thorn(thorn) = &shape.geometry else {
            panic!("the peer is given only thorns");
        };
        let (axis, length) = (thorn.base - thorn.apex).normalize_and_length();
        let (across, other_across) = axis.any_orthonormal_pair();
        let from_apex = |direction| dot(offset_from(origin + thorn.apex), direction);
        let from_axis = (from_apex(across).square() + from_apex(other_across).square()).sqrt();
        let (sin, cos) = thorn.half_angle.to_radians().sin_cos();
        let side = from_axis * cos - from_apex(axis) * sin;
        tile = tile.min(side.max(from_apex(axis) - length));
    }
    tile.max(dot(offset_from(Vec3::ZERO), Vec3::NEG_Y))
}

/// From the parameters to a mesh, on every core. It makes no normals.
fn peer(terrain: &Terrain, seed: u64) -> fidget::mesh::Mesh {
    let shape = JitShape::from(tile_tree(&Field::new(terrain, seed)));
    let settings = Settings {
        depth: DEPTH,
        ..Settings::default()
    };
    let octree = Octree::build(&shape.try_into().unwrap(), &settings).unwrap();
    octree.walk_dual()
}

pub fn measure(criterion: &mut Criterion) {
    let Preset {
        mut terrain, seed, ..
    } = Preset::bundled("reference").unwrap();
    terrain.noise.amplitude = 0.0;
    terrain.resolution = 1 << DEPTH;
    terrain.mesher = Mesher::Sharp;
    println!(
        "We make {} triangles, and Fidget {}",
        ours(&terrain, seed).triangles.len(),
        peer(&terrain, seed).triangles.len()
    );
    let mut group = criterion.benchmark_group("terrain without noise 128 cells");
    group.sampling_mode(SamplingMode::Flat).sample_size(10);
    group.bench_function("sharp", |bencher| bencher.iter(|| ours(&terrain, seed)));
    group.bench_function("peer fidget", |bencher| {
        bencher.iter(|| peer(&terrain, seed))
    });
    group.finish();
}
