//! `rand` and `normal` follow their distributions, and the seed decides them.

use super::helpers::{SEED, derive_text, derived, parse};
use crate::lsystem::{DerivationRequest, derive};
use crate::progress::Progress;
use crate::testing::assert_near;

/// The steps that double one module into [`SAMPLE_COUNT`].
const DOUBLINGS: u32 = 14;
const SAMPLE_COUNT: f64 = 16_384.0;
/// The Kolmogorov–Smirnov distance that a true sample of that size passes once in a thousand.
const GREATEST_DISTANCE: f64 = 1.95 / 128.0;

/// Many values of an expression, in the order drawn.
fn samples(expression: &str) -> Vec<f64> {
    let source = format!("axiom: A(0)\nA(x) -> A({expression}) A({expression})");
    let request = DerivationRequest::new(DOUBLINGS, SEED);
    derived(&parse(&source).unwrap(), request).string.parameters
}

fn share_below(samples: &[f64], bound: f64) -> f64 {
    samples.iter().filter(|&&value| value < bound).count() as f64 / SAMPLE_COUNT
}

#[test]
fn rand_is_uniform_between_its_bounds() {
    let cases = [
        ("rand()", 0.0, 1.0),
        ("rand(6)", 0.0, 6.0),
        ("rand(-2, 3)", -2.0, 3.0),
        ("rand(3, -2)", -2.0, 3.0),
        ("1 + 2 * rand(1 + 1)", 1.0, 5.0),
    ];
    for (expression, low, high) in cases {
        let values = samples(expression);
        assert!(values.iter().all(|value| (low..high).contains(value)));
        for tenths in 1..10 {
            let share = f64::from(tenths) / 10.0;
            let below = share_below(&values, low + (high - low) * share);
            assert_near(below, share, GREATEST_DISTANCE);
        }
    }
}

#[test]
fn normal_follows_the_bell_curve() {
    let values = samples("normal(10, 2)");
    // The normal distribution function, at whole and half deviations.
    for (deviations, share) in [(0.0, 0.5), (0.5, 0.6915), (1.0, 0.8413), (2.0, 0.9772)] {
        let offset = 2.0 * deviations;
        assert_near(
            share_below(&values, 10.0 + offset),
            share,
            GREATEST_DISTANCE,
        );
        assert_near(
            share_below(&values, 10.0 - offset),
            1.0 - share,
            GREATEST_DISTANCE,
        );
    }
}

#[test]
fn two_calls_are_independent() {
    // The difference of two uniform numbers is triangular, with an eighth of it below −1/2.
    let values = samples("rand() - rand()");
    assert_near(share_below(&values, -0.5), 0.125, GREATEST_DISTANCE);
}

#[test]
fn a_condition_may_be_random() {
    let source = "axiom: A(0)\nA(n) : n < 14 -> A(n+1) A(n+1)\nA(n) : n = 14 && rand() < 0.3 -> B";
    let kept = derive_text(source, DOUBLINGS + 1).matches('B').count();
    assert_near(kept as f64 / SAMPLE_COUNT, 0.3, GREATEST_DISTANCE);
}

#[test]
fn the_seed_decides_the_axiom_and_the_rules() {
    let system = parse("axiom: B(rand()) A\nA -> B(normal(0, 1)) A").unwrap();
    let values = |steps, seed| {
        let derivation = derived(&system, DerivationRequest::new(steps, seed));
        derivation.string.parameters
    };
    assert_eq!(values(3, 1), values(3, 1));
    assert!(values(3, 1).iter().zip(values(3, 2)).all(|(a, b)| *a != b));
    // Another step adds a new number, and leaves the earlier ones alone.
    assert_eq!(values(4, 1)[..4], values(3, 1));
    assert!(!values(3, 1).contains(&values(4, 1)[4]));
}

#[test]
fn stopping_within_a_traced_step_changes_no_number() {
    let system = parse("axiom: AAAAAAAA\nA : rand() < 0.9 -> B(rand()) A A : rand(1, 2)").unwrap();
    let request = DerivationRequest::new(1, SEED);
    let whole = derived(&system, request).string.parameters;
    for limit in 0..=whole.len() {
        let stopped = DerivationRequest {
            application_limit: Some(limit),
            is_traced: true,
            ..request
        };
        assert_eq!(derived(&system, stopped).string.parameters, whole[..limit]);
    }
}

#[test]
fn a_random_argument_changes_no_choice_of_rule() {
    let letters = |argument: &str| {
        let source = format!("axiom: A\nA -> B({argument}) A A\nA -> C A");
        let request = DerivationRequest::new(8, SEED);
        derived(&parse(&source).unwrap(), request).string.letter_ids
    };
    assert_eq!(letters("rand()"), letters("1"));
}

#[test]
fn constants_and_parameters_may_have_these_names() {
    let source = "const rand = 2\naxiom: A(3)\nA(normal) -> B(rand * normal, normal(rand, 0))";
    assert_eq!(derive_text(source, 1), "B(6,2)");
}

#[test]
fn misuse_is_explained_at_its_line() {
    let cases = [
        ("const a = rand()", "only in the axiom and in rules"),
        ("let a = 1 + normal(0, 1)", "only in the axiom and in rules"),
        ("angle: rand(90)", "only in the axiom and in rules"),
        ("A => F(rand())", "a drawing rule cannot use rand"),
        ("A -> F(rand(1, 2, 3))", "rand takes 2, not 3"),
        ("A -> F(normal(1))", "normal takes 2, not 1"),
    ];
    for (line, explanation) in cases {
        let message = parse(&format!("axiom: A\n{line}")).unwrap_err().to_string();
        assert!(message.starts_with("test:2:"), "{message}");
        assert!(message.contains(explanation), "{message}");
    }
}

#[test]
fn a_random_axiom_must_be_finite() {
    let system = parse("\naxiom: F(sqrt(rand(-2, -1)))").unwrap();
    let request = DerivationRequest::new(0, SEED);
    let problem = derive(&system, request, &Progress::default()).unwrap_err();
    assert!(problem.to_string().starts_with("test:2:8"), "{problem}");
}
