//! Draws a string: leads the turtle through its modules, and stops it at the limits.
//!
//! A module with a drawing rule, such as `X(l) => F(l)`, is replaced by that rule's successor as it
//! is drawn. This happens once only: the successor's own modules go straight to the turtle.

use super::derivation::{DerivationRequest, derive};
use super::drawing::Drawing;
use super::limits::{MAX_MODULES, MILLION};
use super::system::{LSystem, ModuleString};
use super::turtle::Turtle;
use crate::files::{Location, Problem, ProblemKind};
use crate::progress::Progress;
use glam::DVec3;

/// The most branches or polygons that may be open at once. Each holds memory until it is closed.
const MAX_OPEN_BRANCHES: usize = MILLION;
/// The bound on coordinates and widths. Pictures are single precision, which ends near 3e38, and
/// this leaves room to square a distance.
const MAX_COORDINATE: f64 = 1e18;
/// The most work that drawing rules may do in all, where one module counts as 1. It stops long
/// rules that draw little, which the limit on segments would miss.
const MAX_DRAWING_RULE_WORK: usize = 8 * MAX_MODULES;
/// How many modules are drawn between looks at whether the work has been cancelled.
const MODULES_PER_CANCEL_CHECK: usize = 65_536;

/// A limit that a drawing has passed.
#[derive(Debug, thiserror::Error)]
enum DrawingLimit {
    #[error("the turtle's position or width is too large, or is not a finite number")]
    Coordinates,
    #[error("branches are nested more deeply than the limit of {MAX_OPEN_BRANCHES}")]
    Nesting,
    #[error(
        "the drawing rules make more than the limit of {} million segments allows",
        MAX_MODULES / MILLION
    )]
    Size,
    #[error("there are more balls than the limit of {} million segments allows", MAX_MODULES / MILLION)]
    Balls,
}

impl LSystem {
    /// Derives the system's own number of steps, and draws the result.
    pub fn derive_and_draw(&self, seed: u64, progress: &Progress) -> Result<Drawing, Problem> {
        let derivation = derive(self, DerivationRequest::new(self.steps, seed), progress)?;
        draw(self, &derivation.string, progress)
    }
}

/// Draws a string that was derived from `system`.
pub fn draw(
    system: &LSystem,
    string: &ModuleString,
    progress: &Progress,
) -> Result<Drawing, Problem> {
    let mut turtle = Turtle::new(&system.style);
    // What a drawing rule makes of the module in hand. It is reused, to save allocating.
    let mut expansion = ModuleString::default();
    let mut rule_work = 0;
    for (index, module) in system.modules(string).enumerate() {
        if index % MODULES_PER_CANCEL_CHECK == 0 {
            progress.check()?;
        }

        let letter = system.letter(module.letter_id);
        if let Some(rule_index) = letter.drawing_rule {
            let successor = &system.rules[rule_index].successor;
            let arguments = &successor.arguments;
            expansion.letter_ids.clone_from(&successor.letter_ids);
            expansion.parameters.clear();
            arguments.run(module.parameters, None, &mut expansion.parameters);
            for part in system.modules(&expansion) {
                let command = system.letter(part.letter_id).command;
                turtle.obey(command, part.parameters, index);
            }
            rule_work += successor.letter_ids.len() + arguments.cost();
        } else {
            turtle.obey(letter.command, module.parameters, index);
        }

        if let Err(limit) = check_limits(&turtle, rule_work) {
            let cause = format!("at module {}, {limit}", index + 1);
            let problem = Location::file(&system.text.name).error(cause);
            return Err(problem.of_kind(ProblemKind::TooLarge));
        }
    }
    Ok(turtle.into_drawing())
}

#[inline]
fn check_limits(turtle: &Turtle, rule_work: usize) -> Result<(), DrawingLimit> {
    // NaN fails both of these comparisons, as it should.
    let furthest = DVec3::splat(MAX_COORDINATE);
    let position_fits = turtle.position().abs().cmplt(furthest).all();
    let width_fits = turtle.line_width() < MAX_COORDINATE && turtle.largest_ball() < MAX_COORDINATE;
    if !position_fits || !width_fits {
        return Err(DrawingLimit::Coordinates);
    }
    if turtle.nesting() > MAX_OPEN_BRANCHES {
        return Err(DrawingLimit::Nesting);
    }
    if turtle.segment_count() > MAX_MODULES || rule_work > MAX_DRAWING_RULE_WORK {
        // Without drawing rules, only balls can come to more segments than there are modules.
        let has_used_rules = rule_work > 0;
        return Err(if has_used_rules {
            DrawingLimit::Size
        } else {
            DrawingLimit::Balls
        });
    }
    Ok(())
}
