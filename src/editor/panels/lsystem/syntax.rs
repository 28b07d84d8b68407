//! Syntax colouring for the text of an L-system.
//!
//! The text is often half typed, so it is not parsed. Each token is known by its first character
//! and a short look ahead, and whatever is not recognised is plain.

use crate::lsystem::blank_comments;
use crate::ui::theme::Ink;
use egui::{Color32, Ui};

const KEYWORDS: [&str; 4] = ["const", "let", "in", "define"];

/// Comments are a little fainter than the theme's weak text.
const COMMENT_OPACITY: f32 = 0.85;
const ARROW_INK: Ink = Ink::Green;
const LITERAL_INK: Ink = Ink::Orange;
const KEYWORD_INK: Ink = Ink::Blue;
const BRACKET_INK: Ink = Ink::Purple;

/// The kinds of text that have a colour of their own.
#[derive(Clone, Copy)]
enum SyntaxClass {
    Comment,
    /// A number, a colour such as `#80ff00`, or a directive such as `#define`.
    Literal,
    /// The arrow of a rule, in any of its spellings.
    Arrow,
    /// The start or end of a branch or a polygon.
    Bracket,
    /// One of `KEYWORDS`, or the name of a setting such as `axiom:`.
    Keyword,
    Plain,
}

impl SyntaxClass {
    fn colour(self, ui: &Ui) -> Color32 {
        let visuals = ui.visuals();
        match self {
            Self::Comment => visuals.weak_text_color().gamma_multiply(COMMENT_OPACITY),
            Self::Literal => LITERAL_INK.colour(ui),
            Self::Arrow => ARROW_INK.colour(ui),
            Self::Bracket => BRACKET_INK.colour(ui),
            Self::Keyword => KEYWORD_INK.colour(ui),
            Self::Plain => visuals.text_color(),
        }
    }
}

/// The colour of each byte of `source`.
pub fn byte_colours(ui: &Ui, source: &str) -> Vec<Color32> {
    // This has the same length as the source, with the bytes of comments turned into spaces.
    let code = blank_comments(source);
    let mut colours = Vec::with_capacity(source.len());
    let mut start = 0;
    while let Some(first) = source[start..].chars().next() {
        let is_in_comment = code.as_bytes()[start] != source.as_bytes()[start];
        let (class, length) = if is_in_comment {
            (SyntaxClass::Comment, first.len_utf8())
        } else {
            token_at(source, start, first)
        };
        let end = start + length;
        colours.resize(end, class.colour(ui));
        start = end;
    }
    colours
}

/// The class and the length in bytes of the token at `start`, whose first character is `first`.
fn token_at(source: &str, start: usize, first: char) -> (SyntaxClass, usize) {
    let first_length = first.len_utf8();
    let after_first = &source[start + first_length..];
    match first {
        '#' => {
            let tail = run_length(after_first, |letter| letter.is_ascii_alphanumeric());
            (SyntaxClass::Literal, first_length + tail)
        }
        '0'..='9' => {
            let tail = run_length(after_first, |letter| {
                letter.is_ascii_digit() || letter == '.'
            });
            (SyntaxClass::Literal, first_length + tail)
        }
        '-' | '=' if after_first.starts_with('>') => (SyntaxClass::Arrow, "->".len()),
        '→' | '↦' => (SyntaxClass::Arrow, first_length),
        '[' | ']' | '{' | '}' => (SyntaxClass::Bracket, first_length),
        _ if first.is_alphabetic() => word_at(source, start),
        _ => (SyntaxClass::Plain, first_length),
    }
}

/// The class and the length in bytes of the word at `start`.
fn word_at(source: &str, start: usize) -> (SyntaxClass, usize) {
    let (before, rest) = source.split_at(start);
    let length = run_length(rest, |letter| letter.is_alphanumeric() || letter == '_');
    let (word, after) = rest.split_at(length);
    let starts_line = before.is_empty() || before.ends_with('\n');
    let is_setting = starts_line && after.starts_with(':');
    if is_setting || KEYWORDS.contains(&word) {
        (SyntaxClass::Keyword, length)
    } else {
        (SyntaxClass::Plain, length)
    }
}

/// How many bytes at the start of `text` are characters that pass a test.
fn run_length(text: &str, belongs: impl Fn(char) -> bool) -> usize {
    text.find(|letter| !belongs(letter)).unwrap_or(text.len())
}
