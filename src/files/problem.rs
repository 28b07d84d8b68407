//! What is wrong with an input, and where.

use crate::progress::Cancelled;
use std::fmt;

/// Where a problem is. Any part may be unknown.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Location {
    /// The file's path, or the name of another input such as `--set`. Empty when unknown.
    pub file: String,
    /// Line and column, from 1, with columns counted in characters.
    pub line_and_column: Option<(usize, usize)>,
    /// A dotted path within a JSON file, such as `terrain.noise.gain`, or the name of an entry in a
    /// Fractint file. Empty when unknown.
    pub field: String,
}

impl Location {
    /// A file as a whole.
    pub fn file(name: impl fmt::Display) -> Self {
        Self {
            file: name.to_string(),
            ..Self::default()
        }
    }

    /// An error here. Its kind is [`ProblemKind::Invalid`] until [`Problem::of_kind`] changes it.
    pub fn error(self, cause: impl fmt::Display) -> Problem {
        Problem {
            kind: ProblemKind::Invalid,
            location: Box::new(self),
            cause: cause.to_string(),
            is_warning: false,
        }
    }

    /// A warning here, of the same kind as a new error.
    pub fn warning(self, cause: impl fmt::Display) -> Problem {
        Problem {
            is_warning: true,
            ..self.error(cause)
        }
    }
}

/// What sort of thing went wrong. Code matches on this, and never on the wording of a cause.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ProblemKind {
    /// The input was read, but holds something that is not allowed.
    Invalid,
    /// A file could not be read or written.
    Io(std::io::ErrorKind),
    /// A file's bytes are not text in any encoding that is read.
    Encoding,
    /// Text does not follow its notation.
    Syntax,
    /// A name refers to nothing.
    UnknownName,
    /// An input, or what it would make, is past a stated limit.
    TooLarge,
    /// A file was written by a later release.
    NewerVersion,
    /// There is no display or graphics adapter, or it failed.
    Graphics,
    /// The work was stopped on request.
    Cancelled,
    /// The program is at fault, and not its input.
    Internal,
}

/// An error or a warning, displayed as `file:line:column: field: cause`.
#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    /// What sort of thing went wrong, for code to match.
    pub kind: ProblemKind,
    /// Boxed, to keep every `Result` that may hold a problem small.
    pub location: Box<Location>,
    /// What went wrong, for a person to read.
    pub cause: String,
    /// A warning is shown, but does not stop the input from being used.
    pub is_warning: bool,
}

impl Problem {
    /// An error that belongs to no file.
    pub fn new(cause: impl fmt::Display) -> Self {
        Location::default().error(cause)
    }

    /// The same problem with a more exact kind than [`ProblemKind::Invalid`], which it starts with.
    pub fn of_kind(self, kind: ProblemKind) -> Self {
        Self { kind, ..self }
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Location {
            file,
            line_and_column,
            field,
        } = &*self.location;
        match line_and_column {
            Some((line, column)) => write!(out, "{file}:{line}:{column}: ")?,
            None if !file.is_empty() => write!(out, "{file}: ")?,
            None => {}
        }
        if !field.is_empty() {
            write!(out, "{field}: ")?;
        }
        out.write_str(&self.cause)
    }
}

impl std::error::Error for Problem {}

impl From<Cancelled> for Problem {
    fn from(cancelled: Cancelled) -> Self {
        Self::new(cancelled).of_kind(ProblemKind::Cancelled)
    }
}

/// Questions about a list of problems.
pub trait ProblemList {
    /// Fails with the first problem that is more than a warning.
    fn fail_on_error(&self) -> Result<(), Problem>;
}

impl ProblemList for [Problem] {
    fn fail_on_error(&self) -> Result<(), Problem> {
        match self.iter().find(|problem| !problem.is_warning) {
            Some(error) => Err(error.clone()),
            None => Ok(()),
        }
    }
}
