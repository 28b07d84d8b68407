//! Collects the problems that a check finds, up to a limit.

use crate::files::Problem;
use crate::grammar::merged::MAX_PROBLEMS;

/// The problems found so far.
pub struct CappedProblems {
    problems: Vec<Problem>,
}

impl CappedProblems {
    /// A list that begins with problems that are known already.
    pub fn starting_with(problems: Vec<Problem>) -> Self {
        Self { problems }
    }

    /// Adds a problem, unless it repeats the one before, as when a rule has the same fault twice.
    /// Describing a problem is slow, so `describe` is not called once the list is full.
    pub fn report(&mut self, describe: impl FnOnce() -> Problem) {
        if self.problems.len() >= MAX_PROBLEMS {
            return;
        }
        let problem = describe();
        if self.problems.last() != Some(&problem) {
            self.problems.push(problem);
        }
    }

    /// The problems, in the order found.
    pub fn into_vec(self) -> Vec<Problem> {
        self.problems
    }
}
