//! A cursor over one statement of an L-system file, which also places errors in that file.

use crate::files::{Problem, ProblemKind, SourceText};
use std::fmt::Display;
use std::ops::Range;

/// How deeply brackets and parentheses may be nested in a file. Expressions are read by recursion,
/// so without a limit a file could overflow the stack.
pub const MAX_NESTING: usize = 200;

/// A position in a statement. To come back to a position, keep a copy.
///
/// Methods that look at the next token first move past any space. The `take` methods do not.
#[derive(Clone, Copy)]
pub struct Scanner<'a> {
    /// The file as it was written.
    text: &'a SourceText,
    /// The file with its comments blanked, from its start to the end of the statement.
    code: &'a str,
    /// In bytes, and the same in `text` as in `code`.
    offset: usize,
}

impl<'a> Scanner<'a> {
    /// Starts on the statement at `span` in `code`, which is `text` with its comments blanked.
    pub fn new(text: &'a SourceText, code: &'a str, span: Range<usize>) -> Self {
        Self {
            text,
            code: &code[..span.end],
            offset: span.start,
        }
    }

    /// How many bytes into the file the cursor is.
    pub fn offset(&self) -> usize {
        self.offset
    }

    /// The bytes read since `start`, without the space and comments passed to look ahead.
    pub fn span_since(&self, start: Self) -> Range<usize> {
        let read = &self.code[start.offset..self.offset];
        start.offset..start.offset + read.trim_end().len()
    }

    /// The whole file, with its comments.
    pub fn source(&self) -> &'a str {
        &self.text.content
    }

    /// What is left of the statement, from its next token on.
    pub fn rest(&mut self) -> &'a str {
        let rest = self.code[self.offset..].trim_start();
        self.offset = self.code.len() - rest.len();
        rest
    }

    /// A copy at the start of the next token, for placing an error that is found later.
    pub fn mark(&mut self) -> Self {
        self.rest();
        *self
    }

    /// The first character of the next token.
    pub fn peek(&mut self) -> Option<char> {
        self.rest().chars().next()
    }

    /// Whether only space is left of the statement.
    pub fn is_at_end(&mut self) -> bool {
        self.rest().is_empty()
    }

    /// Whether one of the tokens comes next.
    pub fn sees(&mut self, tokens: &[&str]) -> bool {
        let rest = self.rest();
        tokens.iter().any(|token| rest.starts_with(token))
    }

    /// Moves past a token if it comes next in one of its spellings, and says whether it did.
    pub fn eat(&mut self, spellings: &[&str]) -> bool {
        let rest = self.rest();
        for spelling in spellings {
            if rest.starts_with(spelling) {
                self.offset += spelling.len();
                return true;
            }
        }
        false
    }

    /// Moves past a token that must come next. The error names the first of its spellings.
    pub fn expect(&mut self, spellings: &[&str]) -> Result<(), Problem> {
        if self.eat(spellings) {
            Ok(())
        } else {
            Err(self.expected(&format!("'{}'", spellings[0])))
        }
    }

    /// Fails if anything is left of the statement.
    pub fn expect_end(&mut self) -> Result<(), Problem> {
        if self.is_at_end() {
            Ok(())
        } else {
            Err(self.expected("the end of the line"))
        }
    }

    /// Takes the next `length` bytes, which must end between two characters.
    pub fn take_bytes(&mut self, length: usize) -> &'a str {
        let taken = &self.code[self.offset..self.offset + length];
        self.offset += length;
        taken
    }

    /// Takes a run of the characters that belong. It may be empty.
    pub fn take_while(&mut self, belongs: impl Fn(char) -> bool) -> &'a str {
        let rest = &self.code[self.offset..];
        let after_run = rest.trim_start_matches(belongs);
        self.take_bytes(rest.len() - after_run.len())
    }

    /// Takes one character if it belongs, and otherwise nothing.
    pub fn take_one_if(&mut self, belongs: impl Fn(char) -> bool) -> &'a str {
        match self.code[self.offset..].chars().next() {
            Some(next) if belongs(next) => self.take_bytes(next.len_utf8()),
            _ => "",
        }
    }

    /// Reads the name of a constant, parameter, function or setting, or "" if none comes next.
    pub fn read_name(&mut self) -> &'a str {
        match self.peek() {
            Some(first) if first.is_alphabetic() || first == '_' => {
                self.take_while(|character| character.is_alphanumeric() || character == '_')
            }
            _ => "",
        }
    }

    /// An error at the cursor.
    pub fn error(&self, kind: ProblemKind, cause: impl Display) -> Problem {
        self.text
            .location_at(self.offset)
            .error(cause)
            .of_kind(kind)
    }

    /// An error which says that `what` should come next, and what is there instead.
    pub fn expected(&mut self, what: &str) -> Problem {
        let cause = match self.peek() {
            Some(found) => format!("expected {what}, found {found:?}"),
            None => format!("expected {what}, but the line ends here"),
        };
        self.error(ProblemKind::Syntax, cause)
    }

    /// The error for passing [`MAX_NESTING`] at the cursor.
    pub fn nested_too_deeply(&self) -> Problem {
        let cause = format!("nested more deeply than the limit of {MAX_NESTING} levels");
        self.error(ProblemKind::TooLarge, cause)
    }
}
