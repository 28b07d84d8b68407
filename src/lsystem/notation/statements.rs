//! Finds the statements of a file: blanks its comments, and joins its continued lines.

use std::ops::Range;

/// The spellings of the arrow in a rule that rewrites.
pub const REWRITE_ARROWS: &[&str] = &["->", "→", "⟶", "↦"];
/// The spellings of the arrow in a drawing rule.
pub const DRAWING_ARROWS: &[&str] = &["=>", "⇒"];

/// The digits in a colour such as `#e4dcc6`.
const COLOUR_DIGITS: usize = 6;

/// The text with each byte of its comments turned into a space, except for line ends. Everything
/// else keeps its offset, so a place in the result is also a place in the source.
pub fn blank_comments(source: &str) -> String {
    let mut code = String::with_capacity(source.len());
    while let Some(character) = source[code.len()..].chars().next() {
        match leading_comment(&source[code.len()..]) {
            Some(comment) => {
                for byte in comment.bytes() {
                    code.push(if byte == b'\n' { '\n' } else { ' ' });
                }
            }
            None => code.push(character),
        }
    }
    code
}

/// The comment with which `text` starts, if any. One that is never ended runs to the text's end.
fn leading_comment(text: &str) -> Option<&str> {
    let end = if starts_line_comment(text) {
        text.find('\n')
    } else if text.starts_with("/*") {
        text.find("*/").map(|close| close + "*/".len())
    } else {
        return None;
    };
    Some(&text[..end.unwrap_or(text.len())])
}

/// A `#` starts a comment, unless its next letters are `define`, `ignore` or a colour's digits.
fn starts_line_comment(text: &str) -> bool {
    let Some(after_hash) = text.strip_prefix('#') else {
        return false;
    };
    let is_directive = after_hash.starts_with("define") || after_hash.starts_with("ignore");
    let hex_digits = after_hash.bytes().take_while(u8::is_ascii_hexdigit);
    let is_colour = hex_digits.count() == COLOUR_DIGITS;
    !is_directive && !is_colour
}

/// Whether there is an arrow of either sort in `code`, which is what makes a statement a rule.
pub fn has_arrow(code: &str) -> bool {
    let mut arrows = REWRITE_ARROWS.iter().chain(DRAWING_ARROWS);
    arrows.any(|arrow| code.contains(arrow))
}

/// Where each statement stands in a text whose comments are blanked.
///
/// There is one statement a line. An indented line with no arrow, `:`, `=` or `#` continues the one
/// before.
pub fn statement_spans(code: &str) -> Vec<Range<usize>> {
    let mut spans: Vec<Range<usize>> = Vec::new();
    let mut line_start = 0;
    for line in code.split_inclusive('\n') {
        let span = line_start..line_start + line.trim_end().len();
        line_start += line.len();
        if span.is_empty() {
            continue;
        }
        match spans.last_mut() {
            Some(previous) if is_continuation(line) => previous.end = span.end,
            _ => spans.push(span),
        }
    }
    spans
}

fn is_continuation(line: &str) -> bool {
    let is_indented = line.starts_with([' ', '\t']);
    let looks_like_statement = has_arrow(line) || line.contains([':', '=', '#']);
    is_indented && !looks_like_statement
}
