//! Arithmetic, compiled for a small stack machine. Whatever depends only on constants is worked out once.

use super::scanner::{MAX_NESTING, Scanner};
use crate::files::{Problem, excerpt, suggest};
use indexmap::IndexMap;

/// The values of the constants declared so far.
pub type Values = IndexMap<String, f64>;

#[derive(Clone, Copy, Debug)]
enum Op {
    Number(f64),
    Parameter(usize),
    Unary(fn(f64) -> f64),
    Binary(fn(f64, f64) -> f64),
}

fn truth(holds: bool) -> f64 {
    f64::from(u8::from(holds))
}

type Operator = (&'static [&'static str], u8, fn(f64, f64) -> f64);

/// Spellings, how tightly each binds, and what it does.
const OPERATORS: &[Operator] = &[
    (&["||", "|", "or "], 1, |a, b| truth(a != 0.0 || b != 0.0)),
    (&["&&", "&", "and "], 2, |a, b| truth(a != 0.0 && b != 0.0)),
    (&["<=", "≤"], 3, |a, b| truth(a <= b)),
    (&[">=", "≥"], 3, |a, b| truth(a >= b)),
    (&["!=", "≠"], 3, |a, b| truth(a != b)),
    (&["==", "="], 3, |a, b| truth(a == b)),
    (&["<"], 3, |a, b| truth(a < b)),
    (&[">"], 3, |a, b| truth(a > b)),
    (&["+"], 4, |a, b| a + b),
    (&["-", "−"], 4, |a, b| a - b),
    (&["*", "∗", "·", "×"], 5, |a, b| a * b),
    (&["/"], 5, |a, b| a / b),
    (&["%"], 5, f64::rem_euclid),
    (&["^", "∧"], POWER, f64::powf),
];
const POWER: u8 = 6;

/// A cosine that rounding has pushed just past ±1 still has an angle.
fn within_one(x: f64) -> f64 {
    if x.abs() < 1.0 + 1e-6 {
        x.clamp(-1.0, 1.0)
    } else {
        x
    }
}

/// Angles are in degrees, like the turtle's.
const FUNCTIONS: &[(&str, Op)] = &[
    ("sin", Op::Unary(|x| x.to_radians().sin())),
    ("cos", Op::Unary(|x| x.to_radians().cos())),
    ("tan", Op::Unary(|x| x.to_radians().tan())),
    ("asin", Op::Unary(|x| within_one(x).asin().to_degrees())),
    ("acos", Op::Unary(|x| within_one(x).acos().to_degrees())),
    ("atan", Op::Unary(|x| x.atan().to_degrees())),
    ("sqrt", Op::Unary(f64::sqrt)),
    ("abs", Op::Unary(f64::abs)),
    ("floor", Op::Unary(f64::floor)),
    ("ceil", Op::Unary(f64::ceil)),
    ("round", Op::Unary(f64::round)),
    ("exp", Op::Unary(f64::exp)),
    ("log", Op::Unary(f64::ln)),
    ("min", Op::Binary(f64::min)),
    ("max", Op::Binary(f64::max)),
    ("pow", Op::Binary(f64::powf)),
    ("atan2", Op::Binary(|y, x| y.atan2(x).to_degrees())),
];

/// Any number of expressions, which leave their values on a stack in order.
#[derive(Clone, Debug, Default)]
pub struct Code {
    ops: Vec<Op>,
    /// Roughly the time that a run takes, in copied modules.
    pub cost: usize,
}

/// The names that an expression may use.
#[derive(Clone, Copy)]
pub struct Scope<'a> {
    pub values: &'a Values,
    pub parameters: &'a [&'a str],
}

impl Code {
    pub fn is_empty(&self) -> bool {
        self.ops.is_empty()
    }

    #[inline]
    pub fn run(&self, parameters: &[f64], stack: &mut Vec<f64>) {
        for op in &self.ops {
            let value = match *op {
                Op::Number(number) => number,
                Op::Parameter(index) => parameters[index],
                Op::Unary(apply) => apply(stack.pop().unwrap_or(f64::NAN)),
                Op::Binary(apply) => {
                    let right = stack.pop().unwrap_or(f64::NAN);
                    apply(stack.pop().unwrap_or(f64::NAN), right)
                }
            };
            stack.push(value);
        }
    }

    /// The value of a single expression, or 1 if there is none. The stack is left as it was.
    #[inline]
    pub fn value_or_one(&self, parameters: &[f64], stack: &mut Vec<f64>) -> f64 {
        self.run(parameters, stack);
        if self.is_empty() {
            1.0
        } else {
            stack.pop().unwrap_or(f64::NAN)
        }
    }

    /// Reads one more expression.
    pub fn read(&mut self, scanner: &mut Scanner, scope: Scope) -> Result<(), Problem> {
        self.binary(scanner, scope, 1, 0)
    }

    fn push(&mut self, op: Op, cost: usize) {
        let (used, folded) = match (op, &self.ops[..]) {
            (Op::Unary(apply), [.., Op::Number(x)]) => (1, Op::Number(apply(*x))),
            (Op::Binary(apply), [.., Op::Number(a), Op::Number(b)]) => {
                (2, Op::Number(apply(*a, *b)))
            }
            _ => (0, op),
        };
        self.ops.truncate(self.ops.len() - used);
        self.ops.push(folded);
        self.cost += if used == 0 { cost } else { 0 };
    }

