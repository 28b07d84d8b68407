//! The general way to take a step: module by module, with parameters, choices, context and cuts.

use super::choice::RuleChooser;
use super::record::{Derivation, RuleApplication};
use super::request::DerivationRequest;
use crate::dice::{Dice, mix};
use crate::files::{Location, Problem, ProblemKind};
use crate::lsystem::limits::{DerivationLimits, limit_text};
use crate::lsystem::system::{CLOSE_BRANCH, CUT_BRANCH, LSystem, LetterId, Module, OPEN_BRANCH};

/// The decimal places to which the module at which a step stopped is written out.
const STOPPED_MODULE_DECIMALS: i32 = 3;

/// Takes step number `step` of a request, counted from 1, and adds its cost to `work`.
pub fn rewrite_step(
    system: &LSystem,
    old: &Derivation,
    request: DerivationRequest,
    limits: DerivationLimits,
    step: u32,
    work: &mut usize,
) -> Result<Derivation, Problem> {
    // A seed for each step, so that stepping on never changes what came before.
    let step_seed = mix(request.seed, step.into());
    let chooser = RuleChooser::new(system, &old.string, step_seed, work);
    let mut rewriter = Rewriter {
        system,
        old,
        new: Derivation::default(),
        step,
        application_limit: request.application_limit_at(step).unwrap_or(usize::MAX),
        is_traced: request.is_traced,
        chooser,
        argument_dice: Dice::new(step_seed, "arguments"),
        limits,
        work: *work,
    };
    rewriter.rewrite_all()?;
    *work = rewriter.work;

    let mut new = rewriter.new;
    new.module_counts = old.module_counts.clone();
    new.module_counts.push(new.string.letter_ids.len());
    Ok(new)
}

/// One step under way.
struct Rewriter<'a> {
    system: &'a LSystem,
    old: &'a Derivation,
    new: Derivation,
    /// The number of this step, for messages.
    step: u32,
    /// After this many applications, the remaining modules are kept as they are.
    application_limit: usize,
    is_traced: bool,
    chooser: RuleChooser<'a>,
    /// For `rand` and `normal` in successors.
    argument_dice: Dice,
    limits: DerivationLimits,
    /// The work of the whole derivation so far: 1 for each rule applied and each module or
    /// parameter copied, plus the cost of expressions and of choosing.
    work: usize,
}

impl Rewriter<'_> {
    fn rewrite_all(&mut self) -> Result<(), Problem> {
        let mut cut_depth = None;
        for (index, module) in self.system.modules(&self.old.string).enumerate() {
            cut_depth = cut_depth_at(module.letter_id, cut_depth);
            if cut_depth.is_some() {
                continue;
            }

            let chosen_rule = if self.new.application_count == self.application_limit {
                None
            } else {
                self.chooser.choose(module, index, &mut self.work)?
            };
            match chosen_rule {
                Some(rule_index) => self.apply(rule_index, module)?,
                None => self.keep(module),
            }
            if self.is_traced {
                self.record_origin(index, chosen_rule);
            }
            if self.is_past_a_limit() {
                return Err(self.limit_error());
            }
        }
        Ok(())
    }

    /// Appends a module of the old string to the new one, unchanged.
    #[inline]
    fn keep(&mut self, module: Module) {
        let string = &mut self.new.string;
        string.letter_ids.push(module.letter_id);
        // There are few values or none, so they are pushed and not copied by a call.
        for &value in module.parameters {
            string.parameters.push(value);
        }
        self.work += 1 + module.parameters.len();
    }

    /// Appends the successor of the rule that has just been chosen for `module`.
    #[inline]
    fn apply(&mut self, rule_index: usize, module: Module) -> Result<(), Problem> {
        let rule = &self.system.rules[rule_index];
        let successor = &rule.successor;
        let string = &mut self.new.string;
        for &letter_id in &successor.letter_ids {
            string.letter_ids.push(letter_id);
        }

        let first_new_value = string.parameters.len();
        let bound = self.chooser.parameters(rule, module);
        let dice = Some(&mut self.argument_dice);
        successor.arguments.run(bound, dice, &mut string.parameters);
        let new_values = &string.parameters[first_new_value..];
        if let Some(value) = new_values.iter().find(|value| !value.is_finite()) {
            let step = self.step;
            let cause =
                format!("at step {step} this rule gives {value}, which is not a finite number");
            return Err(self.system.rule_error(rule, cause));
        }

        self.work += 1 + successor.letter_ids.len() + successor.arguments.cost();
        self.new.application_count += 1;
        if self.new.application_count == self.application_limit {
            self.record_stop(rule_index, module);
        }
        Ok(())
    }

    /// Notes the application that has just been made as the one at which the step stopped.
    #[cold]
    fn record_stop(&mut self, rule_index: usize, module: Module) {
        let system = self.system;
        let mut module_text = String::new();
        system.write_module(module, STOPPED_MODULE_DECIMALS, &mut module_text);
        let end = self.new.string.letter_ids.len();
        let start = end - system.rules[rule_index].successor.letter_ids.len();
        self.new.stopped_at = Some(RuleApplication {
            rule: rule_index,
            predecessor: module_text,
            successor_range: start..end,
        });
    }

    /// Notes what made the modules that have just been appended for the old one at `old_index`.
    #[inline]
    fn record_origin(&mut self, old_index: usize, chosen_rule: Option<usize>) {
        let origin = match chosen_rule {
            Some(rule_index) => rule_index as u16,
            None => self.old.origins[old_index],
        };
        let module_count = self.new.string.letter_ids.len();
        self.new.origins.resize(module_count, origin);
    }

    #[inline]
    fn is_past_a_limit(&self) -> bool {
        let string = &self.new.string;
        string.letter_ids.len() > self.limits.modules
            || string.parameters.len() > self.limits.parameters
            || self.work > self.limits.work
    }

    #[cold]
    fn limit_error(&self) -> Problem {
        let string = &self.new.string;
        let limits = self.limits;
        let limit = if string.letter_ids.len() > limits.modules {
            format!("{} modules", limit_text(limits.modules))
        } else if string.parameters.len() > limits.parameters {
            format!("{} parameters", limit_text(limits.parameters))
        } else {
            format!("{} operations", limit_text(limits.work))
        };
        let cause = format!(
            "step {} would pass the limit of {limit}; step {} is the last that fits",
            self.step,
            self.step - 1
        );
        let problem = Location::file(&self.system.text.name).error(cause);
        problem.of_kind(ProblemKind::TooLarge)
    }
}

/// Follows a cut from one module to the next. The depth is `None` at a module that stays. At one
/// that is cut off, it is how many of the brackets opened since the `%` are still open.
///
/// A cut ends just before the `]` of its own branch, so `A[B%C[D]E]F` becomes `A[B]F`.
#[inline]
fn cut_depth_at(letter_id: LetterId, depth_before: Option<usize>) -> Option<usize> {
    match (depth_before, letter_id) {
        (None, CUT_BRANCH) => Some(0),
        (None, _) => None,
        (Some(0), CLOSE_BRANCH) => None,
        (Some(depth), CLOSE_BRANCH) => Some(depth - 1),
        (Some(depth), OPEN_BRANCH) => Some(depth + 1),
        (Some(depth), _) => Some(depth),
    }
}
