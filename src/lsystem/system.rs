//! A parsed L-system, and the strings of modules that it works on.

use super::expression::{Code, Values};
use super::turtle::Command;
use crate::files::{Problem, Text};
use crate::picture::Rgb;
use glam::DVec3;
use std::fmt::{Display, Write};
use std::ops::Range;

/// An index into [`System::letters`].
pub type Symbol = u16;
pub const OPEN: Symbol = 0;
pub const CLOSE: Symbol = 1;
pub const CUT: Symbol = 2;

/// A name with a number of parameters. `F` and `F(x)` are different letters.
#[derive(Clone, Debug)]
pub struct Letter {
    pub name: String,
    pub arity: usize,
    pub command: Command,
    /// Skipped when matching context.
    pub is_ignored: bool,
    /// Indices into [`System::rules`].
    pub rules: Vec<usize>,
    pub drawing_rule: Option<usize>,
}

/// Modules still to be given their values.
#[derive(Clone, Debug, Default)]
pub struct Successor {
    pub symbols: Vec<Symbol>,
    pub arguments: Code,
}

/// A production. Its parameters are numbered from the left context through to the right.
#[derive(Clone, Debug, Default)]
pub struct Rule {
    pub left: Vec<Symbol>,
    pub right: Vec<Symbol>,
    pub condition: Code,
    pub weight: Code,
    pub successor: Successor,
    /// Where it stands in the file.
    pub span: Range<usize>,
}

impl Rule {
    pub fn has_context(&self) -> bool {
        !self.left.is_empty() || !self.right.is_empty()
    }
}

/// A declared constant, which the editor shows as a slider.
#[derive(Clone, Debug, PartialEq)]
pub struct Constant {
    pub name: String,
    pub default: f64,
    pub range: [f64; 2],
    /// The comment on its line.
    pub help: String,
    /// Where its value stands in the file.
    pub span: Range<usize>,
}

/// How the turtle starts.
#[derive(Clone, Debug)]
pub struct Style {
    pub angle: f64,
    pub heading: f64,
    pub width: f64,
    pub colours: Vec<Rgb>,
    pub taper: bool,
    /// The direction in which branches bend, times how much.
    pub tropism: DVec3,
}

#[derive(Clone, Debug)]
pub struct System {
    pub text: Text,
    pub letters: Vec<Letter>,
    pub axiom: Word,
    pub rules: Vec<Rule>,
    pub constants: Vec<Constant>,
    /// Every constant and `let`, as this system was parsed.
    pub values: Values,
    pub steps: u32,
    pub style: Style,
}

/// A string of modules.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Word {
    pub symbols: Vec<Symbol>,
    /// Every module's parameters, end to end.
    pub parameters: Vec<f64>,
}

impl System {
    #[inline]
    pub fn letter(&self, symbol: Symbol) -> &Letter {
        &self.letters[usize::from(symbol)]
    }

    #[inline]
    pub fn modules<'a>(&'a self, word: &'a Word) -> impl Iterator<Item = (Symbol, &'a [f64])> {
        word.symbols
            .iter()
            .scan(&word.parameters[..], |rest, &symbol| {
                let own;
                (own, *rest) = rest.split_at(self.letter(symbol).arity);
                Some((symbol, own))
            })
    }

    /// Writes one module, with at most `decimals` places in each parameter.
    pub fn spell_module(
        &self,
        (symbol, parameters): (Symbol, &[f64]),
        decimals: i32,
        out: &mut String,
    ) {
        out.push_str(&self.letter(symbol).name);
        let unit = 10f64.powi(decimals);
        for (index, &value) in parameters.iter().enumerate() {
            let rounded = if value.abs() < 1e15 {
                (value * unit).round() / unit + 0.0
            } else {
                value
            };
            let _ = write!(out, "{}{rounded}", if index == 0 { '(' } else { ',' });
        }
        if !parameters.is_empty() {
            out.push(')');
        }
    }

    /// Writes a range of a word's modules.
    pub fn spell(&self, word: &Word, range: Range<usize>, decimals: i32) -> String {
        let mut out = String::new();
        self.modules(word)
            .take(range.end)
            .skip(range.start)
            .for_each(|module| self.spell_module(module, decimals, &mut out));
        out
    }

    pub fn rule_error(&self, rule: usize, cause: impl Display) -> Problem {
        self.text.place(self.rules[rule].span.start).error(cause)
    }
}
