//! Properties that hold for any shapes, noise, resolution and mesher.

use super::sampled_volume::SampledVolume;
use super::support::{assert_sound, flat_tile, volume};
use crate::progress::Progress;
use crate::terrain::mesher::reference::dense_mesh;
use crate::terrain::settings::Noise;
use crate::terrain::shape::{Bank, Cylinder, Slab, Sphere, Thorn, Torus};
use crate::terrain::{Field, Geometry, Mesh, Mesher, Shape, Terrain, mesh_field};
use crate::testing::{assert_near, seeded_config};
use glam::Vec3;
use proptest::prelude::*;

/// The smallest width, height or depth that a preset accepts.
const MIN_SIZE: f32 = 0.005;

/// Everything that decides a mesh.
#[derive(Clone, Debug)]
struct RandomTile {
    shapes: Vec<Shape>,
    noise: Noise,
    isovalue: f32,
    resolution: u32,
    mesher: Mesher,
    seed: u64,
}

impl RandomTile {
    fn field(&self) -> Field {
        let terrain = Terrain {
            isovalue: self.isovalue,
            noise: self.noise.clone(),
            ..flat_tile(self.shapes.clone())
        };
        Field::new(&terrain, self.seed)
    }

    fn mesh(&self) -> Mesh {
        let progress = Progress::default();
        mesh_field(&self.field(), self.mesher, self.resolution, &progress).unwrap()
    }
}

/// Half are round numbers, which put faces exactly on lattice points and make ends coincide.
fn any_coordinate() -> impl Strategy<Value = f32> {
    let eighths = (-2..=2).prop_map(|count| count as f32 * 0.125);
    prop_oneof![-0.8f32..0.8, eighths]
}

pub fn any_point() -> impl Strategy<Value = Vec3> {
    [any_coordinate(), any_coordinate(), any_coordinate()].prop_map(Vec3::from)
}

/// Half are zero, which lines faces up with the lattice.
fn any_angle() -> impl Strategy<Value = f32> {
    prop_oneof![Just(0.0f32), -180f32..180.0]
}

prop_compose! {
    /// Each kind of shape takes what it needs from the same few numbers.
    pub fn any_shape()(
        kind in 0..6,
        position in any_point(),
        other_point in any_point(),
        turn in any_angle(),
        tilt in any_angle(),
        share in 0f32..=1.0,
        carve in any::<bool>(),
        // Most are sharp, so that many tiles have no blend at all.
        blend in prop_oneof![3 => Just(0.0f32), 2 => 0f32..=0.2],
    ) -> Shape {
        let size = other_point.abs().max(Vec3::splat(MIN_SIZE));
        let geometry = match kind {
            0 => Geometry::Thorn(Thorn {
                apex: position,
                base: other_point,
                // From 1° to 30°, which is all that a preset accepts.
                half_angle: 1.0 + share * 29.0,
            }),
            1 => Geometry::Slab(Slab {
                foot: position,
                size,
                turn,
                tilt,
                roll: 0.0,
                // A box or a pyramid.
                taper: share.round(),
            }),
            2 => Geometry::Bank(Bank {
                from: position,
                to: other_point,
                width: size.x,
                height: size.y,
                crest: share,
                hip: share,
                roll: tilt,
            }),
            3 => Geometry::Sphere(Sphere {
                centre: position,
                radius: size.x,
            }),
            4 => Geometry::Cylinder(Cylinder {
                centre: position,
                radius: size.x,
                height: size.y,
                turn,
                tilt,
                // Half are straight.
                taper: (share * 2.0 - 1.0).max(0.0),
            }),
            _ => Geometry::Torus(Torus {
                centre: position,
                radius: size.x,
                tube: size.y / 3.0,
                turn,
                tilt,
            }),
        };
        Shape { geometry, carve, blend, ..Shape::default() }
    }
}

prop_compose! {
    /// The whole range that a preset accepts.
    fn any_noise()(
        amplitude in 0f32..0.3,
        octaves in 1u32..=8,
        frequency in 0.25f32..8.0,
        lacunarity in 1.25f32..2.5,
        gain in 0.1f32..0.8,
    ) -> Noise {
        Noise { amplitude, octaves, frequency, lacunarity, gain }
    }
}

prop_compose! {
    /// Coarse grids are quick, and the hardest to mesh soundly.
    fn any_tile()(
        shapes in prop::collection::vec(any_shape(), 0..6),
        noise in any_noise(),
        isovalue in 0.05f32..0.5,
        resolution in 4u32..28,
        mesher in prop::sample::select(Mesher::ALL),
        seed in any::<u64>(),
    ) -> RandomTile {
        RandomTile { shapes, noise, isovalue, resolution, mesher, seed }
    }
}

proptest! {
    #![proptest_config(seeded_config(250))]

    #[test]
    fn any_mesh_is_sound(tile in any_tile()) {
        assert_sound(&tile.mesh());
    }

    #[test]
    fn no_mesh_is_inside_out(tile in any_tile()) {
        prop_assert!(volume(&tile.mesh()) >= 0.0);
    }

    /// This checks the fast sampler. The reference shares the sweep and the sharpening with it.
    #[test]
    fn any_mesh_has_the_volume_of_the_dense_reference(tile in any_tile()) {
        let dense = dense_mesh(&tile.field(), tile.mesher, tile.resolution);
        assert_near(volume(&tile.mesh()), volume(&dense), 1e-4);
    }

    /// This checks the whole sharp mesher, against a measurement that shares nothing with it.
    #[test]
    fn any_sharp_mesh_has_the_volume_of_its_field(tile in any_tile()) {
        let tile = RandomTile { mesher: Mesher::Sharp, ..tile };
        let truth = SampledVolume::measure(&tile.field(), tile.resolution);
        assert_near(volume(&tile.mesh()), truth.solid, truth.tolerance());
    }
}

proptest! {
    #![proptest_config(seeded_config(400))]

    /// Many shapes on a coarse grid make the worst tangles.
    #[test]
    fn a_crowded_sharp_mesh_is_sound(
        tile in any_tile(),
        shapes in prop::collection::vec(any_shape(), 4..16),
    ) {
        assert_sound(&RandomTile { mesher: Mesher::Sharp, shapes, ..tile }.mesh());
    }
}
