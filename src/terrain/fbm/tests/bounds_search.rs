//! The search behind the constants in `bounds.rs`.
//!
//! Sampling real noise seldom meets its extremes, which need the worst gradient at several corners
//! at once. But the noise is a sum over corners of g·w, where g is the corner's gradient and the
//! vector w depends only on the offset from the corner. Any derivative is the same sum with w
//! differentiated. So at one point the worst case over all seeds is exact and cheap: give each
//! corner whichever gradient makes its own term largest. Every gradient's opposite is in the table
//! too, so the lowest case mirrors the highest.
//!
//! What is left to search is the point, within one cube of the skewed grid since all are alike, and
//! for the curvature a direction. That is done by hill climbing from many seeded starts.
//!
//! A search is not a proof, and a feeble one would pass any bound. So each test also demands that
//! the search come close to the constant.

use crate::dice::Dice;
use crate::terrain::fbm::gradients::{GRADIENT_COUNT, GRADIENT_SCALE, GRADIENTS, unpack_gradients};
use crate::terrain::fbm::{MAX_NOISE_CURVATURE, MAX_NOISE_VALUE};
use crate::testing::assert_near;
use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch, i32x16};
use glam::{DVec3, IVec3, dvec3, ivec3};
use noise::permutationtable::{NoiseHasher, PermutationTable};
use noise::{NoiseFn, Simplex};

/// How many climbs a search makes. The curvature's highest peak is narrow, since it lies where
/// three corners' ramps all begin, and only a few climbs in a hundred find it.
const CLIMBS: usize = 300;
/// How often a climb tries moving its point, and then its direction.
const ROUNDS_PER_CLIMB: usize = 400;
/// Moves start large enough to change hills, and shrink to about a thousandth of that by the end.
const FIRST_MOVE_SIZE: f64 = 0.2;
const MOVE_SHRINKAGE: f64 = 0.983;

/// The step of the finite difference that measures curvature. A larger one would blur the peaks,
/// and a much smaller one would drown in rounding.
const DIFFERENCE_STEP: f64 = 1e-5;

/// A point, and a unit direction through it.
#[derive(Clone, Copy)]
struct Line {
    point: DVec3,
    direction: DVec3,
}

/// The gradients that the vector noise really uses, in the order of their hashes.
fn gradient_table() -> [DVec3; GRADIENT_COUNT] {
    fn unpack_one<S: Simd>(simd: S, packed: i32) -> DVec3 {
        let lanes = unpack_gradients(i32x16::splat(simd, packed));
        let components = lanes.map(|axis| f64::from(axis.to_array()[0]));
        DVec3::from(components) * f64::from(GRADIENT_SCALE)
    }
    GRADIENTS.map(|packed| dispatch!(Level::baseline(), simd => unpack_one(simd, packed)))
}

fn skew(point: DVec3) -> DVec3 {
    point + point.element_sum() / 3.0
}

fn unskew(skewed: DVec3) -> DVec3 {
    skewed - skewed.element_sum() / 6.0
}

/// All eight corners of the skewed cube round a point. The four that are not corners of the point's
/// tetrahedron are too far away to add anything.
fn corners_round(point: DVec3) -> impl Iterator<Item = IVec3> {
    let lowest = skew(point).floor().as_ivec3();
    (0..8).map(move |bits| lowest + ivec3(bits & 1, (bits >> 1) & 1, bits >> 2))
}

/// The w of the module comment: a corner adds its gradient's dot product with this.
fn corner_weight(corner: IVec3, point: DVec3) -> DVec3 {
    let offset = point - unskew(corner.as_dvec3());
    let nearness = (1.0 - 2.0 * offset.length_squared()).max(0.0);
    offset * (2.0 * nearness.powi(2) + nearness.powi(4))
}

/// The second derivative of [`corner_weight`] along a line.
fn corner_weight_curvature(corner: IVec3, line: Line) -> DVec3 {
    let step = line.direction * DIFFERENCE_STEP;
    let before = corner_weight(corner, line.point - step);
    let here = corner_weight(corner, line.point);
    let after = corner_weight(corner, line.point + step);
    (before - 2.0 * here + after) / DIFFERENCE_STEP.powi(2)
}

