//! The reference tile, against the formulas at every grid point on one thread and then `fast-surface-nets`.

use crate::preset::Preset;
use crate::progress::Progress;
use crate::terrain::{Field, Geometry, Mesher, Terrain, TimedMesh};
use crate::{Outcome, report, typical_ms};
use fast_surface_nets::ndshape::{RuntimeShape, Shape};
use fast_surface_nets::{SurfaceNetsBuffer, surface_nets};
use glam::Vec3;
use std::f32::consts::{FRAC_PI_3, FRAC_PI_6};

fn baseline(terrain: &Terrain, seed: u64) -> SurfaceNetsBuffer {
    let (field, cells, c) = (
        Field::new(terrain, seed),
        terrain.resolution,
        terrain.isovalue,
    );
    let thorns: Vec<_> = field
        .shapes
        .iter()
        .filter_map(|shape| {
            if let Geometry::Thorn(thorn) = &shape.geometry {
                Some(thorn)
            } else {
                None
            }
        })
        .collect();
    let grid = RuntimeShape::<u32, 3>::new([cells + 1; 3]);
    let value = |index: u32| {
        let point = Vec3::from(
            grid.delinearize(index)
                .map(|step| step as f32 / cells as f32),
        );
        let (x, z) = (2.0 * point.x - 1.0, 2.0 * point.z - 1.0);
        let hex =
            x.hypot(z) * (z.atan2(x).rem_euclid(FRAC_PI_3) - FRAC_PI_6).cos() / FRAC_PI_6.cos();
        let cones = thorns.iter().map(|thorn| {
            (point - field.origin() - thorn.apex)
                .normalize_or(Vec3::Y)
                .dot((thorn.base - thorn.apex).normalize())
                .acos()
                / thorn.half_angle.to_radians()
        });
        cones.fold((field.ground(point) + c).max(c * hex), |nearest, thorn| {
            nearest.min(c * thorn)
        }) - c
    };
    let mut mesh = SurfaceNetsBuffer::default();
    surface_nets(
        &(0..grid.size()).map(value).collect::<Vec<_>>(),
        &grid,
        [0; 3],
        [cells; 3],
        &mut mesh,
    );
    mesh
}

pub fn run() -> Outcome {
    let Preset { terrain, seed, .. } = Preset::bundled("reference").ok_or("no reference preset")?;
    let ours = |resolution, mesher| {
        typical_ms(|| {
            TimedMesh::new(
                &Terrain {
                    resolution,
                    mesher,
                    ..terrain.clone()
                },
                seed,
                &Progress::default(),
            )
        })
    };
    let times = [80, 256, 512].map(|resolution| ours(resolution, Mesher::Cubes));
    for (resolution, time) in [80, 256].into_iter().zip(times) {
        report(
            &format!("reference tile, {resolution} cells"),
            time,
            "baseline",
            typical_ms(|| {
                baseline(
                    &Terrain {
                        resolution,
                        ..terrain.clone()
                    },
                    seed,
                )
            }),
        );
    }
    println!(
        "{:<34} {:>9.3} ms   {:.1}× the time of 256",
        "reference tile, 512 cells",
        times[2],
        times[2] / times[1]
    );
    [Mesher::Tetrahedra, Mesher::Sharp]
        .into_iter()
        .for_each(|mesher| {
            println!(
                "{:<34} {:>9.3} ms",
                format!("{mesher}, 80 cells"),
                ours(80, mesher)
            )
        });
    Ok(())
}
