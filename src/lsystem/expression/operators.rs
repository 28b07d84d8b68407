//! The operators and functions that an expression may use.

use super::machine::Instruction::{self, Binary, Random, Unary};
use super::machine::{CHEAP, COSTLY};
use crate::dice::Dice;
use std::f64::consts::TAU;

/// How tightly an operator binds, from the loosest to the tightest.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Precedence {
    Or,
    And,
    Comparison,
    Sum,
    Product,
    Power,
}

impl Precedence {
    /// The level at which a whole expression is read.
    pub const LOOSEST: Self = Self::Or;

    /// The loosest operator that the right operand of an operator at this level may hold.
    ///
    /// That is the next level up, so that `a - b - c` is `(a - b) - c`. Powers group the other
    /// way: `a^b^c` is `a^(b^c)`.
    pub fn of_right_operand(self) -> Self {
        match self {
            Self::Or => Self::And,
            Self::And => Self::Comparison,
            Self::Comparison => Self::Sum,
            Self::Sum => Self::Product,
            Self::Product | Self::Power => Self::Power,
        }
    }
}

/// An operator that stands between its two operands.
pub struct InfixOperator {
    /// The ways to write it, which include typeset signs, for text pasted from a book.
    pub spellings: &'static [&'static str],
    /// How tightly it binds.
    pub precedence: Precedence,
    /// Its share of the work of a derivation, each time it runs.
    pub cost: usize,
    /// What it does.
    pub apply: fn(f64, f64) -> f64,
}

const fn infix(
    spellings: &'static [&'static str],
    precedence: Precedence,
    cost: usize,
    apply: fn(f64, f64) -> f64,
) -> InfixOperator {
    InfixOperator {
        spellings,
        precedence,
        cost,
        apply,
    }
}

/// The first that matches is taken, so `<=` must come before `<`, and `||` before `|`.
pub const INFIX_OPERATORS: &[InfixOperator] = {
    use Precedence::{And, Comparison, Or, Power, Product, Sum};
    &[
        infix(&["||", "|", "or "], Or, CHEAP, either),
        infix(&["&&", "&", "and "], And, CHEAP, both),
        infix(&["<=", "≤"], Comparison, CHEAP, |a, b| truth(a <= b)),
        infix(&[">=", "≥"], Comparison, CHEAP, |a, b| truth(a >= b)),
        infix(&["!=", "≠"], Comparison, CHEAP, |a, b| truth(a != b)),
        infix(&["==", "="], Comparison, CHEAP, |a, b| truth(a == b)),
        infix(&["<"], Comparison, CHEAP, |a, b| truth(a < b)),
        infix(&[">"], Comparison, CHEAP, |a, b| truth(a > b)),
        infix(&["+"], Sum, CHEAP, |a, b| a + b),
        infix(&["-", "−"], Sum, CHEAP, |a, b| a - b),
        infix(&["*", "∗", "·", "×"], Product, CHEAP, |a, b| a * b),
        infix(&["/"], Product, CHEAP, |a, b| a / b),
        infix(&["%"], Product, COSTLY, f64::rem_euclid),
        infix(&["^", "∧"], Power, COSTLY, f64::powf),
    ]
};

/// The spellings of each operator that stands before its one operand, and what it does.
pub const PREFIX_OPERATORS: &[(&[&str], Instruction)] = &[
    (&["-", "−"], Unary(|x| -x)),
    (&["+"], Unary(|x| x)),
    (&["!"], Unary(|x| truth(x == 0.0))),
];

/// The name of each function, and what it does. Angles are in degrees, like the turtle's.
pub const FUNCTIONS: &[(&str, Instruction)] = &[
    ("sin", Unary(|x| x.to_radians().sin())),
    ("cos", Unary(|x| x.to_radians().cos())),
    ("tan", Unary(|x| x.to_radians().tan())),
    ("asin", Unary(|x| snap_within_one(x).asin().to_degrees())),
    ("acos", Unary(|x| snap_within_one(x).acos().to_degrees())),
    ("atan", Unary(|x| x.atan().to_degrees())),
    ("sqrt", Unary(f64::sqrt)),
    ("abs", Unary(f64::abs)),
    ("floor", Unary(f64::floor)),
    ("ceil", Unary(f64::ceil)),
    ("round", Unary(f64::round)),
    ("exp", Unary(f64::exp)),
    ("log", Unary(f64::ln)),
    ("min", Binary(f64::min)),
    ("max", Binary(f64::max)),
    ("pow", Binary(f64::powf)),
    ("atan2", Binary(|y, x| y.atan2(x).to_degrees())),
    (UNIFORM_FUNCTION, Random(uniform)),
    ("normal", Random(normal)),
];

/// The one function whose arguments may be left out: `rand()` is `rand(1)`, which is `rand(0, 1)`.
pub const UNIFORM_FUNCTION: &str = "rand";

/// Evenly spread from the lower of two bounds up to, but not including, the higher.
fn uniform(dice: &mut Dice, bound: f64, other_bound: f64) -> f64 {
    bound.min(other_bound) + (bound - other_bound).abs() * dice.unit()
}

/// Normally distributed, by the Box–Muller transform.
fn normal(dice: &mut Dice, mean: f64, deviation: f64) -> f64 {
    // A draw may be 0, which has no logarithm, but is never 1.
    let radius = (-2.0 * (1.0 - dice.unit()).ln()).sqrt();
    let angle = TAU * dice.unit();
    mean + deviation * radius * angle.cos()
}

/// The machine has only numbers, so true is 1 and false is 0.
fn truth(holds: bool) -> f64 {
    if holds { 1.0 } else { 0.0 }
}

fn either(a: f64, b: f64) -> f64 {
    truth(a != 0.0 || b != 0.0)
}

fn both(a: f64, b: f64) -> f64 {
    truth(a != 0.0 && b != 0.0)
}

/// A sine or cosine that rounding has pushed just past ±1 still has an angle.
fn snap_within_one(x: f64) -> f64 {
    /// Anything further out is a mistake in the file, and is left to give NaN and be reported.
    const ROUNDING_SLACK: f64 = 1e-6;

    if x.abs() < 1.0 + ROUNDING_SLACK {
        x.clamp(-1.0, 1.0)
    } else {
        x
    }
}