/// The largest term that any of the gradients makes with a corner's weight.
fn worst_term(gradients: &[DVec3], weight: DVec3) -> f64 {
    if weight == DVec3::ZERO {
        return 0.0;
    }
    let terms = gradients.iter().map(|gradient| gradient.dot(weight).abs());
    terms.fold(0.0, f64::max)
}

/// Uniform within 1 of zero on each axis.
fn random_vector(dice: &mut Dice) -> DVec3 {
    dvec3(dice.unit(), dice.unit(), dice.unit()) * 2.0 - 1.0
}

/// The highest score found by one climb from a random line.
fn climb(score: &impl Fn(Line) -> f64, dice: &mut Dice) -> f64 {
    let mut best = Line {
        point: unskew(random_vector(dice).abs()),
        direction: random_vector(dice).normalize(),
    };
    let mut best_score = score(best);
    let mut higher_of = |best: Line, moved: Line| {
        let moved_score = score(moved);
        if moved_score <= best_score {
            return best;
        }
        best_score = moved_score;
        moved
    };

    let mut move_size = FIRST_MOVE_SIZE;
    for _ in 0..ROUNDS_PER_CLIMB {
        // The two move separately, so that a point wedged on a narrow peak can still turn.
        let point = best.point + random_vector(dice) * move_size;
        best = higher_of(best, Line { point, ..best });
        let direction = (best.direction + random_vector(dice) * move_size).normalize();
        best = higher_of(best, Line { direction, ..best });
        move_size *= MOVE_SHRINKAGE;
    }
    best_score
}

/// The highest score found by any climb.
fn search(score: impl Fn(Line) -> f64) -> f64 {
    let mut dice = Dice::new(1, "noise bounds");
    let peaks = (0..CLIMBS).map(|_| climb(&score, &mut dice));
    peaks.fold(0.0, f64::max)
}

/// Fails if the search beat the bound, or fell short of it by more than `max_shortfall` of it.
#[track_caller]
fn assert_tight_bound(bound: f32, found: f64, max_shortfall: f64) {
    let bound = f64::from(bound);
    assert!(
        found <= bound,
        "the noise reaches {found}, beyond its bound of {bound}"
    );
    assert!(
        found >= bound * (1.0 - max_shortfall),
        "the search reached only {found}: it is too weak, or the bound of {bound} is slack"
    );
}

#[test]
fn no_value_exceeds_its_bound() {
    let gradients = gradient_table();
    let highest = search(|line| {
        corners_round(line.point)
            .map(|corner| worst_term(&gradients, corner_weight(corner, line.point)))
            .sum()
    });
    // The bound is 0.17% above the highest peak.
    assert_tight_bound(MAX_NOISE_VALUE, highest, 0.002);
}

#[test]
fn no_curvature_exceeds_its_bound() {
    let gradients = gradient_table();
    let highest = search(|line| {
        corners_round(line.point)
            .map(|corner| worst_term(&gradients, corner_weight_curvature(corner, line)))
            .sum()
    });
    // The bound is 1.6% above the highest peak. A search that ends on a lower one must fail.
    assert_tight_bound(MAX_NOISE_CURVATURE, highest, 0.018);
}

/// With each corner's real gradient in place of its worst, the searched sum must be the noise.
#[test]
fn the_function_searched_is_the_real_noise() {
    const SEED: u32 = 7;
    let gradients = gradient_table();
    let hasher = PermutationTable::new(SEED);
    let simplex = Simplex::new(SEED);
    let gradient_at = |corner: IVec3| {
        let hash = hasher.hash(&corner.to_array().map(|coordinate| coordinate as isize));
        gradients[hash % GRADIENT_COUNT]
    };

    let mut dice = Dice::new(1, "points");
    for _ in 0..5_000 {
        let point = random_vector(&mut dice) * 8.0;
        let sum: f64 = corners_round(point)
            .map(|corner| gradient_at(corner).dot(corner_weight(corner, point)))
            .sum();
        // Packing rounds the gradients by about a part in a million.
        assert_near(sum, simplex.get(point.to_array()), 2e-6);
    }
}
