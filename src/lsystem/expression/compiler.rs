//! Reads an expression into bytecode, by precedence climbing.
//!
//! To read an expression, read one operand. Then, for as long as the next operator binds tightly
//! enough, read its right operand as an expression of tighter operators, and emit the operator.
//! Operands are emitted before their operator, which is the order in which the machine wants them:
//! `a + b * c` becomes `a b c * +`.

use super::machine::{Bytecode, CHEAP, COSTLY, Instruction};
use super::operators::{
    FUNCTIONS, INFIX_OPERATORS, InfixOperator, PREFIX_OPERATORS, Precedence, UNIFORM_FUNCTION,
};
use crate::files::{Problem, ProblemKind, excerpt, nearest_name_hint};
use crate::lsystem::scanner::{MAX_NESTING, Scanner};
use indexmap::IndexMap;

/// The values of constants and `let`s, in the order of their declarations.
pub type NamedValues = IndexMap<String, f64>;

/// The names that an expression may use.
#[derive(Clone, Copy)]
pub struct ExpressionScope<'a> {
    /// The constants and `let`s declared so far.
    pub values: &'a NamedValues,
    /// The parameters of the rule, in order. One hides a constant of the same name.
    pub parameters: &'a [&'a str],
}

impl<'a> ExpressionScope<'a> {
    /// The scope outside any rule.
    pub fn without_parameters(values: &'a NamedValues) -> Self {
        Self {
            values,
            parameters: &[],
        }
    }

    /// The instruction that pushes the value of `name`, which stands at `start`.
    fn resolve(self, name: &str, start: Scanner) -> Result<Instruction, Problem> {
        if let Some(index) = self.parameters.iter().position(|known| *known == name) {
            return Ok(Instruction::Parameter(index));
        }
        if let Some(&value) = self.values.get(name) {
            return Ok(Instruction::Number(value));
        }
        if name == "pi" {
            return Ok(Instruction::Number(std::f64::consts::PI));
        }
        let parameters = self.parameters.iter().copied();
        let constants = self.values.keys().map(String::as_str);
        let suggestion = nearest_name_hint(name, parameters.chain(constants));
        let cause = format!("unknown name \"{}\"{suggestion}", excerpt(name));
        Err(start.error(ProblemKind::UnknownName, cause))
    }
}

/// Reads one expression, and appends it to `code`.
pub fn compile_expression(
    scanner: &mut Scanner,
    scope: ExpressionScope,
    code: &mut Bytecode,
) -> Result<(), Problem> {
    let mut compiler = ExpressionCompiler {
        scanner,
        scope,
        code,
    };
    compiler.expression(Precedence::LOOSEST, 0)
}

/// Reads an expression that uses no parameters, and gives its value, which is always finite.
pub fn read_constant_expression(
    scanner: &mut Scanner,
    values: &NamedValues,
) -> Result<f64, Problem> {
    let start = scanner.mark();
    let scope = ExpressionScope::without_parameters(values);
    let mut code = Bytecode::default();
    compile_expression(scanner, scope, &mut code)?;

    if code.is_random() {
        let cause = "rand and normal can be used only in the axiom and in rules, \
            since a const, a let or a setting is the same for every seed";
        return Err(start.error(ProblemKind::Invalid, cause));
    }
    let value = code.value_or_one(&[], None, &mut Vec::new());
    if !value.is_finite() {
        let cause = format!("this comes to {value}, which is not a finite number");
        return Err(start.error(ProblemKind::Invalid, cause));
    }
    Ok(value)
}

/// Each method reads one part of an expression. `depth` counts the expressions around that part.
struct ExpressionCompiler<'a, 'text> {
    scanner: &'a mut Scanner<'text>,
    scope: ExpressionScope<'a>,
    code: &'a mut Bytecode,
}

impl ExpressionCompiler<'_, '_> {
    /// Reads operands and the operators between them, up to one that is looser than `loosest`.
    fn expression(&mut self, loosest: Precedence, depth: usize) -> Result<(), Problem> {
        if depth > MAX_NESTING {
            return Err(self.scanner.nested_too_deeply());
        }
        self.operand(depth)?;
        while let Some(operator) = self.peek_infix_operator() {
            if operator.precedence < loosest {
                break;
            }
            self.scanner.eat(operator.spellings);
            self.expression(operator.precedence.of_right_operand(), depth + 1)?;
            let instruction = Instruction::Binary(operator.apply);
            self.code.emit(instruction, operator.cost);
        }
        Ok(())
    }

