//! Reads runs of modules: an axiom, and the two sides of a rule.
//!
//! On the left of a rule, a module's parentheses hold the names of parameters, as in `A(x, y)`, and
//! `*` in place of a context means any. Elsewhere they hold expressions, as in `A(x + 1, 2)`, and
//! `ε` in place of the run means no modules. The rest is read alike.

use super::letters::{LetterTable, read_letter_name};
use super::statements::{DRAWING_ARROWS, REWRITE_ARROWS};
use crate::files::{Problem, ProblemKind, excerpt};
use crate::lsystem::expression::{Bytecode, ExpressionScope, NamedValues, compile_expression};
use crate::lsystem::scanner::{MAX_NESTING, Scanner};
use crate::lsystem::system::{CLOSE_BRANCH, LetterId, OPEN_BRANCH, Successor};

/// The spellings of `*`, which means any context or no condition, as it does in
/// *The Algorithmic Beauty of Plants*.
pub const WILDCARD: &[&str] = &["*", "∗"];

/// The most parameters that one module may have.
const MAX_ARITY: usize = 64;

/// Reads an axiom, which ends its statement, and checks its parameters unless they take dice.
pub fn read_axiom<'a>(
    scanner: &mut Scanner<'a>,
    letters: &mut LetterTable<'a>,
    values: &NamedValues,
) -> Result<Successor, Problem> {
    let start = scanner.mark();
    let scope = ExpressionScope::without_parameters(values);
    let axiom = read_successor(scanner, letters, scope)?;

    let mut parameters = Vec::new();
    if !axiom.arguments.is_random() {
        axiom.arguments.run(&[], None, &mut parameters);
    }
    if let Some(value) = parameters.iter().find(|value| !value.is_finite()) {
        let cause = format!("the axiom holds {value}, which is not a finite number");
        return Err(start.error(ProblemKind::Invalid, cause));
    }
    scanner.expect_end()?;
    Ok(axiom)
}

/// Reads modules on the left of a rule, and appends the names of their parameters to `names`.
/// A [`WILDCARD`] gives no modules.
pub fn read_pattern<'a>(
    scanner: &mut Scanner<'a>,
    letters: &mut LetterTable<'a>,
    names: &mut Vec<&'a str>,
) -> Result<Vec<LetterId>, Problem> {
    if scanner.eat(WILDCARD) {
        return Ok(Vec::new());
    }
    read_modules(scanner, letters, |scanner| {
        read_parameter_name(scanner, names)
    })
}

fn read_parameter_name<'a>(
    scanner: &mut Scanner<'a>,
    names: &mut Vec<&'a str>,
) -> Result<(), Problem> {
    let mut start = scanner.mark();
    let name = scanner.read_name();
    if name.is_empty() {
        return Err(start.expected("a parameter's name"));
    }
    if names.contains(&name) {
        let cause = format!("{} is named twice in this rule", excerpt(name));
        return Err(start.error(ProblemKind::Invalid, cause));
    }
    names.push(name);
    Ok(())
}

/// Reads modules whose parameters are expressions. `ε` stands for no modules.
pub fn read_successor<'a>(
    scanner: &mut Scanner<'a>,
    letters: &mut LetterTable<'a>,
    scope: ExpressionScope,
) -> Result<Successor, Problem> {
    if scanner.eat(&["ε"]) {
        return Ok(Successor::default());
    }
    let mut arguments = Bytecode::default();
    let letter_ids = read_modules(scanner, letters, |scanner| {
        compile_expression(scanner, scope, &mut arguments)
    })?;
    Ok(Successor {
        letter_ids,
        arguments,
    })
}

/// Reads modules up to the next part of the rule, and checks that their brackets balance.
///
/// Since every axiom and successor is balanced, so is every string that is derived from them.
fn read_modules<'a>(
    scanner: &mut Scanner<'a>,
    letters: &mut LetterTable<'a>,
    mut read_argument: impl FnMut(&mut Scanner<'a>) -> Result<(), Problem>,
) -> Result<Vec<LetterId>, Problem> {
    let mut letter_ids = Vec::new();
    let mut open_brackets = Vec::new();
    while !is_at_end_of_modules(scanner) {
        let start = scanner.mark();
        let name = read_letter_name(scanner)?;
        let arity = read_arguments(scanner, start, &mut read_argument)?;
        let letter_id = letters.intern(name, arity, start)?;
        letter_ids.push(letter_id);

        if letter_id == OPEN_BRANCH {
            if open_brackets.len() == MAX_NESTING {
                return Err(start.nested_too_deeply());
            }
            open_brackets.push(start);
        } else if letter_id == CLOSE_BRANCH {
            if open_brackets.is_empty() {
                let cause = "unbalanced brackets: this ']' has no '['";
                return Err(start.error(ProblemKind::Syntax, cause));
            }
            open_brackets.pop();
        }
    }
    if let Some(unclosed) = open_brackets.last() {
        let cause = "unbalanced brackets: this '[' is never closed";
        return Err(unclosed.error(ProblemKind::Syntax, cause));
    }
    Ok(letter_ids)
}

fn is_at_end_of_modules(scanner: &mut Scanner) -> bool {
    scanner.is_at_end()
        || scanner.sees(&[":", "<", ">"])
        || scanner.sees(REWRITE_ARROWS)
        || scanner.sees(DRAWING_ARROWS)
}

/// Reads the arguments, if any, of the module at `module_start`, and says how many there are.
fn read_arguments<'a>(
    scanner: &mut Scanner<'a>,
    module_start: Scanner,
    read_argument: &mut impl FnMut(&mut Scanner<'a>) -> Result<(), Problem>,
) -> Result<usize, Problem> {
    if !scanner.eat(&["("]) {
        return Ok(0);
    }
    let mut arity = 0;
    loop {
        read_argument(scanner)?;
        arity += 1;
        if arity > MAX_ARITY {
            let cause = format!("a module has at most {MAX_ARITY} parameters");
            return Err(module_start.error(ProblemKind::TooLarge, cause));
        }
        if !scanner.eat(&[","]) {
            break;
        }
    }
    scanner.expect(&[")"])?;
    Ok(arity)
}
