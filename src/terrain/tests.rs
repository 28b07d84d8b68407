use super::fbm::{Batch, MAX_CURVATURE, MAX_VALUE, Octave};
use super::mesher::reference::dense_mesh;
use super::settings::Noise;
use super::shape::{Bank, Slab, Sphere, Thorn, Torus};
use super::*;
use crate::dice::Dice;
use crate::progress::Progress;
use crate::testing::{assert_near, seeded};
use glam::{Vec3, vec3};
use proptest::prelude::*;
use std::collections::HashSet;

fn tile(landmark: &str) -> Terrain {
    Terrain {
        landmark: landmark.into(),
        ..Terrain::default()
    }
}

fn flat(shapes: Vec<Shape>) -> Terrain {
    let composed = vec![Composed {
        name: "mine".into(),
        shapes,
    }];
    Terrain {
        composed,
        noise: Noise {
            amplitude: 0.0,
            ..Noise::default()
        },
        ..tile("mine")
    }
}

fn build(terrain: &Terrain, mesher: Mesher, resolution: u32) -> Mesh {
    mesh(
        &Field::new(terrain, 1),
        mesher,
        resolution,
        &Progress::default(),
    )
    .unwrap()
}

fn volume(mesh: &Mesh) -> f64 {
    let signed = |triangle: &[u32; 3]| {
        let [a, b, c] = mesh.corners(*triangle).map(Vec3::as_dvec3);
        a.dot(b.cross(c)) / 6.0
    };
    mesh.triangles.iter().map(signed).sum()
}

#[track_caller]
fn assert_sound(mesh: &Mesh) {
    assert!(mesh.positions.iter().all(|position| position.is_finite()));
    assert!(mesh.normals.iter().all(|normal| normal.is_normalized()));
    let mut edges = HashSet::new();
    for &[a, b, c] in &mesh.triangles {
        assert!(
            mesh.cross([a, b, c]).length() > 0.0,
            "a triangle has no area"
        );
        assert!(
            [(a, b), (b, c), (c, a)]
                .into_iter()
                .all(|edge| edges.insert(edge)),
            "an edge is used twice one way"
        );
    }
    assert!(
        edges.iter().all(|&(a, b)| edges.contains(&(b, a))),
        "an edge has no twin"
    );
}

#[test]
fn two_discs_converge_on_their_area_at_second_order() {
    let squares = Squares::default();
    assert_near(squares.exact_area().unwrap(), 0.553_850, 1e-6);
    let error = |resolution| {
        (squares
            .sample(&Terrain::default(), 0, resolution)
            .area(true)
            - 0.553_850)
            .abs()
    };
    assert_near((error(32) / error(256)).log2() / 3.0, 2.0, 0.15);
    assert!(error(256) < 3e-5);
}

#[test]
fn saddles_follow_the_bilinear_value() {
    let saddle = |inside: f64| {
        Grid {
            resolution: 1,
            isovalue: 0.0,
            values: vec![inside, 1.0, 1.0, inside],
        }
        .cell(0, 0.0, true)
    };
    assert_eq!((saddle(-3.0).case, saddle(-3.0).polygons.len()), (5, 1));
    assert_eq!(saddle(-0.5).polygons.len(), 2);
    assert_eq!(saddle(-3.0).segments[0][0], glam::dvec2(0.75, 0.0));
}

#[test]
fn the_field_is_solid_where_the_formulas_say() {
    use std::f32::consts::{FRAC_PI_3, FRAC_PI_6};
    let field = Field::new(&tile("thorns"), 5);
    let c = field.isovalue;
    let mut dice = Dice::new(1, "points");
    let mut in_thorns = 0;
    for _ in 0..20_000 {
        let p = vec3(
            dice.between(0.0, 1.0),
            dice.between(c, 0.8),
            dice.between(0.0, 1.0),
        );
        let (x, z) = (2.0 * p.x - 1.0, 2.0 * p.z - 1.0);
        let polar_hex =
            x.hypot(z) * (z.atan2(x).rem_euclid(FRAC_PI_3) - FRAC_PI_6).cos() / FRAC_PI_6.cos();
        assert_near(hex(p.x, p.z), polar_hex.into(), 1e-5);
        let terrain = (field.ground(p) + c).max(c * polar_hex);
        let landmark = field.shapes.iter().fold(terrain, |value, shape| {
            let Geometry::Thorn(thorn) = &shape.geometry else {
                return value;
            };
            let angle = (p - field.origin() - thorn.apex).angle_between(thorn.base - thorn.apex);
            value.min(c * angle / thorn.half_angle.to_radians())
        });
        in_thorns += usize::from(landmark < c && terrain >= c);
        assert_eq!(field.value(p) < 0.0, landmark < c, "at {p}");
    }
    assert!(in_thorns > 100);
}

