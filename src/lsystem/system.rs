//! A parsed L-system, and the strings of modules that it works on.

use super::command::TurtleCommand;
use super::expression::{Bytecode, NamedValues};
use crate::files::{Problem, SourceText};
use crate::picture::Rgb;
use glam::DVec3;
use std::fmt::Display;
use std::ops::Range;

/// An index into [`LSystem::letters`]. It is small because a string holds millions.
pub type LetterId = u16;

/// `[`, which starts a side branch. This and the next two have the same ids in every system.
pub const OPEN_BRANCH: LetterId = 0;
/// `]`, which ends a side branch.
pub const CLOSE_BRANCH: LetterId = 1;
/// `%`, which removes itself and the rest of its branch at the next step.
pub const CUT_BRANCH: LetterId = 2;

/// A name with a number of parameters. `F` and `F(x)` are different letters.
#[derive(Clone, Debug)]
pub struct Letter {
    /// As it is printed, such as `F`, `A_12` or `@line`.
    pub name: String,
    /// How many parameters it has.
    pub arity: usize,
    /// What it makes the turtle do, unless it has a drawing rule.
    pub command: TurtleCommand,
    /// Whether it is skipped when context is matched.
    pub is_ignored: bool,
    /// The rules that may rewrite it, as indices into [`LSystem::rules`].
    pub rules: Vec<usize>,
    /// The `=>` rule that says how it is drawn, as an index into [`LSystem::rules`].
    pub drawing_rule: Option<usize>,
}

/// One element of a string: a letter, and the values of its parameters.
#[derive(Clone, Copy, Debug)]
pub struct Module<'a> {
    /// Which letter it is.
    pub letter_id: LetterId,
    /// As many values as that letter's arity.
    pub parameters: &'a [f64],
}

/// A string of modules, elsewhere often called a word. [`LSystem::modules`] walks through it.
///
/// It is kept as two flat lists, so that no module needs an allocation of its own. `A(1,2) B C(3)`
/// has the letters `A B C` and the parameters `1 2 3`.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct ModuleString {
    /// Every module's letter.
    pub letter_ids: Vec<LetterId>,
    /// Every module's parameters, end to end.
    pub parameters: Vec<f64>,
}

/// An axiom, or the right side of a rule: modules whose parameters are still to be worked out.
#[derive(Clone, Debug, Default)]
pub struct Successor {
    /// Every module's letter.
    pub letter_ids: Vec<LetterId>,
    /// One expression for each parameter of each module, in order.
    pub arguments: Bytecode,
}

/// A rule, or production: `left < module > right : condition -> successor : weight`.
///
/// The module that it rewrites is not stored here; that module's [`Letter`] lists the rule. Its
/// expressions number the parameters in the order written, from the left context to the right.
#[derive(Clone, Debug, Default)]
pub struct RewriteRule {
    /// The letters that must come before the module.
    pub left_context: Vec<LetterId>,
    /// The letters that must come after the module.
    pub right_context: Vec<LetterId>,
    /// The rule fits only where this is not 0. Empty means always.
    pub condition: Bytecode,
    /// Its share of the random choice among the rules that fit. Empty means 1.
    pub weight: Bytecode,
    /// What takes the module's place.
    pub successor: Successor,
    /// Where it stands in the file, in bytes.
    pub span: Range<usize>,
}

impl RewriteRule {
    /// Whether it looks at the module's neighbours.
    #[inline]
    pub fn has_context(&self) -> bool {
        !self.left_context.is_empty() || !self.right_context.is_empty()
    }

    /// Whether it has no condition, weight or context, and so fits every module of its letter.
    #[inline]
    pub fn is_unconditional(&self) -> bool {
        self.condition.is_empty() && self.weight.is_empty() && !self.has_context()
    }
}

/// A declared constant, which the editor shows as a slider.
#[derive(Clone, Debug, PartialEq)]
pub struct Constant {
    /// The name that expressions use.
    pub name: String,
    /// Its value in the file.
    pub default: f64,
    /// The low and high ends of its slider.
    pub range: [f64; 2],
    /// The comment on its line, which is its slider's tooltip.
    pub help: String,
    /// Where its value stands in the file, in bytes.
    pub span: Range<usize>,
    /// Where `low..high` stands, if the file gives a range.
    pub range_span: Option<Range<usize>>,
}

/// The settings of a file that say how the turtle draws.
#[derive(Clone, Debug)]
pub struct TurtleStyle {
    /// The degrees of a turn that has no parameter.
    pub angle: f64,
    /// The first heading, in degrees anticlockwise from the right.
    pub heading: f64,
    /// The first line width, where a plain `F` is 1 long.
    pub width: f64,
    /// The palette, which is never empty. Drawing starts in its first colour.
    pub colours: Vec<Rgb>,
    /// Whether each segment narrows to the width of its widest child.
    pub taper: bool,
    /// The direction in which branches bend. Its length is the bend, in radians, that follows each
    /// step taken square to it, however long that step is.
    pub tropism: DVec3,
}

impl Default for TurtleStyle {
    fn default() -> Self {
        let bone = Rgb::hex(0xe4dcc6);
        Self {
            angle: 90.0,
            heading: 90.0,
            width: 0.15,
            colours: vec![bone],
            taper: false,
            tropism: DVec3::ZERO,
        }
    }
}

/// An L-system, ready to derive and draw.
#[derive(Clone, Debug)]
pub struct LSystem {
    /// The file that it was parsed from.
    pub text: SourceText,
    /// Every letter that the file uses.
    pub letters: Vec<Letter>,
    /// The string at step 0, whose parameters may depend on the seed.
    pub axiom: Successor,
    /// Where the axiom starts in the file, in bytes.
    pub axiom_offset: usize,
    /// Its rules, drawing rules included, in the order of the file.
    pub rules: Vec<RewriteRule>,
    /// The constants that have sliders, in the order of the file.
    pub constants: Vec<Constant>,
    /// The value of every constant and `let`, as this system was parsed.
    pub values: NamedValues,
    /// How many steps to derive.
    pub steps: u32,
    /// Where the number of steps stands in the file, in bytes, if it is given.
    pub steps_span: Option<Range<usize>>,
    /// How the turtle draws.
    pub style: TurtleStyle,
}

impl LSystem {
    /// The letter with this id.
    #[inline]
    pub fn letter(&self, id: LetterId) -> &Letter {
        &self.letters[usize::from(id)]
    }

    /// The modules of one of this system's strings, in order.
    #[inline]
    pub fn modules<'a>(&'a self, string: &'a ModuleString) -> impl Iterator<Item = Module<'a>> {
        let mut remaining = &string.parameters[..];
        string.letter_ids.iter().map(move |&letter_id| {
            let (parameters, later) = remaining.split_at(self.letter(letter_id).arity);
            remaining = later;
            Module {
                letter_id,
                parameters,
            }
        })
    }

    /// An error placed at the start of a rule.
    pub(super) fn rule_error(&self, rule: &RewriteRule, cause: impl Display) -> Problem {
        self.text.location_at(rule.span.start).error(cause)
    }
}
