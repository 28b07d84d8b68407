//! Compares the vector noise with the `noise` crate, and with its bounds, at random points.

use crate::dice::Dice;
use crate::terrain::fbm::{MAX_NOISE_CURVATURE, MAX_NOISE_VALUE, Octave, PointBatch};
use crate::terrain::settings::Noise;
use crate::terrain::{Field, Terrain};
use crate::testing::assert_near;
use fearless_simd::Level;
use glam::{Vec3, vec3};

/// A power of two, so that dividing by it gives the bare noise exactly.
const AMPLITUDE: f32 = 0.25;
/// Not a whole number of vectors, so that the last one is partly filled.
const PROBE_COUNT: usize = 20_001;
/// Allows for rounding: the crate computes in `f64`, and the vector noise in `f32`.
const ROUNDING: f32 = 2e-5;

/// A point, the vector noise there, and a short step away from it.
struct Probe {
    point: Vec3,
    step: Vec3,
    value: f32,
    slope: Vec3,
}

/// Bare ground with one octave, of unit frequency.
fn one_octave_field() -> Field {
    let terrain = Terrain {
        landmark: "salt".into(),
        noise: Noise {
            amplitude: AMPLITUDE,
            octaves: 1,
            frequency: 1.0,
            ..Noise::default()
        },
        ..Terrain::default()
    };
    Field::new(&terrain, 9)
}

/// The bare noise, as the `noise` crate computes it.
fn crate_noise(field: &Field, point: Vec3) -> f32 {
    (field.ground_value(point) - point.y + field.isovalue) / AMPLITUDE
}

/// The same points on every call, evaluated on the given instruction set.
fn probes(field: &Field, level: Level) -> Vec<Probe> {
    let mut dice = Dice::new(2, "points");
    let mut within = |reach: f32| vec3(dice.spread(reach), dice.spread(reach), dice.spread(reach));
    let mut batch = PointBatch::default();
    let mut probes = Vec::new();
    for _ in 0..PROBE_COUNT {
        let point = within(8.0);
        batch.push(point, 0.0, 0);
        probes.push(Probe {
            point,
            step: within(0.08),
            value: 0.0,
            slope: Vec3::ZERO,
        });
    }

    Octave::all(field)[0].add_with_slope_using(level, &mut batch);
    for (index, probe) in probes.iter_mut().enumerate() {
        probe.value = batch.sums()[index] / AMPLITUDE;
        probe.slope = batch.slope(index) / AMPLITUDE;
    }
    probes
}

#[test]
fn vector_noise_matches_the_noise_crate() {
    let field = one_octave_field();
    for probe in probes(&field, Level::new()) {
        let expected = crate_noise(&field, probe.point);
        assert_near(probe.value, expected.into(), ROUNDING.into());
    }
}

#[test]
fn the_best_and_the_plainest_instruction_sets_give_the_same_bits() {
    let field = one_octave_field();
    let on_best = probes(&field, Level::new());
    let on_plainest = probes(&field, Level::baseline());
    for (best, plainest) in on_best.iter().zip(&on_plainest) {
        assert_eq!(best.value, plainest.value, "at {}", best.point);
        assert_eq!(best.slope, plainest.slope, "at {}", best.point);
    }
}

#[test]
fn values_keep_within_their_bound() {
    for probe in probes(&one_octave_field(), Level::new()) {
        assert!(probe.value.abs() <= MAX_NOISE_VALUE, "at {}", probe.point);
    }
}

#[test]
fn the_tangent_plane_is_as_close_as_the_curvature_bound_promises() {
    let field = one_octave_field();
    for probe in probes(&field, Level::new()) {
        let rise = crate_noise(&field, probe.point + probe.step) - probe.value;
        let error = (rise - probe.slope.dot(probe.step)).abs();
        let promised = MAX_NOISE_CURVATURE / 2.0 * probe.step.length_squared();
        assert!(error <= promised + ROUNDING, "at {}", probe.point);
    }
}
