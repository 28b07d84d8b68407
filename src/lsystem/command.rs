//! The commands that the turtle knows, and the letters that stand for them.

use crate::files::{ProblemKind, nearest_name_hint};
use std::ops::RangeInclusive;

/// What a module makes the turtle do. Each is listed with its letter and its parameters.
///
/// Angles are in degrees. A turn, pitch or roll with no angle uses the system's `angle` setting.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TurtleCommand {
    /// Any letter that is only there to be rewritten.
    Nothing,
    /// `F(length, width)` draws a step ahead, and adds a corner to the open polygon.
    Draw,
    /// `G(length, width)` draws a step ahead, but adds no corner.
    DrawWithoutCorner,
    /// `f(length, width)` moves a step ahead without drawing, and adds a corner.
    Move,
    /// `+(angle)`
    TurnLeft,
    /// `-(angle)`
    TurnRight,
    /// `&(angle)`
    PitchDown,
    /// `^(angle)`
    PitchUp,
    /// `\(angle)`
    RollLeft,
    /// `/(angle)`
    RollRight,
    /// `|` turns to face the other way.
    TurnRound,
    /// `$` rolls until the turtle's left is horizontal.
    RollLevel,
    /// `[` or `@push` saves the turtle's state.
    Push,
    /// `]` or `@pop` restores the state that was saved last.
    Pop,
    /// `!(width)` sets the width, or with no parameter narrows it.
    SetWidth,
    /// `'(index)` sets the colour, or with no parameter takes the next in the palette.
    SetColour,
    /// `@shade(count)` moves along the palette.
    ShiftColour,
    /// `{` opens a filled polygon.
    BeginPolygon,
    /// `.` adds the turtle's position to the open polygon.
    AddCorner,
    /// `}` closes the polygon that was opened last.
    EndPolygon,
    /// `@ball(radius, height)` draws a ball round the turtle, with its height along the heading.
    Ball,
    /// `@tuft(radius, height)` draws a ball that is covered in small leaves when seen from close.
    Tuft,
    /// `@heading(angle)` faces along the picture, at an angle anticlockwise from the right.
    SetHeading,
    /// `@scale(factor)` multiplies later lengths and widths.
    Scale,
    /// `@mirror` swaps left turns and right turns.
    Mirror,
    /// `@turn2(angle)` turns the second heading: a direction apart from the turtle's own, which
    /// translated Fractint files need.
    TurnSecondHeading,
    /// `@draw2` draws a step along the second heading.
    DrawOnSecondHeading,
    /// `@move2` moves a step along the second heading.
    MoveOnSecondHeading,
    /// `@line(x, y)` draws straight to a point.
    DrawTo,
    /// `@goto(x, y)` moves straight to a point.
    MoveTo,
}

/// Each reserved letter, how many parameters it may have, and its command.
const RESERVED_LETTERS: &[(&str, RangeInclusive<usize>, TurtleCommand)] = &[
    ("+", 0..=1, TurtleCommand::TurnLeft),
    ("-", 0..=1, TurtleCommand::TurnRight),
    ("&", 0..=1, TurtleCommand::PitchDown),
    ("^", 0..=1, TurtleCommand::PitchUp),
    ("\\", 0..=1, TurtleCommand::RollLeft),
    ("/", 0..=1, TurtleCommand::RollRight),
    ("|", 0..=0, TurtleCommand::TurnRound),
    ("$", 0..=0, TurtleCommand::RollLevel),
    ("[", 0..=0, TurtleCommand::Push),
    ("]", 0..=0, TurtleCommand::Pop),
    ("!", 0..=1, TurtleCommand::SetWidth),
    ("'", 0..=1, TurtleCommand::SetColour),
    ("{", 0..=0, TurtleCommand::BeginPolygon),
    (".", 0..=0, TurtleCommand::AddCorner),
    ("}", 0..=0, TurtleCommand::EndPolygon),
    ("@ball", 1..=2, TurtleCommand::Ball),
    ("@tuft", 1..=2, TurtleCommand::Tuft),
    ("@heading", 1..=1, TurtleCommand::SetHeading),
    ("@scale", 1..=1, TurtleCommand::Scale),
    ("@mirror", 0..=0, TurtleCommand::Mirror),
    ("@shade", 1..=1, TurtleCommand::ShiftColour),
    ("@turn2", 1..=1, TurtleCommand::TurnSecondHeading),
    ("@draw2", 0..=0, TurtleCommand::DrawOnSecondHeading),
    ("@move2", 0..=0, TurtleCommand::MoveOnSecondHeading),
    ("@line", 2..=2, TurtleCommand::DrawTo),
    ("@goto", 2..=2, TurtleCommand::MoveTo),
    ("@push", 0..=0, TurtleCommand::Push),
    ("@pop", 0..=0, TurtleCommand::Pop),
];

/// Why a letter cannot be used.
#[derive(Debug, thiserror::Error)]
pub enum TurtleCommandError {
    /// A reserved letter has too many parameters, or too few.
    #[error("wrong number of arguments: {name} takes {wanted}, not {given}")]
    WrongArity {
        name: String,
        wanted: usize,
        given: usize,
    },
    /// A name starts with `@`, but no command has it.
    #[error("unknown command \"{name}\"{suggestion}")]
    Unknown { name: String, suggestion: String },
}

impl TurtleCommandError {
    /// The kind of the problem that reports this.
    pub fn kind(&self) -> ProblemKind {
        match self {
            Self::WrongArity { .. } => ProblemKind::Invalid,
            Self::Unknown { .. } => ProblemKind::UnknownName,
        }
    }
}

impl TurtleCommand {
    /// The command for the letter with this name and `arity` parameters.
    pub fn for_letter(name: &str, arity: usize) -> Result<Self, TurtleCommandError> {
        let reserved = RESERVED_LETTERS.iter().find(|(known, ..)| *known == name);
        if let Some((_, arities, command)) = reserved {
            if !arities.contains(&arity) {
                return Err(TurtleCommandError::WrongArity {
                    name: name.to_owned(),
                    wanted: arity.clamp(*arities.start(), *arities.end()),
                    given: arity,
                });
            }
            return Ok(*command);
        }

        // Only the first character counts, so that `F_l` and `F_r` draw as `F` does.
        match name.chars().next() {
            Some('F') => Ok(Self::Draw),
            Some('G') => Ok(Self::DrawWithoutCorner),
            Some('f') => Ok(Self::Move),
            Some('@') => Err(unknown_command(name)),
            _ => Ok(Self::Nothing),
        }
    }
}

fn unknown_command(name: &str) -> TurtleCommandError {
    let long_names = RESERVED_LETTERS
        .iter()
        .map(|(known, ..)| *known)
        .filter(|known| known.starts_with('@'));
    TurtleCommandError::Unknown {
        name: name.to_owned(),
        suggestion: nearest_name_hint(name, long_names),
    }
}