#[test]
fn a_flat_tile_has_the_volume_of_its_prism() {
    for (mesher, tolerance) in [
        (Mesher::Cubes, 2e-4),
        (Mesher::Tetrahedra, 2e-4),
        (Mesher::Sharp, 1e-5),
    ] {
        assert_near(
            volume(&build(&flat(Vec::new()), mesher, 128)),
            0.649_519 * 0.22,
            tolerance,
        );
    }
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
    let origin = vec3(0.5, 0.22, 0.5);
    let features = [
        origin + thorn.apex,
        origin + slab.foot + slab.rotation() * vec3(0.1, 0.4, 0.05),
        vec3(0.25, 0.22, 0.5 + APOTHEM),
    ];
    let terrain = flat(vec![
        Geometry::Thorn(thorn).of(Material::Concrete),
        slab.of(Material::Concrete),
    ]);
    let (sharp, cubes) = (
        build(&terrain, Mesher::Sharp, 48),
        build(&terrain, Mesher::Cubes, 128),
    );
    let miss = |mesh: &Mesh, feature: Vec3| {
        mesh.positions
            .iter()
            .map(|at| at.distance(feature))
            .fold(f32::MAX, f32::min)
    };
    for feature in features {
        assert!(
            miss(&sharp, feature) < 1e-3 && miss(&sharp, feature) < miss(&cubes, feature),
            "{feature}: {}",
            miss(&sharp, feature)
        );
    }
}

#[test]
fn there_are_fifteen_fundamental_cases() {
    let families = cases::families();
    assert_eq!((families.len(), families.concat().len()), (15, 256));
    for (pattern, case) in cases::CUBES.iter().enumerate() {
        let cut_edges = (0..8)
            .flat_map(|a| [1, 2, 4].map(|bit| (a, a | bit)))
            .filter(|(a, b)| (pattern >> a ^ pattern >> b) & 1 == 1);
        assert_eq!(case.concat().len(), cut_edges.count());
    }
}

#[test]
fn vector_noise_matches_the_noise_crate_and_keeps_its_bounds() {
    let field = Field::new(
        &Terrain {
            noise: Noise {
                amplitude: 0.25,
                octaves: 1,
                frequency: 1.0,
                ..Noise::default()
            },
            ..tile("salt")
        },
        9,
    );
    let mut dice = Dice::new(2, "points");
    let mut vector = |reach: f32| vec3(dice.spread(reach), dice.spread(reach), dice.spread(reach));
    let points: Vec<_> = (0..20_001).map(|_| (vector(8.0), vector(0.08))).collect();
    let mut batch = Batch::default();
    points
        .iter()
        .for_each(|(point, _)| batch.push(*point, 0.0, 0));
    let mut on_any_processor = batch.clone();
    Octave::all(&field)[0].add_with_slope(&mut batch);
    Octave::all(&field)[0]
        .add_with_slope_at(fearless_simd::Level::baseline(), &mut on_any_processor);
    assert!(batch.sum == on_any_processor.sum);
    let noise = |point: Vec3| (field.ground(point) - point.y + field.isovalue) * 4.0;
    for (index, &(point, step)) in points.iter().enumerate() {
        let (value, slope) = (batch.sum[index] * 4.0, batch.slope(index) * 4.0);
        assert_near(value, noise(point).into(), 2e-5);
        assert!(value.abs() <= MAX_VALUE);
        assert!(
            (noise(point + step) - value - slope.dot(step)).abs()
                <= MAX_CURVATURE / 2.0 * step.length_squared() + 2e-5
        );
    }
}

#[test]
fn every_landmark_is_sound_under_every_mesher_and_matches_the_dense_reference() {
    for (landmark, &mesher) in Landmark::NAMES
        .iter()
        .flat_map(|name| Mesher::ALL.iter().map(move |mesher| (name, mesher)))
    {
        let fast = build(&tile(landmark), mesher, 36);
        assert_sound(&fast);
        let dense = dense_mesh(&Field::new(&tile(landmark), 1), mesher, 36);
        assert_near(volume(&fast), volume(&dense), 2e-5);
        if mesher != Mesher::Sharp {
            assert_eq!(fast.triangles, dense.triangles, "{landmark}, {mesher}");
            assert!(
                fast.positions
                    .iter()
                    .zip(&dense.positions)
                    .all(|(a, b)| a.distance(*b) < 1e-4),
                "{landmark}, {mesher}"
            );
        }
        for normals in Normals::ALL {
            assert!(
                fast.shaded(*normals)
                    .normals
                    .iter()
                    .all(|normal| normal.is_normalized())
            );
        }
    }
}

