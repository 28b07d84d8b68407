//! Reads the statements that name a value: `const a = 1 in 0..2`, `#define a 1` and `let b = a^2`.

use crate::files::{Problem, ProblemKind, excerpt};
use crate::lsystem::expression::{NamedValues, read_constant_expression};
use crate::lsystem::scanner::Scanner;
use crate::lsystem::system::Constant;
use std::collections::BTreeMap;

/// The ends of a slider stay within this of zero, so that the distance between them is finite.
const MAX_SLIDER_END: f64 = 1e300;

/// The two sorts of named value.
#[derive(Clone, Copy)]
pub enum DeclarationKind {
    /// `const` or `#define`: it has a slider, and may be given another value from outside.
    Constant,
    /// `let`: it is always worked out from the values before it.
    Let,
}

impl DeclarationKind {
    /// Moves past the keyword of a declaration, if one comes next.
    pub fn read(scanner: &mut Scanner) -> Option<Self> {
        if scanner.eat(&["const ", "#define "]) {
            Some(Self::Constant)
        } else if scanner.eat(&["let "]) {
            Some(Self::Let)
        } else {
            None
        }
    }
}

/// What a file has declared so far.
#[derive(Default)]
pub struct Declarations {
    /// The value of every name, with overrides applied.
    pub values: NamedValues,
    /// The names that have sliders.
    pub constants: Vec<Constant>,
}

impl Declarations {
    /// Reads a declaration, from after its keyword. A constant in `overrides` takes that value.
    pub fn read(
        &mut self,
        kind: DeclarationKind,
        mut scanner: Scanner,
        overrides: &BTreeMap<String, f64>,
    ) -> Result<(), Problem> {
        let start = scanner.mark();
        let name = self.read_new_name(&mut scanner)?;
        scanner.eat(&["="]);

        let value = match kind {
            DeclarationKind::Let => read_constant_expression(&mut scanner, &self.values)?,
            DeclarationKind::Constant => {
                let constant = self.read_constant(name, start, &mut scanner)?;
                let value = overrides.get(name).copied().unwrap_or(constant.default);
                self.constants.push(constant);
                value
            }
        };
        self.values.insert(name.to_owned(), value);
        scanner.expect_end()
    }

    fn read_new_name<'a>(&self, scanner: &mut Scanner<'a>) -> Result<&'a str, Problem> {
        let mut start = scanner.mark();
        let name = scanner.read_name();
        if name.is_empty() {
            return Err(start.expected("a name"));
        }
        if self.values.contains_key(name) {
            let cause = format!("{} is declared twice", excerpt(name));
            return Err(start.error(ProblemKind::Invalid, cause));
        }
        Ok(name)
    }

    /// Reads the value and the range of a constant whose name stands at `start`.
    fn read_constant(
        &self,
        name: &str,
        start: Scanner,
        scanner: &mut Scanner,
    ) -> Result<Constant, Problem> {
        let source = scanner.source();
        let help = comment_on_first_line(&source[scanner.offset()..]);

        let value_start = scanner.mark();
        let default = read_constant_expression(scanner, &self.values)?;
        let span = scanner.span_since(value_start);

        let mut range_span = None;
        let range = if scanner.eat(&["in "]) {
            let range_start = scanner.mark();
            let low = read_constant_expression(scanner, &self.values)?;
            scanner.expect(&[".."])?;
            let high = read_constant_expression(scanner, &self.values)?;
            if !(low..=high).contains(&default) {
                let cause = format!("{name} is {default}, outside its range of {low} to {high}");
                return Err(start.error(ProblemKind::Invalid, cause));
            }
            range_span = Some(scanner.span_since(range_start));
            [low, high]
        } else {
            range_around(default)
        };
        Ok(Constant {
            name: name.to_owned(),
            default,
            range: range.map(|end| end.clamp(-MAX_SLIDER_END, MAX_SLIDER_END)),
            help: help.to_owned(),
            span,
            range_span,
        })
    }
}

/// The range of a slider for which the file gives none. It has the value in its middle.
fn range_around(value: f64) -> [f64; 2] {
    if value == 0.0 {
        return [-1.0, 1.0];
    }
    let doubled = value * 2.0;
    [doubled.min(0.0), doubled.max(0.0)]
}

/// What follows the first `#` or `*` on the first line, or "" if that line has no comment.
///
/// The `*` is meant to be that of `/*`, but a multiplication before the comment is taken for it.
fn comment_on_first_line(source: &str) -> &str {
    let line = source.lines().next().unwrap_or_default();
    let has_comment = line.contains('#') || line.contains("/*");
    match line.split_once(['#', '*']) {
        Some((_, comment)) if has_comment => comment.trim_matches([' ', '*', '/']),
        _ => "",
    }
}