    fn binary(
        &mut self,
        scanner: &mut Scanner,
        scope: Scope,
        loosest: u8,
        depth: usize,
    ) -> Result<(), Problem> {
        if depth > MAX_NESTING {
            return Err(scanner.error(format!(
                "nested more deeply than the limit of {MAX_NESTING} levels"
            )));
        }
        self.operand(scanner, scope, depth)?;
        while !scanner.sees(&["->", "=>"]) {
            let next = OPERATORS
                .iter()
                .find(|(spellings, ..)| scanner.sees(spellings));
            let Some(&(spellings, tightness, apply)) =
                next.filter(|operator| operator.1 >= loosest)
            else {
                break;
            };
            scanner.eat(spellings);
            self.binary(scanner, scope, POWER.min(tightness + 1), depth + 1)?;
            self.push(
                Op::Binary(apply),
                if tightness == POWER || spellings == ["%"] {
                    8
                } else {
                    1
                },
            );
        }
        Ok(())
    }

    fn operand(
        &mut self,
        scanner: &mut Scanner,
        scope: Scope,
        depth: usize,
    ) -> Result<(), Problem> {
        let prefixes: [(&[&str], Op); 3] = [
            (&["-", "−"], Op::Unary(|x| -x)),
            (&["+"], Op::Unary(|x| x)),
            (&["!"], Op::Unary(|x| truth(x == 0.0))),
        ];
        if let Some((_, op)) = prefixes
            .into_iter()
            .find(|(spellings, _)| scanner.eat(spellings))
        {
            self.binary(scanner, scope, POWER, depth + 1)?;
            self.push(op, 1);
            return Ok(());
        }
        if scanner.eat(&["("]) {
            self.binary(scanner, scope, 1, depth + 1)?;
            return scanner.expect(&[")"]);
        }
        let start = scanner.mark();
        let op = match scanner.name() {
            "" => Op::Number(number(scanner)?),
            name if scanner.eat(&["("]) => return self.call(name, start, scanner, scope, depth),
            name => match (
                scope.parameters.iter().position(|known| *known == name),
                scope.values.get(name),
            ) {
                (Some(index), _) => Op::Parameter(index),
                (None, Some(value)) => Op::Number(*value),
                (None, None) if name == "pi" => Op::Number(std::f64::consts::PI),
                (None, None) => {
                    let known = scope
                        .parameters
                        .iter()
                        .copied()
                        .chain(scope.values.keys().map(String::as_str));
                    return Err(start.error(format!(
                        "unknown name \"{}\"{}",
                        excerpt(name),
                        suggest(name, known)
                    )));
                }
            },
        };
        self.push(op, 1);
        Ok(())
    }

    fn call(
        &mut self,
        name: &str,
        start: Scanner,
        scanner: &mut Scanner,
        scope: Scope,
        depth: usize,
    ) -> Result<(), Problem> {
        let Some(&(_, op)) = FUNCTIONS.iter().find(|function| function.0 == name) else {
            let nearest = suggest(name, FUNCTIONS.iter().map(|function| function.0));
            return Err(start.error(format!("unknown function \"{}\"{nearest}", excerpt(name))));
        };
        let mut given = 0;
        while given == 0 || scanner.eat(&[","]) {
            self.binary(scanner, scope, 1, depth + 1)?;
            given += 1;
        }
        let wanted = if matches!(op, Op::Unary(_)) { 1 } else { 2 };
        if given != wanted {
            return Err(start.error(format!(
                "wrong number of arguments: {name} takes {wanted}, not {given}"
            )));
        }
        self.push(op, 8);
        scanner.expect(&[")"])
    }
}

fn number(scanner: &mut Scanner) -> Result<f64, Problem> {
    let mut start = scanner.mark();
    let rest = scanner.rest();
    // Stops before the dots of a range, as in `0..1`.
    let mut room = rest
        .as_bytes()
        .windows(2)
        .take(400)
        .position(|pair| pair == b"..")
        .unwrap_or(usize::MAX);
    let mut previous = ' ';
    let digits = scanner.take(|letter| {
        let is_exponent =
            (letter == 'e' && previous != ' ') || (previous == 'e' && "+-".contains(letter));
        let fits = room > 0 && (letter.is_ascii_digit() || letter == '.' || is_exponent);
        (previous, room) = (letter, room.saturating_sub(1));
        fits
    });
    scanner.eat(&["°"]);
    match digits.parse::<f64>() {
        Ok(number) if number.is_finite() => Ok(number),
        Ok(_) => Err(start.error(format!("{} is not a finite number", excerpt(digits)))),
        Err(_) => Err(start.expected("a number or a name")),
    }
}

/// Reads an expression that uses only constants, and works it out.
pub fn constant(scanner: &mut Scanner, values: &Values) -> Result<f64, Problem> {
    let start = scanner.mark();
    let mut code = Code::default();
    code.read(
        scanner,
        Scope {
            values,
            parameters: &[],
        },
    )?;
    let value = code.value_or_one(&[], &mut Vec::new());
    if value.is_finite() {
        Ok(value)
    } else {
        Err(start.error(format!(
            "this comes to {value}, which is not a finite number"
        )))
    }
}