#[test]
fn thorns_thinner_than_a_cell_survive_the_fast_path_on_a_fine_grid() {
    let mut terrain = tile("thorns");
    terrain.landmarks.thorns.half_angle = 1.0;
    let (fast, dense) = (
        build(&terrain, Mesher::Cubes, 100),
        dense_mesh(&Field::new(&terrain, 1), Mesher::Cubes, 100),
    );
    assert!(fast.materials.contains(&Material::Concrete));
    assert!(fast.triangles == dense.triangles && fast.materials == dense.materials);
}

#[test]
fn thread_count_changes_nothing_and_cancelling_stops_it() {
    for &mesher in Mesher::ALL {
        let with = |threads| {
            rayon::ThreadPoolBuilder::new()
                .num_threads(threads)
                .build()
                .unwrap()
                .install(|| build(&tile("rubble"), mesher, 70))
        };
        assert!(with(1) == with(2) && with(1) == with(7));
    }
    let progress = Progress::default();
    progress.cancel();
    assert!(mesh(&Field::new(&tile("salt"), 1), Mesher::Cubes, 512, &progress).is_err());
}

#[test]
fn weighted_normals_favour_small_faces() {
    let mut mesh = Mesh {
        triangles: vec![[0, 1, 2], [0, 2, 3]],
        ..Mesh::default()
    };
    for position in [Vec3::ZERO, Vec3::X * 3.0, Vec3::Y, Vec3::Z] {
        mesh.add_vertex(position, Vec3::Y, Material::Ground);
    }
    assert!(
        mesh.shaded(Normals::Weighted).normals[0]
            .abs_diff_eq((Vec3::X + Vec3::Z / 3.0).normalize(), 1e-6)
    );
}

fn any_shape() -> impl Strategy<Value = Shape> {
    // Round numbers put faces exactly on lattice points, and make ends coincide.
    let number = || prop_oneof![-0.8f32..0.8, (-2..=2).prop_map(|step| step as f32 * 0.125)];
    let point = move || [number(), number(), number()].prop_map(Vec3::from);
    let angle = || prop_oneof![Just(0.0f32), -180f32..180.0];
    (
        0..5,
        point(),
        point(),
        angle(),
        angle(),
        0f32..=1.0,
        any::<bool>(),
    )
        .prop_map(|(kind, a, b, turn, tilt, share, carve)| {
            let size = b.abs().max(Vec3::splat(0.005));
            let geometry = match kind {
                0 => Geometry::Thorn(Thorn {
                    apex: a,
                    base: b,
                    half_angle: 1.0 + share * 29.0,
                }),
                1 => Geometry::Slab(Slab {
                    foot: a,
                    size,
                    turn,
                    tilt,
                    roll: 0.0,
                    taper: share.round(),
                }),
                2 => Geometry::Bank(Bank {
                    from: a,
                    to: b,
                    width: size.x,
                    height: size.y,
                    crest: share,
                    hip: share,
                }),
                3 => Geometry::Sphere(Sphere {
                    centre: a,
                    radius: size.x,
                }),
                _ => Geometry::Torus(Torus {
                    centre: a,
                    radius: size.x,
                    tube: size.y / 3.0,
                    turn,
                    tilt,
                }),
            };
            Shape {
                geometry,
                carve,
                ..Shape::default()
            }
        })
}

proptest! {
    #![proptest_config(seeded(250))]

    #[test]
    fn any_parameters_give_a_sound_mesh_of_the_reference_volume(
        shapes in prop::collection::vec(any_shape(), 0..6),
        (amplitude, octaves, frequency, lacunarity, gain) in (0f32..0.3, 1u32..=8, 0.25f32..8.0, 1.25f32..2.5, 0.1f32..0.8),
        isovalue in 0.05f32..0.5,
        resolution in 4u32..28,
        mesher in prop::sample::select(Mesher::ALL),
        seed in any::<u64>(),
    ) {
        let noise = Noise { amplitude, octaves, frequency, lacunarity, gain };
        let field = Field::new(&Terrain { isovalue, noise, ..flat(shapes) }, seed);
        let fast = mesh(&field, mesher, resolution, &Progress::default()).unwrap();
        assert_sound(&fast);
        if mesher != Mesher::Sharp {
            prop_assert!(volume(&fast) >= 0.0);
            assert_near(volume(&fast), volume(&dense_mesh(&field, mesher, resolution)), 1e-4);
        }
    }
}
