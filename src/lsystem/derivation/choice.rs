//! Chooses the rule that rewrites a module.
//!
//! A rule fits if its context matches and its condition holds. One of those that fit is picked at
//! random, in proportion to their weights. Rules with context are the more specific, so they have a
//! round of their own first, and the others are tried only if that picks nothing.

use super::context::ContextMatcher;
use crate::dice::Dice;
use crate::files::Problem;
use crate::lsystem::system::{LSystem, Module, ModuleString, RewriteRule};

/// The work of trying one rule, besides that of its expressions and the letters of its context.
/// Like all work it is a rough figure, where copying one module counts as 1.
const WORK_TO_TRY_A_RULE: usize = 3;
/// The work of filling the context tables, for each module of the string.
const WORK_TO_INDEX_A_MODULE: usize = 3;

/// Which of a letter's rules take part in a choice.
#[derive(Clone, Copy)]
enum ChoiceRound {
    WithContext,
    WithoutContext,
}

impl ChoiceRound {
    #[inline]
    fn includes(self, rule: &RewriteRule) -> bool {
        match self {
            Self::WithContext => rule.has_context(),
            Self::WithoutContext => !rule.has_context(),
        }
    }
}

/// A rule that fits the module in hand.
struct FittingRule {
    rule_index: usize,
    weight: f64,
}

/// Chooses rules for the modules of one string. Its lists are reused from module to module, so
/// that they are allocated only once.
pub struct RuleChooser<'a> {
    system: &'a LSystem,
    /// For the choice among the rules that fit.
    dice: Dice,
    /// For `rand` and `normal` in conditions and weights.
    expression_dice: Dice,
    /// `None` if no rule of the system has context.
    context: Option<ContextMatcher<'a>>,
    /// The values of the parameters of the rule with context that was matched last.
    bound: Vec<f64>,
    /// Room for working out conditions and weights.
    stack: Vec<f64>,
    fitting: Vec<FittingRule>,
}

impl<'a> RuleChooser<'a> {
    /// Gets ready to choose for the modules of `string`, and adds the cost of that to `work`.
    pub fn new(
        system: &'a LSystem,
        string: &'a ModuleString,
        step_seed: u64,
        work: &mut usize,
    ) -> Self {
        let mut context = None;
        if system.rules.iter().any(RewriteRule::has_context) {
            context = Some(ContextMatcher::new(system, string));
            *work += WORK_TO_INDEX_A_MODULE * string.letter_ids.len();
        }
        Self {
            system,
            dice: Dice::new(step_seed, "rules"),
            expression_dice: Dice::new(step_seed, "conditions"),
            context,
            bound: Vec::new(),
            stack: Vec::new(),
            fitting: Vec::new(),
        }
    }

    /// The index of the rule for the module at `module_index`, if any fits. The cost of trying
    /// rules is added to `work`.
    #[inline]
    pub fn choose(
        &mut self,
        module: Module,
        module_index: usize,
        work: &mut usize,
    ) -> Result<Option<usize>, Problem> {
        let system = self.system;
        let rule_indices = &system.letter(module.letter_id).rules[..];
        match *rule_indices {
            [] => return Ok(None),
            [only] if system.rules[only].is_unconditional() => return Ok(Some(only)),
            _ => {}
        }

        for round in [ChoiceRound::WithContext, ChoiceRound::WithoutContext] {
            self.fitting.clear();
            for &rule_index in rule_indices {
                let rule = &system.rules[rule_index];
                if !round.includes(rule) {
                    continue;
                }
                *work += work_to_try(rule);
                if let Some(weight) = self.weight_if_fitting(rule, module, module_index)? {
                    self.fitting.push(FittingRule { rule_index, weight });
                }
            }

            // A round rolls the dice even if nothing fits. What a seed means depends on that.
            let weights = self.fitting.iter().map(|fitting| fitting.weight);
            if let Some(picked) = self.dice.weighted(weights) {
                let rule_index = self.fitting[picked].rule_index;
                // Rules that were tried after this one have overwritten its values.
                self.match_context(&system.rules[rule_index], module_index);
                return Ok(Some(rule_index));
            }
        }
        Ok(None)
    }

    /// The values of the parameters of `rule`, which has just been chosen or matched for `module`.
    #[inline]
    pub fn parameters<'b>(&'b self, rule: &RewriteRule, module: Module<'b>) -> &'b [f64] {
        parameters_of(rule, module, &self.bound)
    }

    /// The rule's weight, or `None` if its context or its condition does not hold.
    #[inline]
    fn weight_if_fitting(
        &mut self,
        rule: &RewriteRule,
        module: Module,
        module_index: usize,
    ) -> Result<Option<f64>, Problem> {
        let context_fits = self.match_context(rule, module_index);
        if !context_fits {
            return Ok(None);
        }
        let parameters = parameters_of(rule, module, &self.bound);
        let dice = &mut self.expression_dice;
        let condition = rule
            .condition
            .value_or_one(parameters, Some(dice), &mut self.stack);
        if condition == 0.0 {
            return Ok(None);
        }
        let weight = rule
            .weight
            .value_or_one(parameters, Some(dice), &mut self.stack);
        if !(0.0..f64::INFINITY).contains(&weight) {
            let cause = format!("a weight must be a finite number from 0 up, not {weight}");
            return Err(self.system.rule_error(rule, cause));
        }
        Ok(Some(weight))
    }

    /// Whether the rule's context fits, as it always does if it has none. A match fills `bound`.
    #[inline]
    fn match_context(&mut self, rule: &RewriteRule, module_index: usize) -> bool {
        match &self.context {
            Some(context) if rule.has_context() => {
                context.bind(rule, module_index, &mut self.bound)
            }
            _ => true,
        }
    }
}

/// A rule with no context has only the module's own parameters, which need no gathering.
#[inline]
fn parameters_of<'a>(rule: &RewriteRule, module: Module<'a>, bound: &'a [f64]) -> &'a [f64] {
    if rule.has_context() {
        bound
    } else {
        module.parameters
    }
}

#[inline]
fn work_to_try(rule: &RewriteRule) -> usize {
    let expressions = rule.condition.cost() + rule.weight.cost();
    let context = rule.left_context.len() + rule.right_context.len();
    WORK_TO_TRY_A_RULE + expressions + context
}
