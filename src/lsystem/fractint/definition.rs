//! Reads the statements of one Fractint block: its angle, its axiom and its rules.

use super::blocks::FractintBlock;
use super::tokens::{FractintToken, NonFiniteCommand, leading_number, tokenise};
use crate::files::{Location, Problem, ProblemKind, SourceText, excerpt};
use indexmap::IndexMap;
use std::ops::Range;

/// The values that `Angle` may have. The upper end only keeps out nonsense.
const TURNS_PER_CIRCLE: Range<f64> = 1.0..1e9;
/// Stands in for the `Angle` of an entry that never turns, and so needs none.
const DEFAULT_TURNS_PER_CIRCLE: f64 = 4.0;
/// The commands that turn by the `Angle`.
const TURNS: [char; 3] = ['+', '-', '|'];

/// An L-system in Fractint's terms.
pub struct FractintDefinition {
    /// The value of `Angle`: how many turns make a full circle.
    pub turns_per_circle: f64,
    /// The string at step 0.
    pub axiom: Vec<FractintToken>,
    /// What each character becomes, in the order of the file.
    pub rules: IndexMap<char, Vec<FractintToken>>,
}

/// What is wrong with a block.
#[derive(Debug, thiserror::Error)]
enum FractintError {
    #[error("Angle needs a number from 1 up, not \"{0}\"")]
    BadAngle(String),
    #[error("expected Angle, Axiom or a rule for one character, found \"{0}\"")]
    UnknownStatement(String),
    #[error("this entry has no Axiom")]
    NoAxiom,
    #[error("this entry turns, but has no Angle")]
    NoAngle,
    #[error(transparent)]
    NonFinite(NonFiniteCommand),
}

impl FractintError {
    fn kind(&self) -> ProblemKind {
        match self {
            Self::UnknownStatement(_) => ProblemKind::Syntax,
            Self::BadAngle(_) | Self::NoAxiom | Self::NoAngle | Self::NonFinite(_) => {
                ProblemKind::Invalid
            }
        }
    }
}

/// One line of a block. Commands are still text, since a rule may go on in a later line.
enum FractintStatement<'a> {
    Angle(f64),
    Axiom(&'a str),
    Rule { character: char, commands: &'a str },
}

impl FractintDefinition {
    /// Reads a block of `file`. An error gives the line, and has the block's name as its field.
    pub fn read(block: &FractintBlock, file: &SourceText) -> Result<Self, Problem> {
        let problem_at = |line_number: usize, error: FractintError| {
            let place = Location {
                line_and_column: Some((line_number, 1)),
                field: excerpt(block.name),
                ..Location::file(&file.name)
            };
            place.error(&error).of_kind(error.kind())
        };
        let tokenise_at = |line_number: usize, commands: &str| {
            tokenise(commands)
                .map_err(|error| problem_at(line_number, FractintError::NonFinite(error)))
        };

        let mut angle = None;
        let mut axiom = None;
        let mut joined_rules = IndexMap::<char, String>::new();
        for line in &block.lines {
            let upper_case = line.statement.to_uppercase();
            match read_statement(&upper_case).map_err(|error| problem_at(line.number, error))? {
                FractintStatement::Angle(turns) => angle = Some(turns),
                FractintStatement::Axiom(commands) => {
                    axiom = Some((line.number, commands.to_owned()));
                }
                FractintStatement::Rule {
                    character,
                    commands,
                } => *joined_rules.entry(character).or_default() += commands,
            }
        }

        let Some((axiom_line, axiom_commands)) = axiom else {
            return Err(problem_at(block.line_number, FractintError::NoAxiom));
        };
        let mut definition = Self {
            turns_per_circle: angle.unwrap_or(DEFAULT_TURNS_PER_CIRCLE),
            axiom: tokenise_at(axiom_line, &axiom_commands)?,
            rules: IndexMap::new(),
        };
        for (character, commands) in joined_rules {
            // A joined rule has no one line, so its fault is placed at the start of the block.
            let tokens = tokenise_at(block.line_number, &commands)?;
            definition.rules.insert(character, tokens);
        }

        let has_turns = TURNS.iter().any(|&turn| definition.uses(turn));
        if has_turns && angle.is_none() {
            return Err(problem_at(block.line_number, FractintError::NoAngle));
        }
        Ok(definition)
    }

    /// The right side of each rule, and the axiom.
    pub fn strings(&self) -> impl Iterator<Item = &Vec<FractintToken>> {
        self.rules.values().chain([&self.axiom])
    }

    /// Whether a character is in the axiom or on the right side of a rule.
    pub fn uses(&self, character: char) -> bool {
        let mut tokens = self.strings().flatten();
        tokens.any(|token| token.character == character)
    }
}

/// Reads a statement that is in upper case.
fn read_statement(statement: &str) -> Result<FractintStatement<'_>, FractintError> {
    if let Some(value) = after_keyword(statement, "ANGLE") {
        return match leading_number(value).parse() {
            Ok(turns) if TURNS_PER_CIRCLE.contains(&turns) => Ok(FractintStatement::Angle(turns)),
            _ => Err(FractintError::BadAngle(excerpt(value))),
        };
    }
    if let Some(commands) = after_keyword(statement, "AXIOM") {
        return Ok(FractintStatement::Axiom(commands));
    }
    let mut characters = statement.chars();
    if let Some(character) = characters.next()
        && let Some(commands) = characters.as_str().trim_start().strip_prefix('=')
    {
        return Ok(FractintStatement::Rule {
            character,
            commands,
        });
    }
    Err(FractintError::UnknownStatement(excerpt(statement)))
}

/// What follows a keyword, with or without an `=` between.
fn after_keyword<'a>(statement: &'a str, keyword: &str) -> Option<&'a str> {
    let rest = statement.strip_prefix(keyword)?;
    Some(rest.trim_start_matches([' ', '\t', '=']))
}
