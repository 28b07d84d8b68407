//! Helpers that the unit tests share.

use proptest::test_runner::{Config, RngSeed};

/// Arbitrary, but fixed, so that a failure is the same on every machine.
const PROPERTY_TEST_SEED: u64 = 2023;

/// The configuration of a property test that tries the same `cases` inputs on every run.
pub fn seeded_config(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(PROPERTY_TEST_SEED),
        // The seed reproduces a failure, so no file of regressions is needed.
        failure_persistence: None,
        ..Config::default()
    }
}

/// Panics unless `actual` differs from `expected` by at most `tolerance`.
#[track_caller]
pub fn assert_near(actual: impl Into<f64>, expected: f64, tolerance: f64) {
    let actual = actual.into();
    assert!(
        (actual - expected).abs() <= tolerance,
        "{actual} is not within {tolerance} of {expected}"
    );
}