    fn peek_infix_operator(&mut self) -> Option<&'static InfixOperator> {
        // The arrow after a rule's condition is not a minus or an equals sign.
        if self.scanner.sees(&["->", "=>"]) {
            return None;
        }
        INFIX_OPERATORS
            .iter()
            .find(|operator| self.scanner.sees(operator.spellings))
    }

    /// Reads a number, a name, a call or an expression in parentheses, with any signs before it.
    fn operand(&mut self, depth: usize) -> Result<(), Problem> {
        for &(spellings, instruction) in PREFIX_OPERATORS {
            if self.scanner.eat(spellings) {
                // Only a power binds more tightly than a sign: `-x^2` is `-(x^2)`.
                self.expression(Precedence::Power, depth + 1)?;
                self.code.emit(instruction, CHEAP);
                return Ok(());
            }
        }
        if self.scanner.eat(&["("]) {
            self.expression(Precedence::LOOSEST, depth + 1)?;
            return self.scanner.expect(&[")"]);
        }

        let start = self.scanner.mark();
        let name = self.scanner.read_name();
        let instruction = if name.is_empty() {
            Instruction::Number(read_number(self.scanner)?)
        } else if self.scanner.eat(&["("]) {
            return self.call(name, start, depth);
        } else {
            self.scope.resolve(name, start)?
        };
        self.code.emit(instruction, CHEAP);
        Ok(())
    }

    /// Reads the rest of a call, after `name(`. The name stands at `start`.
    fn call(&mut self, name: &str, start: Scanner, depth: usize) -> Result<(), Problem> {
        let Some(&(_, instruction)) = FUNCTIONS.iter().find(|(known, _)| *known == name) else {
            let suggestion = nearest_name_hint(name, FUNCTIONS.iter().map(|(known, _)| known));
            let cause = format!("unknown function \"{}\"{suggestion}", excerpt(name));
            return Err(start.error(ProblemKind::UnknownName, cause));
        };

        let given = if name == UNIFORM_FUNCTION {
            self.uniform_bounds(depth)?
        } else {
            self.arguments(depth)?
        };
        let wanted = match instruction {
            Instruction::Number(_) | Instruction::Parameter(_) => 0,
            Instruction::Unary(_) => 1,
            Instruction::Binary(_) | Instruction::Random(_) => 2,
        };
        if given != wanted {
            let cause = format!("wrong number of arguments: {name} takes {wanted}, not {given}");
            return Err(start.error(ProblemKind::Invalid, cause));
        }
        self.code.emit(instruction, COSTLY);
        self.scanner.expect(&[")"])
    }

    /// Reads one expression or more, with commas between, and says how many there were.
    fn arguments(&mut self, depth: usize) -> Result<usize, Problem> {
        let mut count = 0;
        loop {
            self.expression(Precedence::LOOSEST, depth + 1)?;
            count += 1;
            if !self.scanner.eat(&[","]) {
                return Ok(count);
            }
        }
    }

    /// Reads the arguments of `rand`, and supplies the bounds that are left out.
    fn uniform_bounds(&mut self, depth: usize) -> Result<usize, Problem> {
        let mut count = if self.scanner.sees(&[")"]) {
            self.code.emit(Instruction::Number(1.0), CHEAP);
            1
        } else {
            self.arguments(depth)?
        };
        if count == 1 {
            // The bounds may come in either order, so the 0 can follow the one that was read.
            self.code.emit(Instruction::Number(0.0), CHEAP);
            count += 1;
        }
        Ok(count)
    }
}

/// Reads a number such as `2`, `.5`, `1e-3` or `60°`.
fn read_number(scanner: &mut Scanner) -> Result<f64, Problem> {
    let mut start = scanner.mark();
    let length = number_length(scanner.rest());
    let digits = scanner.take_bytes(length);
    // Angles are in degrees already, so a degree sign changes nothing.
    scanner.eat(&["°"]);
    match digits.parse::<f64>() {
        Ok(number) if number.is_finite() => Ok(number),
        Ok(_) => {
            let cause = format!("{} is not a finite number", excerpt(digits));
            Err(start.error(ProblemKind::Invalid, cause))
        }
        Err(_) => Err(start.expected("a number or a name")),
    }
}

/// How many bytes at the start of `text` look like part of a number.
fn number_length(text: &str) -> usize {
    /// How far to look for `..`. This is room for the 309 digits of the largest `f64`. Searching
    /// the whole statement for every number would take quadratic time on a long one.
    const LOOKAHEAD: usize = 400;

    // The dots of a range, as in `0..1`, are not a decimal point.
    let bytes = text.as_bytes();
    let mut pairs = bytes.windows(2).take(LOOKAHEAD);
    let end = pairs.position(|pair| pair == b"..").unwrap_or(bytes.len());

    let mut previous = None;
    for (index, &byte) in bytes[..end].iter().enumerate() {
        let belongs = match byte {
            b'0'..=b'9' | b'.' => true,
            b'e' => previous.is_some(),
            b'+' | b'-' => previous == Some(b'e'),
            _ => false,
        };
        if !belongs {
            return index;
        }
        previous = Some(byte);
    }
    end
}
