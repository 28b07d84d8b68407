//! Takes the steps of a derivation, each by the fast path where it can.

use super::copier::Copier;
use super::record::{Derivation, FROM_AXIOM};
use super::request::DerivationRequest;
use super::rewriter::rewrite_step;
use crate::dice::Dice;
use crate::files::{Location, Problem, ProblemKind};
use crate::lsystem::limits::{DerivationLimits, MAX_STEPS};
use crate::lsystem::system::{LSystem, ModuleString};
use crate::progress::Progress;

/// Rewrites a system's axiom for as many steps as the request says.
pub fn derive(
    system: &LSystem,
    request: DerivationRequest,
    progress: &Progress,
) -> Result<Derivation, Problem> {
    derive_within(system, request, DerivationLimits::GREATEST, progress)
}

/// The same, for a caller that would rather give up early than wait for a large string.
pub fn derive_within(
    system: &LSystem,
    request: DerivationRequest,
    limits: DerivationLimits,
    progress: &Progress,
) -> Result<Derivation, Problem> {
    if request.steps > MAX_STEPS {
        let cause = format!("steps must be from 0 to {MAX_STEPS}, not {}", request.steps);
        let problem = Location::file(&system.text.name).error(cause);
        return Err(problem.of_kind(ProblemKind::TooLarge));
    }

    let copier = Copier::for_system(system);
    let mut derivation = step_zero(system, request)?;
    // One count for all the steps, which both ways add to.
    let mut work = 0;
    for step in 1..=request.steps {
        let steps_done = step as usize - 1;
        progress.report(steps_done, request.steps as usize)?;

        // The fast path can neither trace a step nor stop part of the way through one.
        let may_copy = !request.is_traced && request.application_limit_at(step).is_none();
        let copied = match &copier {
            Some(copier) if may_copy => copier.copy_step(&derivation, limits, &mut work),
            _ => None,
        };
        derivation = match copied {
            Some(next) => next,
            None => rewrite_step(system, &derivation, request, limits, step, &mut work)?,
        };
    }
    Ok(derivation)
}

/// The derivation that is only the axiom.
fn step_zero(system: &LSystem, request: DerivationRequest) -> Result<Derivation, Problem> {
    let module_count = system.axiom.letter_ids.len();
    let origins = if request.is_traced {
        vec![FROM_AXIOM; module_count]
    } else {
        Vec::new()
    };
    Ok(Derivation {
        string: axiom_string(system, request.seed)?,
        module_counts: vec![module_count],
        origins,
        ..Derivation::default()
    })
}

/// The axiom with its parameters worked out, which may take dice.
fn axiom_string(system: &LSystem, seed: u64) -> Result<ModuleString, Problem> {
    let mut dice = Dice::new(seed, "axiom");
    let mut parameters = Vec::new();
    system
        .axiom
        .arguments
        .run(&[], Some(&mut dice), &mut parameters);
    if let Some(value) = parameters.iter().find(|value| !value.is_finite()) {
        let cause = format!("the axiom holds {value}, which is not a finite number");
        return Err(system.text.location_at(system.axiom_offset).error(cause));
    }
    Ok(ModuleString {
        letter_ids: system.axiom.letter_ids.clone(),
        parameters,
    })
}
