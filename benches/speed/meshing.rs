//! From a tile's parameters to a mesh with normals, as the Terrain panel and `mesh` do it.

use concrete_earth::internals::{
    Field, Geometry, Mesh, Mesher, Preset, Progress, Terrain, TimedMesh,
};
use criterion::{Criterion, SamplingMode};
use fast_surface_nets::ndshape::{RuntimeShape, Shape};
use fast_surface_nets::{SurfaceNetsBuffer, surface_nets};
use glam::Vec3;
use rayon::prelude::*;
use std::f32::consts::{FRAC_PI_3, FRAC_PI_6};

/// Above this many cells the baseline takes too long to be worth waiting for.
const MAX_BASELINE_RESOLUTION: u32 = 256;

pub fn ours(terrain: &Terrain, seed: u64) -> Mesh {
    let timed = TimedMesh::new(terrain, seed, &Progress::default()).unwrap();
    timed.mesh.shaded(terrain.normals)
}

/// The report's formula for a tile with thorns. It is negative inside the solid.
fn plain_field(field: &Field, isovalue: f32, point: Vec3) -> f32 {
    let x = 2.0 * point.x - 1.0;
    let z = 2.0 * point.z - 1.0;
    let angle_in_sector = z.atan2(x).rem_euclid(FRAC_PI_3) - FRAC_PI_6;
    let hexagon = x.hypot(z) * angle_in_sector.cos() / FRAC_PI_6.cos();
    let height = field.ground_value(point) + isovalue;
    let mut value = height.max(isovalue * hexagon);
    for shape in &field.shapes {
        let Geometry::Thorn(thorn) = &shape.geometry else {
            panic!("the baseline knows only thorns");
        };
        let from_apex = (point - field.origin() - thorn.apex).normalize_or(Vec3::Y);
        let axis = (thorn.base - thorn.apex).normalize();
        let cone = from_apex.dot(axis).acos() / thorn.half_angle.to_radians();
        value = value.min(isovalue * cone);
    }
    value - isovalue
}

/// The formula at every grid point, on every core as ours is, and then `fast-surface-nets`.
pub fn baseline(terrain: &Terrain, seed: u64) -> SurfaceNetsBuffer {
    let field = Field::new(terrain, seed);
    let cells = terrain.resolution;
    let grid = RuntimeShape::<u32, 3>::new([cells + 1; 3]);
    let value_at = |index| {
        let point = grid
            .delinearize(index)
            .map(|step| step as f32 / cells as f32);
        plain_field(&field, terrain.isovalue, point.into())
    };
    let values: Vec<f32> = (0..grid.size()).into_par_iter().map(value_at).collect();
    let mut mesh = SurfaceNetsBuffer::default();
    surface_nets(&values, &grid, [0; 3], [cells; 3], &mut mesh);
    assert!(!mesh.indices.is_empty());
    mesh
}

fn measure_tile(criterion: &mut Criterion, preset_name: &str, resolution: u32) {
    let Preset {
        mut terrain, seed, ..
    } = Preset::bundled(preset_name).unwrap();
    terrain.resolution = resolution;
    let mut group = criterion.benchmark_group(format!("terrain {preset_name} {resolution} cells"));
    group.sampling_mode(SamplingMode::Flat).sample_size(10);
    for mesher in [Mesher::Sharp, Mesher::Cubes] {
        terrain.mesher = mesher;
        group.bench_function(mesher.name(), |bencher| {
            bencher.iter(|| ours(&terrain, seed))
        });
    }
    if resolution <= MAX_BASELINE_RESOLUTION {
        group.bench_function("baseline", |bencher| {
            bencher.iter(|| baseline(&terrain, seed))
        });
    }
    group.finish();
}

pub fn measure(criterion: &mut Criterion) {
    measure_tile(criterion, "default", Terrain::default().resolution);
    for resolution in [80, 256, 512] {
        measure_tile(criterion, "reference", resolution);
    }
}
