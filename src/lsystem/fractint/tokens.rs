//! Splits Fractint's commands into tokens, and writes each in our notation.
//!
//! | Fractint | Meaning | Ours |
//! |---|---|---|
//! | `@n` | Multiply the length | `@scale(n)` |
//! | `\n`, `/n` | Turn the second heading anticlockwise, clockwise | `@turn2(±n)` |
//! | `<n`, `>n` | Raise, lower the colour index | `@shade(±n)` |
//! | `Cn` | Set the colour index | `'(n+1)` |
//!
//! The second heading is a direction of its own, along which only `D` draws and `M` moves.
//!
//! The digits belong to their command, and must not be rewritten as characters of their own. Before
//! them, `I` takes the inverse and `Q` the square root, so `@IQ4` halves the length.

use crate::files::excerpt;

/// The commands that are punctuation and take a number.
pub const NUMBERED_SIGNS: &str = "@\\/<>";
/// The one other command that takes a number. With none after it, it is a letter like any other.
const SET_COLOUR: char = 'C';

/// A character, with its number if it is a command that takes one.
pub struct FractintToken {
    /// In upper case.
    pub character: char,
    /// With its `I` and `Q` prefixes applied. It is finite and not negative.
    pub number: Option<f64>,
}

/// A command whose number has no finite value, such as `@I0`.
#[derive(Debug, thiserror::Error)]
#[error("{command} is not a finite number")]
pub struct NonFiniteCommand {
    command: String,
}

/// How `[` and `]` are written in our notation.
#[derive(Clone, Copy, PartialEq)]
pub enum BracketStyle {
    /// As they are, which needs them to balance in every rule.
    Brackets,
    /// As `@push` and `@pop`. Fractint lets one rule open a branch and another close it.
    PushAndPop,
}

impl FractintToken {
    /// The token as one module of our notation.
    pub fn to_module(&self, brackets: BracketStyle) -> String {
        let Some(number) = self.number else {
            return letter_name(self.character, brackets);
        };
        match self.character {
            '@' => format!("@scale({number})"),
            '\\' => format!("@turn2({number})"),
            '/' => format!("@turn2(-{number})"),
            '<' => format!("@shade({number})"),
            '>' => format!("@shade(-{number})"),
            // This leaves `C`. Our palette has Fractint's last colour first, and the rest one on.
            _ => format!("'({})", number + 1.0),
        }
    }
}

/// Our letter for a character with no number. A name that could run into the next ends in a space.
pub fn letter_name(character: char, brackets: BracketStyle) -> String {
    match character {
        '[' if brackets == BracketStyle::PushAndPop => "@push ".to_owned(),
        ']' if brackets == BracketStyle::PushAndPop => "@pop ".to_owned(),
        'A'..='Z' | '+' | '-' | '[' | ']' | '!' | '|' => character.to_string(),
        // It does nothing in Fractint, but might here, so it becomes a subscript: its code point.
        // Any letter that does nothing would serve in place of `Q`.
        _ => format!("Q_{} ", u32::from(character)),
    }
}

/// The digits and points with which `text` starts.
pub fn leading_number(text: &str) -> &str {
    let after = text.trim_start_matches(|next: char| next.is_ascii_digit() || next == '.');
    &text[..text.len() - after.len()]
}

/// Splits commands, which must be in upper case. Space means nothing, even inside a number.
pub fn tokenise(commands: &str) -> Result<Vec<FractintToken>, NonFiniteCommand> {
    let commands: String = commands.split_whitespace().collect();
    let mut rest = commands.as_str();
    let mut tokens = Vec::new();
    while let Some(character) = rest.chars().next() {
        rest = &rest[character.len_utf8()..];
        let number = take_number(character, &mut rest)?;
        tokens.push(FractintToken { character, number });
    }
    Ok(tokens)
}

/// Takes a number from the start of `rest`, if `command` takes one and one is there.
fn take_number(command: char, rest: &mut &str) -> Result<Option<f64>, NonFiniteCommand> {
    let text = *rest;
    let after_prefixes = if NUMBERED_SIGNS.contains(command) {
        text.trim_start_matches(['I', 'Q'])
    } else if command == SET_COLOUR {
        text
    } else {
        return Ok(None);
    };
    let prefixes = &text[..text.len() - after_prefixes.len()];
    let digits = leading_number(after_prefixes);
    let Ok(mut number) = digits.parse::<f64>() else {
        return Ok(None);
    };

    for prefix in prefixes.chars() {
        number = if prefix == 'I' {
            number.recip()
        } else {
            number.sqrt()
        };
    }
    if !number.is_finite() {
        let command = format!("{command}{prefixes}{}", excerpt(digits));
        return Err(NonFiniteCommand { command });
    }
    *rest = &after_prefixes[digits.len()..];
    Ok(Some(number))
}

/// Whether every `[` has a later `]`, and every `]` an earlier `[`.
pub fn is_balanced(tokens: &[FractintToken]) -> bool {
    let mut depth = 0;
    for token in tokens {
        match token.character {
            '[' => depth += 1,
            ']' if depth == 0 => return false,
            ']' => depth -= 1,
            _ => {}
        }
    }
    depth == 0
}
