//! Arithmetic in rules and settings, compiled for a small stack machine.
//!
//! A rule's expressions are worked out once for every module that it rewrites, which may be
//! millions of times. So each is read once, into a flat list of instructions with no names left in
//! it, and running it is one loop over that list.
//!
//! # The machine
//!
//! The instructions are in postfix order. A number or a parameter pushes a value on a stack, and an
//! operator or a function pops its operands and pushes its result. Every value is an `f64`: a
//! comparison gives 1 or 0, and anything but 0 counts as true. There are no jumps, so `&&` and `||`
//! work out both sides, and the cost of a run is known beforehand.
//!
//! Each expression leaves exactly one value. All the arguments of a rule's successor are therefore
//! compiled into one list, and run with the new string's own parameter list as the stack. The
//! results land where they belong, and need no copying.
//!
//! # Folding
//!
//! A constant is compiled as its value. An operator whose operands are all numbers is applied at
//! once, and its result takes their place. Nothing is reordered, so folding never changes a result:
//! `x * (2 * 3)` is folded, and `x * 2 * 3` is not. `rand` and `normal` are never folded.
//!
//! # Example
//!
//! With `const r = 4`, the arguments in `A(x, y) -> B(x * (r / 2), -y)` become five instructions.
//! For the module `A(3, 5)` they give `B(6, -5)`:
//!
//! ```text
//! instruction    stack afterwards
//! parameter 0    3
//! number 2       3 2                r / 2, folded
//! multiply       6
//! parameter 1    6 5
//! negate         6 -5
//! ```

mod compiler;
mod machine;
mod operators;

pub use compiler::{ExpressionScope, NamedValues, compile_expression, read_constant_expression};
pub use machine::Bytecode;
