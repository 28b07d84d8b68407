//! Grows a system into a plant, and gives up early on one that would be too large.

use super::detail::PlantDetail;
use super::meshing::{PlantFault, PlantParts};
use crate::coloured_mesh::ColouredMesh;
use crate::files::{Location, Problem, ProblemKind};
use crate::lsystem::derivation::{DerivationRequest, derive_within};
use crate::lsystem::drawing::Drawing;
use crate::lsystem::interpretation::draw;
use crate::lsystem::system::{LSystem, ModuleString};
use crate::progress::Progress;

const FULL_GROWN: f64 = 1.0;

/// A drawing that makes a plant, or why it does not.
type Attempt = Result<Drawing, PlantFault>;

impl LSystem {
    /// The full-grown plant for a seed, in the system's own units, and stout enough to be seen.
    pub fn grow_for_board(&self, seed: u64, progress: &Progress) -> Result<ColouredMesh, Problem> {
        let mut drawing = self.draw_plant(seed, PlantDetail::Board, progress)?;
        drawing.thicken_if_faint();
        drawing.mesh(PlantDetail::Board, FULL_GROWN, progress)
    }

    /// The full-grown plant just as it is written.
    #[cfg(test)]
    pub fn grow_plant(
        &self,
        seed: u64,
        detail: PlantDetail,
        progress: &Progress,
    ) -> Result<ColouredMesh, Problem> {
        let drawing = self.draw_plant(seed, detail, progress)?;
        drawing.mesh(detail, FULL_GROWN, progress)
    }

    /// What [`Self::derive_and_draw`] gives, if that makes a plant within the limits of `detail`.
    /// If it is too large, the problem says how many steps would fit.
    pub fn draw_plant(
        &self,
        seed: u64,
        detail: PlantDetail,
        progress: &Progress,
    ) -> Result<Drawing, Problem> {
        let request = DerivationRequest::new(self.steps, seed);
        let fault = match self.attempt_plant(request, detail, progress)? {
            Ok(drawing) => return Ok(drawing),
            Err(fault) => fault,
        };
        let mut cause = fault.to_string();
        if fault.kind() == ProblemKind::TooLarge
            && let Some(steps) = self.most_steps_that_fit(seed, detail, progress)?
        {
            cause += &format!("; step {steps} is the last that fits");
        }
        let problem = Location::file(&self.text.name).error(cause);
        Err(problem.of_kind(fault.kind()))
    }

    /// The outer error is a fault in the system itself, or a cancellation.
    fn attempt_plant(
        &self,
        request: DerivationRequest,
        detail: PlantDetail,
        progress: &Progress,
    ) -> Result<Attempt, Problem> {
        let limits = detail.derivation_limits();
        let string = match derive_within(self, request, limits, progress) {
            Ok(derivation) => derivation.string,
            Err(problem) if problem.kind == ProblemKind::TooLarge => {
                return Ok(Err(PlantFault::Derivation(detail)));
            }
            Err(problem) => return Err(problem),
        };
        let (module_count, work) = self.size_as_drawn(&string);
        if module_count > limits.modules || work > limits.work {
            return Ok(Err(PlantFault::Derivation(detail)));
        }
        let drawing = draw(self, &string, progress)?;
        if let Err(fault) = PlantParts::checked(&drawing, detail) {
            return Ok(Err(fault));
        }
        Ok(Ok(drawing))
    }

    /// How many modules the turtle would be given once drawing rules are applied, and the work of
    /// those rules' expressions.
    fn size_as_drawn(&self, string: &ModuleString) -> (usize, usize) {
        let mut module_count = 0;
        let mut work = 0;
        for &letter_id in &string.letter_ids {
            if let Some(rule_index) = self.letter(letter_id).drawing_rule {
                let successor = &self.rules[rule_index].successor;
                module_count += successor.letter_ids.len();
                work += successor.arguments.cost();
            } else {
                module_count += 1;
            }
        }
        (module_count, work)
    }

    /// A number of steps that gives a plant, while one more gives too large a one. The system's own
    /// number is known to be too many.
    fn most_steps_that_fit(
        &self,
        seed: u64,
        detail: PlantDetail,
        progress: &Progress,
    ) -> Result<Option<u32>, Problem> {
        let mut best = None;
        let mut untried = 0..self.steps;
        while !untried.is_empty() {
            // Plants grow fast, so small numbers are tried first, which are cheap and likely.
            let middle = untried.start.midpoint(untried.end - 1);
            let steps = middle.min(2 * untried.start + 1);
            match self.attempt_plant(DerivationRequest::new(steps, seed), detail, progress)? {
                Err(fault) if fault.kind() == ProblemKind::TooLarge => untried.end = steps,
                attempt => {
                    best = attempt.is_ok().then_some(steps);
                    untried.start = steps + 1;
                }
            }
        }
        Ok(best)
    }
}
