//! A cursor over one statement of an L-system file.

use crate::files::{Problem, Text};
use std::fmt::Display;
use std::ops::Range;

/// How deeply brackets and parentheses may be nested in a file.
pub const MAX_NESTING: usize = 200;

#[derive(Clone, Copy)]
pub struct Scanner<'a> {
    text: &'a Text,
    /// The file with its comments blanked, up to the end of the statement.
    code: &'a str,
    pub at: usize,
}

impl<'a> Scanner<'a> {
    pub fn new(text: &'a Text, code: &'a str, span: Range<usize>) -> Self {
        Self {
            text,
            code: &code[..span.end],
            at: span.start,
        }
    }

    /// What is left, after skipping space.
    pub fn rest(&mut self) -> &'a str {
        let rest = self.code[self.at..].trim_start();
        self.at = self.code.len() - rest.len();
        rest
    }

    pub fn peek(&mut self) -> Option<char> {
        self.rest().chars().next()
    }

    pub fn sees(&mut self, tokens: &[&str]) -> bool {
        tokens.iter().any(|token| self.rest().starts_with(token))
    }

    /// Takes the first of the spellings that comes next.
    pub fn eat(&mut self, spellings: &[&str]) -> bool {
        let found = spellings
            .iter()
            .find(|token| self.rest().starts_with(**token));
        self.at += found.map_or(0, |token| token.len());
        found.is_some()
    }

    pub fn expect(&mut self, spellings: &[&str]) -> Result<(), Problem> {
        if self.eat(spellings) {
            Ok(())
        } else {
            Err(self.expected(&format!("'{}'", spellings[0])))
        }
    }

    /// Takes a run of characters, without skipping space first.
    pub fn take(&mut self, mut belongs: impl FnMut(char) -> bool) -> &'a str {
        let rest = &self.code[self.at..];
        let taken = &rest[..rest.find(|letter| !belongs(letter)).unwrap_or(rest.len())];
        self.at += taken.len();
        taken
    }

    /// The name of a constant, parameter or setting. It is empty if none comes next.
    pub fn name(&mut self) -> &'a str {
        let starts_well = self
            .peek()
            .is_some_and(|first| first.is_alphabetic() || first == '_');
        self.take(|letter| starts_well && (letter.is_alphanumeric() || letter == '_'))
    }

    pub fn finish(&mut self) -> Result<(), Problem> {
        if self.rest().is_empty() {
            Ok(())
        } else {
            Err(self.expected("the end of the line"))
        }
    }

    pub fn error(&self, cause: impl Display) -> Problem {
        self.text.place(self.at).error(cause)
    }

    pub fn expected(&mut self, what: &str) -> Problem {
        match self.peek() {
            Some(found) => self.error(format!("expected {what}, found {found:?}")),
            None => self.error(format!("expected {what}, but the line ends here")),
        }
    }

    /// A copy at the start of the next token, for placing an error that is found later.
    pub fn mark(&mut self) -> Self {
        self.rest();
        *self
    }
}
