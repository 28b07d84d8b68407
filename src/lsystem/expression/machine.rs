//! The stack machine: its instructions, how they are folded, and how they run.

use crate::dice::Dice;

/// The cost of pushing a value or of simple arithmetic: about that of copying one module.
pub const CHEAP: usize = 1;
/// The cost of a named function, a power or a remainder, most of which call the maths library. It
/// is a rough figure, which only decides how soon a derivation reaches its limit on work.
pub const COSTLY: usize = 8;

/// One step of the machine.
#[derive(Clone, Copy, Debug)]
pub enum Instruction {
    /// Pushes this number.
    Number(f64),
    /// Pushes the rule's parameter with this index.
    Parameter(usize),
    /// Replaces the top value with a function of it.
    Unary(fn(f64) -> f64),
    /// Replaces the top two values with a function of them. The topmost is its second operand.
    Binary(fn(f64, f64) -> f64),
    /// Replaces the top two values with a number from the distribution that they describe.
    Random(fn(&mut Dice, f64, f64) -> f64),
}

/// Any number of compiled expressions, which leave their values on a stack in order.
#[derive(Clone, Debug, Default)]
pub struct Bytecode {
    instructions: Vec<Instruction>,
    cost: usize,
}

impl Bytecode {
    /// Whether it holds no expression.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.instructions.is_empty()
    }

    /// Roughly the time that a run takes, where copying one module counts as 1.
    #[inline]
    pub fn cost(&self) -> usize {
        self.cost
    }

    /// Whether a run needs dice.
    pub fn is_random(&self) -> bool {
        let mut instructions = self.instructions.iter();
        instructions.any(|instruction| matches!(instruction, Instruction::Random(_)))
    }

    /// Pushes the value of each expression on `stack`, and leaves what was there alone. Without
    /// dice, a random number is NaN.
    #[inline]
    pub fn run(&self, parameters: &[f64], mut dice: Option<&mut Dice>, stack: &mut Vec<f64>) {
        for instruction in &self.instructions {
            let value = match *instruction {
                Instruction::Number(number) => number,
                Instruction::Parameter(index) => parameters[index],
                Instruction::Unary(apply) => apply(pop(stack)),
                Instruction::Binary(apply) => {
                    let right = pop(stack);
                    let left = pop(stack);
                    apply(left, right)
                }
                Instruction::Random(draw) => {
                    let right = pop(stack);
                    let left = pop(stack);
                    dice.as_mut()
                        .map_or(f64::NAN, |dice| draw(dice, left, right))
                }
            };
            stack.push(value);
        }
    }

    /// The value of a single expression, or 1 if there is none, which suits both a missing
    /// condition and a missing weight. `stack` is room to work in, and is left as it was.
    #[inline]
    pub fn value_or_one(
        &self,
        parameters: &[f64],
        dice: Option<&mut Dice>,
        stack: &mut Vec<f64>,
    ) -> f64 {
        if self.is_empty() {
            return 1.0;
        }
        self.run(parameters, dice, stack);
        pop(stack)
    }

    /// Appends an instruction, or applies it now if all its operands are numbers and it takes no
    /// dice.
    pub(super) fn emit(&mut self, instruction: Instruction, cost: usize) {
        use Instruction::{Binary, Number, Unary};

        match (instruction, &mut self.instructions[..]) {
            (Unary(apply), [.., Number(operand)]) => *operand = apply(*operand),
            (Binary(apply), [.., Number(left), Number(right)]) => {
                *left = apply(*left, *right);
                self.instructions.pop();
            }
            _ => {
                self.instructions.push(instruction);
                self.cost += cost;
            }
        }
    }
}

/// Operands are compiled before their operator, so the stack is never empty here.
#[inline]
fn pop(stack: &mut Vec<f64>) -> f64 {
    stack.pop().unwrap_or(f64::NAN)
}
