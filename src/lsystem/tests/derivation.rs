//! Cuts, weights, stopping within a step, and the fast path.

use super::helpers::{SEED, bundled, derive_text, derived};
use crate::lsystem::{
    Derivation, DerivationRequest, LSystem, LSystemLibrary, bundled_system_names,
};
use crate::testing::assert_near;

const VESSEL_STEPS: u32 = 5;
const VESSEL_SEED: u64 = 3;

fn vessel() -> LSystem {
    bundled("vessel", &[], VESSEL_STEPS)
}

/// The vessel, traced, with its last step stopped after `limit` applications if that is given.
fn vessel_stopped_after(limit: Option<usize>) -> Derivation {
    let request = DerivationRequest {
        application_limit: limit,
        is_traced: true,
        ..DerivationRequest::new(VESSEL_STEPS, VESSEL_SEED)
    };
    derived(&vessel(), request)
}

#[test]
fn a_cut_removes_the_rest_of_its_branch() {
    assert_eq!(derive_text("axiom: A[B%C[D]E]F", 1), "A[B]F");
}

#[test]
fn rules_are_drawn_by_weight() {
    let draws = 20_000;
    let rules = "A -> B : 0.45\nA -> C : 0.45\nA -> D : 0.1\nA -> E : 0";
    let text = derive_text(&format!("axiom: {}\n{rules}", "A".repeat(draws)), 1);
    for (letter, weight) in [('B', 0.45), ('D', 0.1), ('E', 0.0)] {
        let share = text.matches(letter).count() as f64 / draws as f64;
        assert_near(share, weight, 0.01);
    }
}

#[test]
fn stopping_after_every_application_gives_the_whole_step() {
    let whole = vessel_stopped_after(None);
    let stopped = vessel_stopped_after(Some(whole.application_count));
    assert_eq!(stopped.string, whole.string);
}

#[test]
fn stopping_before_any_application_gives_the_step_before() {
    let step_before = derived(
        &vessel(),
        DerivationRequest::new(VESSEL_STEPS - 1, VESSEL_SEED),
    );
    assert_eq!(vessel_stopped_after(Some(0)).string, step_before.string);
}

#[test]
fn a_stop_names_a_rule_for_the_module_that_was_rewritten() {
    let system = vessel();
    let application = vessel_stopped_after(Some(2)).stopped_at.unwrap();
    let span = system.rules[application.rule].span.clone();
    let rule_text = system.text.content[span].trim();
    let letter = &application.predecessor[..1];
    assert!(rule_text.starts_with(letter), "{rule_text}");
}

#[test]
fn the_modules_made_at_a_stop_are_traced_to_its_rule() {
    let stopped = vessel_stopped_after(Some(2));
    let application = stopped.stopped_at.as_ref().unwrap();
    let first_made = application.successor_range.start;
    assert_eq!(stopped.rule_that_made(first_made), Some(application.rule));
}

#[test]
fn the_fast_path_gives_what_the_general_way_does() {
    for name in bundled_system_names() {
        let system = LSystemLibrary::default().parse_system(name, &[]).unwrap();
        let untraced = DerivationRequest::new(system.steps, SEED);
        // Only the general way can trace.
        let traced = DerivationRequest {
            is_traced: true,
            ..untraced
        };
        let fast = derived(&system, untraced);
        let general = derived(&system, traced);
        assert_eq!(fast.string, general.string, "{name}");
        assert_eq!(fast.module_counts, general.module_counts, "{name}");
        assert_eq!(fast.application_count, general.application_count, "{name}");
    }
}
